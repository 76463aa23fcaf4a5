import { groupBy } from '../problem/group-by'
import { nameKey } from '../problem/names'
import type { ShiftRow } from '../problem/shop'
import { DAY_SECONDS } from './zone'

/** Minutes after a day's midnight. A night shift's end is past 1,440. */
export interface Hours {
  from: number
  to: number
}

/** One machine's shifts. Days count from 1 January 1970. */
export interface Timetable {
  /** From Monday to Sunday. */
  weekly: Hours[][]
  dated: Map<number, Hours[]>
}

const DAY_MINUTES = 1440
/** 1 January 1970 was a Thursday. */
const FIRST_WEEKDAY = 3

export function hoursOn({ weekly, dated }: Timetable, day: number): Hours[] {
  return dated.get(day) ?? weekly[(((day + FIRST_WEEKDAY) % 7) + 7) % 7]
}

/** The last day with a shift: Infinity where shifts come every week, and −Infinity where there are none. */
export function lastWorkingDay({ weekly, dated }: Timetable): number {
  if (weekly.some((hours) => hours.length > 0)) return Infinity
  let last = -Infinity
  for (const [day, hours] of dated) if (hours.length > 0) last = Math.max(last, day)
  return last
}

/** Open whenever one of these is. */
export function unionOf(timetables: readonly Timetable[]): Timetable {
  const joined = (hoursOf: (timetable: Timetable) => Hours[]): Hours[] =>
    timetables.flatMap(hoursOf).sort((a, b) => a.from - b.from)
  const days = new Set(timetables.flatMap(({ dated }) => [...dated.keys()]))
  return {
    weekly: Array.from({ length: 7 }, (_, weekday) => joined(({ weekly }) => weekly[weekday])),
    dated: new Map(Array.from(days, (day) => [day, joined((timetable) => hoursOn(timetable, day))])),
  }
}

/**
 * Gives the timetable of a machine or a resource, or null for one that is always open. A row whose count is not
 * `enough` counts as closed.
 */
export function timetableFinder(
  shifts: readonly ShiftRow[],
): (name: string, enough?: (count?: number) => boolean) => Timetable | null {
  const rowsByName = groupBy(shifts, ({ machine }) => nameKey(machine ?? ''))
  const generalRows = rowsByName.get('')
  const general = generalRows ? timetableOf(generalRows) : null
  return (name, enough = () => true) => {
    const rows = rowsByName.get(nameKey(name))
    if (!rows) return general
    const { weekly, dated } = timetableOf(
      rows.map((row) => (enough(row.count) ? row : { ...row, hours: null })),
    )
    return { weekly, dated: new Map([...(general?.dated ?? []), ...dated]) }
  }
}

function timetableOf(rows: readonly ShiftRow[]): Timetable {
  const timetable: Timetable = { weekly: Array.from({ length: 7 }, () => []), dated: new Map() }
  for (const { days, hours } of rows) {
    const open = hours
      ? [{ from: hours.from, to: hours.to + (hours.to <= hours.from ? DAY_MINUTES : 0) }]
      : []
    if (typeof days === 'string') {
      const day = Date.parse(days) / 1000 / DAY_SECONDS
      timetable.dated.set(day, [...(timetable.dated.get(day) ?? []), ...open])
    } else for (const weekday of days) timetable.weekly[weekday].push(...open)
  }
  for (const hours of [...timetable.weekly, ...timetable.dated.values()])
    hours.sort((a, b) => a.from - b.from)
  return timetable
}
