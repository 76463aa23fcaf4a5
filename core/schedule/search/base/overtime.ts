import type { Span } from '../../../calendar/open-spans'
import { WorkingTime } from '../../../calendar/working-time'
import type { Problem } from '../../problem/problem'

/** About 19 years on, which is later than any real shift. */
export const NEVER = 1e7

const WEEK_MINUTES = 7 * 1440

/**
 * The problem with every machine open from NEVER on. Work for which no shift is left then ends very late instead
 * of at Infinity, so the search can tell less such work from more, and moves it to where it fits.
 */
export function withEndlessOvertime(problem: Problem): Problem {
  const calendars = problem.calendars.map((calendar) =>
    calendar.isAlwaysOpen ? calendar : new WorkingTime(spansThenOvertime(calendar)),
  )
  return {
    ...problem,
    calendars,
    freeAt: problem.freeAt.map(atMostNever),
    release: problem.release.map(atMostNever),
  }
}

function atMostNever(time: number): number {
  return Math.min(time, NEVER)
}

function* spansThenOvertime(calendar: WorkingTime): Generator<Span> {
  for (let from = 0, to = WEEK_MINUTES; from < NEVER; from = to, to = Math.min(2 * to, NEVER))
    yield* calendar.spansBetween(from, to)
  yield { from: NEVER, to: Infinity }
}
