// A generated shop that runs on from day to day while run times vary and machines break down, for any planner to run.
import { Clock } from '../../core/calendar/clock'
import { dayOf, jobsOf } from '../../core/problem/day'
import { groupBy } from '../../core/problem/group-by'
import type { Job } from '../../core/problem/job'
import { mixHash, seededRandom, standardNormal } from '../../core/problem/random'
import { shopHours } from '../../core/schedule/simulate/scene'
import { mean, sum } from '../../core/statistics/mean'
import { dailyShift } from './floor-needs'
import { generateFloor, type FloorKind } from './floors'

export interface FactoryKind extends Omit<FloorKind, 'objective'> {
  /** The lognormal noise of a run time. */
  spread: number
  /** Customers bring no due times, and the shop promises one. */
  quotes?: boolean
  /** Due times leave this many times the usual room. */
  room?: number
  /** From the third live day on, a third of the machines take this many times as long. */
  slowdown?: number
}

const BUSY = { moves: true, changeovers: true, spread: 0.3 }
export const FACTORY_KINDS = {
  machining: { ...BUSY, steps: true, machines: 8, load: 0.8 },
  moulding: { ...BUSY, machines: 5, load: 0.78 },
  'machining, quoting': { ...BUSY, steps: true, machines: 8, load: 0.8, quotes: true },
  'moulding, quoting': { ...BUSY, machines: 5, load: 0.78, quotes: true },
  'slowing down': { ...BUSY, steps: true, machines: 6, load: 0.72, quotes: true, slowdown: 1.3 },
  'moulding, easy due times': { ...BUSY, machines: 5, load: 0.7, room: 1.6 },
} satisfies Record<string, FactoryKind>

/** Every time below is in working minutes from the first morning. The shop is open from 07:00 to 17:00. */
export const DAY = 600
const MONDAY = Date.UTC(2026, 0, 5) / 1000
/** Jobs are this many times as long as in a generated day, and as many times fewer, which is nearer to a real shop. */
const LENGTH = 2
/** A machine stops about once in four days, for about an hour. */
export const STOPS = { every: 4 * DAY, minutes: 60 }

export interface Step {
  order: FactoryOrder
  job: Job
  /** By machine, its mean minutes. */
  usual: Map<string, number>
  luck: number
}

export interface FactoryOrder {
  id: string
  arrival: number
  /** Undefined where the shop promises. */
  due?: number
  priority: number
  steps: Step[]
}

export interface Run {
  step: Step
  machine: string
  start: number
  end: number
}

export interface FloorNow {
  now: number
  there: Set<Step>
  running: Map<string, Run>
  changeover(machine: string, step: Step): number
}

export interface Planner {
  arrived(order: FactoryOrder, floor: FloorNow): void
  /** Null to stand idle. */
  choose(machine: string, steps: Step[], floor: FloorNow): Step | null
  started?(run: Run): void
  finished?(run: Run): void
  stopped?(stop: { machine: string; from: number; to: number }): void
  morning?(now: number): void
}

export function generateFactory(kind: FactoryKind, seed: number, pastDays: number, liveDays: number) {
  const generated = generateFloor({ ...kind, objective: 'tardiness' }, seed, pastDays + liveDays + 1)
  const shop = { ...generated.shop, shifts: [dailyShift(7, 17)] }
  const machines = [...new Set(generated.days.flatMap((day) => day.machines))].sort()
  const hours = shopHours(shop.shifts, machines, Clock.from('UTC', MONDAY))
  /** An end at closing time belongs to the day that closes. */
  const wallAt = (time: number, isEnd = false) =>
    MONDAY + Math.round(60 * (isEnd ? hours.timeAt(time) : hours.nextOpen(hours.timeAt(time))))
  const timeAt = (wall: number) => hours.workBy((wall - MONDAY) / 60)
  const random = seededRandom(mixHash(seed, 7))
  const factor = (spread: number) => Math.exp(spread * (standardNormal(random) - spread / 2))

  const days = generated.days.map((day, d) =>
    [...groupBy(jobsOf(day), (job) => job.order ?? job.id).values()]
      .filter(() => random() < 1 / LENGTH)
      .map((jobs, at): FactoryOrder => {
        const [{ arrival: came = 0, due: asked = 0, priority = 1 }, id] = [jobs[0], `D${d}-${at}`]
        const arrival = Math.floor(timeAt(came))
        const due = kind.quotes
          ? undefined
          : Math.ceil(arrival + ((kind.room ?? 1) * LENGTH * (asked - came)) / 60)
        const order = { id, arrival, due, priority: kind.quotes ? 1 : priority, steps: [] as Step[] }
        order.steps = jobs.map(({ type, family, step, options }) => {
          const usual = new Map(options.map(({ amounts: [{ machine, load }] }) => [machine, LENGTH * load]))
          const job = {
            ...{ id: step ? `${id}/${step}` : id, type, family, priority: order.priority },
            ...{ arrival: wallAt(arrival), due: due && wallAt(due, true), ...(step && { order: id, step }) },
            options: Array.from(usual, ([machine, load]) => ({ amounts: [{ machine, load }] })),
          }
          return { order, job, usual, luck: factor(kind.spread) }
        })
        return order
      }),
  )
  const [live, end] = [pastDays * DAY, (pastDays + liveDays) * DAY]
  const stops = machines.flatMap((machine) => {
    const own = []
    for (let to = live; to < end;) {
      const from = to + Math.ceil(-STOPS.every * Math.log(1 - random()))
      own.push({ machine, from, to: (to = from + Math.ceil(STOPS.minutes * factor(0.6))) })
    }
    return own
  })
  const history = days.slice(0, pastDays).map((orders, d) =>
    dayOf(
      generated.days[d].label,
      orders.flatMap(({ steps }) => steps.map(({ job }) => job)),
    ),
  )
  const orders = days.slice(pastDays).flat()
  return { kind, shop, machines, history, orders, stops, live, end, wallAt, timeAt }
}

export type Factory = ReturnType<typeof generateFactory>

/** Lets a planner run the live days, and gives each order's end. */
export function runFactory(factory: Factory, planner: Planner): Map<FactoryOrder, number> {
  const { kind, shop, machines, orders, stops, live } = factory
  const families = new Map<string, string | undefined>()
  const changeovers = new Map(shop.changeovers.map(({ from, to, minutes }) => [`${from} ${to}`, minutes]))
  const floor: FloorNow = {
    now: live,
    there: new Set(),
    running: new Map(),
    changeover: (machine, { job }) => changeovers.get(`${families.get(machine)} ${job.family}`) ?? 0,
  }
  const { there, running } = floor
  const ends = new Map<FactoryOrder, number>()
  const start = (step: Step, machine: string): Run => {
    const { now } = floor
    const isSlow = now >= live + 2 * DAY && machines.indexOf(machine) % 3 === 0
    const minutes = step.usual.get(machine)! * step.luck * (isSlow ? (kind.slowdown ?? 1) : 1)
    let end = now + floor.changeover(machine, step) + Math.ceil(minutes)
    for (const { machine: own, from, to } of stops)
      if (own === machine && from > now && from < end) end += to - from
    families.set(machine, step.job.family)
    return { step, machine, start: now, end }
  }
  for (let next = 0; ends.size < orders.length;) {
    const { now } = floor
    if (now > factory.end + 30 * DAY)
      throw new Error(`${orders.length - ends.size} orders were never finished.`)
    for (const run of [...running.values()].filter(({ end }) => end <= now)) {
      const { order } = run.step
      const following = order.steps[order.steps.indexOf(run.step) + 1]
      running.delete(run.machine)
      if (following) there.add(following)
      else ends.set(order, now)
      planner.finished?.(run)
    }
    if (now > live && now % DAY === 0) planner.morning?.(now)
    for (const stop of stops) if (stop.from === now) planner.stopped?.(stop)
    for (; orders[next]?.arrival <= now; next++) {
      planner.arrived(orders[next], floor)
      there.add(orders[next].steps[0])
    }
    for (const machine of machines) {
      const isDown = stops.some((stop) => stop.machine === machine && stop.from <= now && now < stop.to)
      const steps = running.has(machine) || isDown ? [] : [...there].filter(({ usual }) => usual.has(machine))
      const step = steps.length > 0 && planner.choose(machine, steps, floor)
      if (!step) continue
      there.delete(step)
      running.set(machine, start(step, machine))
      planner.started?.(running.get(machine)!)
    }
    const moments = [
      ...[orders[next]?.arrival, now - (now % DAY) + DAY, there.size > 0 ? now + LOOKS_AGAIN : Infinity],
      ...[...running.values()].map(({ end }) => end),
      ...stops.flatMap(({ from, to }) => [from, to]),
    ]
    floor.now = Math.min(...moments.filter((moment) => moment > now))
  }
  return ends
}

/** An idle operator looks at the list again after so many minutes, and waits no longer for a job that is on its way. */
export const LOOKS_AGAIN = 15

/**
 * Working minutes an order: priority × lateness, or where the shop promises, the promised lead time and ten times the
 * lateness. The orders of the last day only keep the shop busy.
 */
export function scoreOf(
  factory: Factory,
  ends: Map<FactoryOrder, number>,
  promises: Map<FactoryOrder, number>,
) {
  const orders = factory.orders.filter(({ arrival }) => arrival < factory.end)
  const lateBy = (order: FactoryOrder, due = promises.get(order)!) => Math.max(0, ends.get(order)! - due)
  const costs = orders.map((order) =>
    order.due
      ? order.priority * lateBy(order, order.due)
      : promises.get(order)! - order.arrival + 10 * lateBy(order),
  )
  return { orders, cost: mean(costs), kept: mean(orders.map((order) => Number(lateBy(order) === 0))) }
}

const meanOf = ({ usual }: Step) => mean([...usual.values()])
const workFrom = (step: Step) => sum(step.order.steps.slice(step.order.steps.indexOf(step)).map(meanOf))

/** The least cost of 36 foremen, each with six ways to promise, picked in hindsight. Each free machine takes the most urgent job there, by true mean times. */
export function bestForeman(factory: Factory): number {
  const quotes = factory.kind.quotes
    ? [1, 1.5, 2].flatMap((own) => [0.4, 0.8].map((queue) => [own, queue]))
    : [[1, 1]]
  const rules = [0.5, 1, 2, 4].flatMap((slack) =>
    [1, 3, 6].flatMap((setups) => [0, 2, 4].map((fit) => [slack, setups, fit])),
  )
  const costWith = ([slack, setups, fit]: number[], [own, queue]: number[]) => {
    const promises = new Map<FactoryOrder, number>()
    const ends = runFactory(factory, {
      arrived(order, { now, there }) {
        const ahead = sum([...there].map(workFrom)) / factory.machines.length
        promises.set(order, now + 30 + own * workFrom(order.steps[0]) + queue * ahead * order.steps.length)
      },
      choose(machine, steps, { now, changeover }) {
        const usual = mean(steps.map(meanOf))
        const ranks = steps.map((step) => {
          const [{ order }, minutes] = [step, step.usual.get(machine)!]
          const spare = (order.due ?? promises.get(order)!) - now - 1.5 * workFrom(step) + 0.5 * meanOf(step)
          const taken = minutes * (minutes / meanOf(step)) ** fit + setups * changeover(machine, step)
          return Math.log(taken / order.priority) + Math.max(0, spare) / (slack * usual)
        })
        return steps[ranks.indexOf(Math.min(...ranks))]
      },
    })
    return scoreOf(factory, ends, promises).cost
  }
  return Math.min(...rules.flatMap((rule) => quotes.map((quote) => costWith(rule, quote))))
}
