import type { Instance } from '../../problem/instance'
import { jobCount } from '../../problem/packed'
import { Splits } from './splits'
import { dot } from './vector'

/** What one pass over the jobs finds at one α. */
export interface Point {
  alpha: Float64Array
  /** The fractional loads under α's shares. */
  loads: Float64Array
  /** α·loads if every job took its best-priced option. No schedule does better. */
  bestPrice: number
  /** Σ_t m_t log Σ_k exp(−distance from the best price / m_t): what sharing adds to the dual. */
  softness: number
}

/** Passes over the jobs, sharing job t by exp(∓ α·v / units[t]). */
export class Sweep {
  /** The jobs that the latest pass shared among options. */
  readonly splits = new Splits()
  private readonly costs: Float64Array

  constructor(
    readonly instance: Instance,
    readonly units: Float64Array,
    private readonly sign: number,
  ) {
    let widest = 0
    for (let t = 0; t < jobCount(instance); t++)
      widest = Math.max(widest, instance.jobStart[t + 1] - instance.jobStart[t])
    this.costs = new Float64Array(widest)
  }

  /** An option whose share would be below exp(−cutoff) of the best one's gets none. */
  at(alpha: Float64Array, cutoff: number): Point {
    const { jobStart, optionStart, machine, load, start } = this.instance
    const { units, sign, costs, splits } = this
    const loads = start.slice()
    let [bestCost, softness] = [0, 0]
    splits.clear()
    for (let t = 0; t < units.length; t++) {
      const first = jobStart[t]
      const count = jobStart[t + 1] - first
      let least = Infinity
      for (let k = 0, a = optionStart[first]; k < count; k++) {
        let cost = 0
        for (const end = optionStart[first + k + 1]; a < end; a++) cost += alpha[machine[a]] * load[a]
        costs[k] = cost *= sign
        if (cost < least) least = cost
      }
      bestCost += least

      splits.reserve(count)
      const { option, share, filled } = splits
      const reach = cutoff * units[t]
      let [end, total] = [filled, 0]
      for (let k = 0; k < count; k++) {
        const distance = costs[k] - least
        if (distance > reach) continue
        option[end] = first + k
        total += share[end++] = distance === 0 ? 1 : Math.exp(-distance / units[t])
      }
      for (let s = filled; s < end; s++) {
        const part = (share[s] /= total)
        for (let a = optionStart[option[s]]; a < optionStart[option[s] + 1]; a++)
          loads[machine[a]] += part * load[a]
      }
      if (end - filled > 1) {
        softness += units[t] * Math.log(total)
        splits.keep(t, end)
      }
    }
    return { alpha, loads, bestPrice: dot(alpha, start) + sign * bestCost, softness }
  }
}
