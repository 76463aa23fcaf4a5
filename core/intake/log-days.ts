import { presence, type Availability } from '../estimate/availability'
import { joinBookings, type LoggedJob } from '../estimate/bookings'
import { JobTimer } from '../estimate/job-timer'
import { withOperationSteps } from '../estimate/operations'
import { orderLabels } from '../estimate/order-labels'
import type { RunTimes } from '../estimate/run-times'
import { withStrays } from '../estimate/strays'
import { dayOf, inOrderOfDate, isDated, type Day } from '../problem/day'
import { groupBy } from '../problem/group-by'
import { stepId, type Job } from '../problem/job'
import { dayOfStart, inOrderOfTime, type LogRow } from '../problem/work-log'
import { sum } from '../statistics/mean'
import { checkLimit } from '../tables/limits'
import { Links } from '../tables/links'
import { busyMinutes } from './busy-minutes'
import { linkedLabels } from './whole-orders'

/** A job, or the part of one that fell on a day. */
interface Piece {
  job: LoggedJob
  /** The day on which it ran. */
  day: string
  start?: number
  bookings: LogRow[]
  /** Of the whole job's time. */
  share: number
}

/**
 * A log's days on estimated times, in order of date and then of start. Rows of a type that may now run nowhere
 * are left out. Without the clock, a job that ran for several days has a part in each. On the clock it is whole,
 * and all the steps of an order are in the day on which it came.
 */
export function logDays(
  rows: readonly LogRow[],
  runTimes: RunTimes,
  { available = 'all', clock = false }: { available?: Availability; clock?: boolean } = {},
): Day[] {
  const timer = new JobTimer(runTimes)
  const strayTimer = clock ? new JobTimer(withStrays(runTimes)) : undefined
  const logged = inOrderOfDate(groupBy(rows, ({ day }) => day))
  const places = new Map(logged.map(([label], d) => [label, d]))
  const isThere = presence(
    logged.map(([, all]) => all),
    available,
  )
  const busy = new Map(logged.flatMap(([, all]) => [...busyMinutes(all)]))

  const joined = joinBookings(logged.flatMap(([, all]) => all))
  const jobs = withLinksByStepId(clock ? withOperationSteps(joined) : joined).filter((job) =>
    timer.timesOf(job),
  )
  checkLimit('amounts', sum(jobs.map((job) => timer.timesOf(job)?.cells.length ?? 0)))
  const arrivals = clock ? jobs.map((job) => ({ ...job, id: idOf(job), day: dayOfArrival(job) })) : []
  const labels = linkedLabels(arrivals, orderLabels(arrivals))
  const days = groupBy(
    jobs.flatMap((job, t) => (clock ? [{ ...wholeOf(job), label: labels[t] }] : dailyPieces(job))),
    (piece: Piece & { label?: string }) => piece.label ?? piece.day,
  )

  return inOrderOfDate(days).map(([label, all]) => {
    const pieces = inOrderOfTime(all)
    const timed = pieces.map(({ job, day, bookings, share }, t): Job => {
      const d = places.get(day) ?? 0
      const id = idOf(job) || `J${t + 1}`
      const timeBy = (by: JobTimer): Job => by.job(job, job.machine, (key) => isThere(key, d))
      const usual = timeBy(timer)
      const stray = usual.recorded === undefined && strayTimer ? timeBy(strayTimer) : undefined
      const whole = stray?.recorded === undefined ? usual : stray
      whole.id = id
      if (clock && job.product !== undefined) whole.family ??= timer.familyOf(job.product) ?? job.product
      if (job.assumed) delete whole.recorded
      else whole.recordedLoad = sum(bookings.map((row) => busy.get(row) ?? row.load))
      return share < 1 ? partOf(whole, share) : whole
    })
    return clock ? withArrivals(label, timed, pieces) : dayOf(label, timed)
  })
}

/** Steps that bear their order's name get an id each. */
function idOf({ id, order, step }: LogRow): string {
  return step !== undefined && id === order ? stepId(id, step) : id
}

function withLinksByStepId(jobs: readonly LoggedJob[]): readonly LoggedJob[] {
  if (jobs.every(({ after }) => after === undefined)) return jobs
  const links = new Links(jobs)
  return jobs.map((job) => ({
    ...job,
    after: links.renamed(job, (target, isStep) => [isStep ? String(target.step) : idOf(target)]),
  }))
}

/** A job that waited from an earlier day is replayed with that day's arrivals, which it competed with. */
function dayOfArrival({ day, arrival }: LogRow): string {
  const arrived = arrival === undefined || !isDated(day) ? day : dayOfStart(arrival, 0)
  return arrived < day.slice(0, 10) ? arrived : day
}

function wholeOf(job: LoggedJob): Piece {
  return { job, day: job.day, start: job.start, bookings: job.bookings ?? [job], share: 1 }
}

function dailyPieces(job: LoggedJob): Piece[] {
  if (!job.bookings) return [wholeOf(job)]
  const count = job.bookings.length
  return Array.from(
    groupBy(job.bookings, ({ day }) => day),
    ([day, bookings]) => {
      const share = job.load > 0 ? sum(bookings.map(({ load }) => load)) / job.load : bookings.length / count
      return { job, day, start: bookings[0].start, bookings, share }
    },
  )
}

function partOf(job: Job, share: number): Job {
  const options = job.options.map(({ amounts }) => ({
    amounts: amounts.map(({ machine, load }) => ({ machine, load: load * share })),
  }))
  return { ...job, options, quantity: job.quantity && Number((job.quantity * share).toPrecision(4)) }
}

/** Where the log does not say when an order arrived, its first start stands in, and the day is marked. */
function withArrivals(label: string, jobs: Job[], pieces: readonly Piece[]): Day {
  let fromStarts = false
  for (const steps of groupBy(jobs.keys(), (t) => jobs[t].order ?? t).values()) {
    const earliest = (timeOf: (t: number) => number | undefined): number =>
      steps.reduce((least, t) => Math.min(least, timeOf(t) ?? Infinity), Infinity)
    const given = earliest((t) => jobs[t].arrival)
    const arrival = Number.isFinite(given) ? given : earliest((t) => pieces[t].start)
    if (!Number.isFinite(arrival)) continue
    fromStarts ||= arrival !== given
    for (const t of steps) jobs[t].arrival ??= arrival
  }
  return fromStarts ? { ...dayOf(label, jobs), arrivalsFromStarts: true } : dayOf(label, jobs)
}
