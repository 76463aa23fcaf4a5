import type { JobName, ReportOutcome, WorkReport } from '../../../../core/desk/commands/finished-work'
import type { AllocationDesk } from '../../../../core/allocation/desk/desk'
import { lineId } from '../../../../core/problem/job'
import { nameKey } from '../../../../core/problem/names'
import { formatNumber } from '../../../../core/words/format'
import type { StepState } from './link'
import { assignJob, usableOption, type Commanded } from './load-commands'
import { ordersOfDay } from './load-reader'

/** Finds the jobs that a name stands for, which are an order's all or one alone, and the jobs of their order. */
function namedFinder(desk: AllocationDesk): (name: JobName) => { named: StepState[]; steps: StepState[] } {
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
