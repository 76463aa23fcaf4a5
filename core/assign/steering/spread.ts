import type { PackedJobs } from '../../problem/packed'

/** Shares go by price to this power: an option that is 4% dearer gets half as much. */
const SHARPNESS = 16
/** As a price, rules out the options of a machine that is down. */
export const OUT_OF_REACH = 1e200

/**
 * Spreads imagined jobs over the machines at given prices, and notes how each load would answer a
 * change of its price. One instance serves every future in turn, so nothing is allocated while planning.
 */
export class Spread {
  /** What each machine receives, in true units. */
  readonly received: Float64Array
  /** What it would shed for a unit rise of its own log price. */
  readonly yielding: Float64Array
  private cost = new Float64Array(16)
  private share = new Float64Array(16)

  constructor(
    machines: number,
    private readonly maximise: boolean,
  ) {
    this.received = new Float64Array(machines)
    this.yielding = new Float64Array(machines)
  }

  /** Each pick stands for `weight` jobs. Prices are by true unit. */
  run(jobs: PackedJobs, picks: Int32Array, weight: number, price: Float64Array): void {
    const { jobStart, optionStart, machine, load } = jobs
    const { received, yielding, maximise } = this
    received.fill(0)
    yielding.fill(0)
    for (let pick = 0; pick < picks.length; pick++) {
      const first = jobStart[picks[pick]]
      const count = jobStart[picks[pick] + 1] - first
      if (count > this.cost.length)
        [this.cost, this.share] = [new Float64Array(count), new Float64Array(count)]
      const { cost, share } = this
      let best = maximise ? 0 : Infinity
      for (let k = 0, a = optionStart[first]; k < count; k++) {
        let sum = 0
        for (const end = optionStart[first + k + 1]; a < end; a++) sum += price[machine[a]] * load[a]
        cost[k] = sum
        if (maximise ? sum > best : sum < best) best = sum
      }
      if (!(best > 0 && best < Math.sqrt(OUT_OF_REACH))) continue

      let total = 0
      for (let k = 0; k < count; k++) {
        let ratio = maximise ? Math.max(0, cost[k] / best) : best / cost[k]
        // Four squarings make the power SHARPNESS, far quicker than `**`.
        ratio *= ratio
        ratio *= ratio
        ratio *= ratio
        total += share[k] = ratio * ratio
      }
      for (let k = 0; k < count; k++) {
        if (share[k] < 1e-4) continue
        const fraction = share[k] / total
        const steepness = (SHARPNESS * (1 - fraction)) / cost[k]
        for (let a = optionStart[first + k], end = optionStart[first + k + 1]; a < end; a++) {
          const i = machine[a]
          const amount = weight * fraction * load[a]
          received[i] += amount
          yielding[i] += amount * steepness * price[i] * load[a]
        }
      }
    }
  }
}
