import { leastMinutes, NONE, type Problem } from '../problem/problem'

/** By job: its run time on its fastest machine. */
export function shortestMinutes(problem: Problem): Float64Array {
  return new Float64Array(problem.jobCount).map((_, job) => leastMinutes(problem, job))
}

/** By job: the sum of `minutes` over the later steps of its order. */
export function minutesAfter(
  { jobCount, previousStep, nextStep }: Problem,
  minutes: Float64Array,
): Float64Array {
  const after = new Float64Array(jobCount)
  for (let last = 0; last < jobCount; last++)
    if (nextStep[last] === NONE)
      for (let job = last; previousStep[job] !== NONE; job = previousStep[job])
        after[previousStep[job]] = after[job] + minutes[job]
  return after
}

/** By job: when it would be ready and when it would end, if its order had the shop to itself. */
export function earliestTimes(problem: Problem): { ready: Float64Array; end: Float64Array } {
  const { jobCount, machineCount, optionStart, optionMachine, minutes, calendars, freeAt } = problem
  const ready = problem.release.slice()
  const end = new Float64Array(jobCount).fill(Infinity)
  for (let first = 0; first < jobCount; first++) {
    if (problem.previousStep[first] !== NONE) continue
    for (let job = first, lowerEnd = 0; job !== NONE; lowerEnd = end[job], job = problem.nextStep[job]) {
      ready[job] = Math.max(ready[job], lowerEnd)
      for (let k = optionStart[job]; k < optionStart[job + 1]; k++) {
        const i = optionMachine[k]
        const start = Math.max(ready[job], freeAt[i])
        if (start < end[job])
          end[job] = Math.min(end[job], calendars[i].after(start, minutes[job * machineCount + i]))
      }
    }
  }
  return { ready, end }
}
