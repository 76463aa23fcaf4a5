import { lineId, type Job } from '../../problem/job'
import { nameKey } from '../../problem/names'
import { tokenOf } from '../../events/token'
import { orderId } from './orders'

/** The keys of the names that a routed order would have as one of several lines of a customer's order. */
export function lineKeys({ id, order, step, type, family }: Job): string[] {
  if (order === undefined || step === undefined || !id.endsWith(`/${step}`)) return []
  const line = id.slice(0, id.lastIndexOf('/'))
  if (line.startsWith(`${order}-`)) return [nameKey(line)]
  return [type, family].flatMap((product) => (product ? nameKey(lineId(order, product)) : []))
}

/**
 * These stand for an order that has left the floor, so that a list which still has it does not bring it back. They
 * leave out what may change, such as its quantity. An id that is used again for another type is a new order.
 */
export function orderPrints(order: readonly Job[]): string[] {
  return order.flatMap((job) =>
    [nameKey(orderId(job)), ...lineKeys(job)].map((key) => tokenOf([key, nameKey(job.type ?? '')])),
  )
}

/** This stands for a cancelled order. One that is listed with another quantity or due time is wanted again. */
export function cancelledPrint(order: readonly Job[]): string {
  const { type = '', quantity, due } = order[order.length - 1]
  return tokenOf(['cancelled', nameKey(orderId(order[0])), nameKey(type), quantity, due])
}
