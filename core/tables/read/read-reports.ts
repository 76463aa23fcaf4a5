import { InputError } from '../../problem/input-error'
import type { Choices } from '../choices'
import { takeByWording } from '../columns/by-wording'
import { Mapping } from '../columns/mapping'
import { BadRow, type Findings } from '../findings'
import { isPlanned } from '../header/hints'
import { Table } from '../header/table'
import type { ClosedOrder } from '../reading'
import { Calendar } from '../rows/calendar'
import { optionalName } from '../rows/names'
import { hasStepNumbers, stepReader } from '../rows/steps'
import type { Cell } from '../sheet'
import { DAY_SECONDS } from '../values/moment'
import { orderState } from '../values/order-state'
import { fold } from '../values/words'
import { pickSheet, type Book } from './pick-sheet'

/** A row that says that a job is done or cancelled. Times are seconds since 1970 on the wall clock. */
export interface BriefReport {
  id: string
  state: ClosedOrder['state']
  step?: number
  /** Where steps are counted by row: how many its order has in the file, and what else names this one. */
  signs?: { listed: number; job: string; type: string; machine: string }
  machine?: string
  start?: number
  end?: number
}

export interface BriefReports {
  reports: BriefReport[]
  /** Whether that is all that the file has to say. Otherwise its other rows may be new orders. */
  isAll: boolean
}

const FIELDS = ['job', 'order', 'step', 'machine', 'start', 'end', 'status', 'type', 'quantity'] as const
/** Without a machine beside it, a column headed "End" may as well be a due date. */
const HAS_HAPPENED = /finished|completed|ended|actual|istende/

/**
 * Reads a list of ids with a status or an end, which says too little to be a work log but enough to close jobs.
 * Gives undefined for any other table. It goes by headers alone, since a wrong guess would close open work.
 */
export function readReports(book: Book, choices: Choices, findings: Findings): BriefReports | undefined {
  const mapping = new Mapping(new Table(pickSheet(book, choices, findings), choices, findings), 'log')
  for (const field of FIELDS) takeByWording(mapping, field)
  if (!mapping.values('status').every((cell) => orderState(String(cell)))) return undefined
  for (const field of ['start', 'end'] as const) if (isPlanned(mapping.label(field))) mapping.drop(field)
  const isPast =
    HAS_HAPPENED.test(fold(mapping.label('end'))) || (mapping.has('machine') && mapping.rank('end') === 0)
  if (!isPast) mapping.drop('end')
  if (!(mapping.has('job') || mapping.has('order')) || !(mapping.has('status') || mapping.has('end')))
    return undefined

  const listed = new Map<string, number>()
  const reportIn = rowReader(mapping, listed)
  const reports: BriefReport[] = []
  let hasOpenRows = false
  mapping.table.scan((cells, row) => {
    try {
      const report = reportIn(cells)
      if (report) reports.push(report)
      else hasOpenRows = true
      return true
    } catch (bad) {
      if (!(bad instanceof BadRow)) throw bad
      throw new InputError(bad.cause, bad.remedy, mapping.table.place(row, bad.column))
    }
  })
  for (const { id, signs } of reports) if (signs) signs.listed = listed.get(id) ?? 0
  const mayBeOrders = mapping.has('type') || mapping.has('quantity') || mapping.free().length > 0
  return { reports, isAll: !(hasOpenRows && mayBeOrders) }
}

function rowReader(
  mapping: Mapping,
  listed: Map<string, number>,
): (cells: Cell[]) => BriefReport | undefined {
  const calendar = new Calendar(mapping)
  const steps = mapping.column('step')
  const stepIn =
    steps === undefined ? () => undefined : stepReader(mapping, steps, mapping.has('order') ? 'order' : 'job')
  const isCounted = steps !== undefined && !hasStepNumbers(mapping, steps)
  return (cells) => {
    const [job, order, machine] = (['job', 'order', 'machine'] as const).map((field) =>
      optionalName(cells, mapping.column(field)),
    )
    const state = mapping.has('status')
      ? orderState(mapping.text(cells, 'status'))
      : mapping.text(cells, 'end')
        ? 'done'
        : 'open'
    // Open rows take their places in the count too.
    const place = isCounted ? stepIn(cells) : undefined
    if (place !== undefined) listed.set(order || job, Math.max(place, listed.get(order || job) ?? 0))
    if (!state || state === 'open' || !(job || order)) return undefined
    const [start, end] = (['start', 'end'] as const).map((field) => {
      const { date, time } = calendar.moment(cells, mapping.column(field)) ?? {}
      return date === undefined || !time ? undefined : date * DAY_SECONDS + time
    })
    const step = place ?? stepIn(cells)
    return {
      id: step === undefined ? job || order : order || job,
      state,
      step,
      signs:
        place === undefined ? undefined : { listed: place, job, type: mapping.text(cells, 'type'), machine },
      machine: machine || undefined,
      start,
      end,
    }
  }
}
