import { inOrderOfTime, type LogRow } from '../problem/work-log'
import { sum } from '../statistics/mean'

/** One job as it was done. If it was booked in several rows, it has their time and the day and start of the first. */
export interface LoggedJob extends LogRow {
  bookings?: LogRow[]
}

/** How the quantities of a job's bookings make up its own. */
export type Counting = 'parts' | 'repeated' | 'running-total'

/** The share of neighbouring bookings that must show a pattern. Chance gives about a half for rising quantities. */
const CLEAR = 0.9
/** Parts rise this many times in a row by chance once in a hundred logs, or less. */
const FEWEST_RISES = 6

/** What the bookings of one job have in common. */
export function bookingKey({ id, order, step, type, machine }: LogRow): string {
  return `${id}\t${order}\t${step}\t${type}\t${machine}`
}

/** A job for each row, except that a row which `continues` goes into the job before it. */
export function joinBookings(rows: readonly LogRow[]): readonly LoggedJob[] {
  if (!rows.some(({ continues }) => continues)) return rows
  const groups = bookingGroups(rows)
  const counting = countingOf(groups)
  return rows.flatMap((row) => {
    const bookings = groups.get(row)
    return bookings ? (bookings.length > 1 ? joined(bookings, counting) : row) : []
  })
}

/** Each job's bookings, by the first of them. */
export function bookingGroups(rows: readonly LogRow[]): Map<LogRow, LogRow[]> {
  const groups = new Map<LogRow, LogRow[]>()
  const latest = new Map<string, LogRow[]>()
  for (const row of inOrderOfTime(rows)) {
    const key = bookingKey(row)
    if (row.continues && latest.get(key)?.push(row)) continue
    const bookings = [row]
    latest.set(key, bookings)
    groups.set(row, bookings)
  }
  return groups
}

/** Some systems book what was made, some repeat the order's quantity, and some count on from the last booking. */
export function countingOf(groups: Map<LogRow, LogRow[]>): Counting {
  const seen = { pairs: 0, same: 0, rises: 0 }
  for (const bookings of groups.values())
    bookings.slice(1).forEach(({ quantity, load }, at) => {
      const before = bookings[at]
      // Equal parts in equal times say nothing either way.
      if (!quantity || !before.quantity || (quantity === before.quantity && load === before.load)) return
      seen.pairs++
      if (quantity === before.quantity) seen.same++
      // A part that is larger because it took longer is no sign of a running total.
      else if (quantity > before.quantity && Math.abs(quantity / before.quantity - load / before.load) > 0.1)
        seen.rises++
    })
  if (seen.same > 0 && seen.same >= CLEAR * seen.pairs) return 'repeated'
  return seen.rises >= Math.max(FEWEST_RISES, CLEAR * seen.pairs) ? 'running-total' : 'parts'
}

function joined(bookings: LogRow[], counting: Counting): LoggedJob {
  const counts = bookings.flatMap(({ quantity }) => quantity ?? [])
  const job = {
    ...bookings[0],
    bookings,
    load: sum(bookings.map(({ load }) => load)),
    end: bookings.at(-1)?.end,
    ...(bookings.some(({ assumed }) => assumed) && { assumed: true as const }),
  }
  if (counts.length)
    job.quantity = counting === 'parts' ? sum(counts) : counts.reduce((a, b) => Math.max(a, b))
  return job
}
