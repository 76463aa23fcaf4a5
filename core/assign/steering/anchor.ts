import { mean } from '../../statistics/mean'
import type { Future } from './future'

/** In parts of a usual day, how quickly today's own weights take over from α. */
const MEMORY = 1 / 8
/** Beside a mean of 1. A machine with time to spare on a mean day may have none today. */
const LEAST_WEIGHT = 1

/** The weights that the futures lean toward: α at first, then those of today's longest futures. */
export class Anchor {
  private readonly weights: number[]
  private movedAt = 0

  constructor(
    alpha: readonly number[],
    private readonly usualJobs: number,
  ) {
    const usual = mean(alpha)
    this.weights = alpha.map((weight) => (usual > 0 ? weight / usual : 1))
  }

  /** A machine that α does not know starts at the mean. */
  logs(machines: number): Float64Array {
    const logs = new Float64Array(machines)
    for (let i = 0; i < machines; i++) logs[i] = Math.log(Math.max(LEAST_WEIGHT, (this.weights[i] ??= 1)))
    return logs
  }

  follow(futures: readonly Future[], seen: number): void {
    const { weights } = this
    const rate = -Math.expm1((this.movedAt - seen) / (MEMORY * this.usualJobs))
    this.movedAt = seen
    for (let i = 0; i < weights.length; i++) {
      let share = 0
      for (const { price, totalPrice } of futures) share += price[i] / totalPrice / futures.length
      weights[i] += rate * (share * weights.length - weights[i])
    }
  }
}
