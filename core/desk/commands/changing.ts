import type { JobTimer } from '../../estimate/job-timer'
import { withoutFloatNoise } from '../../problem/float-noise'
import { InputError } from '../../problem/input-error'
import type { Job } from '../../problem/job'
import { detailsOf, type JobDetails } from '../../problem/job-fields'
import type { Sliced } from '../../problem/sliced'
import { formatNumber } from '../../words/format'
import { formatWall } from '../../words/wall-time'
import { requireTimeable } from '../advice/new-orders'
import type { Draft } from '../drafting/draft'
import { workedBy } from '../drafting/runs'
import { orderId, orderOf, type Order } from '../floor/orders'
import { hasStarted, isDone, isWaiting, revised, type Work } from '../floor/work'
import { givenAt } from '../foresight/promising'
import { roomToPlace } from '../placing/place'
import { follow } from './downtime'

interface ChangeOrder {
  job: number
  /** Null takes it away. */
  due?: number | null
  priority?: number | null
  quantity?: number
  /** The table of run times, by which a new quantity is timed. */
  timer?: Pick<JobTimer, 'timesOf' | 'job'>
}

export function* changeOrder(draft: Draft, { job, timer, ...change }: ChangeOrder): Sliced<void> {
  const order = orderOf(draft.floor, job)
  const last = order[order.length - 1].job
  const { due = last.due, priority = last.priority, quantity = last.quantity } = change
  const factor = quantity === last.quantity ? 1 : (quantity ?? 0) / (last.quantity ?? NaN)
  if (!Number.isFinite(factor))
    throw new InputError(
      `${orderId(last)} was entered without a quantity.`,
      'Cancel it, and enter it again with one.',
    )
  if (factor !== 1 && order.every(isDone))
    throw new InputError(`${orderId(last)} is done.`, 'Enter the difference as a new order.')

  const shared = { due: due ?? undefined, priority: priority ?? undefined }
  const what = differences(last, { ...last, ...shared, quantity })
  if (what.length === 0) return
  const said =
    what.length === 1 && due !== null && due !== undefined && due !== last.due
      ? givenAt(draft, order, due)
      : undefined
  for (const work of order) {
    const own = work.job.quantity
    const scaled =
      factor === 1 || isDone(work) || own === undefined ? undefined : withoutFloatNoise(own * factor)
    revise(
      draft,
      said && work === order[0] ? { ...work, said } : work,
      { ...work.job, ...shared, quantity: scaled ?? own },
      scaled === undefined ? undefined : loadsFor(work.job, scaled, timer),
    )
  }
  draft.log({ kind: 'changed', job: order[0].number, what: what.join(', ') })
  yield* placeAgain(draft, [order])
}

/** A job keeps its own times, scaled as the table's would be, or in proportion where the table has none. */
function loadsFor(job: Job, quantity: number, timer: ChangeOrder['timer']): number[] {
  const { type = '', options } = job
  const tableLoad = (pieces: number | undefined, machine: string): number | undefined =>
    timer?.timesOf({ ...job, type }) &&
    timer
      .job({ ...job, type, quantity: pieces })
      .options.find(({ amounts }) => amounts[0].machine === machine)?.amounts[0].load
  return options.map(({ amounts: [{ machine, load }] }) => {
    const [was, is] = [tableLoad(job.quantity, machine), tableLoad(quantity, machine)]
    return was && is !== undefined ? (load * is) / was : (load * quantity) / (job.quantity || 1)
  })
}

/** In words, each detail that is not as it was. */
export function differences(was: JobDetails, is: JobDetails): string[] {
  const phrase = <Field extends keyof JobDetails>(
    field: Field,
    show: (value: Required<JobDetails>[Field]) => string,
  ): string[] => {
    if (was[field] === is[field]) return []
    const [from, to] = [was, is].map((details) =>
      details[field] === undefined ? 'none' : show(details[field] as Required<JobDetails>[Field]),
    )
    return [`${field} from ${from} to ${to}`]
  }
  return [
    ...phrase('type', String),
    ...phrase('quantity', formatNumber),
    ...phrase('due', formatWall),
    ...phrase('priority', formatNumber),
    ...phrase('family', String),
    ...phrase('arrival', formatWall),
    ...phrase('earliest', formatWall),
  ]
}

/** Gives a job new details and run times. One that is under way keeps what it has done. */
export function revise(draft: Draft, work: Work, details: JobDetails, newLoads?: number[]): void {
  const loads = work.job.options.map(({ amounts }) => amounts[0].load)
  const revision = { details: detailsOf(details), loads: newLoads ?? loads }
  const changed: Work = { ...work, revision, job: revised(work.job, revision) }
  requireTimeable(changed.job)
  const { option = 0, share } = work
  const more = revision.loads[option] - loads[option]
  if (share !== undefined && more !== 0)
    changed.share = Math.max(0, (share * loads[option] + more) / (revision.loads[option] || 1))
  if (hasStarted(work) && !work.run.ended && more !== 0) {
    const { run } = work
    const worked = workedBy(draft, work, draft.now)
    const left = Math.max(0, run.worked + run.left - worked + more)
    changed.run = { ...run, since: run.paused ? run.since : draft.now, worked, left }
  }
  draft.put(changed)
}

/** Looks for better places for the waiting steps of orders that have changed. Of very many, the rest keep theirs. */
export function* placeAgain(draft: Draft, orders: readonly Order[]): Sliced<void> {
  const free = orders
    .flatMap((order) => order.slice(order.findLastIndex(({ pinned, run }) => pinned && !run) + 1))
    .filter(isWaiting)
    .slice(0, roomToPlace(yield* draft.timedSchedule()))
  const mayMove = ({ held }: Work): boolean => draft.setting.moves && !held
  if (free.length > 0)
    yield* follow(
      draft,
      new Map(free.map((work) => [work.number, mayMove(work) ? null : (work.option ?? null)])),
    )
}
