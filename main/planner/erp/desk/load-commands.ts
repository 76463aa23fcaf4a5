import { usableOptions } from '../../../../core/desk/advice/availability'
import { differences } from '../../../../core/desk/clock/commands/changing'
import type { ReportOutcome, WorkReport } from '../../../../core/desk/clock/commands/finished-work'
import type { OrderUpdate } from '../../../../core/desk/clock/commands/updating'
import { orderId } from '../../../../core/desk/clock/floor/orders'
import type { Command } from '../../../../core/desk/commands/decide'
import type { Desk } from '../../../../core/desk/desk'
import { optionLabel, type Job } from '../../../../core/problem/job'
import { nameKey } from '../../../../core/problem/names'
import type { OrderState, StepState } from './link'
import { ordersOfDay } from './load-reader'

// A desk without a clock has no commands that take an id, so these put its own commands together.

export interface Commanded {
  desk: Desk
  perform(command: Command): void
}

const CHANGED = 'Its order has changed.'

/** The option on a machine that can be used now; without a name, any such. */
function usableOption(desk: Desk, job: Job, machine?: string | null): number | undefined {
  const usable = usableOptions(desk)
  const isNamed = (label: string): boolean => !machine || nameKey(label) === nameKey(machine)
  const at = job.options.findIndex((option) => usable(option) && isNamed(optionLabel(option)))
  return at < 0 ? undefined : at
}

/** Gives it the named machine if that can be, and otherwise the recommended one. It stays queued if none can take it. */
export function assignJob(
  { desk, perform }: Commanded,
  job: number,
  machine?: string | null,
  reason?: string,
): void {
  const queued = desk.state.queue.get(job)
  if (!queued || usableOption(desk, queued) === undefined) return
  perform({ kind: 'assign', job, option: machine ? usableOption(desk, queued, machine) : undefined, reason })
}

/** A job with a type stays the same job when the table of run times changes. */
function changesTo(was: Job, is: Job): string[] {
  const isRetimed = is.type === undefined && JSON.stringify(was.options) !== JSON.stringify(is.options)
  return [
    ...differences({ ...was, arrival: is.arrival, family: is.family }, is),
    ...(isRetimed ? ['run times'] : []),
  ]
}

/** A job that has changed is cancelled and entered again, on the machine that it had. One that is done stays. */
export function updateOrders(
  commanded: Commanded,
  orders: readonly (readonly Job[])[],
  wasClosed: (order: readonly Job[]) => boolean = () => false,
): OrderUpdate[] {
  const { desk, perform } = commanded
  const known = ordersOfDay(desk)
  const entering: { job: Job; old?: StepState }[] = []
  const updates = orders.map((jobs): OrderUpdate => {
    const id = orderId(jobs[0])
    const order = known.get(nameKey(id))
    if (!order) {
      if (wasClosed(jobs)) return { id, outcome: 'same', kept: 'It was dealt with on a day that is closed.' }
      entering.push(...jobs.map((job) => ({ job })))
      return { id, outcome: 'added' }
    }
    const [what, refused] = [new Set<string>(), new Set<string>()]
    for (const job of jobs) {
      const old = order.steps.find((step) => step.job.step === job.step)
      if (!old && wasClosed([job])) continue
      const changes = old ? changesTo(old.job, job) : [`${job.id} added`]
      const isDone = (old ?? order).status === 'done'
      for (const phrase of changes) (isDone ? refused : what).add(phrase)
      if (changes.length > 0 && !isDone) entering.push({ job, old })
    }
    for (const { number, job, status } of order.steps)
      if (status !== 'done' && !jobs.some(({ step }) => step === job.step)) {
        perform({ kind: 'cancel', job: number, reason: CHANGED })
        what.add(`${job.id} dropped`)
      }
    const kept = refused.size > 0 ? `It is done, so ${[...refused].join(', ')} was not applied.` : undefined
    return what.size > 0
      ? { id, outcome: 'changed', what: [...what].join(', '), kept }
      : { id, outcome: 'same', kept }
  })

  for (const { old } of entering) if (old) perform({ kind: 'cancel', job: old.number, reason: CHANGED })
  const first = desk.nextJob
  if (entering.length > 0) perform({ kind: 'enqueue', jobs: entering.map(({ job }) => job), knownBelow: 0 })
  entering.forEach(({ old }, at) => {
    if (old?.machine) assignJob(commanded, first + at, old.machine, 'It keeps the machine that it had.')
  })
  return updates
}

/** A report of a step also finishes the steps before it. */
export function reportWork(commanded: Commanded, reports: readonly WorkReport[]): ReportOutcome[] {
  const orders = ordersOfDay(commanded.desk)
  const byJob = new Map(
    [...orders.values()].flatMap((order) => order.steps.map(({ job }) => [nameKey(job.id), order])),
  )
  return reports.map((report) => {
    const order = orders.get(nameKey(report.id)) ?? byJob.get(nameKey(report.id))
    const at = order ? reportedStep(order, report) : -1
    if (!order || at < 0) return { id: report.id, outcome: 'unknown' }
    return finishSteps(commanded, order.steps.slice(0, at + 1), report.machine)
  })
}

function reportedStep({ steps }: OrderState, { id, step }: WorkReport): number {
  if (step !== undefined) return steps.findIndex(({ job }) => (job.step ?? step) === step)
  const named = steps.findIndex(({ job }) => nameKey(job.id) === nameKey(id))
  return named < 0 ? steps.length - 1 : named
}

function finishSteps(commanded: Commanded, steps: readonly StepState[], machine?: string): ReportOutcome {
  const { desk, perform } = commanded
  const last = steps[steps.length - 1]
  const { id } = last.job
  const open = steps.filter(({ number }) => !desk.state.placed.get(number)?.done)
  if (!open.includes(last)) return { id, outcome: 'known' }
  const stuck = open.find(
    ({ number, job }) => desk.state.queue.has(number) && usableOption(desk, job) === undefined,
  )
  if (stuck)
    return { id, outcome: 'refused', reason: `No machine that could have run ${stuck.job.id} is available.` }

  const reason = 'It was reported as done.'
  for (const step of open) {
    const { number: job } = step
    const ranOn = step === last ? machine : undefined
    assignJob(commanded, job, ranOn, reason)
    const option = ranOn ? usableOption(desk, step.job, ranOn) : undefined
    if (option !== undefined && option !== desk.state.placedJob(job).choice)
      perform({ kind: 'move', job, option, reason })
    perform({ kind: 'finish', job })
  }
  return { id, outcome: 'finished' }
}
