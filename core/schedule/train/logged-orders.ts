import { Clock } from '../../calendar/clock'
import { joinBookings, type LoggedJob } from '../../estimate/bookings'
import { withOperationSteps } from '../../estimate/operations'
import { orderLabels } from '../../estimate/order-labels'
import { groupBy } from '../../problem/group-by'
import { nameKey } from '../../problem/names'
import type { Shop } from '../../problem/shop'
import type { LogRow } from '../../problem/work-log'
import { quantile } from '../../statistics/median'
import { shopHours } from '../simulate/scene'

/** All times here are on the shop's wall clock. */
export type TimedRow = LogRow & { start: number; end: number }

export interface LoggedStep {
  job: LoggedJob
  bookings: TimedRow[]
  start: number
  end: number
}

export interface LoggedOrder {
  /** By start. */
  steps: LoggedStep[]
  /** Its first start stands in where the log gives none. */
  arrival: number
  hasArrival: boolean
  /** That of its last booking, and then of any wait. */
  end: number
  /** Whether the log holds its beginning, and its end. */
  isFromStart: boolean
  isFinished: boolean
}

/** A work log as the story of its orders. */
export interface OrderLog {
  /** By start. */
  rows: TimedRow[]
  /** By arrival. */
  orders: LoggedOrder[]
  from: number
  to: number
  /** Whether the file numbers the steps. Otherwise they are whatever was booked, which nobody knew beforehand. */
  isNumbered: boolean
}

/** Work can end an order if at least this share of its jobs are the last of theirs. Checks often are, and often are not. */
const OFTEN = 0.2
/** A pause within an order is long if this share of all are no longer. */
const LONG_PAUSE = 0.95

/** Of a longer log, only the latest so many rows are followed, which takes a few seconds. */
const MOST_ROWS = 20_000

/** Rows without a start are left out, and one without an end has the end that its minutes give. */
export function orderLogOf(log: readonly LogRow[], shop: Shop): OrderLog {
  const started = log.filter((row): row is LogRow & { start: number } => row.start !== undefined)
  if (started.length === 0) return { rows: [], orders: [], from: 0, to: 0, isNumbered: false }
  started.sort((a, b) => a.start - b.start).splice(0, started.length - MOST_ROWS)
  const from = started[0].start
  const clock = Clock.from(shop.zone, from)
  const hours = shopHours(shop.shifts, [...new Set(log.map(({ machine }) => machine))], clock)
  const rows = started.map((row) => ({
    ...row,
    end: row.end ?? clock.wallAt(hours.after(clock.minutesAt(row.start), row.load)),
  }))
  // The last end may be a forgotten clock-off, days after the log was exported.
  const to = rows[rows.length - 1].start

  const joined = joinBookings(rows)
  const jobs = withOperationSteps(joined)
  const labels = orderLabels(jobs)
  const keyOf = (t: number): string | number => {
    const { order, step, arrival } = jobs[t]
    return order === undefined ? t : `${nameKey(order)}\t${step === undefined ? arrival : labels[t]}`
  }
  const stories = Array.from(groupBy(jobs.keys(), keyOf).values(), (own) =>
    own.map((t): LoggedStep => {
      const bookings = (jobs[t].bookings ?? [jobs[t]]) as TimedRow[]
      return { job: jobs[t], bookings, start: bookings[0].start, end: latest(bookings.map(({ end }) => end)) }
    }),
  )
  const isNumbered = jobs === joined && jobs.some(({ step }) => step !== undefined)
  const spansOf = (steps: LoggedStep[]): Booked[] =>
    steps.flatMap(({ job, bookings }) =>
      bookings.map(({ start, end }) => ({ job, work: `${job.type}\t${isNumbered && job.step}`, start, end })),
    )
  const spans = stories.map(spansOf)
  const mirrored = spans.map((own) => own.map((span) => ({ ...span, start: -span.end, end: -span.start })))
  const [finished, fromStart] = [areOver(spans, to), areOver(mirrored, -from)]
  const orders = stories.map((steps, at): LoggedOrder => {
    const given = -latest(steps.map(({ job }) => -(job.arrival ?? Infinity)))
    const hasArrival = given < Infinity
    return {
      steps,
      arrival: Math.min(given, steps[0].start),
      hasArrival,
      end: latest(steps.map(({ job, end }) => end + 60 * (job.wait ?? 0))),
      isFromStart: hasArrival ? given >= from : fromStart[at],
      isFinished: finished[at],
    }
  })
  return { rows, orders: orders.sort((a, b) => a.arrival - b.arrival), from, to, isNumbered }
}

function latest(times: readonly number[]): number {
  return times.reduce((a, b) => Math.max(a, b), -Infinity)
}

interface Booked {
  job: LoggedJob
  /** The kind of work. */
  work: string
  start: number
  end: number
}

/**
 * A log does not say which orders are complete, so each is judged by the others. It is over if its last work is of a
 * kind that often ends orders, and if, after such work, a silence as long as its own was more often the end than a
 * pause. A silence longer than any pause ends an order too. With time reversed, the same tells which began in the log.
 */
function areOver(orders: readonly Booked[][], edge: number): boolean[] {
  const sorted = orders.map((own) => own.toSorted((a, b) => a.end - b.end))
  const lasts = sorted.map((own) => own[own.length - 1])
  const pauses = sorted.flatMap((own) =>
    own.slice(1).map(({ start }, at) => ({ work: own[at].work, length: Math.max(0, start - own[at].end) })),
  )
  const [long, longest] = [LONG_PAUSE, 1].map((share) =>
    quantile(
      pauses.map(({ length }) => length),
      share,
    ),
  )
  if (pauses.length === 0) return lasts.map(() => true)
  const silenceOf = ({ end }: Booked): number => Math.max(0, edge - end)
  // The orders that the log has only just cut off must not make their own last work look like an ending.
  const endings = groupBy(
    lasts.filter((last) => silenceOf(last) > long),
    ({ work }) => work,
  )
  const midway = groupBy(
    sorted.flatMap((own, at) => own.filter(({ job }) => job !== lasts[at].job)),
    ({ work }) => work,
  )
  const isClosing = (work: string): boolean => {
    const [ended, wentOn] = [endings, midway].map(
      (jobs) => new Set(jobs.get(work)?.map(({ job }) => job)).size,
    )
    return ended >= OFTEN * (ended + wentOn)
  }
  const closing = new Set([...new Set(lasts.map(({ work }) => work))].filter(isClosing))
  const [goneOn, stayedSilent] = [
    pauses.filter(({ work }) => closing.has(work)).map(({ length }) => length),
    lasts.filter(({ work }) => closing.has(work)).map(silenceOf),
  ].map(countFrom)
  return lasts.map((last) => {
    const silence = silenceOf(last)
    return silence > longest || (closing.has(last.work) && goneOn(silence) < stayedSilent(silence))
  })
}

/** Counts the values that are at least so large. */
function countFrom(values: readonly number[]): (least: number) => number {
  const sorted = Float64Array.from(values).sort()
  return (least) => {
    let [low, high] = [0, sorted.length]
    while (low < high)
      if (sorted[(low + high) >> 1] < least) low = ((low + high) >> 1) + 1
      else high = (low + high) >> 1
    return sorted.length - low
  }
}
