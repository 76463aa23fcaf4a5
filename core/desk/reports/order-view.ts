import { recordOf } from '../../problem/job'
import { nameKey } from '../../problem/names'
import { orderFace, orderStatus, type Order } from '../floor/orders'
import { retiredMachines } from '../floor/setting'
import { isPlaced, machineAt, machineOf, minutesAt, statusOf, type Work } from '../floor/work'
import { forecastOf } from '../foresight/forecasts'
import type { Schedule } from '../timing/schedule'
import type { OrderRow, OrderView, Outcome, StepView } from '../views/orders'
import { causeOf, riskOf } from './risk'

const ORDERS_FOUND = 50

export function outcomeOf(schedule: Schedule, order: Order): Outcome {
  const ready = schedule.readyAt(order)
  return { ready: schedule.wallOrNull(ready), late: ready < Infinity ? schedule.lateBy(order, ready) : 0 }
}

export function orderRow(schedule: Schedule, order: Order): OrderRow {
  return { ...orderFace(order), ...outcomeOf(schedule, order), status: orderStatus(order) }
}

export function orderView(schedule: Schedule, order: Order): OrderView {
  const risk = riskOf(schedule, order)
  return {
    ...orderRow(schedule, order),
    forecast: forecastOf(schedule, order),
    jobs: order.map((work) => stepView(schedule, work)),
    risk: risk && { risk, ...causeOf(schedule, order) },
  }
}

/** The orders in which some job's id or type has the text. */
export function findOrders(schedule: Schedule, search: string): OrderRow[] {
  const wanted = nameKey(search)
  const rows: OrderRow[] = []
  for (const order of schedule.orders.values()) {
    const texts = order.flatMap(({ job }) => [
      job.id,
      job.order ?? '',
      job.type ?? '',
      job.family ?? '',
      job.product ?? '',
    ])
    if (nameKey(texts.join('|')).includes(wanted)) rows.push(orderRow(schedule, order))
    if (rows.length === ORDERS_FOUND) break
  }
  return rows
}

function stepView(schedule: Schedule, work: Work): StepView {
  const { number, job, run, option, share = 1 } = work
  const { start, end, changeover } = schedule.slotOf(work)
  const retired = retiredMachines(schedule.setting)
  const whole = job.options[option ?? 0].amounts[0].load
  const reportedLeft = run?.confirmed && whole > 0 ? Math.min(share, run.left / whole) : share
  return {
    ...recordOf(job),
    job: number,
    status: statusOf(work),
    machine: isPlaced(work) ? machineOf(work) : null,
    start: schedule.wallOrNull(start),
    end: schedule.wallOrNull(end),
    changeover,
    minutes:
      option === undefined
        ? Math.min(...job.options.map((_, k) => minutesAt(work, k)))
        : minutesAt(work, option),
    assumed: {
      start: run !== undefined && !run.startReported,
      end: run?.ended !== undefined && !run.endReported,
    },
    overrunning: run !== undefined && schedule.isOverrunning(work, run),
    partDone: run?.endReported ? 1 : 1 - reportedLeft,
    pinned: work.pinned ?? false,
    options: job.options
      .map((_, k) => ({ option: k, machine: machineAt(work, k), minutes: minutesAt(work, k) }))
      .filter((each) => each.option === option || !retired.has(each.machine)),
  }
}
