import { Clock } from '../../calendar/clock'
import { DAY_SECONDS } from '../../calendar/zone'
import { jobsOf, type Day } from '../../problem/day'
import { isIsoDate } from '../../problem/iso-date'
import { buildProblem, type Floor, type NamedProblem } from './build'

/** One day's jobs, on a clock that starts at the first arrival. */
export interface DayProblem extends NamedProblem {
  /** The wall time at which the day's date began. */
  midnight: number
}

/** Monday 5 January 1970, for past days that have neither a date nor arrivals. */
const ANY_MONDAY = 4 * DAY_SECONDS

/** A day without arrivals starts at its date's midnight, and one without a date too at the wall time `undated`. */
export function dayProblem(day: Day, floor: Omit<Floor, 'clock'>, undated = ANY_MONDAY): DayProblem {
  const date = isIsoDate(day.label) ? Date.parse(day.label) / 1000 : undefined
  const first = day.details.arrival.reduce((least: number, time) => Math.min(least, time ?? least), Infinity)
  const start = first < Infinity ? first : (date ?? undated)
  const problem = buildProblem([...jobsOf(day)], { ...floor, clock: Clock.from(floor.shop.zone, start) })
  return { ...problem, midnight: date ?? Math.floor(start / DAY_SECONDS) * DAY_SECONDS }
}

export function isUndated({ label, details }: Day): boolean {
  return !isIsoDate(label) && details.arrival.every((time) => time === undefined)
}
