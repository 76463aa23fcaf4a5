import { solveBracket, type Bracket } from '../../learn/solve'
import type { Day } from '../../problem/day'
import { poolDays, type Instance } from '../../problem/instance'
import type { Machine } from '../../problem/job'
import type { Objective } from '../../problem/objective'
import { jobCount } from '../../problem/packed'

/** A certified bracket, 0.1% wide, round the best value that the day allows if jobs may be split. */
export function bracketOptimum(day: Day, objective: Objective, machines?: Machine[]): Bracket {
  const { lower, upper } = solveBracket(poolDays([day], machines), objective)
  return { lower, upper }
}

/** A value that no schedule of whole jobs can beat. */
export function hindsightBound(day: Day, objective: Objective, machines?: Machine[]): number {
  const instance = poolDays([day], machines)
  const { lower, upper } = solveBracket(instance, objective)
  return objective.maximise ? upper : Math.max(lower, wholeJobBound(instance, objective.power))
}

/**
 * Each job must go somewhere whole. So some machine ends as high as the largest job takes it, and
 * each job raises the sum of powers by at least what it would if it came first.
 */
function wholeJobBound(instance: Instance, power: number): number {
  const { start } = instance
  const largest = Math.max(
    start.reduce((most, load) => Math.max(most, load), 0),
    foldCheapest(instance, Math.max, (i, load) => start[i] + load),
  )
  if (power === Infinity || largest === 0) return largest

  const powers = start.map((load) => (load / largest) ** power)
  const add = (a: number, b: number): number => a + b
  const added = foldCheapest(instance, add, (i, load) => ((start[i] + load) / largest) ** power - powers[i])
  return largest * Math.max(1, powers.reduce(add, added)) ** (1 / power)
}

/** Joins the costs of each option's amounts, takes each job's cheapest option, and joins those. */
function foldCheapest(
  instance: Instance,
  join: (a: number, b: number) => number,
  costOf: (machine: number, load: number) => number,
): number {
  const { jobStart, optionStart, machine, load } = instance
  let total = 0
  for (let t = 0; t < jobCount(instance); t++) {
    let cheapest = Infinity
    for (let k = jobStart[t]; k < jobStart[t + 1]; k++) {
      let cost = 0
      for (let a = optionStart[k]; a < optionStart[k + 1]; a++) cost = join(cost, costOf(machine[a], load[a]))
      cheapest = Math.min(cheapest, cost)
    }
    total = join(total, cheapest)
  }
  return total
}
