import { propose } from '../../../../core/desk/clock/advice/proposal'
import type { ClockDesk } from '../../../../core/desk/clock/clock-desk'
import { ordersById, workOf, type Order } from '../../../../core/desk/clock/floor/orders'
import { retiredMachines } from '../../../../core/desk/clock/floor/setting'
import {
  isAssumed,
  isPlaced,
  machineOf,
  minutesAt,
  statusOf,
  type Work,
} from '../../../../core/desk/clock/floor/work'
import { orderRow, outcomeOf } from '../../../../core/desk/clock/reports/order-view'
import { timedWorkList } from '../../../../core/desk/clock/reports/work-lists'
import type { Schedule } from '../../../../core/desk/clock/timing/schedule'
import type { Outcome } from '../../../../core/desk/clock/views/orders'
import { nameKey } from '../../../../core/problem/names'
import type { DeskReader, OrderState, StepState } from './link'

export function clockReader(desk: ClockDesk, instant: number): DeskReader {
  const present = desk.present(instant)
  const { floor, schedule, setting, now } = present
  let byId: Map<string, Order> | undefined
  return {
    clock: true,
    zone: setting.zone,
    now: present.wallNow,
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

    quote(jobs) {
      const { proposal } = propose(desk, { order: jobs }, instant)
      return {
        ...promised(proposal, jobs[0].due),
        madeLate: proposal.madeLate.map(({ id }) => id),
        why: proposal.why,
        steps: proposal.steps.map(({ step, machine, minutes, start, end }) => ({
          step,
          machine,
          minutes,
          start: start ?? undefined,
          end: end ?? undefined,
        })),
      }
    },
  }
}

/** Lateness is left out where it is not known, since a 0 would say that the order is in time. */
function promised({ ready, late }: Outcome, due: number | undefined): Pick<OrderState, 'ready' | 'late'> {
  return ready === null ? {} : { ready, late: due === undefined ? undefined : late }
}

function orderState(schedule: Schedule, order: Order): OrderState {
  const { id, type, quantity, due, priority, status, ...outcome } = orderRow(schedule, order)
  const steps = order.map((work) => stepState(schedule, work))
  return { id, type, quantity, due, priority, status, ...promised(outcome, due), steps }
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
    start: run || end < Infinity ? schedule.wall(start) : undefined,
    end: schedule.wallOrNull(end) ?? undefined,
    changeover,
    late: promised(outcomeOf(schedule, schedule.orderWith(work)), job.due).late,
    assumed: run && isAssumed(run),
  }
}
