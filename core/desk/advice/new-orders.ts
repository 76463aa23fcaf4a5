import { InputError } from '../../problem/input-error'
import { productOf, type Job } from '../../problem/job'
import { detailsOf } from '../../problem/job-fields'
import { nameKey } from '../../problem/names'
import type { WithIds } from '../../events/job-ids'
import type { Draft } from '../drafting/draft'
import { orderKey } from '../floor/orders'
import type { Work } from '../floor/work'
import { addCorrected } from '../measuring/correcting'

/** A year. A longer job has its quantity or its run time in the wrong unit. */
const LONGEST_MINUTES = 366 * 1440

/** The ids of the floor's orders and jobs, in any letter case. */
export function idsOn({ floor, setting, nextJob }: Draft): WithIds {
  let keys: Set<string> | undefined
  const has = (id: string): boolean => {
    if (!keys) {
      keys = new Set()
      for (const { job, cancelled } of floor.jobs.values())
        if (!cancelled) keys.add(nameKey(job.id)).add(orderKey(job))
    }
    return keys.has(nameKey(id))
  }
  return { state: { ids: { has } }, setting, nextJob }
}

export function requireTimeable({ id, options }: Job): void {
  if (options.length === 0)
    throw new InputError(`No machine can run ${id}.`, 'Give it a time on at least one machine.')
  if (options.some(({ amounts }) => amounts.length !== 1))
    throw new InputError(
      `${id} has an option that loads several machines at once, which cannot be put on the clock.`,
      'Give each machine a step of its own.',
    )
  if (options.some(({ amounts }) => amounts[0].load > LONGEST_MINUTES))
    throw new InputError(
      `${id} would take more than a year.`,
      'Check its quantity, and the unit of its run time.',
    )
}

/** An order's jobs, lowest step first, each with the order's first arrival and its last due time and priority. A step that arrives later gets that as its earliest start. */
export function asOneOrder(jobs: readonly Job[], arrivalIfNone?: number): Job[] {
  const steps = jobs.toSorted((a, b) => (a.step ?? 0) - (b.step ?? 0))
  const given = (field: 'arrival' | 'due' | 'priority'): number[] => steps.flatMap((job) => job[field] ?? [])
  const arrivals = given('arrival')
  const shared = {
    arrival: arrivals.length > 0 ? Math.min(...arrivals) : arrivalIfNone,
    due: given('due').at(-1),
    priority: given('priority').at(-1),
  }
  const earliestOf = ({ arrival = -Infinity, earliest }: Job): number | undefined =>
    arrival > (shared.arrival ?? Infinity) ? Math.max(arrival, earliest ?? arrival) : earliest
  for (const job of steps) requireTimeable(job)
  return steps.map((job) => ({
    id: job.id,
    ...detailsOf({ ...job, ...shared, earliest: earliestOf(job) }),
    ...productOf(job),
    options: job.options,
  }))
}

/** Puts a new order on the floor, without machines. Unless it says otherwise, it arrives now. */
export function addOrder(draft: Draft, jobs: readonly Job[]): Work[] {
  return addCorrected(draft, asOneOrder(jobs, draft.wallNow), draft.nextJob)
}
