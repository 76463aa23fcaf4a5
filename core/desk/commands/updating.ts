import { stepId, type Job } from '../../problem/job'
import { nameKey } from '../../problem/names'
import { mapped, type Sliced } from '../../problem/sliced'
import { ordersOf } from '../../schedule/model/links'
import { JobIds } from '../../events/job-ids'
import { addOrder, asOneOrder, idsOn } from '../advice/new-orders'
import type { Draft } from '../drafting/draft'
import { cancelledPrint, lineKeys, orderPrints } from '../floor/order-names'
import { orderId, orderKey, ordersById, workOf, type Order } from '../floor/orders'
import { isDone, isPlaced, type Work } from '../floor/work'
import { assignTogether } from './assigning'
import { placeAgain } from './changing'
import { queued, updateOrder } from './update-order'

/** What became of one order that was given. `kept` says which change was not made, and why. */
export interface OrderUpdate {
  id: string
  /** The number of one of its jobs, unless it was finished on an earlier day. */
  job?: number
  outcome: 'added' | 'changed' | 'same'
  what?: string
  kept?: string
}

/**
 * Jobs as whole orders. A second order with one id becomes "id (2)", and so again each time that the list is read.
 * If the list gave the jobs no ids, those that its reader made up are dropped, and only an order's own counts.
 */
export function* asOrders(jobs: readonly Job[], areNamed = true): Generator<Job[]> {
  const seen = new Map<string, number>()
  for (const places of ordersOf(jobs)) {
    const steps = asOneOrder(places.map((j) => jobs[j]))
    const order = areNamed ? steps : named(steps, (steps[0].order ?? '').replace(/^J\d+$/, ''))
    const id = orderId(order[0])
    const copy = (seen.get(nameKey(id)) ?? 0) + 1
    seen.set(nameKey(id), copy)
    yield id && copy > 1 ? named(order, `${id} (${copy})`) : order
  }
}

function named(order: readonly Job[], id: string): Job[] {
  return order.map((job, at) =>
    job.order === undefined ? { ...job, id } : { ...job, order: id, id: stepId(id, job.step ?? at + 1) },
  )
}

/** Finds the order that these jobs are, though it may have become, or ceased to be, the only line of its id. */
function orderFinder(known: ReadonlyMap<string, Order>): (jobs: readonly Job[]) => Order | undefined {
  let byLine: Map<string, string> | undefined
  return ([job]) => {
    const key = orderKey(job)
    if (known.has(key) || job.step === undefined) return known.get(key)
    byLine ??= new Map(
      [...known].flatMap(([id, order]) => lineKeys(order[0].job).map((line) => [line, id] as const)),
    )
    return known.get(lineKeys(job).find((line) => known.has(line)) ?? byLine.get(key) ?? key)
  }
}

/**
 * Adds each order to the queue, or brings the one with its id up to date. One without an id is always new. A detail
 * that is left out stays as it is. `exported` marks the orders as part of a list of all that are open. Of a
 * `partial` list, each order may lack some of its steps.
 */
export function* updateOrders(
  draft: Draft,
  {
    orders,
    exported,
    partial,
  }: { orders: readonly (readonly Job[])[]; exported?: boolean; partial?: boolean },
): Sliced<OrderUpdate[]> {
  const [known, ids] = [ordersById(draft.floor), new JobIds(idsOn(draft))]
  const find = orderFinder(known)
  // An order that is sent by itself is wanted, even if it was once cancelled.
  const isList = exported === true || partial === true
  const finished = new Set(draft.floor.finished.flatMap(({ prints }) => prints))
  const [changed, unplaced] = [[] as number[], [] as Work[]]
  const updates = yield* mapped(orders, (given): OrderUpdate => {
    const jobs = orderId(given[0]) ? asOneOrder(given) : asOneOrder(named(given, ids.claim('')))
    const order = find(jobs)
    const id = orderId(order && !known.has(orderKey(jobs[0])) ? order[0].job : jobs[0])
    const mayBeFinished = !order && finished.size > 0 && orderId(given[0]) !== ''
    if (mayBeFinished && orderPrints(jobs).some((print) => finished.has(print)))
      return {
        id,
        outcome: 'same',
        kept: 'It was finished on a day that is closed. To make more, give it a new id.',
      }
    if (mayBeFinished && isList && finished.has(cancelledPrint(jobs)))
      return { id, outcome: 'same', kept: 'It was cancelled here. To make it after all, give it a new id.' }
    if (!order) {
      const works = addOrder(draft, jobs).map((work) =>
        queued(draft, work, exported && orderId(given[0]) !== ''),
      )
      known.set(nameKey(id), works)
      return { id, job: works[0].number, outcome: 'added' }
    }
    const { works, what, kept } = updateOrder(draft, order, jobs, partial)
    for (const work of works) if (exported && !work.exported) draft.put({ ...work, exported: true })
    const job = works[0].number
    if (what.length === 0) return { id, job, outcome: 'same', kept }
    draft.log({ kind: 'changed', job, what: what.join(', ') })
    if (order.some(isPlaced)) unplaced.push(...works.filter((work) => !isPlaced(work)))
    changed.push(job)
    return { id, job, outcome: 'changed', what: what.join(', '), kept }
  })
  if (unplaced.length > 0)
    yield* assignTogether(draft, unplaced, 'It is a new step of an order that was in the plan.')
  if (changed.length > 0)
    yield* placeAgain(
      draft,
      changed.map((job) => draft.schedule.orderWith(workOf(draft.floor, job))),
    )
  return updates
}

/** The unfinished orders that an earlier export listed, and that one with these ids does not. */
export function goneOrders({ schedule }: Draft, ids: Iterable<string>): Order[] {
  const listed = new Set(Array.from(ids, nameKey))
  return [...schedule.orders.values()].filter(
    (order) =>
      order.some(({ exported }) => exported) && !order.every(isDone) && !listed.has(orderKey(order[0].job)),
  )
}
