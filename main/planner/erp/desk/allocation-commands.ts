import { usableOptions } from '../../../../core/allocation/desk/advice'
import type { AllocationCommand } from '../../../../core/allocation/desk/commands'
import type { AllocationDesk } from '../../../../core/allocation/desk/desk'
import { differences } from '../../../../core/desk/commands/changing'
import type { JobName, ReportOutcome, WorkReport } from '../../../../core/desk/commands/finished-work'
import type { OrderUpdate } from '../../../../core/desk/commands/updating'
import { orderId } from '../../../../core/desk/floor/orders'
import { lineId, optionLabel, stepId, type Job } from '../../../../core/problem/job'
import { nameKey } from '../../../../core/problem/names'
import { formatNumber } from '../../../../core/words/format'
import type { LinkedStep } from './link'
import { ordersOfDay } from './allocation-reader'

// A desk without a clock has no commands that take an id, so these put its own commands together.

export interface Commanded {
  desk: AllocationDesk
  perform(command: AllocationCommand): void
}

const CHANGED = 'Its order has changed.'

/** The option on a machine that can be used now; without a name, any such. */
function usableOption(desk: AllocationDesk, job: Job, machine?: string | null): number | undefined {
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

/**
 * A line with a route has its order's id in a list that has no other line of it, and otherwise one of its own. It keeps
 * the id under which the desk has it, and never takes the place of another line.
 */
function underOwnName(
  jobs: readonly Job[],
  orderOfJob: ReadonlyMap<string, string>,
  known: ReadonlyMap<string, unknown>,
): readonly Job[] {
  const [{ id, order, step }] = jobs
  if (order === undefined || step === undefined) return jobs
  const line = id.slice(0, -stepId('', step).length)
  const isOnlyLine = id === stepId(line, step) && line.startsWith(lineId(order, ''))
  if (!isOnlyLine && line !== order) return jobs
  const name = orderOfJob.get(nameKey(id)) ?? (known.has(nameKey(order)) ? line : order)
  return jobs.map((job) => ({ ...job, order: name }))
}

/** A job that has changed is cancelled and entered again, on the machine that it had. One that is done, or not listed, stays. */
export function updateOrders(
  commanded: Commanded,
  orders: readonly (readonly Job[])[],
  wasClosed: (order: readonly Job[]) => boolean = () => false,
): OrderUpdate[] {
  const { desk, perform } = commanded
  const known = ordersOfDay(desk)
  const entering: { job: Job; old?: LinkedStep }[] = []
  const orderOfJob = new Map(
    [...known.values()].flatMap(({ id, steps }) => steps.map(({ job }) => [nameKey(job.id), id])),
  )
  const updates = orders.map((given): OrderUpdate => {
    const jobs = underOwnName(given, orderOfJob, known)
    const id = orderId(jobs[0])
    const order = known.get(nameKey(id))
    if (!order) {
      if (wasClosed(jobs)) return { id, outcome: 'same', kept: 'It was dealt with on a day that is closed.' }
      entering.push(...jobs.map((job) => ({ job })))
      return { id, outcome: 'added' }
    }
    const [what, refused] = [new Set<string>(), new Set<string>()]
    for (const job of jobs) {
      const old =
        order.steps.find((step) => nameKey(step.job.id) === nameKey(job.id)) ??
        order.steps.find((step) => job.step !== undefined && step.job.step === job.step)
      if (!old && wasClosed([job])) continue
      const changes = old ? changesTo(old.job, job) : [`${job.id} added`]
      const isDone = (old ?? order).status === 'done'
      for (const phrase of changes) (isDone ? refused : what).add(phrase)
      if (changes.length > 0 && !isDone) entering.push({ job, old })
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

/** Finds the jobs that a name stands for, which are an order's all or one alone, and the jobs of their order. */
function namedFinder(desk: AllocationDesk): (name: JobName) => { named: LinkedStep[]; steps: LinkedStep[] } {
  const orders = ordersOfDay(desk)
  const byJob = new Map(
    [...orders.values()].flatMap((order) => order.steps.map(({ job }) => [nameKey(job.id), order])),
  )
  return ({ id, step, order }) => {
    // A line with a route is an order of its own, or has its order's id if it came as the only line.
    const line = order === undefined ? undefined : nameKey(lineId(order, id))
    const only = orders.get(nameKey(order ?? ''))?.steps[0].job.id
    const isOnly = line !== undefined && nameKey(only ?? '').startsWith(`${line}/`)
    const key = line !== undefined && orders.has(line) ? line : nameKey(isOnly ? (order ?? id) : id)
    const { steps = [] } = orders.get(key) ?? byJob.get(key) ?? {}
    const own = orders.has(key) ? steps : steps.filter(({ job }) => nameKey(job.id) === key)
    return { steps, named: step === undefined ? own : own.filter(({ job }) => (job.step ?? step) === step) }
  }
}

export function cancelNamed({ desk, perform }: Commanded, names: readonly JobName[], reason: string): number {
  const [find, { queue, placed }] = [namedFinder(desk), desk.state]
  return names.filter((name) => {
    const open = find(name).named.filter(
      ({ number }) => queue.has(number) || placed.get(number)?.done === false,
    )
    for (const { number } of open) perform({ kind: 'cancel', job: number, reason })
    return open.length > 0
  }).length
}

/** A report of a step also finishes the lower steps of its order. */
export function reportWork(commanded: Commanded, reports: readonly WorkReport[]): ReportOutcome[] {
  const find = namedFinder(commanded.desk)
  return reports.map((report) => {
    const { named, steps } = find(report)
    const last = named.at(-1)
    if (!last) return { id: report.id, outcome: 'unknown' }
    const { id, quantity = 0 } = last.job
    if (last.status !== 'done' && report.quantity !== undefined && report.quantity < quantity) {
      const reason = `Only ${formatNumber(report.quantity)} of ${formatNumber(quantity)} are booked, so it stays open.`
      return { id, outcome: 'refused', reason }
    }
    const lower = steps.filter((each) => !named.includes(each) && (each.job.step ?? 0) < (last.job.step ?? 0))
    return finishSteps(commanded, [...lower, ...named], report.machine)
  })
}

function finishSteps(commanded: Commanded, steps: readonly LinkedStep[], machine?: string): ReportOutcome {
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
