import {
  departedJob,
  isKnown,
  jobFinder,
  stepOnFloor,
  type JobName,
  type ReportOutcome,
  type WorkReport,
} from '../../../core/desk/commands/finished-work'
import { asOrders, goneOrders, type OrderUpdate } from '../../../core/desk/commands/updating'
import type { ClockDesk } from '../../../core/desk/desk'
import type { Draft } from '../../../core/desk/drafting/draft'
import { orderId, ordersById } from '../../../core/desk/floor/orders'
import { isTouched } from '../../../core/desk/floor/work'
import type { OrdersReport } from '../../../core/desk/views/orders'
import type { Job } from '../../../core/problem/job'
import { nameKey } from '../../../core/problem/names'
import { gathered, type Sliced } from '../../../core/problem/sliced'
import type { Context } from '../context'
import { putMachines, unknownMachines } from '../data/machine-rows'
import { listMachines, namerOf } from '../data/machines'
import { dataChanged } from '../data/new-jobs'
import { machinesOf, renamed } from '../events/stored-events'
import { chunksOf, inSlices, pause } from '../slices'
import { WriteSeries } from './action'
import { presentFloor } from './open-floor'
import type { Feed } from './read-feed'

const LISTED = 100
/** Each write takes in about this many jobs, and other calls are answered between two. */
const JOBS_A_WRITE = 250
/**
 * Each report has every job on the floor timed again. A write takes in reports until about this many jobs
 * have been timed.
 */
const TIMED_A_WRITE = 5000

/** Lists the machines that the jobs name and the workspace does not have, and gives their names. */
export function addNewMachines(context: Context, jobs: readonly Job[]): string[] {
  const newMachines = unknownMachines(listMachines(context.store), machinesOf(jobs))
  if (newMachines.length > 0) {
    context.store.write((transaction) =>
      putMachines(
        transaction,
        newMachines.map((name) => ({ name })),
      ),
    )
    dataChanged(context)
  }
  return newMachines
}

interface LoadSettings {
  /** Whether the jobs are all that the source has open, so that an earlier list's other orders are gone, and its other steps dropped. */
  whole?: boolean
  /** False if the jobs' ids were made up by their reader. */
  named?: boolean
}

/**
 * Adds orders to the queue, or brings those with their ids up to date. All are checked before any is stored.
 * Give a `WriteSeries` in place of the context to name the request and the way in, or to add more to the same step.
 */
export async function loadOrders(
  target: Context | WriteSeries,
  jobs: readonly Job[],
  { whole = false, named = true }: LoadSettings = {},
): Promise<OrdersReport & { newMachines: string[] }> {
  const series = target instanceof WriteSeries ? target : new WriteSeries(target)
  const { context } = series
  const given = await inSlices(gathered(asOrders(jobs, named)))
  await pause()
  await presentFloor(context)
  const newMachines = addNewMachines(context, jobs)

  const nameOf = namerOf(listMachines(context.store))
  const updates: OrderUpdate[] = []
  for (const chunk of chunksOf(given, Math.ceil((JOBS_A_WRITE * given.length) / jobs.length))) {
    const orders = chunk.map((order) => order.map((job) => renamed(job, nameOf)))
    updates.push(
      ...(await series.perform({ kind: 'updateOrders', orders, exported: whole, partial: !whole })),
    )
  }
  const ids = updates.map(({ id }) => id)
  const gone = whole ? goneOrders((await presentFloor(context)).present, ids) : []
  const list = <Item>(items: Item[]): { count: number; first: Item[] } => ({
    count: items.length,
    first: items.slice(0, LISTED),
  })
  return {
    added: list(updates.filter(({ outcome }) => outcome === 'added').map(({ id }) => id)),
    changed: list(updates.flatMap(({ id, what }) => (what ? { id, what } : []))),
    gone: {
      ...list(
        gone.map((order) => ({
          id: orderId(order[0].job),
          job: order[0].number,
          started: order.some(isTouched),
        })),
      ),
      jobs: gone.map(([{ number }]) => number),
    },
    kept: list(updates.flatMap(({ id, kept }) => (kept ? { id, what: kept } : []))),
    same: updates.filter(({ outcome, kept }) => outcome === 'same' && !kept).length,
    newMachines,
  }
}

/** Takes in reports of starts and ends, and says what became of each. */
export async function loadReports(
  series: WriteSeries,
  reports: readonly WorkReport[],
): Promise<ReportOutcome[]> {
  const { desk, present } = await presentFloor(series.context)
  const find = jobFinder(present.schedule.orders.values())
  const [outcomes, known] = [[] as ReportOutcome[], [] as WorkReport[]]
  function* sortOut(): Sliced<void> {
    for (const report of reports) {
      const outcome = find(report.id, report.step, report.order)
        ? undefined
        : yield* offFloor(desk, present, report)
      if (outcome) outcomes.push({ id: report.id, outcome })
      else known.push(report)
      yield
    }
  }
  await inSlices(sortOut())
  for (const chunk of chunksOf(
    known,
    Math.ceil(TIMED_A_WRITE / Math.max(JOBS_A_WRITE, present.floor.jobs.size)),
  ))
    outcomes.push(...(await series.perform({ kind: 'reportWork', reports: chunk })))
  return outcomes
}

/** What becomes of a file's report of a job that is not on the floor. Undefined if it corrects a closed day. */
function* offFloor(
  desk: ClockDesk,
  present: Draft,
  report: WorkReport,
): Sliced<'known' | 'unknown' | undefined> {
  const found = yield* departedJob(desk, report)
  if (!found) return 'unknown'
  if (isKnown(present, found.work, report)) return 'known'
  // Work after an order's reported end belongs to a new order with the same id, which may be in a file still to come.
  const isLater = (report.start ?? report.end ?? 0) > present.schedule.wall(found.departed.at)
  return found.work.run?.endReported && isLater ? 'unknown' : undefined
}

const UNCLEAR =
  'A row closes one of its steps, but does not tell which, so that row was not applied. Number the steps.'

export type Closing = Pick<Feed, 'reports' | 'cancelled'> & { unclear?: { id: string; what: string }[] }

/** Gives steps that were counted by row their numbers on the floor, and sets aside those that it cannot tell. */
export async function withFloorSteps(context: Context, feed: Closing): Promise<Closing> {
  if (![...feed.reports, ...feed.cancelled].some(({ signs }) => signs)) return feed
  const orders = ordersById((await presentFloor(context)).present.floor)
  const unclear = new Set<string>()
  const placed = <Name extends JobName>(name: Name): Name[] => {
    const order = orders.get(nameKey(name.id))
    if (!order || !name.signs || name.step === undefined) return [name]
    const step = stepOnFloor(order, name.step, name.signs)
    if (step === undefined) unclear.add(name.id)
    return step === undefined ? [] : [{ ...name, step }]
  }
  return {
    reports: feed.reports.flatMap(placed),
    cancelled: feed.cancelled.flatMap(placed),
    unclear: Array.from(unclear, (id) => ({ id, what: UNCLEAR })),
  }
}
