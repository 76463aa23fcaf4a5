import { Clock } from '../../calendar/clock'
import { DAY_SECONDS } from '../../calendar/zone'
import { jobsOf, type Day } from '../../problem/day'
import { isIsoDate } from '../../problem/iso-date'
import { nameKey } from '../../problem/names'
import { buildProblem, type NamedProblem } from './build'
import type { PlantSetting } from './plant'

/** One day's jobs, on a clock that starts at the first arrival. */
export interface DayProblem extends NamedProblem {
  /** The wall time at which the day's date began. */
  midnight: number
}

/** Monday 5 January 1970, for past days that have neither a date nor arrivals. */
const ANY_MONDAY = 4 * DAY_SECONDS

export interface DaySetting extends Omit<PlantSetting, 'clock'> {
  /** The wall time at which a day starts that has neither arrivals nor a date. */
  undated?: number
  /** Each day starts afresh, so what its jobs wait for on one of these is taken to be done. */
  otherDays?: readonly Day[]
}

const idsByDay = new WeakMap<Day, Set<string>>()

function hasJob(day: Day, id: string): boolean {
  let ids = idsByDay.get(day)
  if (!ids) idsByDay.set(day, (ids = new Set(day.ids.map(nameKey))))
  return ids.has(nameKey(id))
}

/** A day without arrivals starts at its date's midnight. */
export function dayProblem(
  day: Day,
  { undated = ANY_MONDAY, otherDays = [], ...setting }: DaySetting,
): DayProblem {
  const date = isIsoDate(day.label) ? Date.parse(day.label) / 1000 : undefined
  const first = day.details.arrival.reduce((least: number, time) => Math.min(least, time ?? least), Infinity)
  const start = first < Infinity ? first : (date ?? undated)
  const problem = buildProblem(
    [...jobsOf(day)],
    { ...setting, clock: Clock.from(setting.shop.zone, start) },
    { isDone: (id) => otherDays.some((other) => hasJob(other, id)) },
  )
  return Object.assign(problem, { midnight: date ?? Math.floor(start / DAY_SECONDS) * DAY_SECONDS })
}

export function isUndated({ label, details }: Day): boolean {
  return !isIsoDate(label) && details.arrival.every((time) => time === undefined)
}
