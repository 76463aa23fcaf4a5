import { groupBy } from '../../problem/group-by'
import type { Job } from '../../problem/job'
import { nameKey } from '../../problem/names'

/** Each order's jobs by their place in the list, lowest step first. Jobs of one step keep the list's order. */
export function ordersOf(jobs: readonly Pick<Job, 'order' | 'step'>[]): number[][] {
  const orders = groupBy(jobs.keys(), (j) => (jobs[j].order ? nameKey(jobs[j].order) : j))
  return Array.from(orders.values(), (steps) =>
    steps.sort((a, b) => (jobs[a].step ?? 0) - (jobs[b].step ?? 0)),
  )
}
