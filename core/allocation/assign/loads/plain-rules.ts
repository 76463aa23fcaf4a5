import type { Objective } from '../../../problem/objective'
import type { PackedJobs } from '../../../problem/packed'

/** Loads by machine index: (amount) / capacity. A machine beyond the end of `amount` is empty. */
export interface Loads {
  amount: readonly number[]
  capacity: readonly number[]
}

/** A cost for each option of one job; the cheapest wins, and the first of equals. */
export type OptionCosts = Float64Array

export function cheapest(costs: OptionCosts): number {
  let best = 0
  for (let k = 1; k < costs.length; k++) if (costs[k] < costs[best]) best = k
  return best
}

/** Joins a term for each amount of each option, given its machine's load and what it would add. */
function costsBy(
  { optionStart, machine, load }: PackedJobs,
  { amount, capacity }: Loads,
  start: number,
  join: (cost: number, before: number, added: number) => number,
): OptionCosts {
  const costs = new Float64Array(optionStart.length - 1).fill(start)
  for (let k = 0; k < costs.length; k++)
    for (let a = optionStart[k]; a < optionStart[k + 1]; a++) {
      const i = machine[a]
      costs[k] = join(costs[k], (amount[i] ?? 0) / capacity[i], load[a] / capacity[i])
    }
  return costs
}

/** When maximising, the poorest machine that would gain comes first. */
export function earliestFinish(job: PackedJobs, loads: Loads, maximise: boolean): OptionCosts {
  return maximise
    ? costsBy(job, loads, Number.MAX_VALUE, (cost, before, added) =>
        added > 0 ? Math.min(cost, before) : cost,
      )
    : costsBy(job, loads, 0, (cost, before, added) => Math.max(cost, before + added))
}

/** The smallest total amount or, when maximising, the largest. */
export function fastest(job: PackedJobs, loads: Loads, maximise: boolean): OptionCosts {
  return costsBy(job, loads, 0, (cost, _, added) => cost + (maximise ? -added : added))
}

/** The option that does best by the sum of loads to the power `power`. */
export function powerGreedy(job: PackedJobs, loads: Loads, power: number, maximise: boolean): OptionCosts {
  // In units of the job's best finish, the powers that decide neither overflow nor vanish.
  const finishes = earliestFinish(job, loads, false)
  const unit = finishes.reduce((least, end) => (end > 0 && end < least ? end : least), Infinity)
  const cushion = maximise ? 1e-9 : 0
  return costsBy(job, loads, 0, (cost, before, added) => {
    const from = before / unit + cushion
    const to = from + added / unit
    if (to === from) return cost
    const growth = Math.log1p(added / unit / from)
    const rise = power === 0 ? growth : (-(to ** power) * Math.expm1(-power * growth)) / power
    return cost + (maximise ? -rise : rise)
  })
}

/** The power of the worst-case rule: the objective's own, capped where the rule's guarantee is best. */
export function safePower({ maximise, power }: Objective, machines: number): number {
  return maximise ? Math.max(power, -4) : Math.min(power, 3 * Math.log(Math.max(8, machines)))
}

/** From an empty start, `powerGreedy` ends within this factor of the optimum when minimising. */
export function worstCaseFactor({ power }: Objective, greedyPower: number, machines: number): number {
  return machines ** (1 / greedyPower - 1 / power) / (2 ** (1 / greedyPower) - 1)
}
