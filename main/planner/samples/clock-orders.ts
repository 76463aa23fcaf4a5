import { DAY_SECONDS } from '../../../core/calendar/zone'
import type { Random } from '../../../core/problem/random'
import { sum } from '../../../core/statistics/mean'
import { around, pickWeighted } from './sample'
import { DAY_SHIFT, PRODUCTS, type Product } from './clock-catalogue'

/** Its times are on the shop's wall clock. */
export interface Order {
  product: Product
  quantity: number
  arrival: number
  due: number
  priority: number
}

const ORDERS_A_DAY = 40
/** This share of a day's orders came overnight, and waits when the shop opens. */
const OVERNIGHT = 0.5
/** Orders come for this many minutes after that. */
const ORDER_MINUTES = 8 * 60
const RUSH = { share: 0.12, priority: 3, allowance: 2 }

/** A working day's orders, in order of arrival. */
export function ordersOfDay(random: Random, date: string): Order[] {
  const midnight = Date.parse(date) / 1000
  const stages = Array.from({ length: around(random, ORDERS_A_DAY, 0.1) }, random).sort((a, b) => a - b)
  return stages.map((stage) => {
    const product = pickWeighted(random, PRODUCTS, ({ early, late }) => early + (late - early) * stage)
    const quantity = around(random, product.usualQuantity, 0.6)
    const minute =
      DAY_SHIFT.from + Math.round(ORDER_MINUTES * Math.max(0, (stage - OVERNIGHT) / (1 - OVERNIGHT)))
    const work = sum(product.route.map(({ setup, piece }) => setup + piece * quantity))
    const isRush = random() < RUSH.share
    const allowed = isRush ? RUSH.allowance * work : work + around(random, 280, 0.7)
    return {
      product,
      quantity,
      arrival: midnight + 60 * minute,
      due: promisedTime(midnight, minute + allowed),
      priority: isRush ? RUSH.priority : 1,
    }
  })
}

/** Promises are for the next half hour. What would fall after closing is promised for the next working morning. */
function promisedTime(midnight: number, wanted: number): number {
  const minute = 30 * Math.ceil(wanted / 30)
  if (minute <= DAY_SHIFT.to) return midnight + 60 * minute
  const isFriday = new Date(1000 * midnight).getUTCDay() === 5
  return midnight + (isFriday ? 3 : 1) * DAY_SECONDS + 60 * (minute - DAY_SHIFT.to + DAY_SHIFT.from)
}
