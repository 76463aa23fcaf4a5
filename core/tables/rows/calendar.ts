import { Zone } from '../../calendar/zone'
import { NameBook } from '../../problem/name-book'
import { median } from '../../statistics/median'
import type { DateOrder, Field } from '../choices'
import type { Mapping } from '../columns/mapping'
import { BadRow } from '../findings'
import { quote, type Cell } from '../sheet'
import { anyMoment, isDate, isErrorCell, mostly } from '../values/kinds'
import { DAY_SECONDS, isoDate, parseMoment, serialMoment, type Moment } from '../values/moment'
import { settleDates } from './conventions'
import { checkDayLabels } from './day-labels'
import { errorCell, optionalName } from './names'

const DATE_FIELDS: Field[] = ['day', 'start', 'end', 'end-day', 'arrival', 'due', 'earliest', 'days']
const YEAR_LAST = /(?<![\d./-])\d\d?([./-]) ?\d\d?\1 ?\d{2,4}/
/** How the app labels another day of the same date. */
const SECOND_DAY = /^\d{4}-\d\d-\d\d \(\d+\)$/
/** What programs write for "no date", outside the years that are read at all. */
const NO_DATE = /^0$|^0{8,}$|(?<!\d)(?:0000|0001|1601|1753|1899|2999|3000|4712|9999)(?!\d)|^9999\d{4}/
/** A turn of the year this far from the file's other dates, such as 1970-01-01, stands for "no date" too. */
const FAR_DAYS = 20 * 365
const DATE_SHAPE = /^\d{1,4}([./-])\d\d?\1\d{1,4}\b/

/** Reads the days and timestamps of a table, all with one order of day and month. */
export class Calendar {
  private order: DateOrder | undefined
  private usualDate: number | undefined
  private last: { cell: Cell; label: string } | undefined
  private readonly zones = new Map<string, Zone>()
  private readonly words = new NameBook()
  private readonly column: number | undefined
  /** Whether the day column holds dates, words of the user's own such as "Mon" or "3", or nothing. */
  private readonly holds: 'dates' | 'words' | 'nothing'

  constructor(private readonly mapping: Mapping) {
    this.column = mapping.column('day')
    const values = mapping.values('day')
    const isSerial = (cell: Cell): boolean => this.serial(cell)?.date !== undefined
    if (values.length === 0) this.holds = 'nothing'
    else if (values.some((cell) => isDate(cell) || DATE_SHAPE.test(String(cell)))) this.holds = 'dates'
    else this.holds = mostly(values, isSerial) ? 'dates' : 'words'
    if (this.holds === 'words' && this.column !== undefined) checkDayLabels(mapping, this.column)
  }

  get hasDates(): boolean {
    return this.holds === 'dates'
  }

  /** The label of the row's day. */
  day(cells: Cell[]): string {
    if (this.column === undefined) return ''
    // Where the arrival gives the day, a job without one is there from the first day on.
    if (!cells[this.column] && this.column === this.mapping.column('arrival'))
      cells = this.mapping.table.sample.find((others) => others[this.column ?? -1]) ?? cells
    const cell = cells[this.column] ?? ''
    if (cell !== this.last?.cell) this.last = { cell, label: this.labelOf(cells, this.column) }
    return this.last.label
  }

  /** Whether the cell holds one of the dates that programs write where they have none. */
  isPlaceholder(cell: Cell, column: number | undefined, moment = anyMoment(cell)): boolean {
    if (moment?.date !== undefined) {
      const { date } = moment
      // The usual date follows the rows, since a long history drifts far from its first ones.
      const isFar = Math.abs(date - (this.usualDate ??= this.findUsualDate())) > FAR_DAYS
      if (isFar && /-(?:01-01|12-3[01])$/.test(isoDate(date))) return true
      if (!Number.isNaN(this.usualDate) && !isFar) this.usualDate = date
      return false
    }
    // A column of times of day may have a date of 1899 in front of each, and 0 for midnight.
    const hasDates = (): boolean =>
      this.mapping.table.values(column ?? -1).some((other) => anyMoment(other)?.date !== undefined)
    return NO_DATE.test(String(cell)) && (!moment || hasDates())
  }

  /** Undefined for an empty cell, or where there is no such column. */
  moment(cells: Cell[], column: number | undefined): Moment | undefined {
    const cell = cells[column ?? -1] ?? ''
    return cell === '' ? undefined : this.momentIn(cell, column)
  }

  momentIn(cell: Cell, column: number | undefined): Moment {
    const moment = this.serial(cell) ?? (typeof cell === 'string' ? this.spelled(cell) : undefined)
    if (this.isPlaceholder(cell, column, moment))
      throw new BadRow(
        `${quote(cell)} is a placeholder for a missing date, many years from the others.`,
        'Fill in the real date, or leave the row out.',
        column,
      )
    if (moment) return typeof cell === 'string' && cell.length > 24 ? this.inNamedZone(moment, cell) : moment
    if (isErrorCell(cell)) throw errorCell(cell, column)
    const cause = isDate(cell)
      ? `does not have the ${this.order === 'mdy' ? 'month' : 'day'} first, as the other dates do.`
      : 'is not a date or a time of day.'
    throw new BadRow(`${quote(cell)} ${cause}`, 'Write it like 2026-01-31 or 2026-01-31 14:30.', column)
  }

  private labelOf(cells: Cell[], column: number): string {
    const text = optionalName(cells, column)
    if (!text && this.holds === 'nothing') return ''
    if (!text)
      throw new BadRow('The day is missing.', 'Give every row its day, or leave the row out.', column)
    if (SECOND_DAY.test(text)) return text
    if (this.holds !== 'dates' && !isDate(text)) return this.words.spelling(text)

    const { date, time } = this.moment(cells, column) ?? {}
    if (date === undefined)
      throw new BadRow(`${quote(text)} has no date.`, 'Write it like 2026-01-31.', column)
    // A date at midnight sharp is how many programs write a plain date.
    const early = time ? time - (this.mapping.table.choices.dayStart ?? 0) * 3600 : 0
    return isoDate(date + Math.floor(early / DAY_SECONDS))
  }

  private serial(cell: Cell): Moment | undefined {
    if (typeof cell === 'string' && !/^\d+(?:[.,]\d+)?$/.test(cell)) return undefined
    const moment = serialMoment(Number(String(cell).replace(',', '.')), this.mapping.table.sheet.from1904)
    if (moment?.offset === 0)
      this.mapping.table.findings.note(
        'Unix timestamps are read in UTC, which may not be the time in your shop.',
      )
    return moment
  }

  /** Gives a timestamp that ends in a name such as "Europe/Berlin" its offset, which changes with summer time. */
  private inNamedZone(moment: Moment, text: string): Moment {
    const [name] = /[A-Z][a-z]+(?:\/[A-Za-z_]+)+(?=\]?$)/.exec(text) ?? []
    const { date, time, offset } = moment
    if (!name || date === undefined || time === undefined || offset !== undefined) return moment
    const zone = this.zones.get(name) ?? new Zone(name)
    this.zones.set(name, zone)
    const wall = date * DAY_SECONDS + time
    return { date, time, offset: wall - zone.instantOf(wall) }
  }

  /** NaN where the file has no date from 1971 to 2098, and so nothing to compare with. */
  private findUsualDate(): number {
    const dates = DATE_FIELDS.flatMap((field) =>
      this.mapping
        .values(field)
        .slice(0, 20)
        .map((cell) => anyMoment(cell)?.date ?? 0),
    )
    return median(dates.filter((date) => date > 365 && date < 47_000))
  }

  private spelled(text: string): Moment | undefined {
    if (
      !this.order &&
      YEAR_LAST.test(text) &&
      parseMoment(text, 'dmy')?.date !== parseMoment(text, 'mdy')?.date
    )
      this.order = settleDates(
        this.mapping.table,
        DATE_FIELDS.flatMap((field) => this.mapping.column(field) ?? []),
      )
    return parseMoment(text, this.order ?? 'dmy')
  }
}
