import { seededRandom, standardNormal, type Random } from '../../../core/problem/random'
import type { OutputRow } from '../../files/write-table'
import { around, pickWeighted, workdaysBefore, type Sample } from './sample'
import { MACHINES, PRODUCTS, type MachineName, type Product } from './shop-catalogue'

interface Order {
  product: Product
  quantity: number
}

function ordersOfDay(random: Random): Order[] {
  const count = around(random, 104, 0.12)
  return Array.from({ length: count }, (_, t) => {
    const product = pickWeighted(random, PRODUCTS, ({ early, late }) => early + ((late - early) * t) / count)
    return { product, quantity: around(random, product.usualQuantity, 0.6) }
  })
}

function minutesOn(machine: MachineName, { product, quantity }: Order): number {
  const pace = MACHINES[machine]
  return pace.setup * product.setup + pace.piece * product.piece * quantity
}

/** A dispatcher who sends each order where it would finish first, judging each queue by eye. */
function dispatchByEye(random: Random, orders: Order[]): (Order & { machine: string; minutes: number })[] {
  const queues = new Map<MachineName, number>()
  return orders.map((order) => {
    const finishes = order.product.machines.map(
      (machine) => (queues.get(machine) ?? 0) + minutesOn(machine, order) + 20 * standardNormal(random),
    )
    const machine = order.product.machines[finishes.indexOf(Math.min(...finishes))]
    const minutes = Math.round(10 * minutesOn(machine, order) * (1 + 0.06 * standardNormal(random))) / 10
    queues.set(machine, (queues.get(machine) ?? 0) + minutes)
    return { ...order, machine, minutes }
  })
}

/** A machine shop's work log of thirty days, and today's orders. */
export function shopSample(today: string, seed: number): Sample {
  const random = seededRandom(seed)
  let number = 41000
  const history: OutputRow[] = [['day', 'job', 'type', 'quantity', 'machine', 'load (min)']]
  for (const day of workdaysBefore(today, 30))
    for (const { product, quantity, machine, minutes } of dispatchByEye(random, ordersOfDay(random)))
      history.push([day, `WO-${++number}`, product.name, quantity, machine, minutes])

  const orders = ordersOfDay(random).map(({ product, quantity }) => [
    `WO-${++number}`,
    product.name,
    quantity,
  ])
  return {
    resources: [['machine', 'capacity'], ...Object.keys(MACHINES).map((name) => [name, 1])],
    history,
    arrivals: [['job', 'type', 'quantity'], ...orders],
  }
}
