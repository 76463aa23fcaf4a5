import type { Objective } from '../../../problem/objective'
import type { SteeringParameters } from './parameters'

/** A plain sum has constant prices. A slight slope keeps its load scale finite. */
const LEAST_SLOPE = 1e-3

/**
 * The gradient of the smoothed objective: the price of a machine that ends at a given load. Makespan and
 * max-min would put all the price on one machine, so they become a softmax, whose temperature stands for
 * what online choices cannot control.
 */
export class PriceCurve {
  readonly sign: 1 | -1
  /** Whether the objective is treated as a softmax of the loads. A high enough power is too. */
  readonly isSoftmax: boolean
  private readonly temperature: number
  private readonly slope: number
  private readonly offset: number

  /** `level` is the mean of the final loads, weighted by price. */
  constructor(
    { maximise, power }: Objective,
    readonly level: number,
    jobSize: number,
    remaining: number,
    private readonly parameters: SteeringParameters,
  ) {
    const { finalTemperature, lumpTemperature, lumpJobs, noiseTemperature } = parameters
    const inJobs =
      finalTemperature +
      (lumpTemperature * remaining) / (remaining + lumpJobs) +
      noiseTemperature * Math.sqrt(remaining)
    this.temperature = Math.min(
      (maximise ? parameters.maximisingTemperature : 1) * inJobs * jobSize,
      parameters.mostTemperature * Math.max(level, jobSize),
    )
    this.sign = maximise ? -1 : 1
    this.isSoftmax = Math.abs(power) > Math.max(2, level / this.temperature)
    this.slope = Math.max(Math.abs(power - 1), LEAST_SLOPE)
    this.offset = parameters.loadOffset * jobSize
  }

  /**
   * `logPrior` is the log price that the machine has at the level. Without it, a softmax could make a
   * machine dear only by overloading it. The gradient of a power objective needs no such help.
   */
  logPrice(load: number, logPrior: number): number {
    const { sign, level, offset } = this
    if (!this.isSoftmax) return sign * this.slope * Math.log((load + offset) / (level + offset))
    const { tailStart } = this.parameters
    const excess = (sign * (load - level)) / this.temperatureAt(load)
    return logPrior + Math.sign(excess) * tailStart * Math.log1p(Math.abs(excess) / tailStart)
  }

  /** The load scale: the change of load that changes the price by a factor of e. */
  loadScale(load: number): number {
    return this.isSoftmax
      ? this.temperatureAt(load) + this.tailScale(load)
      : (load + this.offset) / this.slope
  }

  /** The load scale by which a job that has really come is priced. */
  pricingScale(load: number): number {
    if (!this.isSoftmax) return this.loadScale(load)
    return this.parameters.pricingTemperature * this.temperature + this.tailScale(load)
  }

  private tailScale(load: number): number {
    return Math.abs(load - this.level) / this.parameters.tailStart
  }

  private temperatureAt(load: number): number {
    const hasSlack = this.sign * (load - this.level) < 0
    return hasSlack ? this.temperature / this.parameters.slackSteepness : this.temperature
  }
}
