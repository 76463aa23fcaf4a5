import { NONE, type Problem } from '../../schedule/model/problem'
import { Lineup, sequenceOf } from '../../schedule/timing/lineup'
import { linesOf, planOf, type Plan } from '../../schedule/timing/plan'

type Lines = readonly (readonly number[])[]

/**
 * Times jobs of one option each, in order of their ranks, which corrections or edits may have left in any state. Where
 * lines wait for each other in a circle, a lower step is brought forward. A job that can never end goes behind the
 * others, so that it holds nobody up.
 */
export function runnablePlan(
  problem: Problem,
  ranks: Float64Array,
  runsOut: (machine: number) => boolean,
): Plan & { wasCircular: boolean } {
  const lineupOf = (lines: Lines): Lineup => {
    const lineup = new Lineup(problem)
    for (const line of lines)
      line.forEach((job, place) => lineup.insert(job, problem.optionStart[job], place))
    lineup.turn.set(ranks)
    return lineup
  }
  const ranked = problem.calendars.map((): number[] => [])
  problem.optionMachine.forEach((machine, job) => ranked[machine].push(job))
  for (const line of ranked) line.sort((a, b) => ranks[a] - ranks[b])
  const asGiven = lineupOf(ranked).sequence()
  const plan = planOf(problem, asGiven ?? sequenceOf(lineupOf(untangled(problem, ranked))))
  const isStuck = new Uint8Array(problem.jobCount)
  for (const job of plan.jobs)
    if (plan.end[job] === Infinity)
      isStuck[job] = Number(
        problem.release[job] === Infinity ||
          problem.before[job].some((earlier) => isStuck[earlier]) ||
          runsOut(plan.machine[job]),
      )
  if (!isStuck.includes(1)) return { ...plan, wasCircular: !asGiven }
  const sorted = linesOf(problem, plan).map((line) => line.toSorted((a, b) => isStuck[a] - isStuck[b]))
  return { ...planOf(problem, sequenceOf(lineupOf(sorted))), wasCircular: !asGiven }
}

function untangled({ before, optionMachine, jobCount }: Problem, lines: Lines): Lines {
  const isListed = new Uint8Array(jobCount)
  const blockerOf = (job: number): number => before[job].find((earlier) => !isListed[earlier]) ?? NONE
  const result = lines.map((): number[] => [])
  const list = (job: number): void => {
    result[optionMachine[job]].push(job)
    isListed[job] = 1
  }
  const heads = lines.map(() => 0)
  for (;;) {
    let [blocked, hasMoved] = [NONE, false]
    lines.forEach((line, i) => {
      for (; heads[i] < line.length; heads[i]++) {
        const job = line[heads[i]]
        if (isListed[job]) continue
        if (blockerOf(job) !== NONE) return void (blocked = job)
        list(job)
        hasMoved = true
      }
    })
    if (blocked === NONE) return result
    if (hasMoved) continue
    while (blockerOf(blocked) !== NONE) blocked = blockerOf(blocked)
    list(blocked)
  }
}
