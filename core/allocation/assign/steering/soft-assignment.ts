import type { PackedJobs } from '../../../problem/packed'
import { priceOf } from '../../../learn/share-rule'

/**
 * Shares go by price to this power, so an option that is 4% dearer gets half as much. It was chosen by
 * hand, and is no parameter because `shareOut` raises to it by squaring four times.
 */
const SHARPNESS = 16
/** An option that is this many times worse than the best would get a thousandth as much, and is left out. */
const NEGLIGIBLE_RATIO = 1000 ** (1 / SHARPNESS)
/** Rules out the options of a machine that is down or absent. */
export const PROHIBITIVE_PRICE = 1e200

/**
 * Divides a scenario's jobs among their options at given prices, and notes how each load depends on its
 * own price. One instance serves every scenario in turn. Every option must have at least one amount.
 */
export class SoftAssignment {
  /** What each machine receives, in true units. */
  readonly received: Float64Array
  /** How much less it would receive, for each unit that its log price rose. */
  readonly sensitivity: Float64Array
  /** Of one job's options that may get a share. */
  private option = new Int32Array(16)
  private cost = new Float64Array(16)
  private share = new Float64Array(16)
  private best = NaN
  private readonly sign: number

  constructor(machines: number, maximise: boolean) {
    this.sign = maximise ? -1 : 1
    this.received = new Float64Array(machines)
    this.sensitivity = new Float64Array(machines)
  }

  /** Each pick stands for `weight` jobs. Prices are by true unit. */
  run(jobs: PackedJobs, picks: Int32Array, weight: number, price: Float64Array): void {
    this.received.fill(0)
    this.sensitivity.fill(0)
    for (let pick = 0; pick < picks.length; pick++) {
      const count = this.shortlist(jobs, picks[pick], price)
      if (count > 0) this.shareOut(jobs, count, weight, price)
    }
  }

  /** Lists the options of job t that get a share, and returns how many there are. */
  private shortlist(jobs: PackedJobs, t: number, price: Float64Array): number {
    const { jobStart, optionStart, machine, load } = jobs
    const first = jobStart[t]
    const options = jobStart[t + 1] - first
    if (options > this.cost.length) this.makeRoom(options)
    const { option, cost, sign } = this
    const start = optionStart[first]
    const oneAmountEach = optionStart[first + options] - start === options
    let least = Infinity
    for (let n = 0; n < options; n++) {
      const signed =
        sign * (oneAmountEach ? price[machine[start + n]] * load[start + n] : priceOf(jobs, first + n, price))
      cost[n] = signed
      if (signed < least) least = signed
    }
    const best = (this.best = sign * least)
    if (!(best > 0 && best < Math.sqrt(PROHIBITIVE_PRICE))) return 0

    // The count grows by arithmetic, because the processor could not predict a branch here.
    const limit = sign > 0 ? least * NEGLIGIBLE_RATIO : least / NEGLIGIBLE_RATIO
    let count = 0
    for (let n = 0; n < options; n++) {
      const signed = cost[n]
      option[count] = first + n
      cost[count] = sign * signed
      count += +(signed <= limit)
    }
    return count
  }

  private shareOut(jobs: PackedJobs, count: number, weight: number, price: Float64Array): void {
    const { optionStart, machine, load } = jobs
    const { received, sensitivity, option, cost, share, best, sign } = this
    let total = 0
    for (let n = 0; n < count; n++) {
      let ratio = sign > 0 ? best / cost[n] : cost[n] / best
      // Four squarings make the power SHARPNESS, far quicker than `**`.
      ratio *= ratio
      ratio *= ratio
      ratio *= ratio
      total += share[n] = ratio * ratio
    }
    for (let n = 0; n < count; n++) {
      const fraction = share[n] / total
      const steepness = (SHARPNESS * (1 - fraction)) / cost[n]
      for (let a = optionStart[option[n]], end = optionStart[option[n] + 1]; a < end; a++) {
        const i = machine[a]
        const amount = weight * fraction * load[a]
        received[i] += amount
        sensitivity[i] += amount * steepness * price[i] * load[a]
      }
    }
  }

  private makeRoom(options: number): void {
    this.option = new Int32Array(options)
    this.cost = new Float64Array(options)
    this.share = new Float64Array(options)
  }
}
