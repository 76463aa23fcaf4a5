import { jobsOf, type Day } from '../../problem/day'
import { groupBy } from '../../problem/group-by'
import { isIsoDate } from '../../problem/iso-date'
import type { Job } from '../../problem/job'
import { nameKey } from '../../problem/names'

/** All the days of a file as one list of jobs, so that work which runs into the next day keeps its machine busy. */
export interface OrderBook {
  /** As they were read, and the label of each one's day. */
  jobs: Job[]
  days: string[]
  /** The same jobs, with the arrivals and the orders that their days imply. */
  toPlan: Job[]
}

/**
 * An order without an arrival arrives when its first date begins. An order's name may run through several days,
 * but if one of its steps comes again on another day, the name is being reused, and each day's is its own order.
 */
export function orderBookOf(days: readonly Day[]): OrderBook {
  const entries = days.flatMap((day) =>
    Array.from(jobsOf(day), (job) => ({ job, day: day.label, toPlan: { ...job } })),
  )
  for (const named of groupBy(entries, (entry) =>
    entry.job.order ? nameKey(entry.job.order) : entry,
  ).values()) {
    const steps = [...groupBy(named, ({ job }) => job.step).values()]
    const isReused = steps.some((same) => same.some(({ day }) => day !== same[0].day))
    for (const order of groupBy(named, ({ day }) => (isReused ? day : '')).values()) {
      const hasArrival = order.some(({ job }) => job.arrival !== undefined)
      for (const { job, day, toPlan } of order) {
        if (isReused) toPlan.order = `${job.order} of ${day}`
        if (!hasArrival && isIsoDate(day)) toPlan.arrival = Date.parse(day) / 1000
      }
    }
  }
  return {
    jobs: entries.map(({ job }) => job),
    days: entries.map(({ day }) => day),
    toPlan: entries.map(({ toPlan }) => toPlan),
  }
}
