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
 * An order without an arrival arrives when its date begins. The intake has put all the steps of an order into one
 * day, so a name that comes on several days is that of several orders.
 */
export function orderBookOf(days: readonly Day[]): OrderBook {
  const entries = days.flatMap((day) =>
    Array.from(jobsOf(day), (job) => ({ job, day: day.label, toPlan: { ...job } })),
  )
  for (const named of groupBy(entries, (entry) =>
    entry.job.order ? nameKey(entry.job.order) : entry,
  ).values()) {
    const orders = groupBy(named, ({ day }) => day)
    for (const order of orders.values()) {
      const hasArrival = order.some(({ job }) => job.arrival !== undefined)
      for (const { job, day, toPlan } of order) {
        if (orders.size > 1) toPlan.order = `${job.order} of ${day}`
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
