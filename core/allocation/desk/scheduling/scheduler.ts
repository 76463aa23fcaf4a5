import type { GuardStatus } from '../../../problem/policy'
import type { Candidate, DayStatus } from '../../assign/report'
import type { Job } from '../../../problem/job'
import type { Sliced } from '../../../problem/sliced'
import type { DayState } from '../day/day-state'
import type { Choice, Now } from '../../../events/events'
import type { Placed } from '../day/placed'

export interface Advice {
  choice: Choice
  /** The rule that made the choice, as the log names it. */
  rule: string
  /** One sentence for the operator. */
  why: string
  /** Best first, without the options that need a machine that is down. */
  candidates: Candidate[]
}

export interface Supervision extends GuardStatus {
  /** The rule in charge, as the log names it. */
  rule: string
  /** When the fallback rule took over, while it is in charge. */
  since: string | null
  /** The guard's pressure after each job. */
  pressures: readonly number[]
}

/**
 * The engine as the desk sees it. A scheduler is made for one setting, and each answer depends on that
 * setting and the arguments alone. It may remember work to save time, but never so that an answer
 * depends on what was asked before. It is asked only about jobs that have a usable option.
 */
export interface Scheduler {
  /** Where a job that is on no machine should go. */
  advise(day: DayState, job: Job, now: Now): Advice
  /** The options of a job that is on a machine, best first, as if it arrived now. */
  rank(day: DayState, placed: Placed, now: Now): Sliced<Candidate[]>
  /** A new choice for each of these jobs, as if they all left their machines and arrived now. */
  reassign(day: DayState, jobs: readonly Placed[], now: Now): Sliced<Choice[]>
  /** Does a little of the work that the next question needs, and changes no answer. False once none is left. */
  workAhead?(day: DayState): boolean
  status(day: DayState, now: Now): DayStatus
  /** It is logged with every event, so it must be cheap. */
  supervision(day: DayState): Supervision
}
