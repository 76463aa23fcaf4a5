import { Clock } from '../../core/calendar/clock'
import type { Job } from '../../core/problem/job'
import { RECENT_JOBS } from '../../core/schedule/dispatch/dispatcher'
import { KeptGuard } from '../../core/schedule/dispatch/kept-guard'
import type { ClockModel } from '../../core/schedule/dispatch/learned'
import { dispatcherFor } from '../../core/schedule/dispatch/replay'
import { buildProblem } from '../../core/schedule/model/build'
import { ordersOf } from '../../core/schedule/model/links'
import { NONE } from '../../core/schedule/model/problem'
import type { Sequence } from '../../core/schedule/timing/plan'
import { trainClock } from '../../core/schedule/train/train'
import { ORIGIN } from '../support/clock-shops'
import { generateFloor, type FloorKind } from '../support/floors'
import {
  busyFloor,
  deskOn,
  FROZEN_MINUTES,
  modelFor,
  NOON,
  PLAIN_KINDS,
  SIZES,
  timeDecisions,
  WITH_NEEDS,
  type BusyFloor,
  type Decider,
} from './busy-floor'
import * as engine from './engine'
import { duration, quantile, SCALE, timed, times } from './measure'
import type { Section } from './section'

/** A row that would take longer than this is far off any target, and makes fewer decisions. */
const MOST_MS = SCALE * 30_000

/**
 * The desk takes no needs, so this calls the engine as the desk does. It builds the problem once to place an order,
 * and once more to rank the machines of each step. It asks the guard too, and ignores the answer.
 * Only the guard takes the orders in, so the same jobs stay open.
 */
function engineOn(floor: BusyFloor, model: ClockModel): Decider {
  const { kind, shop } = floor
  const machines = model.machines.map((name) => ({ name }))
  const setting = { objective: kind.objective, shop, machines, clock: Clock.from(shop.zone, NOON) }
  const settings = { model, moves: kind.moves ?? false, frozen: FROZEN_MINUTES, midnight: ORIGIN }
  const open = floor.open.flat()
  const recent = ordersOf(open).filter(([first]) => first >= open.length - RECENT_JOBS)
  const guard = new KeptGuard({ ...setting, clock: Clock.from(shop.zone, ORIGIN) }, settings)
  const today = [...floor.open]
  // The page has asked for the guard, before anyone enters an order.
  guard.statusAfter(today)
  const situationWith = (order: Job[]) => {
    const problem = buildProblem([...open, ...order], setting)
    return (waiting: Sequence) => {
      const dispatcher = dispatcherFor(problem, settings)
      for (const known of recent) dispatcher.remember(known)
      dispatcher.advance(problem.clock.minutesAt(order[0].arrival!))
      dispatcher.adopt(waiting)
      return dispatcher
    }
  }

  const first = dispatcherFor(buildProblem(open, setting), settings)
  first.advance(0)
  first.place([...open.keys()])
  const before = first.sequence()
  const decide = (order: Job[]) => {
    guard.statusAfter(today)
    const steps = order.map((_, step) => open.length + step)
    const option = new Int32Array(open.length + order.length).fill(NONE)
    option.set(before.option.subarray(0, open.length))
    const placing = situationWith(order)({ jobs: before.jobs, option })
    placing.place(steps, { mayRush: true })
    const after = placing.sequence()
    const dispatcherWith = situationWith(order)
    for (const step of steps)
      dispatcherWith({ ...after, jobs: after.jobs.filter((j) => j < step) }).rank(step)
    return model.layer
  }
  return { decide, accept: (order) => today.push(order) }
}

function rowOf(name: string, floor: BusyFloor, decider: Decider): string[] {
  const { waits, layer } = timeDecisions(decider, floor.coming, () => performance.now(), MOST_MS)
  return [
    floor.name,
    name,
    layer,
    String(waits.length),
    ...[0.5, 0.99, 1].map((part) => duration(quantile(waits, part))),
  ]
}

const HEADER = ['machines × open jobs', 'shop', 'layer', 'decisions', 'median', 'p99', 'slowest']

export const shopLive: Section = {
  name: 'shop-live',
  title: 'A live decision at the desk',
  run: async () => [
    HEADER,
    ...SIZES.flatMap(([machines, open]) =>
      Object.entries(PLAIN_KINDS).map(([name, kind]) => {
        const floor = busyFloor({ ...kind, machines }, open)
        return rowOf(name, floor, deskOn(engine, floor))
      }),
    ),
  ],
}

export const shopNeeds: Section = {
  name: 'shop-needs',
  title: 'A live decision with people and tools. The target for p99 is 100 ms',
  run: async () => [
    HEADER,
    ...[false, true].flatMap((steps) => {
      const also = steps ? ', with steps' : ''
      const needy = busyFloor({ ...WITH_NEEDS, steps }, 500)
      const plain = busyFloor({ ...WITH_NEEDS, steps, people: 0, tools: 0 }, 500)
      const model = modelFor(engine, needy)
      return [
        rowOf(`15 people and 40 tools${also} (engine)`, needy, engineOn(needy, model)),
        rowOf(`each family is one tool${also} (desk)`, plain, deskOn(engine, plain, true)),
      ]
    }),
  ],
}

export const shopTraining: Section = {
  name: 'shop-training',
  title: 'Training for a shop. In brackets: over a tenth of the days',
  async run() {
    const kind: FloorKind = { objective: 'flow', changeovers: true }
    const { shop, days } = generateFloor(kind, 1, 2000)
    const rows = [['days', 'jobs', 'training']]
    let shorter: number | undefined
    for (const count of [20, 200, 2000]) {
      const { ms, result } = timed(() => trainClock(days.slice(0, count), { ...kind, shop }))
      rows.push([
        String(count),
        result.jobs.toLocaleString('en'),
        duration(ms) + (shorter ? ` (${times(ms / shorter)})` : ''),
      ])
      shorter = ms
    }
    return rows
  },
}
