import type { Job } from '../../../core/problem/job'
import { endOfWork } from './hours'
import { isOutside, waitAfter } from './orders'
import type { Work } from './work'

export const hasBatches = (job: Job) => !isOutside(job) && (job.transfer ?? Infinity) < (job.quantity ?? 0)

/** When a share of the run is done. At the edge of a break, the sign of `nudge` picks its near or far side. */
function timeOfShare({ row, stretches, setup, run }: Work, share: number, nudge: number): number {
  return Math.min(row.end, endOfWork(stretches, row.start, Math.max(0, setup + share * run + nudge)))
}

/** Throws if the work `later` does not wait for `job`, whose work is `earlier`. */
export function checkLink(job: Job, earlier: Work, later: Work, slack: number): void {
  const { job: id, start } = later.row
  if (!hasBatches(job)) {
    if (start < earlier.row.end - slack) throw new Error(`${id} starts before ${job.id} ends.`)
    if (start < earlier.row.end + waitAfter(job) - slack)
      throw new Error(`${id} starts before the wait after ${job.id} is over.`)
    return
  }
  const [size, quantity] = [job.transfer!, job.quantity!]
  for (let batch = 0; batch * size < quantity; batch++) {
    const made = timeOfShare(earlier, Math.min(1, ((batch + 1) * size) / quantity), -slack)
    const begun = batch === 0 ? start : timeOfShare(later, (batch * size) / quantity, slack)
    if (begun < made + waitAfter(job) - slack)
      throw new Error(`${id} begins batch ${batch + 1} of ${job.id} before it is there.`)
  }
}
