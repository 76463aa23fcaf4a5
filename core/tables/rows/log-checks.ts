import { groupBy } from '../../problem/group-by'
import { isIsoDate } from '../../problem/iso-date'
import { sum } from '../../statistics/mean'
import { median } from '../../statistics/median'
import type { Mapping } from '../columns/mapping'
import { ANSWERS, OpenQuestion } from '../findings'
import { unitInHeader } from '../header/wording'
import type { LogEntry } from '../reading'
import { quote } from '../sheet'
import { isShortClock } from '../values/duration'
import { isNumber, mostly } from '../values/kinds'

// A wrong unit reads without a fault, and shows only in what it would mean.

/** A "machine" may be a team or an oven that does jobs side by side, so only far more than a day's work is doubted. */
const DOUBTED_HOURS = 36

/** A row's time taken, and the minutes from its start to its end. */
export interface TimedRow {
  row: number
  load: number
  span: number
}

/** Asks for the unit where the times taken cannot be true in the one that was guessed. */
export function checkTimesFit(mapping: Mapping, rows: readonly LogEntry[], timed: readonly TimedRow[]): void {
  const column = mapping.column('load')
  if (column === undefined || mapping.has('setup')) return
  const overlong = timed.filter(({ load, span }) => load > 1.25 * span + 1)
  if (overlong.length > 0 && overlong.length * 3 >= timed.length * 2) {
    const [{ load, span, row }] = overlong
    const lengths = `row ${row} would take ${Math.round(load)} minutes, and has ${Math.round(span)}`
    return doubt(mapping, column, `Most jobs do not fit between their start and end: ${lengths}.`, true)
  }
  if (timed.length > 0) return
  const hours = median([...groupBy(rows, ({ machine }) => machine).values()].map(hoursADay))
  if (hours > DOUBTED_HOURS)
    doubt(
      mapping,
      column,
      `A usual machine would be busy for ${Math.round(hours)} hours a day.`,
      !unitInHeader(mapping.label('load')).unit,
    )
}

/** Over the days from a machine's first job to its last. A lone job may well take days, and shows nothing. */
function hoursADay(rows: LogEntry[]): number {
  const labels = [...new Set(rows.map(({ day }) => day))].sort()
  if (labels[0] === '' || rows.length < 2) return 0
  const spanned = (Date.parse(labels[labels.length - 1]) - Date.parse(labels[0])) / 86_400_000 + 1
  const days = isIsoDate(labels[0]) ? spanned : labels.length
  return sum(rows.map(({ load }) => load)) / 60 / days
}

function doubt(mapping: Mapping, column: number, finding: string, mayAsk: boolean): void {
  const { table } = mapping
  const values = table.values(column)
  const clock = values.find((cell) => isShortClock(String(cell)))
  const about = clock === undefined ? 'unit' : 'clock'
  const isOpen =
    table.choices[about] === undefined &&
    !mapping.has('units') &&
    (clock !== undefined || mostly(values, isNumber))
  if (!mayAsk || !isOpen)
    return table.findings.note(`${finding} Check the unit of ${mapping.quoted(column)}.`)
  throw new OpenQuestion({
    about,
    cause: `${finding} ${clock === undefined ? `${quote(values[0])} may be in a smaller unit, such as seconds.` : `${quote(clock)} may be minutes and seconds.`}`,
    remedy: 'Choose what it means.',
    answers: ANSWERS[about],
    place: table.place(undefined, column),
  })
}
