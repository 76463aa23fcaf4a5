import { NameBook } from '../../problem/name-book'
import { UNITS, type Unit } from '../choices'
import type { Mapping } from '../columns/mapping'
import { unitInHeader } from '../header/wording'
import { BadRow, missing } from '../findings'
import { LAYOUT_FIELDS } from '../layouts'
import { checkLimit } from '../limits'
import type { LogEntry } from '../reading'
import { quote, type Cell } from '../sheet'
import { toMinutes, unitNamed } from '../values/duration'
import { DAY_SECONDS, isoDate } from '../values/moment'
import { Amounts } from './amounts'
import { Calendar } from './calendar'
import { detailsReader } from './job-details'
import { kindReader } from './log-kinds'
import { optionalName, requiredName } from './names'
import { columnsOf, loadReader, type RowReader } from './row-reader'
import { Timestamps, type Span } from './timestamps'
import { typeNamer } from './type-names'

/** Stands for the type where the user has said that the log has none. */
const ONLY_TYPE = 'Job'

export function logReader(mapping: Mapping): RowReader {
  const { table } = mapping
  const [job, machine, product] = (['job', 'machine', 'product'] as const).map((field) =>
    mapping.column(field),
  )
  const calendar = new Calendar(mapping)
  const timestamps = new Timestamps(mapping, calendar)
  const amounts = new Amounts(table, columnsOf(mapping, ['load', 'setup', 'quantity', 'priority']))
  const loadOf = loadReader(mapping, amounts, () => unitFromTimestamps(mapping, amounts, timestamps))
  const setupOf = setupReader(mapping, amounts)
  const [detailsOf, kindOf] = [detailsReader(mapping, calendar, amounts), kindReader(mapping)]
  const [machines, types, products] = [new NameBook(), new NameBook(), new NameBook()]
  const typeName = typeNamer(mapping)
  const { dayStart = 0 } = table.choices
  // A day column is the shop's own word on the matter, until the user sets an hour.
  const daysFromStart = timestamps.hasStarts && (dayStart > 0 || !calendar.hasDates)
  if (dayStart > 0 && !daysFromStart)
    table.findings.note('The hour at which a day starts is not used: the log has no start times with dates.')
  if (!timestamps.hasDates && mapping.values('day').length === 0)
    table.findings.note('The log has no dates, so all of it is read as one day.')
  const labels = new Map<number, string>()
  const dayOf = (cells: Cell[], { date, start }: Span): string => {
    if (!daysFromStart && (calendar.hasDates || !timestamps.hasDates)) return calendar.day(cells)
    if (date === undefined && calendar.hasDates) return calendar.day(cells)
    if (date === undefined) throw missing('start, with its date,', mapping.column('start'))
    const day = start === undefined ? date : Math.floor((start - dayStart * 3600) / DAY_SECONDS)
    if (!labels.has(day)) labels.set(day, isoDate(day))
    return labels.get(day) ?? ''
  }

  const rows: LogEntry[] = []
  return {
    columns: columnsOf(mapping, LAYOUT_FIELDS.log),
    add(cells, row) {
      const span = timestamps.of(cells)
      const day = dayOf(cells, span)
      const id = optionalName(cells, job)
      const details = detailsOf(cells)
      const kind = kindOf(cells, details.type)
      const type = details.type ?? (kind.kind ? kind.status : mapping.has('type') ? undefined : ONLY_TYPE)
      if (type === undefined) throw missing('type', mapping.column('type'))
      const name = requiredName(cells, machine, 'machine')
      const load = loadOf(cells) ?? span.minutes()
      if (load === undefined)
        throw mapping.has('load')
          ? missing('time taken', mapping.column('load'))
          : missing('start or the end', mapping.column('end'))
      const made = optionalName(cells, product)

      const done: LogEntry = {
        day,
        id,
        ...details,
        ...kind,
        type: types.spelling(typeName(type, name)),
        machine: machines.spelling(name),
        load: load + setupOf(cells),
        row,
      }
      if (made) done.product = products.spelling(made)
      if (span.start !== undefined) done.start = span.start
      const end = endOf(span)
      if (end !== undefined) done.end = end
      checkLimit('jobs', rows.push(done))
      checkLimit('machines', machines.names.length)
    },
    finish: () => ({ layout: 'log', rows, daysFromStart }),
  }
}

/** Beside a time taken, an end that cannot be read is only left out. */
function endOf(span: Span): number | undefined {
  try {
    return span.end()
  } catch (error) {
    if (error instanceof BadRow) return undefined
    throw error
  }
}

/** Minutes to add to the time taken. Plain numbers without a unit of their own have that of the time taken. */
function setupReader(mapping: Mapping, amounts: Amounts): (cells: Cell[]) => number {
  const { header, findings } = mapping.table
  const column = mapping.column('setup')
  if (column === undefined) return () => 0
  findings.note(`The setup in ${quote(header.headers[column])} is added to each job's time.`)
  const stated = unitInHeader(header.labels[column])
  const read = amounts.times(column, stated, () => {
    const settled = findings.guesses.find(({ setting }) => setting === 'unit')?.value
    const unit =
      UNITS.find((unit) => unit === settled) ??
      unitInHeader(header.labels[mapping.column('load') ?? -1] ?? '').unit
    return unit && [unit, 'The setup has the unit of the time taken.']
  })
  const units = mapping.column('units')
  return (cells) => read(cells[column], stated.unit ? undefined : unitNamed(optionalName(cells, units))) ?? 0
}

/** The unit in which the times taken come closest to the spans from start to end. */
function unitFromTimestamps(
  mapping: Mapping,
  amounts: Amounts,
  timestamps: Timestamps,
): [Unit, string] | undefined {
  const ratioOf = (cells: Cell[]): number => {
    try {
      return (timestamps.of(cells).minutes() ?? NaN) / (amounts.number(cells, mapping.column('load')) ?? NaN)
    } catch (error) {
      if (error instanceof BadRow) return NaN
      throw error
    }
  }
  const ratios = mapping.table.sample.map(ratioOf).filter((ratio) => ratio > 0 && ratio < Infinity)
  const middle = ratios.sort((a, b) => a - b)[ratios.length >> 1]
  // Breaks and waiting make a span longer than the time worked, but hardly shorter.
  const unit = UNITS.find((unit) => middle > 0.8 * toMinutes(1, unit) && middle < 2 * toMinutes(1, unit))
  const header = quote(mapping.table.header.headers[mapping.column('load') ?? -1])
  return unit && [unit, `In ${unit}, ${header} agrees with the starts and ends.`]
}
