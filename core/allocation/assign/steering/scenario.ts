import type { PackedJobs } from '../../../problem/packed'
import type { DayOutlook } from '../../forecast/forecast'
import type { OptionCosts, Loads } from '../loads/plain-rules'
import type { SteeringParameters } from './parameters'
import type { PriceCurve } from './price-curve'

/** All that the scenarios are solved from, copied at one moment so that they can be solved later. */
export interface SteeringState extends Loads {
  outlook: DayOutlook
  /** By machine: whether it can still get jobs, being neither down nor absent. */
  available: readonly boolean[]
  /** By scenario: how many jobs follow the next one. */
  remaining: readonly number[]
  /** The chance that the day ends soon, times the part of a usual day that would then be missing. */
  earlyEndRisk: number
  jobSize: number
  /** Whether a load, a capacity or a machine's being down has changed since the last decision. */
  corrected: boolean
}

/** Keeps the exponential of a huge job finite. */
export const LARGEST_EXPONENT = 200

/** Where a solve starts, by machine. */
export interface Start {
  logPrice: readonly number[]
  trustRadius: readonly number[]
}

/** One way in which the day could go on, solved for its prices. Loads are over capacity. It never changes. */
export interface Scenario extends Start {
  /** When it was solved: the jobs seen, the jobs drawn to follow, and the forecast's share of today's. */
  seen: number
  remaining: number
  todayShare: number
  curve: PriceCurve
  /** By machine, adding up to 1 over those that are available. */
  price: readonly number[]
  /** The load that changes each machine's price by a factor of e, once later jobs have moved elsewhere. */
  loadScale: readonly number[]
  /** Each machine's load when it was solved, what the scenario adds to it, and the largest sum of the two. */
  loadBefore: readonly number[]
  loadToCome: readonly number[]
  peak: number
}

/** Adds, for each option of the job, the part by which the scenario would end worse with it. */
export function addScenarioCosts(
  scenario: Scenario,
  job: PackedJobs,
  { amount, capacity }: Loads,
  seen: number,
  { mostDrift, linearOnset, pastPeakCost }: SteeringParameters,
  costs: OptionCosts,
): void {
  const { curve, price, loadScale, loadBefore, loadToCome, peak } = scenario
  const { optionStart, machine, load } = job
  const { sign, level, isSoftmax } = curve
  const elapsed = (seen - scenario.seen) / Math.max(1, scenario.remaining)
  for (let k = 0; k < costs.length; k++) {
    let rise = 0
    let linearRise = 0
    let weightedScale = 0
    let finish = 0
    for (let a = optionStart[k]; a < optionStart[k + 1]; a++) {
      const i = machine[a]
      const before = amount[i] / capacity[i]
      const added = load[a] / capacity[i]
      const scale = sign * loadScale[i]
      // A machine that has got more than the scenario expected by now has become dearer.
      const drift = (before - loadBefore[i] - elapsed * loadToCome[i]) / scale
      const priceNow = price[i] * Math.exp(Math.max(-mostDrift, Math.min(mostDrift, drift)))
      rise += priceNow * scale * Math.expm1(Math.min(LARGEST_EXPONENT, added / scale))
      linearRise += priceNow * added
      weightedScale += priceNow * added * scale
      finish = Math.max(finish, before + added)
    }
    if (sign > 0 && linearRise > 0) {
      // No norm grows faster than the load that is added, so the logarithm makes a large job's cost linear.
      const width = (weightedScale / linearRise) * (isSoftmax ? linearOnset : 1)
      rise = width * Math.log1p(rise / width)
      if (isSoftmax) rise = Math.max(rise, pastPeakCost * (finish - peak))
    }
    costs[k] += (sign * rise) / level
  }
}

/** Each machine's price, averaged over the scenarios. */
export function meanPrices(scenarios: readonly Scenario[]): number[] {
  const means = scenarios[0].price.map(() => 0)
  for (const { price } of scenarios)
    for (let i = 0; i < means.length; i++) means[i] += price[i] / scenarios.length
  return means
}
