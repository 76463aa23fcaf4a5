import type { PackedJobs } from '../../problem/packed'
import { K } from '../../forecast/knobs'

/** Smaller shares load their machines, but are left out of the coupling between machines. */
const SLIGHT = 0.003
/** As a price, rules out the options of a machine that is down. */
export const OUT_OF_REACH = 1e200

/**
 * Spreads imagined jobs over the machines at given prices, and notes how the loads would answer a
 * change of prices. One instance serves every future in turn, so nothing is allocated while planning.
 */
export class Spread {
  /** What each machine receives, in true units. */
  readonly received: Float64Array
  /** The priced load that each machine sheds for a unit rise of its own log price. */
  readonly yielding: Float64Array
  private readonly slight: Float64Array
  private cost = new Float64Array(0)
  private share = new Float64Array(0)
  // The jobs that are really split, packed like any jobs: a stake an option, a part of its price an amount.
  private splitJobs = 0
  private jobEnd = new Int32Array(0)
  private optionEnd = new Int32Array(0)
  private stake = new Float64Array(0)
  private machine = new Int32Array(0)
  private part = new Float64Array(0)

  constructor(
    machines: number,
    private readonly maximise: boolean,
  ) {
    this.received = new Float64Array(machines)
    this.yielding = new Float64Array(machines)
    this.slight = new Float64Array(machines)
  }

  /** Must be called with each new set of picks. */
  makeRoom({ jobStart, optionStart }: PackedJobs, picks: Int32Array): void {
    let size = 1
    for (let pick = 0; pick < picks.length; pick++) {
      const [first, end] = [jobStart[picks[pick]], jobStart[picks[pick] + 1]]
      size += end - first + optionStart[end] - optionStart[first]
    }
    if (size <= this.cost.length) return
    ;[this.cost, this.share, this.stake, this.part] = [0, 0, 0, 0].map(() => new Float64Array(2 * size))
    ;[this.jobEnd, this.optionEnd, this.machine] = [0, 0, 0].map(() => new Int32Array(2 * size))
  }

  /** Each pick stands for `weight` jobs. Prices are by true unit. */
  run(jobs: PackedJobs, picks: Int32Array, weight: number, price: Float64Array): void {
    const { jobStart, optionStart, machine, load } = jobs
    const { received, yielding, slight, cost, share, maximise } = this
    const squarings = K.q,
      SHARPNESS = 2 ** squarings
    received.fill(0)
    yielding.fill(0)
    slight.fill(0)
    let splitJobs = 0
    let splitOptions = 0
    let splitAmounts = 0
    for (let pick = 0; pick < picks.length; pick++) {
      const first = jobStart[picks[pick]]
      const count = jobStart[picks[pick] + 1] - first
      let best = maximise ? 0 : Infinity
      for (let k = 0, a = optionStart[first]; k < count; k++) {
        let sum = 0
        for (const end = optionStart[first + k + 1]; a < end; a++) sum += price[machine[a]] * load[a]
        cost[k] = sum
        if (maximise ? sum > best : sum < best) best = sum
      }
      if (!(best > 0 && best < Math.sqrt(OUT_OF_REACH))) continue

      let total = 0
      let contenders = 0
      for (let k = 0; k < count; k++) {
        let ratio = maximise ? Math.max(0, cost[k] / best) : best / cost[k]
        for (let s = 0; s < squarings; s++) ratio *= ratio
        total += share[k] = ratio < 1e-5 ? 0 : ratio
        if (ratio > SLIGHT) contenders++
      }

      const each = 1 / total
      for (let k = 0; k < count; k++) {
        if (share[k] === 0) continue
        const fraction = share[k] * each
        const stake = SHARPNESS * weight * fraction * cost[k]
        const coupled = contenders > 1 && share[k] > SLIGHT
        for (let a = optionStart[first + k], end = optionStart[first + k + 1]; a < end; a++) {
          const i = machine[a]
          const part = (price[i] * load[a]) / cost[k]
          const sheds = stake * part * part * (1 - fraction)
          received[i] += weight * fraction * load[a]
          yielding[i] += sheds
          if (coupled) {
            this.machine[splitAmounts] = i
            this.part[splitAmounts++] = part
          } else slight[i] += sheds
        }
        if (coupled) {
          this.stake[splitOptions] = stake
          this.optionEnd[splitOptions++] = splitAmounts
        }
      }
      if (contenders > 1) this.jobEnd[splitJobs++] = splitOptions
    }
    this.splitJobs = splitJobs
  }

  /** Adds to `shed` the priced load that each machine would shed if log prices rose by `rise`. */
  addResponse(rise: Float64Array, shed: Float64Array): void {
    const { jobEnd, optionEnd, stake, machine, part, cost: optionRise, slight } = this
    for (let i = 0; i < shed.length; i++) shed[i] += slight[i] * rise[i]
    for (let job = 0, first = 0, next = 0; job < this.splitJobs; first = jobEnd[job++]) {
      let stakes = 0
      let meanRise = 0
      for (let k = first, a = next; k < jobEnd[job]; k++) {
        let sum = 0
        for (; a < optionEnd[k]; a++) sum += part[a] * rise[machine[a]]
        optionRise[k] = sum
        stakes += stake[k]
        meanRise += stake[k] * sum
      }
      meanRise /= stakes
      for (let k = first; k < jobEnd[job]; k++) {
        const moved = stake[k] * (optionRise[k] - meanRise)
        for (; next < optionEnd[k]; next++) shed[machine[next]] += moved * part[next]
      }
    }
  }
}
