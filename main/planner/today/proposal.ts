import { createHash } from 'node:crypto'
import type { Recommendation } from '../../../core/assign/dispatcher'
import { choiceLabel, choiceOf } from '../../../core/desk/day/choice'
import type { Choice } from '../../../core/desk/day/events'
import { avoids } from '../../../core/desk/day/placed'
import { explain } from '../../../core/desk/scheduling/why'
import { InputError } from '../../../core/problem/input-error'
import { optionLabel, recordOf, type Job, type JobRecord, type Option } from '../../../core/problem/job'
import { nameKey } from '../../../core/problem/names'
import { formatNumber } from '../../../core/words/format'
import type { Desk } from './desk'

interface Advice {
  recommendation: Recommendation
  choice: Choice
  why: string
}

export type JobFace = JobRecord

/** What the operator is shown before anything is committed. */
export interface Proposal {
  /** Stands for all the rest: a job is assigned only if the proposal would still read the same. */
  token: string
  job: JobFace
  rule: string
  why: string
  /** Set when the recommendation is to split the job. */
  split: string | null
  /** Best first. */
  candidates: { option: number; label: string; amount: number; loadAfter: number; machines: string[] }[]
}

/** What names a job on the screen. A request has no type, so its ends and amount stand in. */
export function faceOf(job: Job): JobFace {
  const [{ name = '', amounts }] = job.options
  const nodes = name.split(' → ')
  if (job.type !== undefined || nodes.length < 2) return recordOf(job)
  return {
    ...recordOf(job),
    type: `${nodes[0]} to ${nodes[nodes.length - 1]} · ${formatNumber(amounts[0].load)}`,
  }
}

export function tokenOf(shown: unknown): string {
  return createHash('sha256').update(JSON.stringify(shown)).digest('base64url')
}

/** Tells whether an option of a job keeps clear of machines that are down or retired. */
export function usableOptions({ live }: Desk): (option: Option) => boolean {
  const out = [...live.state.down.keys(), ...live.setting.retired]
  return (option) => avoids(option, out)
}

export function advise(desk: Desk, job: Job): Advice {
  const { live, words, objective } = desk
  if (!job.options.some(usableOptions(desk)))
    throw new InputError(
      `No ${words.option} that could take ${job.id} is available.`,
      `Bring a ${words.machine} back, or leave this ${words.job} for later.`,
    )
  const { dispatcher } = live.run
  const recommendation = dispatcher.recommend(job)
  let loads: Map<string, number> | undefined
  const loadOf = (machine: string): number => {
    loads ??= new Map(dispatcher.status().machines.map(({ name, load }) => [nameKey(name), load]))
    return loads.get(nameKey(machine)) ?? 0
  }
  const why = explain({ job, recommendation, maximise: objective.maximise, loadOf }, words)
  return { recommendation, choice: choiceOf(recommendation.shares), why }
}

export function proposalOf(job: Job, { recommendation, choice, why }: Advice): Proposal {
  const shown = {
    job: faceOf(job),
    rule: recommendation.rule,
    why,
    split: typeof choice === 'number' ? null : choiceLabel(job, choice),
    candidates: recommendation.candidates.map(({ option, amount, loadAfter }) => ({
      option,
      label: optionLabel(job.options[option]),
      amount,
      loadAfter,
      machines: job.options[option].amounts.map(({ machine }) => machine),
    })),
  }
  return { ...shown, token: tokenOf(shown) }
}

export function outOfDate(): InputError {
  return new InputError(
    'The day has changed since this was shown, so nothing was done.',
    'Look at it again, then confirm.',
  )
}
