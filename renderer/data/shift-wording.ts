import { groupBy } from '../../core/problem/group-by'
import { timeOfDayText, weekdaysText } from '../../core/words/shift-words'
import type { OtherDays, WeeklyShift } from '../../main/planner/data/shop/shift-views'
import { formatDay } from '../shared/format'

export type Hours = WeeklyShift['hours']

export function hoursText(spans: readonly Hours[]): string {
  const texts = spans
    .toSorted((a, b) => a.from - b.from)
    .map(({ from, to }) =>
      from === 0 && to % 1440 === 0 ? 'all day' : `${timeOfDayText(from)}–${timeOfDayText(to)}`,
    )
  return texts.join(', ') || 'Closed'
}

/** "Mon-Fri 06:00–12:00, 12:30–18:00; Sat 06:00–12:00". Null stands for all hours. */
export function weekText(shifts: readonly WeeklyShift[] | null): string {
  if (!shifts) return 'All hours'
  const alike = groupBy(shifts, ({ days }) => weekdaysText(days))
  const texts = Array.from(alike, ([days, same]) => `${days} ${hoursText(same.map(({ hours }) => hours))}`)
  return texts.join('; ') || 'No weekly shifts'
}

export function datesText({ first, last }: Pick<OtherDays, 'first' | 'last'>): string {
  return first === last ? formatDay(first) : `${formatDay(first)} to ${formatDay(last)}`
}
