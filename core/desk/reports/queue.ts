import type { Order } from '../floor/orders'
import { isPlaced } from '../floor/work'
import { liveOptions } from '../placing/engine-view'
import type { Schedule } from '../timing/schedule'

export interface Queue {
  /** In order of arrival. */
  arrived: Order[]
  /** Those whose arrival is still to come, soonest first. */
  expected: Order[]
  /** Whether some step has no machine that will work again. */
  isBlocked(order: Order): boolean
}

export function queueOf(schedule: Schedule): Queue {
  const queued = [...schedule.orders.values()]
    .filter((order) => !order.every(isPlaced))
    .map((order) => ({ order, arrival: schedule.arrivalOf(order) }))
    .sort((a, b) => a.arrival - b.arrival)
  const live = liveOptions(schedule)
  return {
    arrived: queued.filter(({ arrival }) => arrival <= schedule.now).map(({ order }) => order),
    expected: queued.filter(({ arrival }) => arrival > schedule.now).map(({ order }) => order),
    isBlocked: (order) => order.some((work) => live(work).length === 0),
  }
}
