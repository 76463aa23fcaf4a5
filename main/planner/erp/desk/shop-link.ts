import { propose, type Question } from '../../../../core/desk/advice/proposal'
import { knownMachine } from '../../../../core/desk/commands/downtime'
import type { ClockDesk } from '../../../../core/desk/desk'
import type { Draft } from '../../../../core/desk/drafting/draft'
import {
  orderFace,
  orderKey,
  orderOf,
  ordersById,
  orderStatus,
  workOf,
  type Order,
} from '../../../../core/desk/floor/orders'
import { retiredMachines } from '../../../../core/desk/floor/setting'
import {
  isAssumed,
  isPlaced,
  machineOf,
  minutesAt,
  statusOf,
  type Work,
} from '../../../../core/desk/floor/work'
import { foreseen } from '../../../../core/desk/foresight/forecasts'
import { timedWorkList } from '../../../../core/desk/reports/work-lists'
import type { Schedule } from '../../../../core/desk/timing/schedule'
import type { Via } from '../../../../core/events/events'
import type { Stop } from '../../../../core/events/standing'
import { nameKey } from '../../../../core/problem/names'
import { atOnce, type Sliced } from '../../../../core/problem/sliced'
import type { Context } from '../../context'
import { currentTimer } from '../../data/new-jobs'
import { WriteSeries, type Action } from '../../desk/action'
import { takeDown } from '../../desk/changes'
import { loadOrders, loadReports, withFloorSteps } from '../../desk/loading'
import { atFloor, clockNow, presentFloor } from '../../desk/open-floor'
import type { DeskLink, DeskReader, DeskWriter, LinkedOrder, LinkedStep, Quote } from './link'

export function shopLink(context: Context, via?: Via): DeskLink {
  const series = new WriteSeries(context, { via })
  return {
    async read() {
      const { desk, now } = await presentFloor(context)
      return shopReader(desk, now.instant)
    },
    write: (change) => series.write(() => (action) => change(shopWriter(context, action))),
    quote: (order, promise) =>
      atFloor(context, ({ desk }) => shopQuote(desk, { order, promise }, clockNow(context, desk).instant)),
    assignSome: async () => (await series.perform({ kind: 'assignQueue' })).left,
    withFloorSteps: (closing) => withFloorSteps(context, closing),
    loadReports: (reports) => loadReports(series, reports),
    async loadOrders(orders) {
      const { added, changed, kept, same } = await loadOrders(series, orders.flat())
      return { added: added.count, changed: changed.count, kept, same }
    },
    async down(downtime) {
      const { present } = await presentFloor(context)
      const { machine, from = present.wallNow, to = Infinity } = downtime
      const until = to === Infinity ? to : present.setting.zone.instantOf(to)
      const stops = to > from ? stopsAt(present, machine, downtime.from) : []
      const getsItsEnd = (stop: Stop): boolean =>
        stop.to === null && to < Infinity && downtime.from === present.schedule.wall(stop.from)
      const wasDown = stops.some((stop) => (stop.to ?? Infinity) >= until && !getsItsEnd(stop))
      // With a start of its own it is kept even so, since the downtime round it may yet be cut short.
      if (!wasDown || downtime.from !== undefined) await takeDown(series, downtime)
      return !wasDown
    },
  }
}

function stopsAt({ floor, setting, now }: Draft, name: string, wall?: number): Stop[] {
  const [machine, instant] = [
    knownMachine(setting, name),
    wall === undefined ? now : setting.zone.instantOf(wall),
  ]
  return floor.stops.filter(
    (stop) => stop.machine === machine && stop.from <= instant && instant < (stop.to ?? Infinity),
  )
}

function shopWriter(context: Context, action: Action): DeskWriter {
  const { desk } = action.open
  return {
    transaction: action.transaction,
    read: () => shopReader(desk, action.now.instant),
    put: (jobs) => action.perform({ kind: 'updateOrders', orders: [jobs] })[0],
    assign: ({ steps }, promise) => void action.perform({ kind: 'assign', order: steps[0].number, promise }),
    cancel: ({ steps }, reason) => action.perform({ kind: 'withdraw', jobs: [steps[0].number], reason }),
    cancelNamed: (names, reason) => action.perform({ kind: 'cancelNamed', names, reason }),
    report: (report) => action.perform({ kind: 'reportWork', reports: [report] })[0],
    answerSilence: (ran) => action.perform({ kind: 'answerSilence', ran }),

    closedOrder(id) {
      const departed = atOnce(desk.departed(nameKey(id)))
      if (!departed || orderKey(departed.order[0].job) !== nameKey(id)) return undefined
      return orderState(desk.present(action.now.instant).schedule, departed.order)
    },

    change({ steps }, change) {
      const before = desk.revision
      action.perform({ kind: 'changeOrder', job: steps[0].number, ...change, timer: currentTimer(context) })
      return desk.revision > before
    },

    up(machine, at) {
      const stops = stopsAt(desk.present(action.now.instant), machine, at)
      action.perform({ kind: 'up', machine, at })
      return stops.length > 0
    },
  }
}

function shopReader(desk: ClockDesk, instant: number): DeskReader {
  const { floor, schedule, setting, now } = desk.present(instant)
  let byId: Map<string, Order> | undefined
  return {
    clock: true,
    zone: setting.zone,
    silence: floor.silences.at(0),
    now,
    orders: () => Array.from(schedule.orders.values(), (order) => orderState(schedule, order)),
    forecast: ({ steps }) => foreseen(schedule, schedule.orderWith(workOf(floor, steps[0].number))),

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
          isReporting: schedule.isReporting(machine),
          jobs: timedWorkList(schedule, machine).map(({ number }) =>
            stepState(schedule, workOf(floor, number)),
          ),
        }))
        .filter(({ machine, jobs }) => jobs.length > 0 || !retired.has(machine))
    },
  }
}

function* shopQuote(desk: ClockDesk, question: Question, instant: number): Sliced<Quote> {
  const { setting, now, wallNow } = desk.present(instant)
  /** A proposal has wall times. One in the hour that summer time repeats is the first that has not passed. */
  const toCome = (wall: number | null): number | undefined => {
    if (wall === null) return undefined
    const first = setting.zone.instantOf(wall)
    return first < now - 1 ? now + wall - wallNow : first
  }
  const { proposal, trial } = yield* propose(desk, question, instant)
  return {
    ...readiness(toCome(proposal.ready), proposal.late, proposal.order.due),
    forecast: foreseen(trial.schedule, orderOf(trial.floor, proposal.order.job)),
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
function readiness(
  ready: number | undefined,
  late: number,
  due?: number,
): Pick<LinkedOrder, 'ready' | 'late'> {
  return ready === undefined ? {} : { ready, late: due === undefined ? undefined : late }
}

function readinessOf(schedule: Schedule, order: Order): Pick<LinkedOrder, 'ready' | 'late'> {
  const ready = schedule.readyAt(order)
  return ready < Infinity ? readiness(ready, schedule.lateBy(order, ready), order[0].job.due) : {}
}

function orderState(schedule: Schedule, order: Order): LinkedOrder {
  const { id, type, quantity, due, priority } = orderFace(order)
  const steps = order.map((work) => stepState(schedule, work))
  return {
    id,
    type,
    quantity,
    due,
    priority,
    status: orderStatus(order),
    ...readinessOf(schedule, order),
    steps,
  }
}

function stepState(schedule: Schedule, work: Work): LinkedStep {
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
    late: readinessOf(schedule, schedule.orderWith(work)).late,
    assumed: run && isAssumed(run),
    overrunning: (run && schedule.isOverrunning(work, run)) || undefined,
  }
}
