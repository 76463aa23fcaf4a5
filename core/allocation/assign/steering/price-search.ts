import type { SteeringParameters } from './parameters'
import type { PriceCurve } from './price-curve'
import type { Start } from './scenario'

/** Keeps every price positive, so that it can rise again. */
const LOWEST_LOG_PRICE = -60

/** Damped diagonal Newton steps toward the prices that a scenario's own final loads call for. */
export class PriceSearch {
  readonly logPrice: number[]
  readonly price: number[]
  readonly trustRadius: number[]
  private readonly lastMove: number[]
  private readonly residual: number[]
  private readonly loadScale: number[]

  /** `isLimited` is false where no job follows: the loads are then fixed, and no step can overshoot. */
  constructor(
    start: Start,
    private readonly available: readonly boolean[],
    private readonly isLimited: boolean,
    private readonly parameters: SteeringParameters,
  ) {
    this.logPrice = start.logPrice.slice()
    this.trustRadius = start.trustRadius.slice()
    this.price = this.logPrice.slice()
    for (let i = 0; i < this.price.length; i++) this.price[i] = Math.exp(this.logPrice[i])
    this.lastMove = this.logPrice.slice().fill(0)
    this.residual = this.lastMove.slice()
    this.loadScale = this.lastMove.slice()
  }

  /** The mean of some values over the available machines, weighted by price. */
  meanByPrice(values: ArrayLike<number>): number {
    let sum = 0
    for (let i = 0; i < this.price.length; i++) if (this.available[i]) sum += this.price[i] * values[i]
    return sum / this.totalPrice()
  }

  totalPrice(): number {
    let total = 0
    for (let i = 0; i < this.price.length; i++) if (this.available[i]) total += this.price[i]
    return total
  }

  /** Takes one step, and returns its mean length, with each machine weighted by its effect on the objective. */
  step(
    curve: PriceCurve,
    logPrior: readonly number[],
    final: Float64Array,
    sensitivity: Float64Array,
  ): number {
    const { logPrice, price, residual, loadScale, available } = this
    let [weightedResidual, totalWeight] = [0, 0]
    for (let i = 0; i < price.length; i++) {
      residual[i] = curve.logPrice(final[i], logPrior[i]) - logPrice[i]
      loadScale[i] = curve.loadScale(final[i])
      if (!available[i]) continue
      weightedResidual += price[i] * loadScale[i] * residual[i]
      totalWeight += price[i] * loadScale[i]
    }

    // Only the ratios of prices matter, so a residual that all machines share is no reason to move.
    const common = weightedResidual / totalWeight
    let [moved, movedWeight] = [0, 0]
    for (let i = 0; i < price.length; i++) {
      const own = residual[i] - common
      // A machine that is far too cheap is weighted by the price that it should have.
      const weight = loadScale[i] * (own > 1 ? Math.exp(Math.min(0, logPrice[i] + own)) : price[i])
      this.move(i, (this.parameters.damping * own * loadScale[i]) / (loadScale[i] + sensitivity[i]))
      if (!available[i]) continue
      moved += weight * Math.abs(this.lastMove[i])
      movedWeight += weight
    }
    this.normalise()
    return moved / movedWeight
  }

  /** Shares react so sharply to prices that each machine needs a trust radius of its own. */
  private move(i: number, step: number): void {
    const { resumedRadius, radiusShrink, radiusGrowth, leastRadius, mostRadius } = this.parameters
    const last = this.lastMove[i]
    let radius = last === 0 ? Math.max(this.trustRadius[i], resumedRadius) : this.trustRadius[i]
    if (step * last < 0) radius = Math.max(leastRadius, radiusShrink * Math.min(radius, Math.abs(last)))
    else if (Math.abs(step) > radius) radius = Math.min(mostRadius, radiusGrowth * radius)
    this.trustRadius[i] = radius
    this.lastMove[i] = this.isLimited && this.available[i] ? Math.max(-radius, Math.min(radius, step)) : step
    this.logPrice[i] += this.lastMove[i]
  }

  /** Scales the prices so that the dearest available machine has 1. */
  private normalise(): void {
    const { logPrice, price, available } = this
    let highest = -Infinity
    for (let i = 0; i < price.length; i++) if (available[i]) highest = Math.max(highest, logPrice[i])
    for (let i = 0; i < price.length; i++) {
      logPrice[i] = Math.max(LOWEST_LOG_PRICE, Math.min(0, logPrice[i] - highest))
      price[i] = Math.exp(logPrice[i])
    }
  }
}
