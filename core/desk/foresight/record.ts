import type { PromiseRecord, Said } from '../../events/standing'
import { momentText } from '../../problem/job-fields'
import { CALIBRATION, Calibration, checkOf } from '../../schedule/simulate/calibration'
import { sum } from '../../statistics/mean'
import type { Order } from '../floor/orders'
import { isDone, isPlaced, machineOf } from '../floor/work'
import type { Schedule } from '../timing/schedule'
import type { PromiseBasis, PromisesView, PromiseTally } from '../views/promises'
import { hoursFrom } from './scene'

/** The chart goes back so many days with promises. */
const DAYS_KEPT = 90
const EMPTY: PromiseRecord = { checks: [], days: [] }

/** Whether the floor says when orders end, without which no promise can be checked. */
export function isChecked(schedule: Schedule): boolean {
  return schedule.setting.machines.some(({ name }) => schedule.isReporting(name))
}

/** A promise, with the instant at which its order was reported to end. One that is broken already has the present instead. */
interface Outcome {
  said: Said
  end: number
  hasEnded: boolean
}

function outcomeOf(schedule: Schedule, order: Order): Outcome[] {
  const [{ said }, last] = [order[0], order[order.length - 1]]
  if (!said || !isPlaced(last)) return []
  // An order that has changed its size, or been put off, is no longer the one that was promised.
  const { quantity, due } = last.job
  if (quantity !== said.quantity || (due !== said.due && schedule.dueAt(order) > said.promise)) return []
  if (order.every(isDone))
    return last.run?.endReported ? [{ said, end: schedule.readyAt(order), hasEnded: true }] : []
  // Waiting for a late order's end would let the promises go on too short for as long as it is late.
  const isBroken = schedule.now > said.promise && schedule.isReporting(machineOf(last))
  return isBroken ? [{ said, end: schedule.now, hasEnded: false }] : []
}

/** The floor's record with these orders' promises added. Closing a day does this for the orders that leave. */
export function recordWith(schedule: Schedule, orders: Iterable<Order>): PromiseRecord {
  const record = schedule.floor.promises ?? EMPTY
  const outcomes = [...orders].flatMap((order) => outcomeOf(schedule, order)).sort((a, b) => a.end - b.end)
  if (outcomes.length === 0) return record
  const origin = outcomes.reduce((first, { said }) => Math.min(first, said.at), Infinity)
  const hours = hoursFrom(schedule, origin)
  const workBy = (instant: number): number => hours.workBy(Math.max(0, instant - origin) / 60)
  const checks = outcomes.map(({ said, end }) =>
    checkOf(Math.max(0, workBy(end) - workBy(said.at)), said.drawn),
  )
  const days = new Map(record.days.map((day) => [day.date, day]))
  for (const { said, end } of outcomes.filter(({ hasEnded }) => hasEnded)) {
    const date = momentText(schedule.wall(end)).slice(0, 10)
    const [promised, took] = [said.promise, end].map((instant) => Math.max(0, instant - said.at) / 60)
    const own = { promises: 1, kept: Number(end <= said.promise + 0.5), promised, took }
    days.set(date, { date, ...tallyOf([own, ...(days.has(date) ? [days.get(date) as PromiseTally] : [])]) })
  }
  return {
    checks: [...record.checks, ...checks].slice(-CALIBRATION.checks),
    days: [...days.values()].sort((a, b) => (a.date < b.date ? -1 : 1)).slice(-DAYS_KEPT),
  }
}

function tallyOf(tallies: readonly PromiseTally[]): PromiseTally {
  const promises = sum(tallies.map((tally) => tally.promises))
  const meanOf = (length: 'promised' | 'took'): number =>
    sum(tallies.map((tally) => tally.promises * tally[length])) / (promises || 1)
  return {
    promises,
    kept: sum(tallies.map(({ kept }) => kept)),
    promised: meanOf('promised'),
    took: meanOf('took'),
  }
}

export function calibrationOn(schedule: Schedule): { calibration: Calibration; basis: PromiseBasis } {
  const calibration = new Calibration(
    recordWith(schedule, schedule.orders.values()).checks,
    schedule.setting.odds,
    schedule.setting.model?.checks,
  )
  return {
    calibration,
    basis: !isChecked(schedule) ? 'unchecked' : calibration.isYoung ? 'young' : 'checked',
  }
}

export function promisesOn(schedule: Schedule): PromisesView {
  const { days } = recordWith(schedule, schedule.orders.values())
  return { odds: schedule.setting.odds, basis: calibrationOn(schedule).basis, total: tallyOf(days), days }
}
