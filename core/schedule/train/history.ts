import { Clock } from '../../calendar/clock'
import type { Day } from '../../problem/day'
import { NameBook } from '../../problem/name-book'
import type { Random } from '../../problem/random'
import { arrivalsOf } from '../live/arrivals'
import { originMinuteOf } from '../live/outlook'
import { firstAfter } from '../past/scenarios'
import { machinesOf, type PastOrder } from '../past/past'
import { readOrder, withSpareJobs, writeOrder } from '../past/past-order'
import { buildProblem, type Floor, type NamedProblem } from '../problem/build'
import { NO_FAMILY } from '../problem/changeovers'
import { dayProblem } from '../problem/day'

/** A past day, ready to be replayed. All days of one history number machines and families alike. */
export interface PastDay {
  orders: PastOrder[]
  /** The shop on that date, with no jobs, on a clock that starts at midnight. */
  emptyShop: NamedProblem
  /** Equal for days whose jobs name the same machines. */
  staff: string
}

/** A longer day is cut here for replaying, which keeps the time of training within bounds. */
export const MOST_REPLAYED_ORDERS = 1500
/** Reshuffled days are made of spells of this many minutes: short enough for variety, long enough for bursts. */
const SPELL_MINUTES = 20

export function pastDaysOf(days: readonly Day[], floor: Omit<Floor, 'clock' | 'machines'>): PastDay[] {
  const names = new NameBook()
  for (const day of days) for (const name of day.machines) names.indexOf(name)
  const shared = { ...floor, machines: names.names.map((name) => ({ name })) }
  let anyDay: NamedProblem | undefined
  return days.map((day) => {
    const problem = dayProblem(day, shared)
    const emptyShop = buildProblem([], { ...shared, clock: Clock.from(floor.shop.zone, problem.midnight) })
    const { families, changeovers } = (anyDay ??= emptyShop)
    const originMinute = originMinuteOf(problem, problem.midnight)
    const orders = arrivalsOf(problem).flatMap((arrival) =>
      arrival.orders.map((first) => readOrder(problem, first, originMinute)),
    )
    for (const order of orders) {
      order.minute = Math.max(0, order.minute)
      for (const step of order.steps)
        if (step.family !== NO_FAMILY) step.family = families.indexOf(problem.families.names[step.family])
    }
    return { orders, emptyShop: { ...emptyShop, families, changeovers }, staff: String(machinesOf(orders)) }
  })
}

export function problemOf({ orders, emptyShop }: PastDay): NamedProblem {
  const replayed = orders.slice(0, MOST_REPLAYED_ORDERS)
  const problem = withSpareJobs(
    emptyShop,
    replayed.reduce((sum, { steps }) => sum + steps.length, 0),
  )
  replayed.reduce((first, order) => writeOrder(problem, first, order, order.minute), 0)
  const { jobs, machines, families, clock } = emptyShop
  return Object.assign(problem, { jobs, machines, families, clock })
}

/**
 * A day that never was: one day's shifts, with each spell's orders taken from some day of the same staff. Fitting
 * on these, and not on the same few days again and again, is what keeps the fit from learning their accidents.
 */
export function reshuffledDay(days: readonly PastDay[], random: Random): PastDay {
  const pick = (among: readonly PastDay[]): PastDay => among[Math.floor(random() * among.length)]
  const day = pick(days)
  const alike = days.filter(({ staff }) => staff === day.staff)
  if (alike.length === 1) return day
  const first = Math.min(...alike.map(({ orders }) => orders[0].minute))
  const last = Math.max(...alike.map(({ orders }) => orders[orders.length - 1].minute))
  const spell = Math.max(SPELL_MINUTES, (last - first) / 200)
  const orders: PastOrder[] = []
  for (let from = first - spell * (0.01 + 0.98 * random()); from < last; from += spell) {
    const source = pick(alike).orders
    for (let k = firstAfter(source, from); k < source.length && source[k].minute <= from + spell; k++)
      orders.push(source[k])
  }
  return orders.length > 0 ? { ...day, orders } : day
}
