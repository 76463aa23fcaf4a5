import type { WorkingTime } from './working-time'

/** The time in which at least `count` are there. */
export interface Level {
  count: number
  hours: WorkingTime
}

/** How many of a crew are there at each moment, in a clock's minutes. */
export class Headcount {
  /** The levels rise, so each one's hours lie within those of the one before. */
  constructor(readonly levels: readonly Level[]) {}

  at(time: number): number {
    let there = 0
    for (const { count, hours } of this.levels) {
      if (hours.nextOpen(time) > time) break
      there = count
    }
    return there
  }

  /** When someone next comes or goes. */
  nextChange(time: number): number {
    let change = Infinity
    for (const { hours } of this.levels) {
      const opens = hours.nextOpen(time)
      if (opens > time) return Math.min(change, opens)
      change = hours.nextClose(time)
    }
    return change
  }

  /** The minutes that all of them together work from minute 0 to `time`. */
  workBy(time: number): number {
    return this.levels.reduce(
      (sum, { count, hours }, at) =>
        sum + (count - (at > 0 ? this.levels[at - 1].count : 0)) * hours.workBy(time),
      0,
    )
  }
}
