import { amountsOf, choiceLabel } from '../../events/choice'
import type { Choice, Now } from '../../events/events'
import { tokenOf } from '../../events/token'
import { InputError } from '../../problem/input-error'
import { optionLabel, recordOf, type Job, type JobRecord, type Option } from '../../problem/job'
import { nameKey } from '../../problem/names'
import type { Sliced } from '../../problem/sliced'
import { formatNumber } from '../../words/format'
import type { Placed } from './day-state'
import type { AllocationDesk } from './desk'
import type { Advice } from './scheduler'
import { retiredKeys } from './setting'

export function queuedJob({ state, setting: { words } }: AllocationDesk, number: number): Job {
  const job = state.queue.get(number)
  if (job) return job
  throw new InputError(`That ${words.job} is no longer in the queue.`, 'Look at the queue again.')
}

export function unfinishedJob({ state, setting: { words } }: AllocationDesk, number: number): Placed {
  const placed = state.placed.get(number)
  if (!placed) throw new InputError(`That ${words.job} is no longer assigned.`, 'Look it up in the log.')
  if (placed.done)
    throw new InputError(`${placed.job.id} is already done.`, 'Undo that first, if it was a mistake.')
  return placed
}

/** The name of one of today's machines, as the desk spells it. */
export function knownMachine(
  { scheduler, state, setting: { words } }: AllocationDesk,
  name: string,
  now: Now,
): string {
  const known = scheduler
    .status(state, now)
    .machines.find((machine) => nameKey(machine.name) === nameKey(name))
  if (known) return known.name
  throw new InputError(`There is no ${words.machine} "${name}".`, 'Add it on the Data screen.')
}

/** Tells whether an option of a job keeps clear of machines that are down or retired. */
export function usableOptions({ state, setting }: AllocationDesk): (option: Option) => boolean {
  const out = new Set([...state.down.keys(), ...retiredKeys(setting)])
  if (out.size === 0) return () => true
  const bySpelling = new Map<string, boolean>()
  return ({ amounts }) =>
    amounts.every(({ machine }) => {
      if (!bySpelling.has(machine)) bySpelling.set(machine, !out.has(nameKey(machine)))
      return bySpelling.get(machine)
    })
}

/** The queued jobs that can go somewhere, with their numbers, in order of arrival. */
export function* readyJobs(desk: AllocationDesk): Generator<[number, Job]> {
  const usable = usableOptions(desk)
  for (const entry of desk.state.queue) if (entry[1].options.some(usable)) yield entry
}

/**
 * What names a job on the screen. A request in a network has no type, so its two end nodes and its amount are
 * shown instead.
 */
export function faceOf(job: Job): JobRecord {
  const [{ name = '', amounts }] = job.options
  const nodes = name.split(' → ')
  if (job.type !== undefined || nodes.length < 2) return recordOf(job)
  return {
    ...recordOf(job),
    type: `${nodes[0]} to ${nodes[nodes.length - 1]} · ${formatNumber(amounts[0].load)}`,
  }
}

/** What the operator is shown before anything is committed. */
export interface JobProposal {
  /** A fingerprint of the other fields: a job is assigned only if the proposal would still read the same. */
  token: string
  job: JobRecord
  rule: string
  why: string
  /** Set when the recommendation is to split the job. */
  split: string | null
  /** Best first. */
  candidates: { option: number; label: string; amount: number; loadAfter: number; machines: string[] }[]
}

export function advise(desk: AllocationDesk, job: Job, now: Now): Advice {
  const { words } = desk.setting
  if (!job.options.some(usableOptions(desk)))
    throw new InputError(
      `No ${words.option} that could take ${job.id} is available.`,
      `Bring a ${words.machine} back, or leave this ${words.job} for later.`,
    )
  return desk.scheduler.advise(desk.state, job, now)
}

export function proposalOf(job: Job, { choice, rule, why, candidates }: Advice): JobProposal {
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

interface Alternative {
  option: number
  label: string
  amount: number
  loadAfter: number
}

/** Where else a job could go, best first. */
export function* alternativesFor(desk: AllocationDesk, number: number, now: Now): Sliced<Alternative[]> {
  const placed = unfinishedJob(desk, number)
  const { job, choice } = placed
  if (!job.options.some(usableOptions(desk))) return []
  const candidates = yield* desk.scheduler.rank(desk.state, placed, now)
  return candidates
    .filter(({ option }) => option !== choice)
    .map(({ option, amount, loadAfter }) => ({
      option,
      label: optionLabel(job.options[option]),
      amount,
      loadAfter,
    }))
}

interface RescuePlan {
  moves: (JobRecord & { job: number; from: Choice; choice: Choice; to: string; amount: number })[]
  /** The ids of jobs that nothing else can take. */
  stuck: string[]
  /** A fingerprint of the other fields: the moves are made only if the plan would still read the same. */
  token: string
}

/** New places for the unfinished jobs of a machine that is down or retired. */
export function* planRescue(desk: AllocationDesk, machine: string, now: Now): Sliced<RescuePlan> {
  const usable = usableOptions(desk)
  const isOut = !usable({ amounts: [{ machine, load: 0 }] })
  const stranded = isOut ? desk.state.lineOf(machine).filter(({ done }) => !done) : []
  const movable = stranded.filter(({ job }) => job.options.some(usable))
  const choices = yield* desk.scheduler.reassign(desk.state, movable, now)
  const moves = choices.map((choice, index) => {
    const { number, job, choice: from } = movable[index]
    const amount = Math.max(...amountsOf(job, choice).map(({ load }) => load))
    return { ...faceOf(job), job: number, from, choice, to: choiceLabel(job, choice), amount }
  })
  const stuck = stranded.filter(({ job }) => !job.options.some(usable)).map(({ job }) => job.id)
  return { moves, stuck, token: tokenOf({ moves, stuck }) }
}
