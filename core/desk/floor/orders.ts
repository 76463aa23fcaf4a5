import { InputError } from '../../problem/input-error'
import type { Job } from '../../problem/job'
import { nameKey } from '../../problem/names'
import type { JobStatus, OrderFace } from '../views/orders'
import type { Floor } from './floor'
import { isDone, isPlaced, isTouched, statusOf, type Work } from './work'

/** An order's jobs, lowest step first. Each has the order's arrival, due time and priority. */
export type Order = readonly Work[]

const byStep = (a: Work, b: Work): number => (a.job.step ?? 0) - (b.job.step ?? 0)

/** By the number that their jobs share, in the order in which they came. */
export function ordersOn({ jobs }: Floor): Map<number, Order> {
  const orders = new Map<number, Work[]>()
  for (const work of jobs.values())
    if (!work.cancelled && !orders.get(work.order)?.push(work)) orders.set(work.order, [work])
  for (const steps of orders.values()) if (steps.length > 1) steps.sort(byStep)
  return orders
}

export function workOf({ jobs }: Floor, number: number): Work {
  const work = jobs.get(number)
  if (work && !work.cancelled) return work
  throw new InputError('That job is no longer on the floor.', 'Look it up in the log.')
}

/** The order that a job belongs to. */
export function orderOf(floor: Floor, number: number): Order {
  const { order } = workOf(floor, number)
  const steps: Work[] = []
  for (const work of floor.jobs.values()) if (work.order === order && !work.cancelled) steps.push(work)
  return steps.sort(byStep)
}

export function orderId({ order, id }: Pick<Job, 'order' | 'id'>): string {
  return order ?? id
}

export function orderKey(job: Job): string {
  return nameKey(orderId(job))
}

/** By the `nameKey` of their ids. */
export function ordersById(floor: Floor): Map<string, Order> {
  return new Map(Array.from(ordersOn(floor).values(), (order) => [orderKey(order[0].job), order]))
}

export function orderStatus(order: Order): JobStatus {
  if (!order.every(isPlaced)) return 'queued'
  if (order.every(isDone)) return 'done'
  if (order.some((work) => statusOf(work) === 'paused')) return 'paused'
  return order.some(isTouched) ? 'running' : 'waiting'
}

export function orderFace(order: readonly Pick<Work, 'number' | 'job'>[]): OrderFace {
  const [{ number, job }] = order
  const { quantity } = order[order.length - 1].job
  const { arrival, due, priority } = job
  // Where the steps are operations, none of their types is the order's.
  const type = job.product ?? (order.every((work) => work.job.type === job.type) ? job.type : undefined)
  return { job: number, id: orderId(job), type, quantity, arrival, due, priority, steps: order.length }
}
