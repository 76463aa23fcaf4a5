import { joinBookings } from '../../core/estimate/bookings'
import { logColumns, type LogColumns, type LogLine } from '../../core/export/log-table'
import { jobsOf, type Day } from '../../core/problem/day'
import { filledFields } from '../../core/problem/detail-columns'
import { isOutside } from '../../core/problem/job'
import { fieldsIn, type JobField } from '../../core/problem/job-fields'
import type { ChangeoverRow, ShiftRow } from '../../core/problem/shop'
import { SETUP_IN_LOAD } from '../../core/tables/header/vocabulary'
import type { Content } from '../../core/tables/reading'
import { timeOfDayText, weekdaysText } from '../../core/words/shift-words'
import type { OutputRow } from '../files/write-table'

type Line = LogLine & { setup?: number }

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
        ['family', 'count', 'needs'],
      )
    case 'resources':
      return table(
        content.resources.map(({ name, count }) => ({ resource: name, count })),
        ['resource', 'count'],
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
          'time per piece (min)': rate.machine ? rate.minutesEach : undefined,
        })),
        ['type', 'machine', 'time per piece (min)'],
        ['step', 'setup', 'needs', 'wait', 'transfer', 'after'],
      )
  }
}

export function dayRows(days: readonly Day[]): Iterable<OutputRow> {
  const fields = days.flatMap(({ details }) => filledFields(details))
  if (days.some(({ optionNeeds }) => optionNeeds)) fields.push('needs')
  const hasSetups = days.some(({ optionSetups }) => optionSetups)
  return lineRows(fields, amountLines(days), hasSetups ? { [SETUP_IN_LOAD]: ({ setup }) => setup } : {})
}

export function shiftRows(shifts: readonly ShiftRow[]): OutputRow[] {
  const written = shifts.map(({ machine, days, hours, count }) => ({
    machine,
    count,
    days: typeof days === 'string' ? days : weekdaysText(days),
    from: hours && timeOfDayText(hours.from),
    to: hours && timeOfDayText(hours.to),
  }))
  return table(written, ['machine', 'days', 'from', 'to'], ['count'])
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

function* lineRows(
  fields: readonly JobField[],
  lines: Iterable<Line>,
  own: LogColumns<Line> = {},
): Generator<OutputRow> {
  const columns = logColumns(fields, own)
  const cells = Object.values(columns)
  yield Object.keys(columns)
  for (const line of lines) yield cells.map((cell) => cell(line))
}

function* amountLines(days: readonly Day[]): Generator<Line> {
  for (const day of days)
    for (const job of jobsOf(day)) {
      if (isOutside(job)) yield { day: day.label, job, machine: '', load: NaN }
      for (const { name, amounts, needs, setup } of job.options)
        for (const [a, { machine, load }] of amounts.entries())
          yield {
            day: day.label,
            job: needs === undefined ? job : { ...job, needs },
            // With a type and no option, the row would import again as one of a work log.
            option: name ?? (job.type && machine),
            machine,
            load,
            setup: a === 0 ? setup : undefined,
          }
    }
}
