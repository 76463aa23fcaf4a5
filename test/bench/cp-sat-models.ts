// The models that a user of CP-SAT would write for the benchmark's kinds of instance. Each makes use of
// what is special about its kind, and gives a function that reads the sequence off a solution.
import { leastMinutes, optionOn, type Problem } from '../../core/schedule/model/problem'
import type { Sequence } from '../../core/schedule/timing/plan'

/* eslint-disable @typescript-eslint/no-explicit-any -- The package is installed apart, so its types are not at hand. */
type Modeller = (
  problem: Problem,
  model: any,
  LinearExpr: any,
) => (valueOf: (variable: any) => number) => Sequence

const range = (count: number) => [...Array(count).keys()]
const shortestMinutes = (problem: Problem) => range(problem.jobCount).map((job) => leastMinutes(problem, job))
const horizonOf = (problem: Problem) => shortestMinutes(problem).reduce((a, b) => a + b)

/** For jobs that wait for no other and hold nothing, so that only the order within each line matters. */
function inLines(problem: Problem, lines: number[][]): Sequence {
  const option = new Int32Array(problem.jobCount)
  lines.forEach((line, i) => line.forEach((job) => (option[job] = optionOn(problem, job, i))))
  return { jobs: Int32Array.from(lines.flat()), option }
}

/** No times at all: each machine has a load, and a circuit through the families that it runs, each in one batch. */
const changeovers: Modeller = (problem, model, LinearExpr) => {
  const { jobCount, machineCount, family, optionMinutes } = problem
  const depot = Math.max(...family) + 1
  const makespan = model.newIntVar(0, 2 * horizonOf(problem))
  const runs = range(jobCount).map(() => range(machineCount).map(() => model.newBoolVar()))
  for (const choices of runs) model.addExactlyOne(choices)
  const circuits = range(machineCount).map((i) => {
    const arcs = range(depot + 1).flatMap((from) =>
      range(depot + 1).map((to) => [from, to, model.newBoolVar()]),
    )
    model.addCircuit(arcs)
    // An arc from a family to itself leaves that family out.
    const isLeftOut = (node: number) => arcs[node * (depot + 2)][2]
    runs.forEach((choices, j) => {
      for (const node of [family[j], depot]) model.addImplication(choices[i], isLeftOut(node).not())
    })
    // A family without a job here could otherwise serve as a short cut between two others.
    for (const own of range(depot))
      model.addBoolOr([
        isLeftOut(own),
        ...runs.filter((_, j) => family[j] === own).map((choices) => choices[i]),
      ])
    const load = LinearExpr.weightedSum(
      [...runs.map((choices) => choices[i]), ...arcs.map(([, , taken]) => taken)],
      [
        ...range(jobCount).map((j) => optionMinutes[optionOn(problem, j, i)]),
        ...arcs.map(([from, to]) =>
          from === depot || to === depot ? 0 : problem.changeovers.minutes(i, from, to),
        ),
      ],
    )
    model.add(load.le(makespan))
    return arcs
  })
  model.minimize(makespan)
  return (valueOf) =>
    inLines(
      problem,
      circuits.map((arcs, i) => {
        const next = new Map<number, number>(
          arcs.filter(([, , taken]) => valueOf(taken)).map(([from, to]) => [from, to]),
        )
        const line = []
        for (let own = next.get(depot)!; own !== depot; own = next.get(own)!)
          line.push(...range(jobCount).filter((j) => family[j] === own && valueOf(runs[j][i])))
        return line
      }),
    )
}

/** The machines are identical, so they are one resource, and no time is lost on telling them apart. */
const dueDates: Modeller = (problem, model, LinearExpr) => {
  const { jobCount, machineCount, due, priority } = problem
  const minutes = shortestMinutes(problem)
  const horizon = Math.ceil(horizonOf(problem) / machineCount) + Math.max(...minutes)
  const starts = range(jobCount).map(() => model.newIntVar(0, horizon))
  const intervals = starts.map((start, j) => model.newFixedSizeIntervalVar(start, minutes[j]))
  model.addCumulative(intervals, Array(jobCount).fill(1), machineCount)
  const lateness = starts.map((start, j) => {
    const late = model.newIntVar(0, horizon)
    model.addMaxEquality(late, [start.plus(minutes[j] - due[j]), 0])
    return late
  })
  model.minimize(LinearExpr.weightedSum(lateness, [...priority]))
  return (valueOf) => {
    const lines: number[][] = range(machineCount).map(() => [])
    const ends = lines.map(() => 0)
    for (const job of range(jobCount).sort((a, b) => valueOf(starts[a]) - valueOf(starts[b]))) {
      const first = ends.indexOf(Math.min(...ends))
      lines[first].push(job)
      ends[first] += minutes[job]
    }
    return inLines(problem, lines)
  }
}

/**
 * An optional interval for each option, and the load of each machine and person as a further bound on the makespan.
 * Like a machine, a person does one job at a time.
 */
const steps: Modeller = (problem, model, LinearExpr) => {
  const { jobCount, machineCount, optionStart, optionMachine, optionMinutes, optionHolds, holds } = problem
  const horizon = horizonOf(problem)
  const makespan = model.newIntVar(0, horizon)
  const starts = range(jobCount).map(() => model.newIntVar(0, horizon))
  const byJob = starts.map((start, job) => {
    const own = range(optionStart[job + 1] - optionStart[job]).map((at) => {
      const option = optionStart[job] + at
      const uses = [
        optionMachine[option],
        ...holds[optionHolds[option]].map(({ resource }) => machineCount + resource),
      ]
      return { job, option, uses, minutes: optionMinutes[option], isTaken: model.newBoolVar() }
    })
    const times = own.map(({ minutes }) => minutes)
    const [size, end] = [model.newIntVar(Math.min(...times), Math.max(...times)), model.newIntVar(0, horizon)]
    model.newIntervalVar(start, size, end)
    model.addExactlyOne(own.map(({ isTaken }) => isTaken))
    for (const { isTaken, minutes } of own) model.add(size.eq(minutes)).onlyEnforceIf(isTaken)
    for (const next of problem.after[job]) model.add(end.le(starts[next]))
    if (problem.after[job].length === 0) model.add(end.le(makespan))
    return own
  })
  for (const used of range(machineCount + problem.supplies.length)) {
    const own = byJob.flat().filter(({ uses }) => uses.includes(used))
    model.addNoOverlap(
      own.map(({ job, minutes, isTaken }) =>
        model.newOptionalFixedSizeIntervalVar(starts[job], minutes, isTaken),
      ),
    )
    model.add(LinearExpr.sum(own.map(({ isTaken, minutes }) => isTaken.times(minutes))).le(makespan))
  }
  model.minimize(makespan)
  return (valueOf) => ({
    jobs: Int32Array.from(range(jobCount).sort((a, b) => valueOf(starts[a]) - valueOf(starts[b]))),
    option: Int32Array.from(byJob, (own) => own.find(({ isTaken }) => valueOf(isTaken))!.option),
  })
}

export const MODELLERS = { changeovers, 'due dates': dueDates, steps, people: steps, assemblies: steps }
export type Kind = keyof typeof MODELLERS
