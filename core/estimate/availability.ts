import { isDated } from '../problem/day'
import { nameKey } from '../problem/names'
import { median } from '../statistics/median'
import type { LogRow } from '../problem/work-log'

// A log shows which machines worked on a day, but not whether the others were idle or away.

export const AVAILABILITIES = ['worked', 'in-service', 'all'] as const
export type Availability = (typeof AVAILABILITIES)[number]

export interface AvailabilityGuess {
  value: Availability
  /** Whole sentences. */
  reason: string
}

/** A day of a log, and how many machines did its jobs. */
export interface DaySize {
  label: string
  jobs: number
  machines: number
}

/** A machine that expects this many jobs gets none by chance on under 1% of its days: e⁻⁵. */
const BUSY = 5

export function daySize(label: string, rows: readonly LogRow[]): DaySize {
  return { label, jobs: rows.length, machines: new Set(rows.map(({ machine }) => machine)).size }
}

export function guessAvailability(days: readonly DaySize[]): AvailabilityGuess {
  const dated = days.filter(({ label }) => isDated(label))
  if (dated.length < 2)
    return { value: 'all', reason: 'The log has too few dates to show when a machine was there.' }
  const each = Math.floor(median(dated.map(({ jobs, machines }) => jobs / machines)))
  const jobs = `${each} ${each === 1 ? 'job' : 'jobs'} on a usual day`
  return each >= BUSY
    ? { value: 'worked', reason: `A machine that works does ${jobs}, so one with none was probably away.` }
    : {
        value: 'in-service',
        reason: `A machine that works does only ${jobs}, so one with none may just have stood idle.`,
      }
}

/**
 * Tells whether a machine, by its `nameKey`, counts as there on the d-th of these days. One that they never
 * name does: only the user can have allowed it.
 */
export function presence(
  days: readonly (readonly LogRow[])[],
  availability: Availability,
): (key: string, d: number) => boolean {
  if (availability === 'all') return () => true
  const seen = new Map<string, { first: number; last: number; days: Set<number> }>()
  days.forEach((rows, d) => {
    for (const name of new Set(rows.map(({ machine }) => machine))) {
      const { first = d, days = new Set<number>() } = seen.get(nameKey(name)) ?? {}
      seen.set(nameKey(name), { first, last: d, days: days.add(d) })
    }
  })
  return (key, d) => {
    const machine = seen.get(key)
    if (!machine) return true
    const { first, last, days } = machine
    if (availability === 'worked') return days.has(d)
    // One that works every fifth day has not left just because the log ends four days after its last job.
    const gap = days.size > 1 ? (last - first) / (days.size - 1) : 1
    return d > first - gap && d < last + gap
  }
}
