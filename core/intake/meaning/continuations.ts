import { bookingKey } from '../../estimate/bookings'
import { groupBy } from '../../problem/group-by'
import { inOrderOfTime, namesAreUnique, type LogRow } from '../../problem/work-log'
import { namesAreReused } from './reused-names'

/** Work may rest over a long weekend and still be the same job. */
const LONGEST_REST_DAYS = 4
/** Bookings this many seconds apart, or fewer, follow each other at once. */
const AT_ONCE = 300
/** One or two rows may happen to end on the hour. */
const FEWEST_CUTS = 3

/** The rows that carry on a job which an earlier row began, as in a log that is booked by the hour or the shift. */
export function findContinuations(rows: readonly LogRow[]): Set<LogRow> {
  if (namesAreUnique(rows)) return new Set()
  const inTime = inOrderOfTime(rows)
  const found = new Set(cutByTheClock(inTime.filter(({ id, order }) => !id && !order)))
  const named = inTime.filter(({ id, order }) => id || order)
  const areReused = namesAreReused(named)
  const lastBooking = new Map<string, LogRow>()
  const lastOnMachine = new Map<string, LogRow>()
  const lastOfOrder = new Map<string, LogRow>()
  for (const row of named) {
    const [key, order] = [bookingKey(row), row.order ?? row.id]
    const before = lastBooking.get(key)
    if (before && !hasOwnLinks(row, before)) {
      const isNext = lastOnMachine.get(row.machine) === before
      // An order that comes back after other operations is there for new work, unless the step's number says otherwise.
      const isSameStep = row.step !== undefined || lastOfOrder.get(order)?.type === row.type
      const isSoon = row.step !== undefined || daysBetween(before, row) <= LONGEST_REST_DAYS
      if (areReused ? isNext && followsAtOnce(before, row) : (isNext || isSameStep) && isSoon) found.add(row)
    }
    lastBooking.set(key, row)
    lastOnMachine.set(row.machine, row)
    lastOfOrder.set(order, row)
  }
  return found
}

/** A row that waits for something else than the one before it is another job. */
function hasOwnLinks({ after }: LogRow, before: LogRow): boolean {
  return after !== undefined && after !== before.after
}

function endOf({ start, end, load }: LogRow): number | undefined {
  return end ?? (start === undefined ? undefined : start + 60 * load)
}

function followsAtOnce(before: LogRow, row: LogRow): boolean {
  return Math.abs((row.start ?? NaN) - (endOf(before) ?? NaN)) <= AT_ONCE
}

function daysBetween(before: LogRow, row: LogRow): number {
  if (before.day === row.day) return 0
  const days =
    ((row.start ?? Date.parse(row.day) / 1000) - (endOf(before) ?? Date.parse(before.day) / 1000)) / 86_400
  return Number.isNaN(days) ? Infinity : days
}

/**
 * Rows without a name are joined only where the clock cut them: a type goes on at once on its machine, and nearly
 * every such cut is on the full hour, between rows of which most have one length.
 */
function cutByTheClock(rows: readonly LogRow[]): LogRow[] {
  const goingOn = [...groupBy(rows, ({ machine }) => machine).values()].flatMap((lane) =>
    lane.filter(
      (row, at) =>
        at > 0 &&
        lane[at - 1].type === row.type &&
        !hasOwnLinks(row, lane[at - 1]) &&
        followsAtOnce(lane[at - 1], row),
    ),
  )
  const onTheHour = goingOn.filter(({ start = NaN }) => start % 3600 === 0)
  if (onTheHour.length < Math.max(FEWEST_CUTS, 0.9 * goingOn.length)) return []
  const lengthOf = (row: LogRow): number => (endOf(row) ?? 0) - (row.start ?? 0)
  const period = rows.reduce((most, row) => Math.max(most, lengthOf(row)), 0)
  return rows.filter((row) => lengthOf(row) === period).length >= 0.5 * onTheHour.length ? onTheHour : []
}
