import type { WorkReport } from '../../../../core/desk/clock/commands/finished-work'
import { groupBy } from '../../../../core/problem/group-by'
import type { OnProgress } from '../../../../core/problem/progress'
import type { LogEntry, Reading } from '../../../../core/tables/reading'
import { namerOf, type Namer } from '../../data/machines'
import { arrivalsIn, type ArrivalsRequest, type PackedArrivals } from '../../importing/arrival-jobs'
import { requireSound } from '../../importing/prepare-import'
import { readUpload } from '../../importing/read-upload'

/** What a file tells the desk on the clock. */
export interface Feed extends PackedArrivals {
  /** A work log lists no open orders, so nothing is gone for want of being in it. */
  isLog: boolean
  /** From a work log's rows, and from orders that an export marks as done. */
  reports: WorkReport[]
  /** The ids of the orders that an export marks as cancelled. */
  cancelled: string[]
}

export function readFeed(request: ArrivalsRequest, onProgress?: OnProgress): Feed {
  return feedIn(readUpload(request, { onProgress }).reading, request)
}

export function feedIn(reading: Reading, request: ArrivalsRequest): Feed {
  const { content } = reading
  if (content?.layout === 'log') {
    requireSound(reading, request.skipBadRows)
    const reports = reportsOf(content.rows, namerOf(request.history.machines))
    return { days: [], named: true, unknownTypes: [], warnings: [], isLog: true, reports, cancelled: [] }
  }
  const closed = content?.layout === 'orders' ? (content.closed ?? []) : []
  return {
    ...arrivalsIn(reading, request),
    isLog: false,
    reports: closed
      .filter(({ state }) => state === 'done')
      .map(({ id, order, step }) => ({ id: order ?? id, step, untimed: true })),
    cancelled: closed
      .filter(({ state, step }) => state === 'cancelled' && step === undefined)
      .map(({ id, order }) => order ?? id),
  }
}

/** One report a job, from its first booking's start to its last one's end, in order of time. */
function reportsOf(rows: readonly LogEntry[], nameOf: Namer): WorkReport[] {
  const work = rows.filter(({ kind, id, order }) => !kind && (id || order))
  const reports = Array.from(
    groupBy(work, ({ id, order, step }) => JSON.stringify([id, order, step])).values(),
    (bookings) => {
      const { id, order, step, machine } = bookings[bookings.length - 1]
      const starts = bookings.flatMap(({ start }) => start ?? [])
      const ends = bookings.flatMap(
        ({ start, end, load }) => end ?? (start === undefined ? [] : start + 60 * load),
      )
      const times = ends.length > 0 ? { end: Math.round(Math.max(...ends)) } : { untimed: true as const }
      const start = starts.length > 0 ? Math.min(...starts) : undefined
      return {
        id: step === undefined ? id || (order ?? '') : (order ?? id),
        step,
        machine: nameOf(machine),
        start,
        ...times,
      }
    },
  )
  const timeOf = ({ start, end }: WorkReport): number => start ?? end ?? 0
  return reports.sort((a, b) => timeOf(a) - timeOf(b))
}
