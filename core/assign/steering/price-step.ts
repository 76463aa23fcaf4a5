import { dot, sum } from '../../learn/solver/vector'
import type { Spread } from './spread'
import { K } from '../../forecast/knobs'

/** One Newton step for a future's log prices, by a few rounds of conjugate gradients. */
export class PriceStep {
  /** Input: how far each log price is below what its machine's final load calls for. */
  readonly shortfall: Float64Array
  /** Input: the priced load that each machine can itself take for a unit rise of its log price. */
  readonly absorbing: Float64Array
  private readonly step: Float64Array
  private readonly residual: Float64Array
  private readonly direction: Float64Array
  private readonly image: Float64Array

  constructor(machines: number) {
    this.shortfall = new Float64Array(machines)
    this.absorbing = new Float64Array(machines)
    this.step = new Float64Array(machines)
    this.residual = new Float64Array(machines)
    this.direction = new Float64Array(machines)
    this.image = new Float64Array(machines)
  }

  /** The result is overwritten by the next call. */
  solve(spread: Spread): Float64Array {
    const { shortfall, absorbing, step, residual, direction, image } = this
    const { yielding } = spread
    const d = step.length
    // Only the ratios of prices matter, so a common shortfall is no reason to move.
    const common = dot(absorbing, shortfall) / sum(absorbing)
    for (let i = 0; i < d; i++) {
      step[i] = 0
      residual[i] = absorbing[i] * (shortfall[i] - common)
      direction[i] = residual[i] / (absorbing[i] + yielding[i])
    }

    let error = dot(residual, direction)
    for (let round = 0, enough = error / 100; round < K.cg && error > enough; round++) {
      for (let i = 0; i < d; i++) image[i] = absorbing[i] * direction[i]
      spread.addResponse(direction, image)
      const length = error / dot(direction, image)
      if (!(length > 0 && length < Infinity)) break
      let next = 0
      for (let i = 0; i < d; i++) {
        step[i] += length * direction[i]
        residual[i] -= length * image[i]
        next += (residual[i] * residual[i]) / (absorbing[i] + yielding[i])
      }
      for (let i = 0; i < d; i++)
        direction[i] = residual[i] / (absorbing[i] + yielding[i]) + (next / error) * direction[i]
      error = next
    }
    // The rounds barely see cheap machines, which this last sweep puts right.
    for (let i = 0; i < d; i++) step[i] += residual[i] / (absorbing[i] + yielding[i])
    return step
  }
}
