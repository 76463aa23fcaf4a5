// The models that a user of CP-SAT would write for the benchmark's three kinds of instance. Each makes use of
// what is special about its kind, and gives a function that reads the lines off a solution.
import { shortestMinutes } from '../../core/schedule/bound/chains'
import { NONE, type Lines, type Problem } from '../../core/schedule/model/problem'

/* eslint-disable @typescript-eslint/no-explicit-any -- The package is installed apart, so its types are not at hand. */
type Modeller = (
  problem: Problem,
  model: any,
  LinearExpr: any,
) => (valueOf: (variable: any) => number) => Lines

const range = (count: number) => [...Array(count).keys()]
const optionsOf = ({ optionStart, optionMachine, minutes, machineCount }: Problem, job: number) =>
  Array.from(optionMachine.subarray(optionStart[job], optionStart[job + 1]), (machine) => ({
    job,
    machine,
    minutes: minutes[job * machineCount + machine],
  }))
const horizonOf = (problem: Problem) => shortestMinutes(problem).reduce((a, b) => a + b)

/** No times at all: each machine has a load, and a circuit through the families that it runs, each in one batch. */
const changeovers: Modeller = (problem, model, LinearExpr) => {
  const { jobCount, machineCount, family, minutes } = problem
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
        ...range(jobCount).map((j) => minutes[j * machineCount + i]),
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
    circuits.map((arcs, i) => {
      const next = new Map<number, number>(
        arcs.filter(([, , taken]) => valueOf(taken)).map(([from, to]) => [from, to]),
      )
      const line = []
      for (let own = next.get(depot)!; own !== depot; own = next.get(own)!)
        line.push(...range(jobCount).filter((j) => family[j] === own && valueOf(runs[j][i])))
      return line
    })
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
    const lines: Lines = range(machineCount).map(() => [])
    const ends = lines.map(() => 0)
    for (const job of range(jobCount).sort((a, b) => valueOf(starts[a]) - valueOf(starts[b]))) {
      const first = ends.indexOf(Math.min(...ends))
      lines[first].push(job)
      ends[first] += minutes[job]
    }
    return lines
  }
}

/** An optional interval for each job and machine, and each machine's load as a further bound on the makespan. */
const steps: Modeller = (problem, model, LinearExpr) => {
  const horizon = horizonOf(problem)
  const makespan = model.newIntVar(0, horizon)
  const starts = range(problem.jobCount).map(() => model.newIntVar(0, horizon))
  const options = starts.flatMap((start, job) => {
    const own = optionsOf(problem, job).map((option) => ({ ...option, isTaken: model.newBoolVar() }))
    const times = own.map(({ minutes }) => minutes)
    const [size, end] = [model.newIntVar(Math.min(...times), Math.max(...times)), model.newIntVar(0, horizon)]
    model.newIntervalVar(start, size, end)
    model.addExactlyOne(own.map(({ isTaken }) => isTaken))
    for (const { isTaken, minutes } of own) model.add(size.eq(minutes)).onlyEnforceIf(isTaken)
    model.add(end.le(problem.nextStep[job] === NONE ? makespan : starts[problem.nextStep[job]]))
    return own
  })
  const byMachine = range(problem.machineCount).map((i) => options.filter(({ machine }) => machine === i))
  for (const own of byMachine) {
    model.addNoOverlap(
      own.map(({ job, minutes, isTaken }) =>
        model.newOptionalFixedSizeIntervalVar(starts[job], minutes, isTaken),
      ),
    )
    model.add(LinearExpr.sum(own.map(({ isTaken, minutes }) => isTaken.times(minutes))).le(makespan))
  }
  model.minimize(makespan)
  return (valueOf) =>
    byMachine.map((own) =>
      own
        .flatMap(({ job, isTaken }) => (valueOf(isTaken) ? job : []))
        .sort((a, b) => valueOf(starts[a]) - valueOf(starts[b])),
    )
}

export const MODELLERS = { changeovers, 'due dates': dueDates, steps }
export type Kind = keyof typeof MODELLERS
