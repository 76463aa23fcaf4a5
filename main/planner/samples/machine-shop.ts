import { seededRandom, standardNormal, type Random } from '../../../core/problem/random'
import type { OutputRow } from '../../files/write-table'
import { around, pickWeighted, workdaysBefore, type SampleTables } from './sample'

/** Each machine's time for a setup and for a piece, against an ordinary machine's. */
const MACHINES = {
  'Lathe 1': { setup: 1, piece: 1 },
  'Lathe 2': { setup: 0.9, piece: 1.1 },
  'Bar lathe': { setup: 1.4, piece: 0.8 },
  'Mill-turn': { setup: 0.8, piece: 0.8 },
  'Mill 1': { setup: 1, piece: 0.95 },
  'Mill 2': { setup: 1, piece: 1.15 },
  'Five-axis': { setup: 0.8, piece: 0.75 },
  'Drill centre': { setup: 0.7, piece: 1.25 },
}

type MachineName = keyof typeof MACHINES

interface Product {
  name: string
  /** Minutes on an ordinary machine. */
  setup: number
  piece: number
  usualQuantity: number
  /** How often it is ordered, against the others, at the start of a day and at its end. */
  early: number
  late: number
  machines: MachineName[]
}

const LATHES: MachineName[] = ['Lathe 1', 'Lathe 2', 'Mill-turn']
const MILLS: MachineName[] = ['Mill 1', 'Mill 2', 'Five-axis']

/** The two quickest machines can do plain work too, but the afternoon's parts can go nowhere else. */
// prettier-ignore
const PRODUCTS: Product[] = [
  { name: 'Drive shaft', setup: 10, piece: 2.2, usualQuantity: 12, early: 10, late: 5, machines: [...LATHES, 'Bar lathe'] },
  { name: 'Bushing', setup: 6, piece: 0.5, usualQuantity: 40, early: 11, late: 5, machines: [...LATHES, 'Bar lathe'] },
  { name: 'Spacer', setup: 5, piece: 0.25, usualQuantity: 60, early: 7, late: 5, machines: ['Lathe 1', 'Lathe 2', 'Bar lathe'] },
  { name: 'Pulley', setup: 9, piece: 1.8, usualQuantity: 14, early: 7, late: 3, machines: LATHES },
  { name: 'Flange', setup: 8, piece: 1.4, usualQuantity: 16, early: 9, late: 4, machines: [...LATHES, 'Mill 2', 'Drill centre'] },
  { name: 'Bracket', setup: 7, piece: 0.9, usualQuantity: 24, early: 12, late: 5, machines: [...MILLS, 'Mill-turn', 'Drill centre'] },
  { name: 'Base plate', setup: 8, piece: 2.6, usualQuantity: 10, early: 9, late: 4, machines: [...MILLS, 'Drill centre'] },
  { name: 'Clamp', setup: 6, piece: 0.7, usualQuantity: 24, early: 7, late: 4, machines: [...MILLS, 'Drill centre'] },
  { name: 'Gear housing', setup: 14, piece: 5, usualQuantity: 6, early: 5, late: 4, machines: MILLS },
  { name: 'Manifold', setup: 12, piece: 4, usualQuantity: 7, early: 1, late: 4, machines: ['Five-axis', 'Mill 1'] },
  { name: 'Valve body', setup: 12, piece: 3.2, usualQuantity: 9, early: 0.5, late: 12, machines: ['Mill-turn', 'Five-axis'] },
  { name: 'Impeller', setup: 14, piece: 7, usualQuantity: 4, early: 0.3, late: 5, machines: ['Five-axis'] },
]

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
export function machineShopSample(today: string, seed: number): SampleTables {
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
