import { recordOf, type Job } from '../../problem/job'
import { JobIds } from '../advice/job-ids'
import { outOfDate } from '../advice/token'
import type { Decided, Desk } from '../desk'

/**
 * A job with an empty id gets one. One that today already has is left out, so loading a file twice
 * doubles nothing; a different job with a used id becomes "id (2)".
 */
export function enqueue(desk: Desk, { jobs }: { jobs: readonly Job[] }): Decided[] {
  const { queue, placed } = desk.state
  const present = new Set([...queue.values(), ...Array.from(placed.values(), ({ job }) => job)].map(identity))
  const ids = new JobIds(desk)
  return jobs
    .filter((job) => !job.id || present.size === 0 || !present.has(identity(job)))
    .map((job, index) => ({
      event: { kind: 'queued', job: desk.nextJob + index },
      newJob: { ...recordOf(job), id: ids.claim(job.id), options: job.options },
    }))
}

export function clearQueue(desk: Desk, { revision }: { revision: number }): Decided[] {
  if (revision !== desk.revision) throw outOfDate()
  return Array.from(desk.state.queue.keys(), (job) => ({ event: { kind: 'cancelled', job } }))
}

/** A job with a type stays the same job when the table of run times changes. */
function identity({ id, type, quantity, order, step, options }: Job): string {
  return JSON.stringify([
    id.replace(/ \(\d+\)$/, ''),
    type,
    quantity,
    order,
    step,
    type === undefined && options,
  ])
}
