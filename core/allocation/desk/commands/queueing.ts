import { productOf, type Job } from '../../../problem/job'
import { detailsOf } from '../../../problem/job-fields'
import { JobIds } from '../../../events/job-ids'
import { outOfDate } from '../../../events/token'
import type { Desk } from '../desk'
import type { Decided } from '../../../events/events'

/**
 * A job with an empty id gets one. One that today already has is left out, so loading a file twice
 * doubles nothing; a different job with a used id becomes "id (2)". A file that comes in several commands
 * gives `knownBelow`, the number of its first job, so that its own earlier rows do not count as known.
 */
export function enqueue(
  desk: Desk,
  { jobs, knownBelow = Infinity }: { jobs: readonly Job[]; knownBelow?: number },
): Decided[] {
  const { queue, placed } = desk.state
  const wanted = new Set(jobs.map(({ id }) => firstId(id)))
  const present = new Set<string>()
  for (const number of [...queue.keys(), ...placed.keys()]) {
    const job = desk.state.jobOf(number)
    if (number < knownBelow && wanted.has(firstId(job.id))) present.add(identity(job))
  }
  const ids = new JobIds(desk)
  return jobs
    .filter((job) => !job.id || present.size === 0 || !present.has(identity(job)))
    .map((job, index) => ({
      event: { kind: 'queued', job: desk.nextJob + index },
      newJob: { id: ids.claim(job.id), ...detailsOf(job), ...productOf(job), options: job.options },
    }))
}

export function clearQueue(desk: Desk, { revision }: { revision: number }): Decided[] {
  if (revision !== desk.revision) throw outOfDate()
  return Array.from(desk.state.queue.keys(), (job) => ({ event: { kind: 'cancelled', job } }))
}

/** A job with a type stays the same job when the table of run times changes. */
function identity({ id, type, quantity, order, step, options }: Job): string {
  return JSON.stringify([firstId(id), type, quantity, order, step, type === undefined && options])
}

function firstId(id: string): string {
  return id.replace(/ \(\d+\)$/, '')
}
