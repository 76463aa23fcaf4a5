import { Clock } from '../../calendar/clock'
import { DAY_SECONDS } from '../../calendar/zone'
import type { Day } from '../../problem/day'
import { groupBy } from '../../problem/group-by'
import { NameBook } from '../../problem/name-book'
import type { Random } from '../../problem/random'
import { mean, sum } from '../../statistics/mean'
import { median } from '../../statistics/median'
import { arrivalsOf } from '../dispatch/arrivals'
import { originMinuteOf } from '../dispatch/learned'
import { firstAfter } from '../dispatch/scenarios'
import { buildProblem, type NamedProblem } from '../model/build'
import { NO_FAMILY } from '../model/changeovers'
import { dayProblem } from '../model/day'
import {
  machinesOf,
  readOrder,
  withSpareJobs,
  writeOrder,
  type PastOrder,
  type PastStep,
} from '../model/past-order'
import { OUTSIDE, type PlantBook, type PlantSetting } from '../model/plant'
import { FURTHEST_DUE, shopHours } from '../simulate/scene'

/** A past day, ready to be replayed. All days of one history number machines, families and holds alike. */
export interface ReplayDay {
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

/** In days. */
const LONGEST_GAP = 100

export function pastDaysOf(
  days: readonly Day[],
  { objective, shop }: Pick<PlantSetting, 'objective' | 'shop'>,
): ReplayDay[] {
  const names = new NameBook()
  for (const day of days) for (const name of day.machines) names.indexOf(name)
  if (days.some(({ jobStart }) => jobStart.some((start, job) => start === jobStart[job + 1])))
    names.indexOf(OUTSIDE)
  const setting = { objective, shop, machines: names.names.map((name) => ({ name })) }
  const common = buildProblem([], { ...setting, clock: Clock.from(shop.zone, 0) })
  const { families, changeovers, book } = common
  const read = days.map((day) => {
    const problem = dayProblem(day, { ...setting, otherDays: days })
    return {
      midnight: problem.midnight,
      orders: ordersOf(problem, originMinuteOf(problem, problem.midnight), families, book),
    }
  })
  const knownHolds = book.holds.map((_, holds) => book.namedHolds(holds))
  return read.map(({ midnight, orders }) => {
    const emptyShop = buildProblem([], { ...setting, knownHolds, clock: Clock.from(shop.zone, midnight) })
    const hours = shopHours(shop.shifts, emptyShop.machines, emptyShop.clock)
    for (const order of orders)
      if (order.dueIn !== undefined && order.dueIn > 0 && order.dueIn < FURTHEST_DUE)
        order.workingDueIn = hours.workBy(order.minute + order.dueIn) - hours.workBy(order.minute)
    return {
      orders,
      emptyShop: Object.assign(emptyShop, { families, changeovers }),
      staff: String(machinesOf(orders)),
    }
  })
}

/**
 * The working days from one day with orders to the next, which is 1 unless they come in batches. A gap that is far
 * longer than the others counts for less, since it is more likely a holiday or a month that was never imported.
 */
export function daysApartOf(days: readonly ReplayDay[]): number {
  const gaps = days.slice(1).flatMap(({ emptyShop: next }, d) => {
    const { book, machines, clock } = days[d].emptyShop
    const hours = shopHours(book.setting.shop.shifts, machines, clock)
    const dates = Math.min(LONGEST_GAP, Math.round((next.clock.origin - clock.origin) / DAY_SECONDS))
    let open = 1
    for (let date = 1; date < dates; date++) open += Number(hours.nextOpen(1440 * date) < 1440 * (date + 1))
    return open
  })
  const usual = median([...gaps])
  return usual > 1 ? mean(gaps.map((gap) => Math.min(gap, 3 * usual))) : 1
}

/** A day's orders, with families and holds in the numbers of the whole history. */
function ordersOf(
  problem: NamedProblem,
  originMinute: number,
  families: NameBook,
  book: PlantBook,
): PastOrder[] {
  const holdNumbers = problem.holds.map((_, holds) => book.numberOf(problem.book.namedHolds(holds)))
  const jobs = arrivalsOf(problem).flatMap((arrival) => arrival.jobs)
  const orders = Array.from(groupBy(jobs, (job) => problem.order[job]).values(), (own) =>
    readOrder(problem, own, originMinute),
  )
  for (const order of orders) {
    order.minute = Math.max(0, order.minute)
    for (const step of order.steps) {
      if (step.family !== NO_FAMILY) step.family = families.indexOf(problem.families.names[step.family])
      if (step.holds) step.holds = step.holds.map((holds) => holdNumbers[holds])
    }
  }
  return orders.sort((a, b) => a.minute - b.minute)
}

export function problemOf({ orders, emptyShop }: ReplayDay): NamedProblem {
  const replayed = orders.slice(0, MOST_REPLAYED_ORDERS)
  const steps: PastStep[] = []
  for (const order of replayed) for (const step of order.steps) steps.push(step)
  const problem = withSpareJobs(emptyShop, steps.length, sum(steps.map(({ machines }) => machines.length)))
  replayed.reduce((first, order) => first + writeOrder(problem, first, order, order.minute).length, 0)
  const { jobs, machines, families, book, clock } = emptyShop
  return Object.assign(problem, { jobs, machines, families, book, clock })
}

/**
 * A day that never was: one day's shifts, with each spell's orders taken from some day of the same staff. Fitting
 * on these, and not on the same few days again and again, is what keeps the fit from learning their accidents.
 */
export function reshuffledDay(days: readonly ReplayDay[], random: Random): ReplayDay {
  const pick = (among: readonly ReplayDay[]): ReplayDay => among[Math.floor(random() * among.length)]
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
