import { dayOf, jobsOf, type Day } from '../problem/day'
import { isOutside } from '../problem/job'

export function countOutside({ jobStart }: Day): number {
  return jobStart.reduce((count, start, t) => count + Number(start === jobStart[t + 1]), 0)
}

/** The days without the steps that are sent away. They load no machine, so adding up loads has no use for them. */
export function withoutOutside(days: readonly Day[]): Day[] {
  return days
    .map((day) => {
      if (countOutside(day) === 0) return day
      const kept = dayOf(
        day.label,
        [...jobsOf(day)].filter((job) => !isOutside(job)),
      )
      return day.arrivalsFromStarts ? { ...kept, arrivalsFromStarts: day.arrivalsFromStarts } : kept
    })
    .filter(({ ids }) => ids.length > 0)
}
