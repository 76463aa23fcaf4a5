import { Temporal } from 'temporal-polyfill'
import { InputError } from '../problem/input-error'

export const DAY_SECONDS = 86_400

/**
 * Converts between the shop's wall clock and true time. Both count seconds since 1970; a wall time is the
 * instant at which a clock in Greenwich would read the same.
 */
export class Zone {
  private readonly offsetByDay = new Map<number, number>()

  constructor(readonly name: string) {
    try {
      this.exactOffset(0)
    } catch {
      throw new InputError(
        `"${name}" is not a time zone.`,
        'Give its IANA name, such as Europe/Berlin or UTC.',
      )
    }
  }

  wallOf(instant: number): number {
    const day = Math.floor(instant / DAY_SECONDS)
    const offset = this.offsetOn(day)
    return instant + (offset === this.offsetOn(day + 1) ? offset : this.exactOffset(instant))
  }

  /** A time that summer time repeats is its first occurrence; one that it skips is moved on by the gap. */
  instantOf(wall: number): number {
    const day = Math.floor(wall / DAY_SECONDS)
    const [before, after] = [this.offsetOn(day - 1), this.offsetOn(day + 2)]
    if (before === after || this.wallOf(wall - before) === wall) return wall - before
    return this.wallOf(wall - after) === wall ? wall - after : wall - before
  }

  /** Asking the zone's rules is slow, and they change at most once in a few days. */
  private offsetOn(day: number): number {
    let offset = this.offsetByDay.get(day)
    if (offset === undefined) this.offsetByDay.set(day, (offset = this.exactOffset(day * DAY_SECONDS)))
    return offset
  }

  private exactOffset(instant: number): number {
    const moment = Temporal.Instant.fromEpochMilliseconds(Math.round(instant * 1000))
    return moment.toZonedDateTimeISO(this.name).offsetNanoseconds / 1e9
  }
}
