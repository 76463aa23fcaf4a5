import type { WeeklyShift } from '../../main/planner/data/shop/shift-views'

const DAY_MINUTES = 1440
export const WEEK_MINUTES = 7 * DAY_MINUTES

/**
 * The open stretches of a week, in minutes from the start of Monday. Shifts that overlap are one stretch, and
 * Sunday's night shift comes round to Monday. Null stands for all hours.
 */
export function weekSpans(shifts: readonly WeeklyShift[] | null): { from: number; to: number }[] {
  if (!shifts) return [{ from: 0, to: WEEK_MINUTES }]
  const pieces = shifts.flatMap(({ days, hours }) =>
    days.flatMap((day) => {
      const from = day * DAY_MINUTES + hours.from
      const to = (day + Number(hours.to <= hours.from)) * DAY_MINUTES + hours.to
      return to > WEEK_MINUTES
        ? [
            { from, to: WEEK_MINUTES },
            { from: 0, to: to - WEEK_MINUTES },
          ]
        : { from, to }
    }),
  )
  const spans: typeof pieces = []
  for (const piece of pieces.sort((a, b) => a.from - b.from)) {
    const last = spans.at(-1)
    if (last && piece.from <= last.to) last.to = Math.max(last.to, piece.to)
    else spans.push(piece)
  }
  return spans
}

export function hoursAWeek(shifts: readonly WeeklyShift[] | null): number {
  return weekSpans(shifts).reduce((minutes, { from, to }) => minutes + to - from, 0) / 60
}
