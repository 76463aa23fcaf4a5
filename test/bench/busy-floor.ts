// A generated floor at noon with many open jobs, and the decisions about the orders that come next.
import { jobsOf, type Day } from '../../core/problem/day'
import type { Job } from '../../core/problem/job'
import { ordersOf } from '../../core/schedule/model/links'
import { ORIGIN } from '../support/clock-shops'
import { generateFloor, type FloorKind } from '../support/floors'
import type { Engine } from './builds'
import { SCALE, scaled } from './measure'

const WHOLE_SHOP: FloorKind = { objective: 'tardiness', changeovers: true, shifts: true, moves: true }
/** None of these has people, tools, waits or assemblies, so the release can run them. */
export const PLAIN_KINDS: Record<string, FloorKind> = {
  'lead time': { objective: 'flow' },
  'due dates, changeovers, shifts, moves': WHOLE_SHOP,
  'the same with steps': { ...WHOLE_SHOP, steps: true },
}
export const WITH_NEEDS: FloorKind = { ...WHOLE_SHOP, machines: 30, people: 15, tools: 40 }
export const SIZES = [
  [30, 60],
  [30, 500],
  [100, 5000],
]
export const FROZEN_MINUTES = 15
export const NOON = ORIGIN + 12 * 3600
const MORNING_SECONDS = 5 * 3600

/** The jobs of all these days, with ids and orders that no two days share. */
export const pooledJobs = (days: Day[]): Job[] =>
  days.flatMap((day, d) =>
    Array.from(jobsOf(day), (job) => ({
      ...job,
      id: `D${d + 1}${job.id}`,
      ...(job.order && { order: `D${d + 1}${job.order}` }),
    })),
  )

/** The open orders came during the morning. The new ones come at the shop's usual pace, so about as many stay open. */
export function busyFloor(kind: FloorKind, openJobs: number, decisions = scaled(200)) {
  const { shop, days } = generateFloor(kind, 1, 2)
  const pool = pooledJobs(days)
  const orders = ordersOf(pool).map((steps) => steps.map((j) => pool[j]))
  const orderAt = (o: number, arrival: number): Job[] =>
    orders[o % orders.length].map((job, step) => ({
      ...job,
      id: `O${o}/${step + 1}`,
      order: `O${o}`,
      arrival,
      due: job.due && Math.max(NOON, arrival) + (job.due - job.arrival!) * (1 + (o % 7)),
    }))
  const open: Job[][] = []
  for (let jobs = 0; jobs < openJobs; jobs += open.at(-1)!.length)
    open.push(orderAt(open.length, NOON - Math.round(MORNING_SECONDS * (1 - jobs / openJobs))))
  const arrivals = [...new Set(Array.from(jobsOf(days[0]), ({ arrival }) => arrival!))]
  const gap = Math.ceil((Math.max(...arrivals) - Math.min(...arrivals)) / arrivals.length)
  const coming = Array.from({ length: decisions }, (_, d) => orderAt(open.length + d, NOON + gap * (1 + d)))
  return { kind, shop, days, open, coming, name: `${kind.machines} × ${openJobs.toLocaleString('en')}` }
}
export type BusyFloor = ReturnType<typeof busyFloor>

export interface Decider {
  /** Decides about one order, and names the layer that was in charge. This alone is timed. */
  decide(order: Job[]): string
  /** Takes the order in, so that no decision finds its work done by the one before. */
  accept(order: Job[]): void
}

/** It has the dearest layer, whether or not training would have kept it. */
export function modelFor({ dayOf, trainClock }: Engine, { kind, shop, days }: BusyFloor) {
  const history = days.map((day) => dayOf(day.label, [...jobsOf(day)]))
  const model = trainClock(history, { objective: kind.objective, moves: kind.moves, shop, quick: SCALE < 1 })
  return { ...model, layer: 'look-ahead' as const }
}

/** A desk without storage, with the open orders in its plan. With `tools`, each family is one tool. */
export function deskOn(engine: Engine, floor: BusyFloor, tools = false) {
  const { atOnce, ClockDesk, decideOnClock, propose, wordsFor, Zone } = engine
  const { kind, shop, days, open } = floor
  const model = modelFor(engine, floor)
  const desk = new ClockDesk(
    {
      zone: new Zone(shop.zone),
      shops: [{ ...shop, version: 0, since: 0 }],
      machines: model.machines.map((name) => ({ name, capacity: 1, backlog: 0, retired: false })),
      objective: kind.objective,
      moves: kind.moves ?? false,
      tools,
      frozenMinutes: FROZEN_MINUTES,
      odds: 0.9,
      model,
      words: wordsFor('shop'),
    },
    { events: [], jobs: new Map(), nextJob: 1, revision: 0, lastDay: 0, closing: null },
  )
  const now = { instant: NOON, date: days[0].label }
  desk.commit(atOnce(decideOnClock(desk, { kind: 'updateOrders', orders: open }, now)).decided, now)
  for (let left = open.length; left > 0;) {
    const { decided, answer } = atOnce(decideOnClock(desk, { kind: 'assignQueue' }, now))
    if (answer.blocked > 0) throw new Error(`The desk finds no machine for ${answer.blocked} orders.`)
    desk.commit(decided, now)
    left = answer.left
  }
  // The page has asked for the floor as it is, before anyone enters an order.
  atOnce(desk.prepare(NOON))
  return {
    desk,
    decide: (order: Job[]) => atOnce(propose(desk, { order }, order[0].arrival!)).proposal.rule,
    accept(order: Job[]) {
      const then = { ...now, instant: order[0].arrival! }
      desk.commit(atOnce(decideOnClock(desk, { kind: 'assign', order }, then)).decided, then)
      atOnce(desk.prepare(then.instant))
    },
  }
}

/** The time of each decision by the given stopwatch, and the layers that made them. It stops early at `limit`. */
export function timeDecisions(
  { decide, accept }: Decider,
  coming: Job[][],
  now: () => number,
  limit = Infinity,
) {
  const [layers, waits, until] = [new Set<string>(), [] as number[], now() + limit]
  for (const order of coming) {
    const start = now()
    if (start > until) break
    layers.add(decide(order))
    waits.push(now() - start)
    accept(order)
  }
  return { waits, layer: [...layers].join(', ') }
}
