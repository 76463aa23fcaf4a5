import type { Clock } from './clock'
import { hoursOn, lastWorkingDay, type Timetable } from './timetable'
import { DAY_SECONDS } from './zone'

/** A stretch of time, in a clock's minutes. */
export interface Span {
  from: number
  to: number
}

/** Shifts are followed for ten years. Work that outlasts them is a mistake in the input, not a plan. */
const DAYS_AHEAD = 3660

/** When a machine works, from the day before the clock's origin on: in order, and never touching. */
export function* openSpans(
  timetable: Timetable | null,
  clock: Clock,
  downtime: readonly Span[] = [],
): Generator<Span> {
  const stops = downtime.filter(({ from, to }) => to > from).sort((a, b) => a.from - b.from)
  const shifts = timetable ? merged(shiftSpans(timetable, clock)) : [{ from: -Infinity, to: Infinity }]
  for (const shift of shifts) {
    let { from } = shift
    for (const stop of stops) {
      if (stop.from >= shift.to) break
      if (stop.from > from) yield { from, to: stop.from }
      from = Math.max(from, stop.to)
    }
    if (from === Infinity) return
    if (from < shift.to) yield { from, to: shift.to }
  }
}

function* shiftSpans(timetable: Timetable, clock: Clock): Generator<Span> {
  // Yesterday's night shift may still be running.
  const first = Math.floor(clock.wallAt(0) / DAY_SECONDS) - 1
  const last = Math.min(first + DAYS_AHEAD, lastWorkingDay(timetable))
  for (let day = first; day <= last; day++)
    for (const { from, to } of hoursOn(timetable, day))
      yield {
        from: clock.minutesAt(day * DAY_SECONDS + 60 * from),
        to: clock.minutesAt(day * DAY_SECONDS + 60 * to),
      }
}

/** Shifts that overlap or touch are one stretch of work: a machine cannot work twice at once. */
function* merged(spans: Iterable<Span>): Generator<Span> {
  let open: Span | undefined
  for (const span of spans) {
    if (open && span.from <= open.to) open.to = Math.max(open.to, span.to)
    else {
      if (open) yield open
      open = span
    }
  }
  if (open) yield open
}
