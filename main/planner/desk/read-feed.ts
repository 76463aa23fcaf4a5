import type { JobName, WorkReport } from '../../../core/desk/commands/finished-work'
import { hasColumn } from '../../../core/intake/places'
import { groupBy } from '../../../core/problem/group-by'
import { lineId } from '../../../core/problem/job'
import type { OnProgress } from '../../../core/problem/progress'
import { sum } from '../../../core/statistics/mean'
import type { ClosedOrder, LogEntry, OrderRow, Reading } from '../../../core/tables/reading'
import { hasCountedSteps } from '../../../core/tables/rows/steps'
import { orderState } from '../../../core/tables/values/order-state'
import { namerOf, type Namer } from '../data/machines'
import { arrivalsIn, type ArrivalsRequest, type PackedArrivals } from '../importing/arrival-jobs'
import { requireSound } from '../importing/prepare-import'
import { readUpload } from '../importing/read-upload'

export const CANCELLED_BY_EXPORT = 'The export marks it as cancelled.'

/** What a file tells the desk on the clock. */
export interface Feed extends PackedArrivals {
  /**
   * Whether the file is a work log. A log lists no open orders, so an order that it lacks is not taken as
   * gone.
   */
  isLog: boolean
  /** From a work log's rows, and from orders that an export marks as done. */
  reports: WorkReport[]
  /** The orders and the jobs that an export marks as cancelled. */
  cancelled: JobName[]
}

export function readFeed(request: ArrivalsRequest, onProgress?: OnProgress): Feed {
  return feedIn(readUpload(request, { onProgress }).reading, request)
}

export function feedIn(reading: Reading, request: ArrivalsRequest): Feed {
  const { content } = reading
  const areStepsCounted = hasCountedSteps(reading.notes)
  if (content?.layout === 'log') {
    requireSound(reading, request.skipBadRows)
    const reports = reportsOf(content.rows, namerOf(request.history.machines), areStepsCounted)
    return { days: [], named: true, unknownTypes: [], warnings: [], isLog: true, reports, cancelled: [] }
  }
  const closed =
    content?.layout === 'orders' ? closedWork(content, hasColumn(reading, 'job'), areStepsCounted) : []
  return {
    ...arrivalsIn(reading, request),
    isLog: false,
    reports: closed
      .filter(({ state }) => state === 'done')
      .map(({ id, step, signs, order }) => ({ id, step, signs, order, untimed: true })),
    cancelled: closed.filter(({ state }) => state === 'cancelled'),
  }
}

/** One report a job, in order of time. The span of several bookings is no run time, since there may be gaps. */
function reportsOf(rows: readonly LogEntry[], nameOf: Namer, areStepsCounted: boolean): WorkReport[] {
  const work = rows.filter(({ kind, id, order }) => !kind && (id || order))
  const routes = groupBy(work, ({ id, order }) => order ?? id)
  const reports = Array.from(
    groupBy(work, ({ id, order, step }) => JSON.stringify([id, order, step])).values(),
    (bookings) => {
      const { id, order, step, type, machine, status = '' } = bookings[bookings.length - 1]
      const starts = bookings.flatMap(({ start }) => start ?? [])
      const quantities = bookings.flatMap(({ quantity }) => quantity ?? [])
      const isCounted = quantities.length === bookings.length && orderState(status) !== 'done'
      const ends = bookings.flatMap(
        ({ start, end, load }) => end ?? (start === undefined ? [] : start + 60 * load),
      )
      const times = ends.length > 0 ? { end: Math.round(Math.max(...ends)) } : { untimed: true as const }

      return {
        id: step === undefined ? id || (order ?? '') : (order ?? id),
        step,
        signs: areStepsCounted
          ? {
              listed: new Set(routes.get(order ?? id)?.map((row) => row.step)).size,
              job: id,
              type,
              machine: nameOf(machine),
            }
          : undefined,
        machine: nameOf(machine),
        quantity: isCounted ? sum(quantities) : undefined,
        order,
        start: starts.length > 0 ? Math.min(...starts) : undefined,
        unmeasured: bookings.length > 1 || undefined,
        ...times,
      }
    },
  )
  const timeOf = ({ start, end }: WorkReport): number => start ?? end ?? 0
  return reports.sort((a, b) => timeOf(a) - timeOf(b))
}

/**
 * What the desk calls the work of each row that is done or cancelled. A row stands for its whole order only where
 * the desk has no other name for it, and no other row of that order says anything else.
 */
function closedWork(
  { orders, closed = [] }: { orders: readonly OrderRow[]; closed?: readonly ClosedOrder[] },
  hasIds: boolean,
  areStepsCounted: boolean,
): (JobName & Pick<ClosedOrder, 'state'>)[] {
  const lines = groupBy<OrderRow & Partial<ClosedOrder>, string | undefined>(
    [...orders, ...closed],
    ({ order }) => order,
  )
  return closed.flatMap((row) => {
    const { id, order, step, type, state } = row
    if (step !== undefined) {
      const listed = new Set(lines.get(order)?.map((line) => line.step)).size
      const signs = areStepsCounted ? { listed, job: hasIds ? id : undefined, type } : undefined
      return { id: order ?? id, step, signs, state }
    }
    if (hasIds) return { id, order, state }
    if (order === undefined) return []
    if (lines.get(order)?.every((line) => line.state === state)) return { id: order, state }
    return { id: lineId(order, type), state }
  })
}
