import { askFor } from '../columns/ask-for'
import type { Mapping } from '../columns/mapping'
import { BadRow } from '../findings'
import { quote, type Cell } from '../sheet'
import { isBlank, isDate, isNumber, spelledMoment } from '../values/kinds'
import { DAY_SECONDS } from '../values/moment'
import type { Calendar } from './calendar'

type MomentReader = (cells: Cell[]) => number | undefined

/** Reads when orders arrive, may start or are due, in seconds since 1970. A time of day takes its date from the row's day. */
export function orderTimeReader(
  mapping: Mapping,
  calendar: Calendar,
  field: 'arrival' | 'due' | 'earliest',
  column: number,
): MomentReader {
  const values = mapping.table.values(column)
  const { findings, choices } = mapping.table
  if (values.length > 0 && !calendar.hasDates && !values.some((cell) => isDate(cell) || isNumber(cell))) {
    const cause = `${mapping.quoted(column)} has times of day such as ${quote(values[0])}, and the file has no dates.`
    const remedy = 'Write them like 2026-01-31 14:30, or add a column headed "day".'
    if (field !== 'due' || mapping.by(field) === 'choice') askFor(mapping, field, { cause, remedy, column })
    findings.note(`${cause} They are not used. ${remedy}`)
    return () => undefined
  }
  // Databases write a plain date with a time of 00:00. Under the header "due", Loadline itself means midnight.
  const hasOnlyDates = mapping.label(field) !== 'due' && values.every((cell) => !spelledMoment(cell)?.time)
  const dayStart = (choices.dayStart ?? 0) * 3600
  return (cells) => {
    if (isBlank(cells[column] ?? '') || calendar.isPlaceholder(cells[column], column)) return undefined
    const { date, time } = calendar.moment(cells, column) ?? {}
    if (date !== undefined) {
      const isWholeDay = field === 'due' && (time === undefined || (time === 0 && hasOnlyDates))
      if (isWholeDay) findings.note('A due date without a time of day means the end of that day.')
      return date * DAY_SECONDS + (isWholeDay ? DAY_SECONDS : (time ?? 0))
    }
    const day = calendar.hasDates ? calendar.moment(cells, mapping.column('day'))?.date : undefined
    if (day === undefined || time === undefined)
      throw new BadRow(`${quote(cells[column])} has no date.`, 'Write it like 2026-01-31 14:30.', column)
    return (day + (time < dayStart ? 1 : 0)) * DAY_SECONDS + time
  }
}
