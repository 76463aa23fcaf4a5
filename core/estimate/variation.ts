import { Clock } from '../calendar/clock'
import { openSpans, type Span } from '../calendar/open-spans'
import { timetableFinder } from '../calendar/timetable'
import { WorkingTime } from '../calendar/working-time'
import { DAY_SECONDS } from '../calendar/zone'
import { jobAt, type Day } from '../problem/day'
import { groupBy } from '../problem/group-by'
import { isIsoDate } from '../problem/iso-date'
import type { Shop } from '../problem/shop'
import { evenSample, UNMEASURED, type Variation } from '../problem/variation'
import type { LogRow } from '../problem/work-log'
import { mean, sum } from '../statistics/mean'
import { joinBookings, type LoggedJob } from './bookings'
import { changeoverFinder, familyOf } from './changeovers'
import { estimateRunTimes } from './estimate'
import { JobTimer } from './job-timer'
import { withOperationSteps } from './operations'
import type { RunTimes } from './run-times'
import { believable, leaning, logRatio, missesOf, type Miss } from './scatter'

/** Logs round their times, so a shorter gap is neither a stop nor a wait. */
const ROUNDING_MINUTES = 2
/** A run's span may exceed its time by this share through rounding, as where times are booked in tenths of an hour. */
const ROUNDING_SHARE = 0.02
/** The spread of a shop without records counts as much as this many rows. */
const UNMEASURED_ROWS = 3

/**
 * A job that was passed over, or waited while another of its machines stood idle, may have been badly placed, which a
 * plan would mend. If that went on for longer than a shift, something else is taken to have held it back.
 */
export const SHIFT_MINUTES = 480

type Hours = Pick<Shop, 'zone' | 'shifts' | 'changeovers'>

/** A booking in its machine's working minutes. */
interface Stint extends Span {
  row: LogRow
  /** Its end on the wall clock. */
  end: number
  /** A log may have it before the start or after it. */
  changeover: number
}

/** One machine's part of a log. */
interface Lane {
  /** Its working minutes up to a wall time. */
  at: (wall: number) => number
  stints: Stint[]
  /** Those that have rows of their own. */
  stops: Span[]
}

/**
 * How far the work in a log strayed from any plan. `table` is the estimate from that log, without rates or edits,
 * and `timer` says which machines a plan may use.
 * Stops and waits are in the working time of the shop's shifts, so without shifts a night counts as one or the other.
 */
export function variationOf(
  log: readonly LogRow[],
  shop: Hours,
  table: RunTimes = estimateRunTimes(log),
  timer = new JobTimer(table),
): Variation {
  const jobs = joinBookings(log)
  const lanes = lanesOf(log, shop)
  return {
    ...spreadOf(missesOf(jobs, table)),
    stops: stopsOf([...lanes.values()]),
    waits: evenSample(waitsOf(jobs, lanes, timer)),
  }
}

/** The spread of the times that a floor reported on days that were closed at the desk. Those days keep no stops or waits. */
export function reportedVariation(days: readonly Day[]): Variation {
  const misses = days.flatMap((day) =>
    day.recordedLoads.flatMap((real, t): Miss[] => {
      const { type = '', options, recorded = -1 } = jobAt(day, t)
      const planned = options[recorded]?.amounts[0].load
      // The planned time was not fitted to this run.
      return real && planned ? [{ type, real, planned, rows: Infinity }] : []
    }),
  )
  return { ...UNMEASURED, ...spreadOf(misses) }
}

function spreadOf(misses: Miss[]): Pick<Variation, 'runs' | 'spread' | 'types'> {
  // A cell that was fitted to one row has no error left to show.
  const types = [...believable(misses.filter(({ rows }) => rows > 1))].map(([type, own]) => {
    const middle = mean(own.map(logRatio))
    const squares = sum(own.map((miss) => (logRatio(miss) - middle) ** 2))
    return { type, runs: own.length, squares, freedom: sum(own.map(({ rows }) => 1 - 1 / rows)) }
  })
  const total = (part: 'runs' | 'squares' | 'freedom'): number => sum(types.map((each) => each[part]))
  const variance =
    (total('squares') + UNMEASURED_ROWS * UNMEASURED.spread ** 2) / (total('freedom') + UNMEASURED_ROWS)
  const rounded = (squared: number): number => Number(Math.sqrt(squared).toFixed(3))
  return {
    runs: total('runs'),
    spread: rounded(variance),
    types: types.map(({ type, squares, freedom }) => ({
      type,
      spread: rounded(leaning(squares / freedom, freedom, variance)),
    })),
  }
}

/** When a row began, on the wall clock. One that has only a date has the whole of that day. */
function beginOf({ start, day }: LogRow): number | undefined {
  return start ?? (isIsoDate(day) ? Date.parse(day) / 1000 : undefined)
}

function lanesOf(log: readonly LogRow[], shop: Hours): Map<string, Lane> {
  const dated = log.flatMap((row) => {
    const begin = beginOf(row)
    return begin === undefined ? [] : { row, begin }
  })
  const lanes = new Map<string, Lane>()
  if (dated.length === 0) return lanes
  dated.sort((a, b) => a.begin - b.begin)
  const [clock, timetableOf] = [Clock.from(shop.zone, dated[0].begin), timetableFinder(shop.shifts)]
  for (const [machine, own] of groupBy(dated, ({ row }) => row.machine)) {
    const hours = new WorkingTime(openSpans(timetableOf(machine), clock))
    const at = (wall: number): number => hours.workBy(Math.max(0, clock.minutesAt(wall)))
    const changeoverOf = changeoverFinder(shop.changeovers, machine)
    const stints = own.map(({ row, begin }, t): Stint => {
      const from = at(begin)
      const given = row.start === undefined ? begin + DAY_SECONDS : row.end
      const reckoned = (): number => hours.after(clock.minutesAt(begin), row.load)
      const end = given ?? (reckoned() < Infinity ? clock.wallAt(reckoned()) : begin)
      const changeover = row.changeover ?? (t > 0 ? changeoverOf(familyOf(own[t - 1].row), familyOf(row)) : 0)
      return { row, from, to: at(end), end, changeover }
    })
    const stops = stints.flatMap(({ row, from }) =>
      (row.stops ?? []).map(({ start, minutes }) =>
        start === undefined
          ? { from: from - minutes, to: from }
          : { from: at(start), to: at(start + 60 * minutes) },
      ),
    )
    lanes.set(machine, { at, stints, stops })
  }
  return lanes
}

/** Stops with rows of their own are counted over the time that a machine was open, and others over the time that it ran. */
function stopsOf(lanes: readonly Lane[]): Variation['stops'] {
  const booked = lanes.flatMap(({ stops }) => stops.map(({ from, to }) => to - from))
  const open = sum(lanes.map(({ stints }) => stints[stints.length - 1].to - stints[0].from))
  const hidden: number[] = []
  let running = 0
  for (const { stints, stops } of lanes) {
    const stoppedBy = coverage(stops)
    for (const [at, { row, from, to, changeover }] of stints.entries()) {
      if (row.start === undefined || row.end === undefined || row.load === 0 || row.assumed) continue
      running += row.load
      const lost = to - from - row.load - (stoppedBy(to) - stoppedBy(from))
      const gapBefore = Math.max(0, from - (stints[at - 1]?.to ?? from))
      if (lost > changeover + ROUNDING_MINUTES + ROUNDING_SHARE * row.load)
        hidden.push(lost - Math.max(0, changeover - gapBefore))
    }
  }
  const kinds = [
    { minutes: booked.filter((minutes) => minutes > 0), over: open },
    { minutes: hidden, over: running },
  ].filter(({ minutes, over }) => minutes.length > 0 && over > 0)
  return {
    rate: sum(kinds.map(({ minutes, over }) => minutes.length / over)),
    minutes: evenSample(kinds.flatMap(({ minutes }) => minutes)),
    over: Math.round(booked.length > 0 ? open : running),
  }
}

/** The minutes up to a moment that at least one of these spans covers. */
function coverage(spans: readonly Span[]): (moment: number) => number {
  const merged: Span[] = []
  for (const { from, to } of spans.toSorted((a, b) => a.from - b.from)) {
    const last = merged.at(-1)
    if (last && from <= last.to) last.to = Math.max(last.to, to)
    else if (to > Math.max(0, from)) merged.push({ from, to })
  }
  const covered = new WorkingTime(merged.values())
  return (moment) => covered.workBy(Math.max(0, moment))
}

/** A job with the wall times at which it could have begun, and did. */
interface Turn {
  job: LoggedJob
  ready: number
  begin: number
}

/** For each job that is known to have been ready, the time for which it waited without a cause that a plan would show. */
function waitsOf(jobs: readonly LoggedJob[], lanes: ReadonlyMap<string, Lane>, timer: JobTimer): number[] {
  const ends = new Map<LogRow, number>()
  const busyBy = new Map<string, (moment: number) => number>()
  let logBegins = Infinity
  for (const [machine, { stints, stops }] of lanes) {
    for (const { row, end } of stints) ends.set(row, end)
    const busy = stints.map(({ from, to, changeover }) => ({ from: from - changeover, to }))
    busyBy.set(machine, coverage([...busy, ...stops]))
    logBegins = Math.min(logBegins, beginOf(stints[0].row) ?? Infinity)
  }
  const idleOn = (machine: string, from: number, to: number): number => {
    const [at, busy] = [lanes.get(machine)?.at, busyBy.get(machine)]
    return at && busy && from < to ? at(to) - at(from) - (busy(at(to)) - busy(at(from))) : 0
  }
  // A machine is known to have been there only from its first booking to its last.
  const idleElsewhere = ({ job, ready, begin }: Turn): number[] =>
    (timer.timesOf(job)?.cells ?? []).map(({ machine }) => {
      const stints = lanes.get(machine)?.stints ?? []
      const [first, last] = [stints[0]?.end ?? Infinity, stints.at(-1)?.end ?? 0]
      return idleOn(machine, Math.max(ready, first), Math.min(begin, last))
    })

  return [...groupBy(turnsOf(jobs, ends), ({ job }) => job.machine)].flatMap(([machine, turns]) => {
    const { at } = lanes.get(machine) as Lane
    turns.sort((a, b) => a.begin - b.begin)
    return turns.flatMap((turn, place) => {
      const { job, ready, begin } = turn
      // What a machine did before the log begins is not known.
      if (!(ready >= logBegins)) return []
      const isLong = at(begin) - at(ready) > SHIFT_MINUTES
      const heldBack = isLong ? [...idleElsewhere(turn), at(lastPassed(turns, place)) - at(ready)] : []
      const pauses = (job.bookings ?? []).map(
        (row, k, all) => k && at(beginOf(row) ?? 0) - at(ends.get(all[k - 1]) ?? begin),
      )
      const before = Math.max(
        idleOn(machine, ready, begin),
        ...heldBack.filter((wait) => wait > SHIFT_MINUTES),
      )
      return sum([before, ...pauses].filter((wait) => wait > ROUNDING_MINUTES))
    })
  })
}

function turnsOf(jobs: readonly LoggedJob[], ends: ReadonlyMap<LogRow, number>): Turn[] {
  // Numbering the steps makes copies of the rows, so a job is looked up by what it was before.
  const stepped = withOperationSteps(jobs)
  const endOf = (t: number): number =>
    (ends.get(jobs[t].bookings?.at(-1) ?? jobs[t]) ?? NaN) + 60 * (jobs[t].wait ?? 0)
  const turns: Turn[] = []
  for (const order of groupBy(stepped.keys(), (t) => stepped[t].order ?? t).values()) {
    if (order.some((t) => jobs[t].after !== undefined || jobs[t].assumed)) continue
    let lowerEnd = -Infinity
    for (const [, step] of [...groupBy(order, (t) => stepped[t].step ?? 0)].sort(([a], [b]) => a - b)) {
      for (const job of step.map((t) => jobs[t])) {
        const [{ arrival = -Infinity, earliest = -Infinity }, begin] = [job, beginOf(job)]
        if (begin !== undefined) turns.push({ job, ready: Math.max(lowerEnd, arrival, earliest), begin })
      }
      lowerEnd = step.reduce((latest, t) => Math.max(latest, endOf(t)), lowerEnd)
    }
  }
  return turns
}

/**
 * When a machine last passed a job over for one that no rule would put first: it came no sooner, is no more urgent,
 * is no shorter and saves no changeover. So a past that was merely run by another rule has no such waits.
 */
function lastPassed(turns: readonly Turn[], place: number): number {
  const { job, ready } = turns[place]
  for (let at = place - 1; at >= 0 && turns[at].begin > ready; at--) {
    const { job: other, ready: otherReady } = turns[at]
    const hasClaim =
      otherReady < ready ||
      (other.arrival ?? 0) < (job.arrival ?? 0) ||
      (other.due ?? Infinity) < (job.due ?? Infinity) ||
      (other.priority ?? 1) > (job.priority ?? 1) ||
      other.load < job.load ||
      (at > 0 && familyOf(other) === familyOf(turns[at - 1].job) && familyOf(other) !== familyOf(job))
    if (!hasClaim) return turns[at].begin
  }
  return ready
}
