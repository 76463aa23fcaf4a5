import type { Context } from '../base/context'

/**
 * By what part one accepted move cools. More follows faster, and makes the temperature jitter. A problem of a few
 * jobs has short rounds, and takes the second figure over its number of jobs.
 */
const [LEAST_GAIN, GAIN_TIMES_JOBS] = [0.02, 1.5]
/** The temperature stays between these multiples of its scale. */
const [COLDEST, HOTTEST] = [1e-4, 1e3]

/** Steers the temperature so that a wanted share of the moves is accepted uphill. */
export class Thermostat {
  temperature = 0
  private readonly gain: number

  /** `scale` is the rough size of a move's effect on the cost. With 0, nothing is accepted uphill. */
  constructor(
    private readonly scale: number,
    { problem: { jobCount }, dice }: Context,
  ) {
    // It starts too hot, since it cools far faster than it warms. Now and then that melts a small plan altogether.
    this.temperature = scale * dice.logUniform(1, Math.max(1, HOTTEST / jobCount))
    this.gain = Math.max(LEAST_GAIN, GAIN_TIMES_JOBS / jobCount)
  }

  /** How much of an uphill move this rise counts as. Rises far below the temperature say nothing about it. */
  heatOf(rise: number): number {
    return Math.min(1, rise / Math.min(this.temperature, this.scale))
  }

  adjust(wantedHeat: number, heat: number): void {
    const steered = this.temperature * Math.exp(this.gain * (wantedHeat - heat))
    this.temperature = Math.min(Math.max(steered, COLDEST * this.scale), HOTTEST * this.scale)
  }
}
