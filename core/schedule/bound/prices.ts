import { solveWeights } from '../../learn/solve'
import { parseObjective } from '../../problem/objective'
import type { Problem } from '../problem/problem'
import type { ChangeoverShares } from './changeover-shares'

/** Groups are priced until they have cost this many looks at a job, so that a huge problem tries only a few. */
const GROUP_WORK = 200_000

/** For the commonest sets of machines that jobs can choose from: a price of 1 inside the set, and 0 outside. */
export function groupPrices({ jobCount, machineCount, optionStart, optionMachine }: Problem): Float64Array[] {
  const groups = new Map<string, { machines: Int32Array; jobs: number }>()
  for (let job = 0; job < jobCount; job++) {
    const machines = optionMachine.subarray(optionStart[job], optionStart[job + 1])
    if (machines.length === machineCount) continue
    const key = machines.toSorted().join()
    groups.set(key, { machines, jobs: 1 + (groups.get(key)?.jobs ?? 0) })
  }
  const crowded = [...groups.values()].sort((a, b) => b.jobs / b.machines.length - a.jobs / a.machines.length)
  const prices = crowded.slice(0, Math.ceil(GROUP_WORK / jobCount)).map(({ machines }) => {
    const inside = new Float64Array(machineCount)
    for (const i of machines) inside[i] = 1
    return inside
  })
  return [new Float64Array(machineCount).fill(1), ...prices]
}

/**
 * The dual solver's α: the prices under which divided jobs would end soonest. A machine's capacity is taken as
 * its working time up to `horizon`, a guess at the end. A poor guess weakens the bound, but leaves it true.
 */
export function dualPrices(
  problem: Problem,
  shares: ChangeoverShares,
  horizon: number,
  gap?: number,
): Float64Array {
  const { jobCount, machineCount, optionStart, optionMachine, minutes, calendars, freeAt } = problem
  const capacity = calendars.map((calendar) => Math.max(calendar.workBy(horizon), horizon / 1000))
  const load = new Float64Array(optionMachine.length)
  for (let job = 0; job < jobCount; job++)
    for (let k = optionStart[job]; k < optionStart[job + 1]; k++) {
      const i = optionMachine[k]
      load[k] = (minutes[job * machineCount + i] + shares.of(job, i)) / capacity[i]
    }
  const instance = {
    machines: calendars.map((_, i) => String(i)),
    start: freeAt.map((free, i) => calendars[i].workBy(Math.min(free, horizon)) / capacity[i]),
    jobStart: optionStart,
    optionStart: new Int32Array(load.length + 1).map((_, k) => k),
    machine: optionMachine,
    load,
  }
  return solveWeights(instance, parseObjective('makespan'), { gap }).alpha.map(
    (alpha, i) => alpha / capacity[i],
  )
}

/** By job: the least that its minutes cost on any of its machines. */
export function cheapestPrices(
  problem: Problem,
  prices: Float64Array,
  shares?: ChangeoverShares,
): Float64Array {
  const { jobCount, machineCount, optionStart, optionMachine, minutes } = problem
  const cheapest = new Float64Array(jobCount).fill(Infinity)
  for (let job = 0; job < jobCount; job++)
    for (let k = optionStart[job]; k < optionStart[job + 1] && cheapest[job] > 0; k++) {
      const i = optionMachine[k]
      cheapest[job] = Math.min(
        cheapest[job],
        prices[i] * (minutes[job * machineCount + i] + (shares?.of(job, i) ?? 0)),
      )
    }
  return cheapest
}
