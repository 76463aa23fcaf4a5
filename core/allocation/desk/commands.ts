import type { DayEvent, Decided, Now } from '../../events/events'
import { enteredId, JobIds } from '../../events/job-ids'
import { stepsOf } from '../../events/steps'
import { outOfDate } from '../../events/token'
import { InputError } from '../../problem/input-error'
import { productOf, type Job } from '../../problem/job'
import { detailsOf } from '../../problem/job-fields'
import { nameKey } from '../../problem/names'
import { atOnce, resultOf, type Sliced } from '../../problem/sliced'
import {
  advise,
  knownMachine,
  planRescue,
  proposalOf,
  queuedJob,
  readyJobs,
  unfinishedJob,
  usableOptions,
} from './advice'
import type { AllocationDesk } from './desk'
import type { LookBack } from './hindsight'
import { summaryOf } from './summary'

const HANDLERS = {
  enqueue,
  clearQueue,
  assign,
  move,
  finish,
  cancel,
  setDown,
  setCapacity,
  rescue,
  setFallback,
  setSplitting,
  undo,
  redo,
  close,
}

type Kind = keyof typeof HANDLERS
type Fields = { [K in Kind]: Parameters<(typeof HANDLERS)[K]>[1] }

/** Something that the operator asks for, as plain data. */
export type AllocationCommand<Of extends Kind = Kind> = { [K in Of]: { kind: K } & Fields[K] }[Of]

/** The events that a command leads to. It changes nothing, and refuses a command with an InputError. */
export function decide(desk: AllocationDesk, command: AllocationCommand, now: Now): Decided[] {
  return atOnce(deciding(desk, command, now))
}

/** The same as `decide`, in slices. The desk must not change between two slices. */
export function deciding<K extends Kind>(
  desk: AllocationDesk,
  command: AllocationCommand<K>,
  now: Now,
): Sliced<Decided[]> {
  const handlers: {
    [H in Kind]: (desk: AllocationDesk, command: Fields[H], now: Now) => Decided[] | Sliced<Decided[]>
  } = HANDLERS
  return resultOf(handlers[command.kind](desk, command, now))
}

/**
 * A job with an empty id gets one. One that today already has is left out, so loading a file twice
 * doubles nothing; a different job with a used id becomes "id (2)". A file that comes in several commands
 * gives `knownBelow`, the number of its first job, so that its own earlier rows do not count as known.
 */
function enqueue(
  desk: AllocationDesk,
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

function clearQueue(desk: AllocationDesk, { revision }: { revision: number }): Decided[] {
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

interface Assign {
  /** The number of a queued job, or a new job. */
  job: number | Job
  /** The token of the proposal that the operator saw, if one was shown. */
  token?: string
  /** Without an option, the recommendation is accepted. */
  option?: number
  reason?: string
}

function assign(desk: AllocationDesk, { job: given, token, option, reason }: Assign, now: Now): Decided[] {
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

/** A long queue goes in rounds, between which the app can answer and the operator can stop. */
export const JOBS_A_ROUND = 200

interface Round {
  /** Each is to be committed before the next is decided, so a round can also be cut between any two. */
  commands: AllocationCommand[]
  /** The step that the round continues, so that all rounds are undone together. */
  step: number | undefined
  /** How many jobs that can go somewhere wait for a later round. */
  left: number
  /** How many can go nowhere. */
  blocked: number
}

/** The next round of assigning the whole queue. `step` is that of the round before. */
export function nextRound(
  desk: AllocationDesk,
  { revision, step }: { revision: number; step?: number },
): Round {
  if (revision !== desk.revision) throw outOfDate()
  const ready = [...readyJobs(desk)]
  const commands = ready.slice(0, JOBS_A_ROUND).map(([job]): AllocationCommand => ({ kind: 'assign', job }))
  return {
    commands,
    step: desk.timeline.continuing(step),
    left: ready.length - commands.length,
    blocked: desk.state.queue.size - ready.length,
  }
}

function move(desk: AllocationDesk, command: { job: number; option: number; reason?: string }): Decided[] {
  const { job, choice: from } = unfinishedJob(desk, command.job)
  const option = job.options[command.option]
  if (!option || !usableOptions(desk)(option) || from === command.option) throw outOfDate()
  return [
    { event: { kind: 'moved', job: command.job, from, choice: command.option, reason: command.reason } },
  ]
}

/** `amount` is what the job really took. */
function finish(desk: AllocationDesk, { job: number, amount }: { job: number; amount?: number }): Decided[] {
  const { job, choice } = unfinishedJob(desk, number)
  if (amount !== undefined && (typeof choice !== 'number' || job.options[choice].amounts.length > 1))
    throw new InputError(
      `${job.id} is on several ${desk.setting.words.machines}.`,
      'Mark it done without a real time.',
    )
  return [{ event: { kind: 'finished', job: number, choice, amount } }]
}

function cancel(desk: AllocationDesk, { job, reason }: { job: number; reason?: string }): Decided[] {
  const choice = desk.state.queue.has(job) ? undefined : unfinishedJob(desk, job).choice
  return [{ event: { kind: 'cancelled', job, choice, reason } }]
}

function setDown(
  desk: AllocationDesk,
  command: { machine: string; down: boolean; reason?: string },
  now: Now,
): Decided[] {
  const machine = knownMachine(desk, command.machine, now)
  if (desk.state.down.has(nameKey(machine)) === command.down) return []
  return [
    { event: command.down ? { kind: 'down', machine, reason: command.reason } : { kind: 'up', machine } },
  ]
}

function setCapacity(
  desk: AllocationDesk,
  { machine, capacity }: { machine: string; capacity: number },
  now: Now,
): Decided[] {
  if (!(capacity > 0 && capacity < Infinity))
    throw new InputError(`The capacity of ${machine} is ${capacity}.`, 'Give a number above zero.')
  return [{ event: { kind: 'capacity', machine: knownMachine(desk, machine, now), capacity } }]
}

/** Makes the moves of the plan that was shown, but for the jobs to `keep` where they are. */
function* rescue(
  desk: AllocationDesk,
  { machine, token, keep }: { machine: string; token: string; keep: readonly number[] },
  now: Now,
): Sliced<Decided[]> {
  const plan = yield* planRescue(desk, machine, now)
  if (plan.token !== token) throw outOfDate()
  const kept = new Set(keep)
  const reason = `${knownMachine(desk, machine, now)} is not available`
  return plan.moves
    .filter(({ job }) => !kept.has(job))
    .map(({ job, from, choice }) => ({ event: { kind: 'moved', job, from, choice, reason } }))
}

function setFallback(desk: AllocationDesk, { on, reason }: { on: boolean; reason?: string }): Decided[] {
  const { state } = desk.scheduler.supervision(desk.state)
  if (state === 'no-model')
    throw new InputError('There is no model to fall back from.', 'Train one on the Training screen.')
  if (on === (state === 'fallen-back')) return []
  return [{ event: on ? { kind: 'forced', reason } : { kind: 'resumed' } }]
}

function setSplitting(desk: AllocationDesk, { allowed }: { allowed: boolean }): Decided[] {
  return desk.state.splitting === allowed ? [] : [{ event: { kind: 'splitting', allowed } }]
}

/** The command names the step that was shown, so that another tab's work is never taken back unseen. */
function undo(desk: AllocationDesk, { step }: { step: number }): Decided[] {
  const shown = stepsOf(desk).undo
  if (shown?.step !== step) throw outOfDate()
  return [{ event: { kind: 'undone', ...shown } }]
}

function redo(desk: AllocationDesk, { step }: { step: number }): Decided[] {
  const shown = stepsOf(desk).redo
  if (shown?.step !== step) throw outOfDate()
  return [{ event: { kind: 'redone', ...shown } }]
}

interface Close {
  revision: number
  carryOver: boolean
  /** The day in hindsight, which can take too long to work out here. */
  hindsight: LookBack
  /** The seed of the next day's lottery. */
  seed: number
}

/** The next day starts with the queue, the machines that are down and, if wanted, the unfinished jobs. */
function close(desk: AllocationDesk, { revision, carryOver, hindsight, seed }: Close, now: Now): Decided[] {
  const { state } = desk
  if (revision !== desk.revision) throw outOfDate()
  if (state.placed.size === 0)
    throw new InputError(
      `Today has no ${desk.setting.words.jobs} yet.`,
      'Assign one before you close the day.',
    )

  const events: DayEvent[] = [
    { kind: 'closed', summary: summaryOf(desk, hindsight, now) },
    { kind: 'opened', seed },
  ]
  if (state.splitting) events.push({ kind: 'splitting', allowed: true })
  for (const { name, reason } of state.down.values()) events.push({ kind: 'down', machine: name, reason })
  for (const { number, choice, done } of state.placed.values())
    if (carryOver && !done) events.push({ kind: 'carried', job: number, choice })
  for (const job of state.queue.keys()) events.push({ kind: 'queued', job })
  return events.map((event) => ({ event }))
}
