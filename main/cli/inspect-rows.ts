import { joinBookings } from '../../core/estimate/bookings'
import { logColumns, type LogLine } from '../../core/export/log-table'
import { jobsOf, type Day } from '../../core/problem/day'
import { filledFields } from '../../core/problem/detail-columns'
import { fieldsIn, type JobField } from '../../core/problem/job-fields'
import type { ChangeoverRow, ShiftRow } from '../../core/problem/shop'
import type { Content } from '../../core/tables/reading'
import { timeOfDayText, weekdaysText } from '../../core/words/shift-words'
import type { OutputRow } from '../files/write-table'

/** A file's content as rows that read again as the same. None for a layout whose jobs need `dayRows`. */
export function contentRows(content: Content): Iterable<OutputRow> | undefined {
  switch (content.layout) {
    case 'matrix':
    case 'options':
    case 'requests':
      return undefined
    case 'log': {
      const jobs = joinBookings(content.rows)
      return lineRows(
        fieldsIn(jobs),
        jobs.map((job) => ({ day: job.day, job, machine: job.machine, load: job.load })),
      )
    }
    case 'orders':
      return lineRows(
        fieldsIn(content.orders),
        content.orders.map((job) => ({ day: job.day, job, machine: '', load: NaN })),
      )
    case 'machines':
      return table(
        content.machines.map(({ name, ...rest }) => ({ machine: name, ...rest })),
        ['machine', 'capacity', 'backlog'],
        ['family'],
      )
    case 'links':
      return table(content.links, ['from', 'to', 'capacity', 'length'])
    case 'shifts':
      return shiftRows(content.shifts)
    case 'changeovers':
      return changeoverRows(content.changeovers)
    case 'rates':
      return table(
        content.rates.map((rate) => ({
          ...rate,
          'time per piece (min)': rate.minutesEach,
        })),
        ['type', 'machine', 'time per piece (min)'],
        ['step', 'setup'],
      )
  }
}

export function dayRows(days: readonly Day[]): Iterable<OutputRow> {
  return lineRows(
    days.flatMap(({ details }) => filledFields(details)),
    amountLines(days),
  )
}

export function shiftRows(shifts: readonly ShiftRow[]): OutputRow[] {
  const written = shifts.map(({ machine, days, hours }) => ({
    machine,
    days: typeof days === 'string' ? days : weekdaysText(days),
    from: hours && timeOfDayText(hours.from),
    to: hours && timeOfDayText(hours.to),
  }))
  return table(written, ['machine', 'days', 'from', 'to'])
}

export function changeoverRows(changeovers: readonly ChangeoverRow[]): OutputRow[] {
  return table(changeovers, ['machine', 'from', 'to', 'minutes'])
}

/** An optional column is there only if some item fills it. */
function table<Key extends string>(
  items: readonly Partial<Record<NoInfer<Key>, OutputRow[number]>>[],
  always: Key[],
  optional: Key[] = [],
): OutputRow[] {
  const keys = [...always, ...optional.filter((key) => items.some((item) => item[key] !== undefined))]
  return [keys, ...items.map((item) => keys.map((key) => item[key]))]
}

function* lineRows(fields: readonly JobField[], lines: Iterable<LogLine>): Generator<OutputRow> {
  const columns = logColumns(fields)
  const cells = Object.values(columns)
  yield Object.keys(columns)
  for (const line of lines) yield cells.map((cell) => cell(line))
}

function* amountLines(days: readonly Day[]): Generator<LogLine> {
  for (const day of days)
    for (const job of jobsOf(day))
      for (const { name, amounts } of job.options)
        for (const { machine, load } of amounts)
          // With a type and no option, the row would import again as one of a work log.
          yield { day: day.label, job, option: name ?? (job.type && machine), machine, load }
}
