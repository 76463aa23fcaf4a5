import { groupBy } from '../../../problem/group-by'
import { stepId, type Job } from '../../../problem/job'
import { detailsOf } from '../../../problem/job-fields'
import { nameKey } from '../../../problem/names'
import { ordersOf } from '../../../schedule/problem/orders'
import { JobIds } from '../../advice/job-ids'
import { tokenOf } from '../../advice/token'
import { addOrder, asOneOrder, idsOn } from '../advice/new-orders'
import type { Draft } from '../drafting/draft'
import { keysOf, orderId, ordersById, workOf, type Order } from '../floor/orders'
import { isDone, isPlaced, isTouched, type Work } from '../floor/work'
import { assignTogether } from './assigning'
import { differences, placeAgain, revise } from './changing'

/** What became of one order that was given. `kept` says which change was not made, and why. */
export interface OrderUpdate {
  id: string
  /** The number of one of its jobs, unless it was finished on an earlier day. */
  job?: number
  outcome: 'added' | 'changed' | 'same'
  what?: string
  kept?: string
}

/** Run times that differ by less than this part are the same. */
const SAME_TIME = 1e-9

/**
 * Jobs as whole orders. A second order with one id becomes "id (2)", and so again each time that the list is read.
 * If the list gave the jobs no ids, those that its reader made up are dropped, and only an order's own counts.
 */
export function asOrders(jobs: readonly Job[], areNamed = true): Job[][] {
  const seen = new Map<string, number>()
  return ordersOf(jobs).map((places) => {
    const steps = asOneOrder(places.map((j) => jobs[j]))
    const order = areNamed ? steps : named(steps, (steps[0].order ?? '').replace(/^J\d+$/, ''))
    const id = orderId(order[0])
    const copy = (seen.get(nameKey(id)) ?? 0) + 1
    seen.set(nameKey(id), copy)
    return id && copy > 1 ? named(order, `${id} (${copy})`) : order
  })
}

function named(order: readonly Job[], id: string): Job[] {
  return order.map((job, at) =>
    job.order === undefined ? { ...job, id } : { ...job, order: id, id: stepId(id, job.step ?? at + 1) },
  )
}

/** Stands for an order that has left the floor, so that an export which still lists it does not bring it back. */
export function orderPrint(order: readonly Job[]): string {
  const last = order[order.length - 1]
  return tokenOf([nameKey(orderId(last)), last.type, last.quantity, last.due])
}

/**
 * Adds each order to the queue, or brings the one with its id up to date. One without an id is always new. A detail
 * that is left out stays as it is. `exported` marks the orders as part of a list of all that are open.
 */
export function updateOrders(
  draft: Draft,
  { orders, exported }: { orders: readonly (readonly Job[])[]; exported?: boolean },
): OrderUpdate[] {
  const [known, ids] = [ordersById(draft.floor), new JobIds(idsOn(draft))]
  const finished = new Set(draft.floor.finished.flatMap(({ prints }) => prints))
  const [changed, unplaced] = [[] as number[], [] as Work[]]
  const updates = orders.map((given): OrderUpdate => {
    const jobs = orderId(given[0]) ? asOneOrder(given) : asOneOrder(named(given, ids.claim('')))
    const id = orderId(jobs[0])
    const order = known.get(nameKey(id))
    if (!order && finished.has(orderPrint(jobs)))
      return { id, outcome: 'same', kept: 'It was finished on a day that is closed.' }
    if (!order) {
      const works = addOrder(draft, jobs).map((work) =>
        queued(draft, work, exported && orderId(given[0]) !== ''),
      )
      known.set(nameKey(id), works)
      return { id, job: works[0].number, outcome: 'added' }
    }
    const { works, what, kept } = updateOrder(draft, order, jobs)
    for (const work of works) if (exported && !work.exported) draft.put({ ...work, exported: true })
    const job = works[0].number
    if (what.length === 0) return { id, job, outcome: 'same', kept }
    draft.log({ kind: 'changed', job, what: what.join(', ') })
    if (order.some(isPlaced)) unplaced.push(...works.filter((work) => !isPlaced(work)))
    changed.push(job)
    return { id, job, outcome: 'changed', what: what.join(', '), kept }
  })
  if (unplaced.length > 0)
    assignTogether(draft, unplaced, 'It is a new step of an order that was in the plan.')
  if (changed.length > 0)
    placeAgain(
      draft,
      changed.map((job) => draft.schedule.orderWith(workOf(draft.floor, job))),
    )
  return updates
}

function queued(draft: Draft, work: Work, exported = false): Work {
  draft.log({ kind: 'queued', job: work.number }, { newJob: work.job })
  if (exported) draft.put({ ...work, exported })
  return workOf(draft.floor, work.number)
}

/** Gives the order's jobs as they are afterwards. What has started keeps its quantity and its times. */
function updateOrder(
  draft: Draft,
  order: Order,
  jobs: readonly Job[],
): { works: Work[]; what: string[]; kept?: string } {
  const [was, [given]] = [order[0].job, jobs]
  const arrival = order.some(isPlaced) ? was.arrival : (given.arrival ?? was.arrival)
  const shared = { arrival, due: given.due ?? was.due, priority: given.priority ?? was.priority }
  const isFinished = order.every(isDone)
  const what = new Set(differences(was, { ...was, ...shared }))
  const [works, refused] = [[] as Work[], [] as string[]]
  const byStep = groupBy(order, ({ job }) => job.step)
  const keep = (work: Work, details = work.job, loads?: number[]): void => {
    const wanted = { ...details, ...shared }
    if (loads ?? differences(work.job, wanted).length > 0) revise(draft, work, wanted, loads)
    works.push(workOf(draft.floor, work.number))
  }

  for (const job of jobs) {
    const work = byStep.get(job.step)?.shift()
    const details = work && { ...work.job, ...detailsOf({ ...job, order: work.job.order }), ...shared }
    const own = work && details ? differences({ ...work.job, ...shared }, details) : []
    const loads = work && loadsOn(work.job, job)
    const isRetimed =
      !loads ||
      loads.some((load, k) => Math.abs(load - work.job.options[k].amounts[0].load) > SAME_TIME * load)
    if (work && own.length === 0 && (!isRetimed || isTouched(work))) keep(work)
    else if (work ? isTouched(work) : isFinished) {
      refused.push(
        work
          ? `${work.job.id} has started, so ${own.join(', ')} was not applied.`
          : `It is done, so ${job.id} was not added.`,
      )
      if (work) keep(work)
    } else {
      for (const phrase of own.length > 0 ? own : [work ? 'run times' : `${job.id} added`]) what.add(phrase)
      if (work && loads) keep(work, details, loads)
      else {
        if (work) drop(draft, work)
        const added = draft.add(
          { ...(details ?? job), ...shared, order: job.order && orderId(was), options: job.options },
          order[0].order,
        )
        works.push(queued(draft, added))
      }
    }
  }
  // An ERP stops listing a step once it is done, so only a step that has not begun is dropped with it.
  for (const work of [...byStep.values()].flat())
    if (isTouched(work)) keep(work)
    else {
      drop(draft, work)
      what.add(`${work.job.id} dropped`)
    }
  return { works, what: [...what], kept: refused.join(' ') || undefined }
}

function drop(draft: Draft, work: Work): void {
  draft.remove(work)
  draft.log({ kind: 'cancelled', job: work.number, choice: work.option, reason: 'Its order has changed.' })
}

/** The new job's run times in the order of the old one's options. Undefined if they are for other machines. */
function loadsOn(old: Job, job: Job): number[] | undefined {
  const given = new Map(job.options.map(({ amounts: [{ machine, load }] }) => [machine, load]))
  const machines = old.options.map(({ amounts }) => amounts[0].machine)
  const isSame = new Set(machines).size === given.size && machines.every((machine) => given.has(machine))
  return isSame ? machines.map((machine) => given.get(machine) ?? 0) : undefined
}

/** The unfinished orders that an earlier export listed, and that one with these ids does not. */
export function goneOrders({ schedule }: Draft, ids: Iterable<string>): Order[] {
  const listed = new Set(Array.from(ids, nameKey))
  return [...schedule.orders.values()].filter(
    (order) =>
      order.some(({ exported }) => exported) &&
      !order.every(isDone) &&
      !listed.has(keysOf(order[0].job).order),
  )
}
