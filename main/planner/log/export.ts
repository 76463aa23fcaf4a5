import { z } from 'zod'
import { InputError } from '../../../core/problem/input-error'
import { DECIMAL_MARKS, SEPARATORS } from '../../../core/tables/choices'
import { wordsFor } from '../../../core/words/words'
import { writeCsv } from '../../files/write-table'
import type { Context } from '../context'
import { listMachines, namerOf, usualCapacity } from '../data/machines'
import { isOnClock } from '../data/shop-settings'
import type { Offer } from '../protocol'
import { settledDay, summarySoFar } from '../today/figures'
import { nowOf } from '../today/working-date'
import { allocationRows, listJobs } from './allocations'
import { reportOf } from './clock-day'
import { allocationSheet, withColumnsSheet } from './columns'
import { closingSummary, loggedDays } from './days'
import { findEntries } from './entries'
import { eventSheet } from './event-sheet'
import { filterSchema } from './filter'
import { loadSheet } from './load-sheet'
import type { Sheet, SummedDay } from './sheet'
import { summarySheet } from './summary-sheet'

export const exportSchema = z.object({
  filter: filterSchema.prefault({}),
  format: z.enum(['csv', 'xlsx']),
  // These three are for CSV, which holds one table.
  table: z.enum(['allocations', 'events']).default('allocations'),
  separator: z.enum(SEPARATORS).default('comma'),
  decimal: z.enum(DECIMAL_MARKS).default('point'),
})

export async function exportLog(context: Context, input: z.output<typeof exportSchema>): Promise<Offer> {
  const { filter, format, table, separator, decimal } = input
  const open = format === 'xlsx' && !isOnClock(context.store) ? await settledDay(context) : undefined
  const machines = listMachines(context.store)
  const [nameOf, words] = [namerOf(machines), wordsFor(context.kind, usualCapacity(machines))]
  const days = loggedDays(context.store).filter(({ id }) => id === (filter.day ?? id))
  if (days.length === 0)
    throw new InputError('The log has nothing to export.', `Assign a ${words.job} on the Today screen first.`)
  const span = [...new Set([days[0].label, days[days.length - 1].label])].join(' to ')
  // Day by day, so that only one day's jobs are in memory at a time.
  const events = (): Sheet =>
    eventSheet(
      days.flatMap(({ id }) => findEntries(context, { ...filter, day: id }).reverse()),
      days,
    )

  if (format === 'csv') {
    const text = writeCsv(
      table === 'events' ? events().rows : allocationRows(context, listJobs(context, days), filter),
      {
        separator,
        decimal,
        forExcel: true,
      },
    )
    return context.offer({ name: `Loadline ${table} ${span}.csv`, bytes: Buffer.from(text) })
  }
  const summed = listJobs(context, days).map((day): SummedDay => {
    if (day.clock) return { ...day, report: reportOf(context, day, nameOf) }
    return {
      ...day,
      summary: closingSummary(context.store, day.id, nameOf) ?? (open && summarySoFar(open, nowOf(context))),
    }
  })
  const allocations = allocationSheet(allocationRows(context, summed, filter), words)
  const sheets = [allocations, summarySheet(summed, words), loadSheet(summed, words), events()]
  const bytes = await context.runTask('log.workbook', withColumnsSheet(sheets))
  return context.offer({ name: `Loadline log ${span}.xlsx`, bytes })
}
