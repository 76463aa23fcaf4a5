import { z } from 'zod'
import { InputError } from '../../../core/problem/input-error'
import { gathered, mapped, type Sliced } from '../../../core/problem/sliced'
import { DECIMAL_MARKS, SEPARATORS } from '../../../core/tables/choices'
import { wordsFor } from '../../../core/words/words'
import { csvPieces } from '../../files/write-table'
import type { Context, NamedBytes } from '../context'
import { listMachines, namerOf, usualCapacity } from '../data/machines'
import { isOnClock } from '../data/shop-settings'
import type { Offer } from '../protocol'
import { openDay, settledDay, summarySoFar } from '../allocation/open-day'
import { nowOf } from '../events/working-day'
import { allocationRows, listJobs } from './listed-jobs'
import { reportOf } from './shop-day'
import { allocationSheet, withColumnsSheet } from './columns'
import { closingSummary, loggedDays, readLog, type LoggedDay } from './days'
import { filterSchema, findEntries, type EventEntry, type Filter } from './entries'
import { eventSheet, loadSheet, summarySheet, type LogSheet, type SummedDay } from './sheets'
import type { PackedSheet } from './tasks'

export const exportSchema = z.object({
  filter: filterSchema.prefault({}),
  format: z.enum(['csv', 'xlsx']),
  // These three are for CSV, which holds one table.
  table: z.enum(['allocations', 'events']).default('allocations'),
  separator: z.enum(SEPARATORS).default('comma'),
  decimal: z.enum(DECIMAL_MARKS).default('point'),
})

type Export = z.output<typeof exportSchema>

export async function exportLog(context: Context, input: Export): Promise<Offer> {
  if (input.format === 'csv') return context.offer(await readLog(context, () => csvFile(context, input)))
  if (!isOnClock(context.store)) await settledDay(context)
  const { name, sheets } = await readLog(context, () => workbook(context, input.filter))
  return context.offer({ name, bytes: await context.runTask('log.workbook', sheets) })
}

function* csvFile(context: Context, { filter, table, separator, decimal }: Export): Sliced<NamedBytes> {
  const days = daysToExport(context, filter)
  const rows =
    table === 'events'
      ? (yield* eventsOf(context, days, filter)).rows
      : yield* allocationRows(context, yield* listJobs(context, days), filter)
  const pieces = yield* gathered(csvPieces(rows, { separator, decimal, forExcel: true }))
  return { name: `Loadline ${table} ${spanOf(days)}.csv`, bytes: Buffer.from(pieces.join('')) }
}

function* workbook(context: Context, filter: Filter): Sliced<{ name: string; sheets: PackedSheet[] }> {
  const [days, machines] = [daysToExport(context, filter), listMachines(context.store)]
  const [nameOf, words] = [namerOf(machines), wordsFor(context.kind, usualCapacity(machines))]
  const summed: SummedDay[] = []
  for (const day of yield* listJobs(context, days)) {
    if (day.clock) summed.push({ ...day, report: yield* reportOf(context, day, nameOf) })
    else if (day.open) summed.push({ ...day, summary: summarySoFar(openDay(context), nowOf(context)) })
    else summed.push({ ...day, summary: closingSummary(context.store, day.id, nameOf) })
    yield
  }
  const all = withColumnsSheet([
    allocationSheet(yield* allocationRows(context, summed, filter), words),
    summarySheet(summed, words),
    loadSheet(summed, words),
    yield* eventsOf(context, days, filter),
  ])
  const sheets: PackedSheet[] = []
  for (const { name, rows } of all) {
    const texts = yield* mapped(rows, (row) => JSON.stringify(row))
    sheets.push({ name, rows: `[${texts.join()}]` })
  }
  return { name: `Loadline log ${spanOf(days)}.xlsx`, sheets }
}

function daysToExport({ store, kind }: Context, filter: Filter): LoggedDay[] {
  const days = loggedDays(store).filter(({ id }) => id === (filter.day ?? id))
  if (days.length > 0) return days
  throw new InputError(
    'The log has nothing to export.',
    `Assign a ${wordsFor(kind).job} on the Today screen first.`,
  )
}

function spanOf(days: readonly LoggedDay[]): string {
  return [...new Set([days[0].label, days[days.length - 1].label])].join(' to ')
}

/** Day by day, so that only one day's jobs are in memory at a time. */
function* eventsOf(context: Context, days: readonly LoggedDay[], filter: Filter): Sliced<LogSheet> {
  const entries: EventEntry[][] = []
  for (const { id } of days) entries.push((yield* findEntries(context, { ...filter, day: id })).reverse())
  return eventSheet(entries.flat(), days)
}
