import type { WorkingTime } from './working-time'

/** The time in which at least `count` are there. */
export interface CrewLevel {
  count: number
  hours: WorkingTime
}

/** How many of a crew are there at each moment, in a clock's minutes. */
export class Headcount {
  /** The stretch that was last asked about, in which so many are there. The next question is mostly about it too. */
  private from = NaN
  private to = NaN
  private there = 0

  /** The levels rise, so each one's hours lie within those of the one before. */
  constructor(readonly levels: readonly CrewLevel[]) {}

  at(time: number): number {
    if (!(time >= this.from && time < this.to)) this.moveTo(time)
    return this.there
  }

  /** When someone next comes or goes. */
  nextChange(time: number): number {
    if (!(time >= this.from && time < this.to)) this.moveTo(time)
    return this.to
  }

  /** The minutes that all of them together work from minute 0 to `time`. */
  workBy(time: number): number {
    return this.levels.reduce(
      (sum, { count, hours }, at) =>
        sum + (count - (at > 0 ? this.levels[at - 1].count : 0)) * hours.workBy(time),
      0,
    )
  }

  private moveTo(time: number): void {
    this.from = time
    this.to = Infinity
    this.there = 0
    for (const { count, hours } of this.levels) {
      const opens = hours.nextOpen(time)
      this.to = Math.min(this.to, opens > time ? opens : hours.nextClose(time))
      if (opens > time) return
      this.there = count
    }
  }
}
