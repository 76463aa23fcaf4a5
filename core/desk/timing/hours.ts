import { Clock } from '../../calendar/clock'
import { openSpans, type Span } from '../../calendar/open-spans'
import { timetableFinder, type Timetable } from '../../calendar/timetable'
import { WorkingTime } from '../../calendar/working-time'
import type { Zone } from '../../calendar/zone'
import type { ShiftRow } from '../../problem/shop'
import type { Run, Stop } from '../../events/standing'

/** Instants that are closer than this, in seconds, differ only by rounding. */
export const SAME_INSTANT = 0.001

/** The downtime in minutes from an instant. */
export function downtimeFrom(origin: number, stops: readonly Stop[]): (Span & { machine: string })[] {
  return stops.map(({ machine, from, to }) => ({
    machine,
    from: (from - origin) / 60,
    to: ((to ?? Infinity) - origin) / 60,
  }))
}

/** The machines' working time, in instants from `origin` on. A time that never comes is Infinity. */
export class FloorHours {
  private readonly calendars = new Map<string, WorkingTime>()
  private readonly timetableOf: (machine: string) => Timetable | null

  constructor(
    private readonly zone: Zone,
    shifts: readonly ShiftRow[],
    private readonly stops: readonly Stop[],
    private readonly origin: number,
  ) {
    this.timetableOf = timetableFinder(shifts)
  }

  nextOpen(machine: string, instant: number): number {
    return this.instantAt(this.calendarOf(machine).nextOpen(this.minutesAt(instant)))
  }

  isOpen(machine: string, instant: number): boolean {
    return this.nextOpen(machine, instant) < instant + SAME_INSTANT
  }

  /** When so many minutes of work end that may begin at an instant. */
  after(machine: string, instant: number, minutes: number): number {
    if (minutes <= 0) return instant
    return this.instantAt(this.calendarOf(machine).after(this.minutesAt(instant), minutes))
  }

  /** The working minutes between two instants, which are negative if `to` is the earlier. */
  between(machine: string, from: number, to: number): number {
    const calendar = this.calendarOf(machine)
    return calendar.workBy(this.minutesAt(to)) - calendar.workBy(this.minutesAt(from))
  }

  openBetween(machine: string, from: number, to: number): Span[] {
    return this.calendarOf(machine)
      .spansBetween(this.minutesAt(from), this.minutesAt(to))
      .map((span) => ({ from: this.instantAt(span.from), to: this.instantAt(span.to) }))
  }

  /** Whether the machine's work ends for good at some time: it has no weekly shift, or a stop without an end. */
  runsOut(machine: string): boolean {
    const weekly = this.timetableOf(machine)?.weekly
    if (weekly?.every((hours) => hours.length === 0)) return true
    return this.stops.some((stop) => stop.machine === machine && stop.to === null)
  }

  /** The minutes for which a run has been worked on by an instant, if it goes on for that long. */
  workedBy(machine: string, { since, worked, paused }: Run, instant: number): number {
    if (paused && instant >= since) return worked
    return Math.max(0, worked + this.between(machine, since, instant))
  }

  private calendarOf(machine: string): WorkingTime {
    let calendar = this.calendars.get(machine)
    if (!calendar) {
      const stops = this.stops.filter((stop) => stop.machine === machine)
      const clock = new Clock(this.zone, this.origin)
      calendar = new WorkingTime(
        openSpans(this.timetableOf(machine), clock, downtimeFrom(this.origin, stops)),
      )
      this.calendars.set(machine, calendar)
    }
    return calendar
  }

  private minutesAt(instant: number): number {
    return Math.max(0, instant - this.origin) / 60
  }

  private instantAt(minutes: number): number {
    return this.origin + 60 * minutes
  }
}
