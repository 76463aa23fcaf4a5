import { InputError } from '../../../problem/input-error'
import { optionLabel, type Job, type JobRecord } from '../../../problem/job'
import { choiceLabel } from '../../../events/choice'
import type { Now } from '../../../events/events'
import { faceOf } from '../day/face'
import type { Desk } from '../desk'
import type { Advice } from '../scheduling/scheduler'
import { usableOptions } from './availability'
import { tokenOf } from '../../../events/token'

/** What the operator is shown before anything is committed. */
export interface Proposal {
  /** Stands for all the rest: a job is assigned only if the proposal would still read the same. */
  token: string
  job: JobRecord
  rule: string
  why: string
  /** Set when the recommendation is to split the job. */
  split: string | null
  /** Best first. */
  candidates: { option: number; label: string; amount: number; loadAfter: number; machines: string[] }[]
}

export function advise(desk: Desk, job: Job, now: Now): Advice {
  const { words } = desk.setting
  if (!job.options.some(usableOptions(desk)))
    throw new InputError(
      `No ${words.option} that could take ${job.id} is available.`,
      `Bring a ${words.machine} back, or leave this ${words.job} for later.`,
    )
  return desk.scheduler.advise(desk.state, job, now)
}

export function proposalOf(job: Job, { choice, rule, why, candidates }: Advice): Proposal {
  const shown = {
    job: faceOf(job),
    rule,
    why,
    split: typeof choice === 'number' ? null : choiceLabel(job, choice),
    candidates: candidates.map(({ option, amount, loadAfter }) => ({
      option,
      label: optionLabel(job.options[option]),
      amount,
      loadAfter,
      machines: job.options[option].amounts.map(({ machine }) => machine),
    })),
  }
  return { ...shown, token: tokenOf(shown) }
}
