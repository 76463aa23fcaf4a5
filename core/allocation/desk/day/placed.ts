import type { Amount, Job, Option } from '../../../problem/job'
import { detailsOf } from '../../../problem/job-fields'
import { nameKey } from '../../../problem/names'
import { amountsOf, partsOf } from '../../../events/choice'
import type { AssignedEvent, Choice } from '../../../events/events'

/** A job that loads machines today. */
export interface Placed {
  number: number
  job: Job
  choice: Choice
  /** How many were placed before it. */
  sequence: number
  /** The decision that placed it; none for a job carried over from an earlier day. */
  decision?: AssignedEvent
  /** The keys of the machines that were down when it got its present place. */
  barred: readonly string[]
  moved: boolean
  moveReason?: string
  done: boolean
  /** What it really took, where the operator said. */
  real?: number
}

/** What it adds to each machine, by its real time where that is known. */
export function placedAmounts({ job, choice, real }: Placed): Amount[] {
  return amountsOf(job, choice).map(({ machine, load }) => ({ machine, load: real ?? load }))
}

export function avoids({ amounts }: Option, keys: readonly string[]): boolean {
  return keys.length === 0 || amounts.every(({ machine }) => !keys.includes(nameKey(machine)))
}

/** The job as the history keeps it: with the option that was taken, and its real time there. */
export function asItRan(placed: Placed): Job {
  const { job, choice } = placed
  if (typeof choice !== 'number') return job
  const taken = { ...job.options[choice], amounts: placedAmounts(placed) }
  return { ...job, options: job.options.with(choice, taken), recorded: choice }
}

/** The job as hindsight may place it: not on a machine that was down then, or that is `retired`. */
export function inHindsight(placed: Placed, retired: readonly string[]): Job {
  const taken = new Set(partsOf(placed.choice).map(({ option }) => option))
  const out = [...placed.barred, ...retired]
  const job = asItRan(placed)
  return {
    id: job.id,
    ...detailsOf(job),
    options: job.options.filter((option, index) => taken.has(index) || avoids(option, out)),
  }
}
