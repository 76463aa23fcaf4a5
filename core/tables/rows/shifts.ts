import { NameBook } from '../../problem/name-book'
import type { ShiftRow } from '../../problem/shop'
import type { Mapping } from '../columns/mapping'
import { BadRow } from '../findings'
import { LAYOUT_FIELDS } from '../layouts'
import { cellText, quote, type Cell } from '../sheet'
import { isBlank, isDate, spelledMoment } from '../values/kinds'
import { isoDate } from '../values/moment'
import { weekdayReader } from '../values/weekdays'
import { fold } from '../values/words'
import { Amounts } from './amounts'
import { Calendar } from './calendar'
import { nameOrAny, requiredName } from './names'
import { columnsOf, type RowReader } from './row-reader'

const CLOSED =
  /^(?:closed|off|holiday|geschlossen|frei|feiertag|cerrado|festivo|fechado|feriado|ferme|ferie)$/
const DATE_RANGE = /\s+(?:-|to|bis|a|al|au)\s+|\s*(?:\.\.+|[–—])\s*/
/** A longer range of dates is more likely a slip in the year. */
const LONGEST_RANGE_DAYS = 366

export function shiftsReader(mapping: Mapping): RowReader {
  const [from, to] = [mapping.column('from'), mapping.column('to')]
  const [daysOf, machines] = [daysReader(mapping), new NameBook()]
  const amounts = new Amounts(mapping.table, columnsOf(mapping, ['count']))
  const shifts: ShiftRow[] = []
  return {
    columns: columnsOf(mapping, LAYOUT_FIELDS.shifts),
    add(cells) {
      const machine = nameOrAny(cells, mapping.column('machine'), machines)
      const all = daysOf(cells)
      const [start, end] = [minuteOfDay(cells, from), minuteOfDay(cells, to)]
      if ((start === undefined) !== (end === undefined))
        throw new BadRow(
          `The shift has ${start === undefined ? 'an end but no start' : 'a start but no end'}.`,
          'Give both, or leave both empty for a day that is closed.',
          start === undefined ? from : to,
        )
      const hours = start === undefined || end === undefined ? null : { from: start, to: end }
      const count = amounts.number(cells, mapping.column('count'))
      for (const days of all)
        shifts.push({
          ...(machine && { machine }),
          days,
          hours,
          ...(hours && count !== undefined && { count }),
        })
    },
    finish: () => ({ layout: 'shifts', shifts }),
  }
}

/** A range of dates gives one entry for each. */
function daysReader(mapping: Mapping): (cells: Cell[]) => ShiftRow['days'][] {
  const column = mapping.column('days')
  const calendar = new Calendar(mapping)
  const weekdaysIn = weekdayReader(
    mapping
      .values('days')
      .map((cell) => cellText(cell))
      .filter((text) => !/\d/.test(text)),
  )
  const dateIn = (text: string): number | undefined =>
    isDate(text) || /^\d{5,8}$/.test(text) ? calendar.momentIn(text, column).date : undefined
  return (cells) => {
    const text = requiredName(cells, column, 'day')
    const dates = text.split(DATE_RANGE).map(dateIn)
    const [first, last] = [dates[0], dates[dates.length - 1]]
    if (first === undefined || last === undefined || dates.length > 2) {
      const weekdays = weekdaysIn(text)
      if (weekdays) return [weekdays]
      throw new BadRow(
        `${quote(text)} is not a day of the week or a date.`,
        'Write it like Mon-Fri, Sat or 2026-12-24.',
        column,
      )
    }
    if (last < first || last - first > LONGEST_RANGE_DAYS)
      throw new BadRow(
        `${quote(text)} runs backwards, or for more than a year.`,
        'Correct one of its dates.',
        column,
      )
    return Array.from({ length: last - first + 1 }, (_, day) => isoDate(first + day))
  }
}

/** Reads 06:30, 6:30 AM, 6.30, 0630 and a bare 6. Undefined where the cell is empty or says "closed". */
function minuteOfDay(cells: Cell[], column: number | undefined): number | undefined {
  const text = cellText(cells[column ?? -1])
  if (isBlank(text) || CLOSED.test(fold(text))) return undefined
  // A spreadsheet's time that has lost its format is a fraction of a day.
  if (/^0[.,]\d+$/.test(text)) return Math.round(Number(text.replace(',', '.')) * 1440)
  const [, hours, minutes = '00'] = /^(\d\d?)(?:[.,]?([0-5]\d))?\s*(?:h|uhr)?$/i.exec(text) ?? []
  const { date, time } = spelledMoment(hours ? `${hours}:${minutes}` : text) ?? {}
  if (date === undefined && time !== undefined) return time / 60
  throw new BadRow(`${quote(text)} is not a time of day.`, 'Write it like 06:00 or 22:30.', column)
}
