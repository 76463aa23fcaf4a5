import { jobFinder, type ReportOutcome, type WorkReport } from '../../../core/desk/commands/finished-work'
import { asOrders, goneOrders, type OrderUpdate } from '../../../core/desk/commands/updating'
import { orderId } from '../../../core/desk/floor/orders'
import { isTouched } from '../../../core/desk/floor/work'
import type { OrdersReport } from '../../../core/desk/views/orders'
import type { Job } from '../../../core/problem/job'
import { gathered } from '../../../core/problem/sliced'
import type { Context } from '../context'
import { putMachines, unknownMachines } from '../data/machine-rows'
import { listMachines, namerOf } from '../data/machines'
import { dataChanged } from '../data/new-jobs'
import { chunksOf, inSlices, pause } from '../slices'
import { machinesOf, renamed } from '../events/stored-events'
import { Batch } from './action'
import { presentFloor } from './open-floor'

const LISTED = 100
/** Each write takes in about this many jobs, and other calls are answered between two. */
const JOBS_A_WRITE = 250
/** A report times the whole floor again, so a write takes in as many as make this many jobs timed. */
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
 * Give a `Batch` in place of the context to name the request and the way in, or to add more to the same step.
 */
export async function loadOrders(
  target: Context | Batch,
  jobs: readonly Job[],
  { whole = false, named = true }: LoadSettings = {},
): Promise<OrdersReport & { newMachines: string[] }> {
  const batch = target instanceof Batch ? target : new Batch(target)
  const { context } = batch
  const given = await inSlices(gathered(asOrders(jobs, named)))
  await pause()
  await presentFloor(context)
  const newMachines = addNewMachines(context, jobs)

  const nameOf = namerOf(listMachines(context.store))
  const updates: OrderUpdate[] = []
  for (const chunk of chunksOf(given, Math.ceil((JOBS_A_WRITE * given.length) / jobs.length))) {
    const orders = chunk.map((order) => order.map((job) => renamed(job, nameOf)))
    updates.push(...(await batch.perform({ kind: 'updateOrders', orders, exported: whole, partial: !whole })))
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
export async function loadReports(batch: Batch, reports: readonly WorkReport[]): Promise<ReportOutcome[]> {
  const { present } = await presentFloor(batch.context)
  const find = jobFinder(present)
  const outcomes: ReportOutcome[] = reports
    .filter(({ id, step, order }) => !find(id, step, order))
    .map(({ id }) => ({ id, outcome: 'unknown' }))
  const known = reports.filter(({ id, step, order }) => find(id, step, order))
  for (const chunk of chunksOf(
    known,
    Math.ceil(TIMED_A_WRITE / Math.max(JOBS_A_WRITE, present.floor.jobs.size)),
  ))
    outcomes.push(...(await batch.perform({ kind: 'reportWork', reports: chunk })))
  return outcomes
}
