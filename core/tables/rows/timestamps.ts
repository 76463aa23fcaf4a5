import type { Mapping } from '../columns/mapping'
import { BadRow } from '../findings'
import { quote, type Cell } from '../sheet'
import { anyMoment } from '../values/kinds'
import { DAY_SECONDS, type Moment } from '../values/moment'
import type { Calendar } from './calendar'
import { HALF_DAY, inDaytime, isTwelveHour } from './twelve-hours'

/** A longer job has a slip in one of its dates. */
const LONGEST_DAYS = 365

export interface Span {
  /** Of the start, in days since 1970. */
  date?: number
  /** Seconds since 1970, where the start has both a date and a time of day. */
  start?: number
  /** From start to end. Asked for only when the row gives no time taken, since only then must it be sound. */
  minutes: () => number | undefined
  /** Seconds since 1970 on the wall clock, where there is a `start` and the row has an end. */
  end: () => number | undefined
}

/** The two differ across a change to or from summer time. */
interface Length {
  minutes: number
  wallSeconds: number
}

/** A log's starts and ends, whose dates and times of day may share a column or have one each. */
export class Timestamps {
  /** Whether the starts have dates, of their own or from the day column. */
  readonly hasDates: boolean
  /** Whether they have times of day as well. */
  readonly hasStarts: boolean
  private readonly start: number | undefined
  private readonly end: number | undefined
  private readonly timesOfDay: boolean
  private readonly isTwelveHour: boolean

  constructor(
    private readonly mapping: Mapping,
    private readonly calendar: Calendar,
  ) {
    const timed =
      mapping.values('day').some((cell) => anyMoment(cell)?.time !== undefined) && calendar.hasDates
    this.start = mapping.column('start') ?? (timed ? mapping.column('day') : undefined)
    this.end = mapping.column('end') ?? mapping.column('end-day')
    const starts = this.start === undefined ? [] : mapping.table.values(this.start)
    const moments = starts.map(anyMoment)
    this.hasDates =
      starts.length > 0 && (calendar.hasDates || moments.some((moment) => moment?.date !== undefined))
    this.timesOfDay = moments.some((moment) => moment?.time !== undefined)
    this.isTwelveHour =
      this.start !== undefined && this.end !== undefined && isTwelveHour(mapping.table, this.start, this.end)
    this.hasStarts = this.hasDates && this.timesOfDay
  }

  of(cells: Cell[]): Span {
    const { calendar, mapping } = this
    const start = this.momentOf(cells, this.start)
    if (!start) return { minutes: () => undefined, end: () => undefined }
    const date =
      start.date ?? (calendar.hasDates ? calendar.moment(cells, mapping.column('day'))?.date : undefined)
    const seconds = date === undefined || !this.hasStarts ? undefined : date * DAY_SECONDS + (start.time ?? 0)
    let length: Length | undefined
    const measure = (): Length | undefined => (length ??= this.lengthFrom({ ...start, date }, cells))
    return {
      date,
      start: seconds,
      minutes: () => measure()?.minutes,
      end: () => (seconds === undefined || !measure() ? undefined : seconds + (length?.wallSeconds ?? 0)),
    }
  }

  /** The minutes from a moment on the wall clock to the row's end, where both are known. */
  minutesSince(seconds: number | undefined, cells: Cell[]): number | undefined {
    const { date, time } = (seconds !== undefined && this.momentOf(cells, this.end)) || {}
    if (seconds === undefined || date === undefined || time === undefined) return undefined
    return Math.max(0, date * DAY_SECONDS + time - seconds) / 60
  }

  private momentOf(cells: Cell[], column: number | undefined): Moment | undefined {
    const moment = this.calendar.moment(cells, column)
    if (!this.isTwelveHour || moment?.time === undefined) return moment
    return { ...moment, time: inDaytime(moment.time, cells[column ?? -1]) }
  }

  private lengthFrom(start: Moment, cells: Cell[]): Length | undefined {
    const end = this.momentOf(cells, this.end)
    if (!end) return undefined
    if (!this.timesOfDay && start.time === undefined)
      throw new BadRow(
        'The start has no time of day.',
        'Give one, or choose a column that holds the time taken.',
        this.start,
      )

    const date = end.date ?? this.calendar.moment(cells, this.mapping.column('end-day'))?.date
    // The offsets differ when the clocks changed in between.
    const shift = start.offset !== undefined && end.offset !== undefined ? start.offset - end.offset : 0
    let seconds = (end.time ?? 0) - (start.time ?? 0) + shift
    if (this.isTwelveHour && seconds < 0 && (date ?? start.date) === start.date) seconds += HALF_DAY
    if (date !== undefined && start.date !== undefined) seconds += (date - start.date) * DAY_SECONDS
    else if (seconds < 0) seconds += DAY_SECONDS
    if (seconds >= LONGEST_DAYS * DAY_SECONDS)
      throw new BadRow(
        `With the end ${quote(cells[this.end ?? -1])}, the job would last ${Number((seconds / DAY_SECONDS / 365).toFixed(1))} years.`,
        'Correct the date that is a slip or a placeholder, or leave the row out.',
        this.end,
      )
    if (seconds >= 0) return { minutes: Math.round(seconds * 1000) / 60_000, wallSeconds: seconds - shift }
    throw new BadRow(
      `The end ${quote(cells[this.end ?? -1])} is before the start.`,
      'Correct one of them, or leave the row out.',
      this.end,
    )
  }
}
