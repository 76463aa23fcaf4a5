import type { Instance } from '../problem/instance'
import { Contenders } from './contenders'
import { dot, scaled, sum } from './linear-algebra'
import { SOLVER } from './parameters'
import { survey, type Shape } from './shape'
import { priceOf } from './share-rule'

/** What one pass over the jobs finds at one α. */
export interface Point {
  alpha: Float64Array
  /** The fractional loads under α's shares. */
  loads: Float64Array
  /** α·loads if every job took its best-priced option. No schedule does better. */
  bestPrice: number
  /** Σ_t m_t log Σ_k exp(−distance from the best price / m_t): what sharing takes off the dual. */
  smoothing(): number
}

const { blockOptions: BLOCK_OPTIONS } = SOLVER

/**
 * Passes over the jobs, sharing job t by exp(∓ α·v / units[t]). Nearly all the solver's time goes here,
 * so the loops are flat and avoid branches that a processor cannot predict.
 */
export class Sweep {
  /** The jobs that the latest pass shared among options. */
  readonly splits = new Splits()
  /** The options that the latest pass went over, to which `splits` refers. */
  instance: Instance
  private readonly cutoff: number
  private readonly contenders: Contenders | undefined
  /** By job: its best option, which is a good first guess in the next pass, and that option's cost. */
  private readonly best: Int32Array
  private readonly least: Float64Array
  /** The block's options that are near their job's best. `weight` holds costs until `weigh` has run. */
  private readonly near: { option: Int32Array; job: Int32Array; weight: Float64Array; count: number }

  constructor(
    readonly whole: Instance,
    readonly units: Float64Array,
    private readonly sign: number,
    readonly shape: Shape = survey(whole),
  ) {
    this.instance = whole
    // A job that can be done for nothing may dwarf the optimum, so that even its faintest shares count.
    this.cutoff = sign > 0 && shape.hasFreeOption ? LARGEST_EXPONENT : SOLVER.cutoff
    const isWide = shape.oneAmountEach && whole.load.length >= SOLVER.wideOptions * units.length
    this.contenders = isWide ? new Contenders(whole, units, this.cutoff) : undefined
    this.best = whole.jobStart.slice()
    this.least = new Float64Array(units.length)
    const room = Math.min(BLOCK_OPTIONS + shape.widest, whole.optionStart.length)
    const [option, job] = [new Int32Array(room), new Int32Array(room)]
    this.near = { option, job, weight: new Float64Array(room), count: 0 }
  }

  at(alpha: Float64Array): Point {
    const { units, sign } = this
    const signed = scaled(alpha, sign)
    const instance = this.contenders?.at(signed) ?? this.whole
    if (instance !== this.instance) this.best.set(instance.jobStart)
    this.instance = instance
    const loads = instance.start.slice()
    const totals = new Float64Array(units.length)
    this.splits.count = 0
    for (let t = 0; t < units.length;) {
      t = this.shortlist(signed, t)
      this.weigh(totals)
      this.spread(totals, loads)
    }
    const bestPrice = dot(alpha, instance.start) + sign * sum(this.least)
    let smoothing: number | undefined
    return { alpha, loads, bestPrice, smoothing: () => (smoothing ??= smoothingOf(units, totals)) }
  }

  /** Fills the block from job t on, and returns the first job left over. */
  private shortlist(signed: Float64Array, t: number): number {
    const { instance, units, best, least, cutoff } = this
    const { oneAmountEach } = this.shape
    const { jobStart, machine, load } = instance
    const { option, job, weight } = this.near
    let count = 0
    for (; t < units.length && count < BLOCK_OPTIONS; t++) {
      const margin = cutoff * units[t]
      const guess = best[t]
      let cheapest = oneAmountEach ? signed[machine[guess]] * load[guess] : priceOf(instance, guess, signed)
      for (let k = jobStart[t], end = jobStart[t + 1]; k < end; k++) {
        const cost = oneAmountEach ? signed[machine[k]] * load[k] : priceOf(instance, k, signed)
        if (cost - cheapest > margin) continue
        if (cost < cheapest) {
          cheapest = cost
          best[t] = k
        }
        option[count] = k
        job[count] = t
        weight[count++] = cost
      }
      least[t] = cheapest
    }
    this.near.count = count
    return t
  }

  private weigh(totals: Float64Array): void {
    const { units, least, cutoff } = this
    const { job, weight, count } = this.near
    for (let n = 0; n < count; n++) {
      const t = job[n]
      const exponent = (weight[n] - least[t]) / units[t]
      totals[t] += weight[n] = exponent <= cutoff ? decay(exponent) : 0
    }
  }

  private spread(totals: Float64Array, loads: Float64Array): void {
    const { optionStart, machine, load } = this.instance
    const { splits } = this
    const { oneAmountEach } = this.shape
    const { option, job, weight, count } = this.near
    // Faint shares matter to the curvature only where a machine may have no others.
    const faint =
      totals.length > SOLVER.jobsForFaintShares * loads.length ? SOLVER.faintShare / loads.length : 0
    splits.reserve(count)
    const { option: splitOption, job: splitJob, share: splitShare } = splits
    let filled = splits.count
    for (let n = 0; n < count; n++) {
      const k = option[n]
      const share = weight[n] / totals[job[n]]
      if (oneAmountEach) loads[machine[k]] += share * load[k]
      else for (let a = optionStart[k]; a < optionStart[k + 1]; a++) loads[machine[a]] += share * load[a]
      splitOption[filled] = k
      splitJob[filled] = job[n]
      splitShare[filled] = share
      filled += +(weight[n] * (1 - share) > faint)
    }
    splits.count = filled
  }
}

function smoothingOf(units: Float64Array, totals: Float64Array): number {
  let smoothing = 0
  for (let t = 0; t < units.length; t++) smoothing += units[t] * Math.log(totals[t])
  return smoothing
}

/** The shares of the jobs that are split, in job order. Only those jobs give the dual its curvature. */
class Splits {
  job = new Int32Array(0)
  option = new Int32Array(0)
  share = new Float64Array(0)
  count = 0

  /** Makes room for this many more. */
  reserve(more: number): void {
    if (this.count + more <= this.share.length) return
    const length = 2 * (this.count + more)
    const { job, option, share } = this
    this.job = new Int32Array(length)
    this.option = new Int32Array(length)
    this.share = new Float64Array(length)
    this.job.set(job)
    this.option.set(option)
    this.share.set(share)
  }
}

/** The largest exponent that `decay` takes. */
export const LARGEST_EXPONENT = 100

const STEPS = 64
const TABLE = Float64Array.from({ length: LARGEST_EXPONENT * STEPS + 1 }, (_, i) => Math.exp(-i / STEPS))

/** exp(−z) to nine digits, from a table and a cubic. With Math.exp, it would take most of a pass's time. */
export function decay(z: number): number {
  const index = (z * STEPS + 0.5) | 0
  const rest = z - index / STEPS
  return TABLE[index] * (1 - rest * (1 - rest * (0.5 - rest * (1 / 6))))
}
