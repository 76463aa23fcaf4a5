import { z } from 'zod'
import { InputError } from '../../../core/problem/input-error'
import { DECIMAL_MARKS, SEPARATORS } from '../../../core/tables/choices'
import { writeCsv, type OutputRow } from '../../files/write-table'
import type { Context } from '../context'
import { namerOf } from '../data/machines'
import type { Offer } from '../protocol'
import { settledDay, summarySoFar } from '../today/figures'
import { openDay } from '../today/open-day'
import { nowOf } from '../today/working-date'
import { allocationRows } from './allocations'
import { closingSummary, loggedDays } from './days'
import { findEntries } from './entries'
import { filterSchema } from './filter'
import { eventRows, loadRows, summaryRows } from './sheets'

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
  const open = format === 'xlsx' ? await settledDay(context) : openDay(context)
  const { words } = open.desk.setting
  const days = loggedDays(context.store).filter(({ id }) => id === (filter.day ?? id))
  if (days.length === 0)
    throw new InputError('The log has nothing to export.', `Assign a ${words.job} on the Today screen first.`)
  const span = [...new Set([days[0].label, days[days.length - 1].label])].join(' to ')
  const allocations = (): OutputRow[] => allocationRows(context, days, filter)
  // Day by day, so that only one day's jobs are in memory at a time.
  const events = (): OutputRow[] =>
    eventRows(
      days.flatMap(({ id }) => findEntries(context, { ...filter, day: id }).reverse()),
      days,
    )

  if (format === 'csv') {
    const text = writeCsv(table === 'events' ? events() : allocations(), {
      separator,
      decimal,
      forExcel: true,
    })
    return context.offer({ name: `Loadline ${table} ${span}.csv`, bytes: Buffer.from(text) })
  }
  const nameOf = namerOf(open.machines)
  const summed = days.map((day) => ({
    ...day,
    summary: closingSummary(context.store, day.id, nameOf) ?? summarySoFar(open, nowOf(context)),
  }))
  const bytes = await context.runTask('log.workbook', [
    { name: 'Allocations', rows: allocations() },
    { name: 'Summary', rows: summaryRows(summed, words) },
    { name: 'Loads', rows: loadRows(summed, words) },
    { name: 'Events', rows: events() },
  ])
  return context.offer({ name: `Loadline log ${span}.xlsx`, bytes })
}
