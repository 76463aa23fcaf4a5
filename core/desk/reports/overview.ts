import type { Sliced } from '../../problem/sliced'
import { unheardOf } from '../drafting/silence'
import { orderFace } from '../floor/orders'
import { retiredMachines, shopAt } from '../floor/setting'
import { isPlaced, machineOf } from '../floor/work'
import { forecastOf, foresee } from '../foresight/forecasts'
import type { Schedule } from '../timing/schedule'
import type { ClockView, MachineRow, SilenceView } from '../views/overview'
import { floorFigures, machineUse, placedOrders, workSpan } from './figures'
import { orderRow } from './order-view'
import { queueOf } from './queue'
import { causeOf, chanceOf, riskOf } from './risk'
import { downtimeView } from './timeline'

const QUEUE_SHOWN = 100
const RISKS_SHOWN = 30

/** The part of the view that the floor alone gives. */
export function* overviewOf(
  schedule: Schedule,
): Sliced<Omit<ClockView, 'revision' | 'day' | 'date' | 'overnight' | 'controlled' | 'undo' | 'redo'>> {
  const { setting, floor, now, objective } = schedule
  const [use, span, queue] = [machineUse(schedule), workSpan(schedule), queueOf(schedule)]
  yield
  const figures = floorFigures(schedule, placedOrders(schedule), use)
  yield
  const { shifts, changeovers } = shopAt(setting, floor.shop)
  const retired = retiredMachines(setting)
  const orders = [...schedule.orders.values()]
  if (orders.some(([{ job }]) => job.due !== undefined)) yield* foresee(schedule)
  yield
  return {
    now: schedule.wall(now),
    objective,
    aim: schedule.aim,
    moves: setting.moves,
    frozenMinutes: setting.frozenMinutes,
    has: {
      due: orders.some(([{ job }]) => job.due !== undefined),
      steps: orders.some(({ length }) => length > 1),
      changeovers: changeovers.some(({ minutes }) => minutes > 0),
      shifts: shifts.length > 0,
    },
    span: span && { from: schedule.wall(span.from), to: schedule.wall(span.to) },
    figures,
    machines: use.map((row) => ({
      ...row,
      ...machineNow(schedule, row.name),
      retired: retired.has(row.name),
    })),
    silence: silenceView(schedule),
    atRisk: ordersAtRisk(schedule),
    queue: {
      count: queue.arrived.length,
      first: queue.arrived
        .slice(0, QUEUE_SHOWN)
        .map((order) => ({ ...orderFace(order), blocked: queue.isBlocked(order) })),
    },
    expected: { count: queue.expected.length, next: queue.expected[0]?.[0].job.arrival ?? null },
  }
}

function silenceView(schedule: Schedule): SilenceView | null {
  const silence = schedule.floor.silences.at(0)
  if (!silence) return null
  const { from, to, machine } = silence
  const works = unheardOf(schedule.floor, silence).filter(
    (work) => isPlaced(work) && (machine ?? machineOf(work)) === machineOf(work),
  )
  const orders = new Set(works.map(({ order }) => order)).size
  return { from: schedule.wall(from), to: schedule.wall(to), machine, orders }
}

function machineNow(
  schedule: Schedule,
  machine: string,
): Omit<MachineRow, 'name' | 'minutes' | 'use' | 'retired'> {
  const { now, floor } = schedule
  const running = schedule.stints.get(machine)?.findLast(({ run }) => !run.ended)
  const ends = schedule.lineOf(machine).map((work) => schedule.slotOf(work).end)
  const stop = floor.stops.find(
    (each) => each.machine === machine && each.from <= now && (each.to ?? Infinity) > now,
  )
  return {
    freeAt: schedule.wallOrNull(Math.max(now, running?.end ?? 0, ends.at(-1) ?? 0)),
    running: running
      ? { job: running.work.number, id: running.work.job.id, paused: running.run.paused ?? false }
      : null,
    reports: (['starts', 'ends'] as const).filter((moment) => schedule.habitOf(machine)?.[moment]),
    waiting: ends.length,
    stuck: [running?.end, ...ends].filter((end) => end === Infinity).length,
    down: stop ? downtimeView(schedule, stop) : null,
  }
}

function ordersAtRisk(schedule: Schedule): ClockView['atRisk'] {
  const atRisk = [...schedule.orders.values()].flatMap((order) => {
    const risk = riskOf(schedule, order)
    if (!risk) return []
    const over = risk === 'stuck' ? 0 : schedule.readyAt(order) - schedule.dueAt(order)
    const chance = risk === 'stuck' ? -1 : chanceOf(schedule, order)
    return { order, risk, chance, harm: over > 0 ? over * (order[0].job.priority ?? 1) : over }
  })
  atRisk.sort((a, b) => a.chance - b.chance || b.harm - a.harm)
  return {
    count: atRisk.length,
    first: atRisk.slice(0, RISKS_SHOWN).map(({ order, risk }) => ({
      ...orderRow(schedule, order),
      forecast: forecastOf(schedule, order),
      risk,
      ...causeOf(schedule, order),
    })),
  }
}
