import { solveWeights } from '../../learn/solve'
import { parseObjective } from '../../problem/objective'
import { Packer } from '../../problem/packed'
import type { Hold, Plant, Problem } from '../model/problem'
import type { ChangeoverShares } from './changeover-shares'

// A list of prices has one for a minute of each machine, and then one for a minute of each person or tool.

/** Groups are priced until they have cost this many looks at a job, so that a huge problem tries only a few. */
const GROUP_WORK = 200_000

/** The minutes that a machine, or all there is of a resource, can work from minute 0 to `time`. */
export function minutesBy(
  { machineCount, calendars, supplies }: Plant,
  priced: number,
  time: number,
): number {
  if (priced < machineCount) return calendars[priced].workBy(time)
  const { count, shifts } = supplies[priced - machineCount]
  return shifts ? shifts.workBy(time) : count * time
}

/** The minutes of its resource that a hold takes, in a job of so many minutes with so many of setup among them. */
export function minutesHeld({ amount, setupAmount }: Hold, minutes: number, setup: number): number {
  return amount * minutes + (setupAmount - amount) * setup
}

/** For the commonest sets of machines, and of resources, that jobs must take one of: a price of 1 inside the set, and 0 outside. */
export function groupPrices(problem: Problem): Float64Array[] {
  const { jobCount, machineCount, optionStart, optionMachine, optionHolds, holds, supplies } = problem
  const groups = new Map<string, { members: number[]; jobs: number }>()
  const count = (members: number[]): void => {
    const key = members.sort().join()
    groups.set(key, { members, jobs: 1 + (groups.get(key)?.jobs ?? 0) })
  }
  for (let job = 0; job < jobCount; job++) {
    const machines = new Set(optionMachine.subarray(optionStart[job], optionStart[job + 1]))
    if (machines.size < machineCount) count([...machines])
    if (supplies.length === 0) continue
    const ways = Array.from(new Set(optionHolds.subarray(optionStart[job], optionStart[job + 1])), (own) =>
      holds[own].map(({ resource }) => machineCount + resource),
    )
    const all = [...new Set(ways.flat())]
    const always = all.filter((resource) => ways.every((way) => way.includes(resource)))
    for (const resource of always) count([resource])
    if (always.length < all.length) count(all.filter((resource) => !always.includes(resource)))
  }
  const crowded = [...groups.values()].sort((a, b) => b.jobs / b.members.length - a.jobs / a.members.length)
  const sets = [
    [...problem.calendars.keys()],
    ...crowded.slice(0, Math.ceil(GROUP_WORK / jobCount)).map(({ members }) => members),
  ]
  return sets.map((members) => {
    const inside = new Float64Array(machineCount + supplies.length)
    for (const member of members) inside[member] = 1
    return inside
  })
}

/**
 * The dual solver's α: the prices under which divided jobs would end soonest. A capacity is taken as the working
 * time up to `horizon`, a guess at the end. A poor guess weakens the bound, but leaves it true.
 */
export function dualPrices(
  problem: Problem,
  shares: ChangeoverShares,
  horizon: number,
  gap?: number,
): Float64Array {
  const {
    jobCount,
    machineCount,
    optionStart,
    optionMachine,
    optionMinutes,
    optionSetup,
    optionHolds,
    holds,
    freeAt,
  } = problem
  const capacity = Float64Array.from({ length: machineCount + problem.supplies.length }, (_, priced) =>
    Math.max(minutesBy(problem, priced, horizon), horizon / 1000),
  )
  const packer = new Packer()
  for (let job = 0; job < jobCount; job++) {
    for (let k = optionStart[job]; k < optionStart[job + 1]; k++) {
      const i = optionMachine[k]
      packer.addAmount(i, (optionMinutes[k] + shares.of(job, i)) / capacity[i])
      for (const hold of holds[optionHolds[k]])
        packer.addAmount(
          machineCount + hold.resource,
          minutesHeld(hold, optionMinutes[k], optionSetup[k]) / capacity[machineCount + hold.resource],
        )
      packer.endOption()
    }
    packer.endJob()
  }
  const instance = {
    ...packer.view(),
    machines: Array.from(capacity.keys(), String),
    start: capacity.map((own, i) =>
      i < machineCount ? minutesBy(problem, i, Math.min(freeAt[i], horizon)) / own : 0,
    ),
  }
  return solveWeights(instance, parseObjective('makespan'), { gap }).alpha.map(
    (alpha, i) => alpha / capacity[i],
  )
}

/** By option: what its minutes cost, on its machine and with its people and tools. */
export function optionPrices(problem: Problem, prices: Float64Array): Float64Array {
  const { machineCount, optionMachine, optionMinutes, optionSetup, optionHolds, holds } = problem
  return optionMinutes.map((minutes, k) => {
    let price = prices[optionMachine[k]] * minutes
    if (optionHolds[k] !== 0)
      for (const hold of holds[optionHolds[k]])
        price += prices[machineCount + hold.resource] * minutesHeld(hold, minutes, optionSetup[k])
    return price
  })
}

/** By job: the least that any of its options costs. */
export function cheapestPrices(
  problem: Problem,
  prices: Float64Array,
  shares?: ChangeoverShares,
): Float64Array {
  const { jobCount, optionStart, optionMachine } = problem
  const worth = optionPrices(problem, prices)
  const cheapest = new Float64Array(jobCount).fill(Infinity)
  for (let job = 0; job < jobCount; job++)
    for (let k = optionStart[job]; k < optionStart[job + 1] && cheapest[job] > 0; k++)
      cheapest[job] = Math.min(
        cheapest[job],
        worth[k] + prices[optionMachine[k]] * (shares?.of(job, optionMachine[k]) ?? 0),
      )
  return cheapest
}
