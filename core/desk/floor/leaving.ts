import type { Departure, Stop } from '../../events/standing'
import { nameKey } from '../../problem/names'
import type { Floor } from './floor'
import { lineKeys } from './order-names'
import { orderKey, type Order } from './orders'
import { isDone, runsOf, standingOf } from './work'

/**
 * An order that was seen to start and is only assumed done waits for word of its end, until a day that opens this
 * long after that. So it always outlasts one closing, and a shop that never tells of ends does not pile them up.
 */
const AWAITED_SECONDS = 2 * 86_400

/** An order that left with a closed day, and the downtime that was known then. */
export interface Departed {
  order: Order
  stops: readonly Stop[]
  /** The instant of that closing. */
  at: number
}

export function leavesAtClosing({ openedAt }: Floor, order: Order): boolean {
  if (!order.every(isDone)) return false
  const { run } = order[order.length - 1]
  const wasSeen = order.flatMap(runsOf).some(({ startReported, confirmed }) => startReported ?? confirmed)
  return !wasSeen || run?.endReported === true || (run?.ended?.at ?? 0) < openedAt - AWAITED_SECONDS
}

/** Whether the day counts the order as finished. One that a closed day counted counts again only if it turns out to have run on. */
export function isFinishedToday({ openedAt }: Floor, order: Order): boolean {
  return order.every(isDone) && order.some(({ counted, run }) => !counted || (run?.ended?.at ?? 0) > openedAt)
}

export function departureOf(orders: readonly Order[], stops: readonly Stop[]): Departure {
  return {
    orders: orders.map((order) => ({
      names: [
        ...new Set([
          orderKey(order[0].job),
          ...lineKeys(order[0].job),
          ...order.map(({ job }) => nameKey(job.id)),
        ]),
      ],
      jobs: order.map(standingOf),
    })),
    stops: [...stops],
  }
}
