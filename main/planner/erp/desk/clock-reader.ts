import { propose } from '../../../../core/desk/advice/proposal'
import type { ClockDesk } from '../../../../core/desk/desk'
import { orderFace, ordersById, orderStatus, workOf, type Order } from '../../../../core/desk/floor/orders'
import { retiredMachines } from '../../../../core/desk/floor/setting'
import {
  isAssumed,
  isPlaced,
  machineOf,
  minutesAt,
  statusOf,
  type Work,
} from '../../../../core/desk/floor/work'
import { timedWorkList } from '../../../../core/desk/reports/work-lists'
import type { Schedule } from '../../../../core/desk/timing/schedule'
import type { Job } from '../../../../core/problem/job'
import { nameKey } from '../../../../core/problem/names'
import type { Sliced } from '../../../../core/problem/sliced'
import type { DeskReader, OrderState, Quote, StepState } from './link'

export function clockReader(desk: ClockDesk, instant: number): DeskReader {
  const { floor, schedule, setting, now } = desk.present(instant)
  let byId: Map<string, Order> | undefined
  return {
    clock: true,
    zone: setting.zone,
    now,
    orders: () => Array.from(schedule.orders.values(), (order) => orderState(schedule, order)),

    order(id) {
      const order = (byId ??= ordersById(floor)).get(nameKey(id))
      return order && orderState(schedule, order)
    },

    lines() {
      const retired = retiredMachines(setting)
      return setting.machines
        .map(({ name: machine }) => ({
          machine,
          isDown: floor.stops.some(
            (stop) => stop.machine === machine && stop.from <= now && now < (stop.to ?? Infinity),
          ),
          jobs: timedWorkList(schedule, machine).map(({ number }) =>
            stepState(schedule, workOf(floor, number)),
          ),
        }))
        .filter(({ machine, jobs }) => jobs.length > 0 || !retired.has(machine))
    },
  }
}

export function* clockQuote(desk: ClockDesk, jobs: readonly Job[], instant: number): Sliced<Quote> {
  const { setting, now, wallNow } = desk.present(instant)
  /** A proposal has wall times. One in the hour that summer time repeats is the first that has not passed. */
  const toCome = (wall: number | null): number | undefined => {
    if (wall === null) return undefined
    const first = setting.zone.instantOf(wall)
    return first < now - 1 ? now + wall - wallNow : first
  }
  const { proposal } = yield* propose(desk, { order: jobs }, instant)
  return {
    ...promised(toCome(proposal.ready), proposal.late, jobs[0].due),
    madeLate: proposal.madeLate.map(({ id }) => id),
    why: proposal.why,
    steps: proposal.steps.map(({ step, machine, minutes, start, end }) => ({
      step,
      machine,
      minutes,
      start: toCome(start),
      end: toCome(end),
    })),
  }
}

/** Lateness is left out where it is not known, since a 0 would say that the order is in time. */
function promised(ready: number | undefined, late: number, due?: number): Pick<OrderState, 'ready' | 'late'> {
  return ready === undefined ? {} : { ready, late: due === undefined ? undefined : late }
}

function promiseOf(schedule: Schedule, order: Order): Pick<OrderState, 'ready' | 'late'> {
  const ready = schedule.readyAt(order)
  return ready < Infinity ? promised(ready, schedule.lateBy(order, ready), order[0].job.due) : {}
}

function orderState(schedule: Schedule, order: Order): OrderState {
  const { id, type, quantity, due, priority } = orderFace(order)
  const steps = order.map((work) => stepState(schedule, work))
  return {
    id,
    type,
    quantity,
    due,
    priority,
    status: orderStatus(order),
    ...promiseOf(schedule, order),
    steps,
  }
}

function stepState(schedule: Schedule, work: Work): StepState {
  const { number, job, run } = work
  const status = statusOf(work)
  if (!isPlaced(work)) return { number, job, status, machine: null, minutes: null }
  const { start, end, changeover } = schedule.slotOf(work)
  return {
    number,
    job,
    status,
    machine: machineOf(work),
    minutes: minutesAt(work, work.option),
    start: run || end < Infinity ? start : undefined,
    end: end < Infinity ? end : undefined,
    changeover,
    late: promiseOf(schedule, schedule.orderWith(work)).late,
    assumed: run && isAssumed(run),
  }
}
