import { jobsOf, type Day } from '../../../core/problem/day'
import type { Job } from '../../../core/problem/job'
import type { Sliced } from '../../../core/problem/sliced'

/** The jobs of days that a thread has sent packed. */
export function* unpacked(days: readonly Day[]): Sliced<Job[]> {
  const jobs: Job[] = []
  for (const day of days)
    for (const job of jobsOf(day)) {
      jobs.push(job)
      yield
    }
  return jobs
}
