import type { Objective } from '../../problem/objective'

/** Beyond this many softness widths from the level, prices change by a power instead of exponentially. */
const TAIL = 30
/** On the side where a machine has room to spare, its price falls this many times as fast. */
const SLACK_STEEPNESS = 4
/** A plan knows its jobs in advance, so one job moves the real outlook this many times more gently. */
const GENTLENESS = 5
/** No late job can spoil a smallest load as it can a largest, so there is less to allow for. */
const MAXIMISING_BLUR = 0.6

/**
 * The smoothed objective, as the price of a machine that ends at a given load. Makespan and max-min
 * would put all the price on one machine, so they are blurred by what online choices cannot control.
 */
export class PriceCurve {
  readonly sign: 1 | -1
  /** Whether the objective acts as the most extreme load, blurred by `softness`. */
  readonly extreme: boolean
  private readonly softness: number
  private readonly slope: number
  private readonly cushion: number

  constructor(
    { maximise, power }: Objective,
    readonly level: number,
    jobSize: number,
    remaining: number,
  ) {
    // A day's last jobs cannot be divided, and chance in the earlier ones grows as a square root.
    const blur = 0.1 + (0.4 * remaining) / (remaining + 3) + 0.23 * Math.sqrt(remaining)
    this.softness = Math.min((maximise ? MAXIMISING_BLUR : 1) * blur * jobSize, Math.max(level, jobSize) / 2)
    this.sign = maximise ? -1 : 1
    this.extreme = Math.abs(power) > Math.max(2, level / this.softness)
    this.slope = Math.max(Math.abs(power - 1), 1e-3)
    this.cushion = 0.3 * jobSize
  }

  /**
   * `anchor` is the log price that the machine should have at the level. Without it, a blurred makespan
   * could make a machine dear only by overloading it. The other objectives' own gradients need none.
   */
  logPrice(load: number, anchor: number): number {
    const { sign, level, cushion } = this
    if (!this.extreme) return sign * this.slope * Math.log((load + cushion) / (level + cushion))
    const excess = (sign * (load - level)) / this.softnessAt(load)
    return anchor + Math.sign(excess) * TAIL * Math.log1p(Math.abs(excess) / TAIL)
  }

  /** The change of load that changes the price by a factor of e. */
  give(load: number): number {
    return this.extreme
      ? this.softnessAt(load) + Math.abs(load - this.level) / TAIL
      : (load + this.cushion) / this.slope
  }

  /** The same, for pricing a job that has really come. */
  giveToJob(load: number): number {
    return this.extreme ? GENTLENESS * this.softness + Math.abs(load - this.level) / TAIL : this.give(load)
  }

  private softnessAt(load: number): number {
    return this.sign * (load - this.level) < 0 ? this.softness / SLACK_STEEPNESS : this.softness
  }
}
