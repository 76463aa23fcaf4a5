import { fairnessOf } from '../../statistics/fairness'
import type { DayReport, FloorFigures } from '../../events/figures'
import type { Order } from '../floor/orders'
import { isDone, isPlaced, minutesAt, runsOf } from '../floor/work'
import type { Schedule } from '../timing/schedule'
import type { TimeSpan } from '../views/timeline'

export function placedOrders({ orders }: Schedule): Order[] {
  return [...orders.values()].filter((order) => order.every(isPlaced))
}

/** The figures of these orders, without those of the machines. `flow` and `tardiness` are weighted by priority. */
export function orderFigures(
  schedule: Schedule,
  orders: readonly Order[],
): Omit<FloorFigures, 'fairness'> & { flow: number; tardiness: number } {
  const sums = {
    doneOrders: 0,
    lateOrders: 0,
    stuckOrders: 0,
    lateness: 0,
    changeover: 0,
    flow: 0,
    tardiness: 0,
  }
  let [first, last, leadTimes] = [Infinity, -Infinity, 0]
  for (const order of orders) {
    const ready = schedule.readyAt(order)
    if (ready === Infinity) {
      sums.stuckOrders++
      continue
    }
    const [arrival, late] = [schedule.arrivalOf(order), schedule.lateBy(order, ready)]
    const [{ priority = 1 }, leadTime] = [order[0].job, Math.max(0, ready - arrival) / 60]
    first = Math.min(first, arrival)
    last = Math.max(last, ready)
    leadTimes += leadTime
    sums.flow += priority * leadTime
    sums.tardiness += priority * late
    sums.lateness += late
    if (late > 0) sums.lateOrders++
    if (order.every(isDone)) sums.doneOrders++
    for (const work of order) {
      if (!work.run) sums.changeover += schedule.slotOf(work).changeover
      for (const run of runsOf(work)) sums.changeover += run.changeover
    }
  }
  const timed = orders.length - sums.stuckOrders
  return {
    ...sums,
    orders: orders.length,
    doneBy: schedule.wallOrNull(last),
    leadTime: timed > 0 ? leadTimes / timed : null,
    makespan: Math.max(0, last - first) / 60,
  }
}

export function floorFigures(
  schedule: Schedule,
  orders: readonly Order[],
  machines: DayReport['machines'],
): FloorFigures {
  const { flow: _flow, tardiness: _tardiness, ...figures } = orderFigures(schedule, orders)
  return { ...figures, fairness: fairnessOf(machines.map(({ minutes }) => minutes)) }
}

/** Whether one plan of the same orders is better than another: by the orders that end at all, the objective, and then the aim. */
export function isBetter(one: Schedule, other: Schedule): boolean {
  const [ours, theirs] = [one, other].map((schedule) => {
    const figures = orderFigures(schedule, placedOrders(schedule))
    return [figures.stuckOrders, figures[schedule.objective], figures[schedule.aim], figures.flow]
  })
  // Gains of under a second are rounding.
  const at = ours.findIndex((value, k) => Math.abs(value - theirs[k]) > 1 / 60)
  return at >= 0 && ours[at] < theirs[at]
}

/** From the first start to the last end that comes, in instants. Null without either. */
export function workSpan(schedule: Schedule): TimeSpan | null {
  let [from, to] = [Infinity, -Infinity]
  for (const work of schedule.floor.jobs.values()) {
    if (!isPlaced(work)) continue
    const { start, end } = schedule.slotOf(work)
    from = Math.min(from, work.parts?.[0].start ?? start)
    to = Math.max(to, end < Infinity ? end : runsOf(work).length > 0 ? schedule.now : -Infinity)
  }
  return from <= to ? { from, to } : null
}

/** Each machine's work from the day's opening up to an instant, or with the plan's end. Idle retired ones are left out. */
export function machineUse(schedule: Schedule, until = Infinity): DayReport['machines'] {
  const { floor, setting, hours } = schedule
  const span = workSpan(schedule)
  const from = Math.max(floor.openedAt, span?.from ?? 0)
  const to = Math.min(until, span?.to ?? 0)
  return setting.machines.flatMap(({ name, retired }) => {
    const [stints, line] = [schedule.stints.get(name) ?? [], schedule.lineOf(name)]
    if (retired && stints.length + line.length === 0) return []
    let minutes = 0
    for (const { run, end } of stints) {
      const all = run.ended?.minutes ?? run.worked + run.left
      const by = (instant: number): number =>
        instant <= run.start ? 0 : instant >= end ? all : Math.min(all, hours.workedBy(name, run, instant))
      minutes += Math.max(0, by(to) - by(from))
    }
    for (const work of line) {
      const { end, changeover } = schedule.slotOf(work)
      if (end <= to) minutes += changeover + minutesAt(work, work.option)
    }
    const open = to > from ? hours.between(name, from, to) : 0
    return { name, minutes, use: minutes > 0 ? Math.min(1, minutes / open) : 0 }
  })
}
