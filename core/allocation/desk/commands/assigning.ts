import type { Job } from '../../../problem/job'
import { enteredId } from '../../../events/job-ids'
import { queuedJob } from '../advice/lookup'
import { advise, proposalOf } from '../advice/proposal'
import { outOfDate } from '../../../events/token'
import type { Desk } from '../desk'
import type { Decided, Now } from '../../../events/events'

interface Assign {
  /** The number of a queued job, or a new job. */
  job: number | Job
  /** The token of the proposal that the operator saw, if one was shown. */
  token?: string
  /** Without an option, the recommendation is accepted. */
  option?: number
  reason?: string
}

export function assign(desk: Desk, { job: given, token, option, reason }: Assign, now: Now): Decided[] {
  const isQueued = typeof given === 'number'
  const job = isQueued ? queuedJob(desk, given) : { ...given, id: enteredId(desk, given.id) }
  const advice = advise(desk, job, now)
  const { choice: recommended, candidates, rule, why } = advice
  if (token !== undefined && token !== proposalOf(job, advice).token) throw outOfDate()
  if (option !== undefined && !candidates.some((candidate) => candidate.option === option)) throw outOfDate()

  const number = isQueued ? given : desk.nextJob
  const event = {
    kind: 'assigned',
    job: number,
    choice: option ?? recommended,
    recommended,
    why,
    reason,
  } as const
  return [{ event, rule, newJob: isQueued ? undefined : job }]
}
