import { Clock } from '../../../core/calendar/clock'
import { DAY_SECONDS } from '../../../core/calendar/zone'
import type { Job } from '../../../core/problem/job'
import { momentText } from '../../../core/problem/job-fields'
import { seededRandom, standardNormal, type Random } from '../../../core/problem/random'
import type { ChangeoverRow, ShiftRow } from '../../../core/problem/shop'
import { firstComeFirstServed } from '../../../core/schedule/dispatch/replay'
import { buildProblem } from '../../../core/schedule/model/build'
import { sum } from '../../../core/statistics/mean'
import { writeCsv, type OutputRow } from '../../files/write-table'
import { around, pickWeighted, workdaysBefore } from './sample'

/** Each machine's time for a piece, against an ordinary machine's. */
const PACES = {
  'Band saw': 1,
  'Lathe 1': 1,
  'Lathe 2': 1.15,
  'Mill-turn': 0.8,
  'Mill 1': 0.95,
  'Mill 2': 1.2,
  'Five-axis': 0.75,
  Grinder: 1,
}

type MachineName = keyof typeof PACES

interface RouteStep {
  /** Minutes on an ordinary machine. */
  setup: number
  piece: number
  machines: MachineName[]
}

interface Product {
  name: string
  family: 'Steel' | 'Aluminium' | 'Brass'
  usualQuantity: number
  /** How often it is ordered, against the others, at the start of a day and at its end. */
  early: number
  late: number
  route: RouteStep[]
}

const LATHES: MachineName[] = ['Lathe 1', 'Lathe 2', 'Mill-turn']
const MILLS: MachineName[] = ['Mill 1', 'Mill 2', 'Five-axis']

const saw = (piece: number): RouteStep => ({ setup: 4, piece, machines: ['Band saw'] })
const turn = (piece: number, machines = LATHES): RouteStep => ({ setup: 10, piece, machines })
const mill = (piece: number, machines = MILLS): RouteStep => ({ setup: 12, piece, machines })
const grind = (piece: number): RouteStep => ({ setup: 8, piece, machines: ['Grinder'] })

/** The two quickest machines can do plain work too, but the afternoon's parts can go nowhere else. */
// prettier-ignore
const PRODUCTS: Product[] = [
  { name: 'Drive shaft', family: 'Steel', usualQuantity: 16, early: 9, late: 4, route: [saw(1.2), turn(3.6), grind(2.4)] },
  { name: 'Flange', family: 'Steel', usualQuantity: 20, early: 8, late: 4, route: [saw(1), turn(2.2), mill(1.6)] },
  { name: 'Bushing', family: 'Brass', usualQuantity: 60, early: 9, late: 4, route: [turn(1)] },
  { name: 'Pulley', family: 'Aluminium', usualQuantity: 20, early: 6, late: 3, route: [saw(0.9), turn(2.8)] },
  { name: 'Bracket', family: 'Aluminium', usualQuantity: 40, early: 10, late: 5, route: [mill(1.5)] },
  { name: 'Base plate', family: 'Steel', usualQuantity: 12, early: 8, late: 4, route: [mill(4.8), grind(3.2)] },
  { name: 'Gear housing', family: 'Aluminium', usualQuantity: 8, early: 5, late: 3, route: [mill(9)] },
  { name: 'Valve body', family: 'Brass', usualQuantity: 12, early: 1, late: 9, route: [saw(1), mill(6, ['Mill-turn', 'Five-axis'])] },
  { name: 'Impeller', family: 'Aluminium', usualQuantity: 5, early: 0.5, late: 5, route: [turn(4), mill(14, ['Five-axis'])] },
]

/** Minutes after midnight. */
export const DAY_SHIFT = { from: 6 * 60, to: 18 * 60 }

const WEEKDAYS = [0, 1, 2, 3, 4]

/** Most machines stop for lunch. The two that are minded from a distance run through, and into the evening. */
const SHIFTS: ShiftRow[] = [
  { days: WEEKDAYS, hours: { from: DAY_SHIFT.from, to: 12 * 60 } },
  { days: WEEKDAYS, hours: { from: 12 * 60 + 30, to: DAY_SHIFT.to } },
  { machine: 'Mill-turn', days: WEEKDAYS, hours: { from: DAY_SHIFT.from, to: 20 * 60 } },
  { machine: 'Five-axis', days: WEEKDAYS, hours: { from: DAY_SHIFT.from, to: 22 * 60 } },
]

/** Swarf is sold by the metal, so a machine is cleaned out between two. Steel takes the longest to clear. */
const CHANGEOVERS: ChangeoverRow[] = [
  { minutes: 15 },
  { from: 'Steel', minutes: 25 },
  { machine: 'Band saw', minutes: 5 },
]

/** The standard deviation of ln(real run time ÷ usual run time). It is at the tidy end of real work logs. */
const SPREAD = 0.25

/** A run time as it turns out, in whole minutes. Its mean is the usual one. */
export function realMinutes(random: Random, usual: number): number {
  return Math.max(1, Math.round(usual * Math.exp(SPREAD * standardNormal(random) - SPREAD ** 2 / 2)))
}

/** What breaks each week, with Monday as day 0. The first comes within seconds of pressing Play. */
export const BREAKDOWNS = [
  { day: 0, minute: 10 * 60 + 10, minutes: 80, machine: 'Mill 1', reason: 'Coolant pump' },
  { day: 1, minute: 13 * 60 + 20, minutes: 50, machine: 'Lathe 2', reason: 'Chuck jammed' },
  { day: 3, minute: 8 * 60 + 40, minutes: 110, machine: 'Grinder', reason: 'Wheel cracked' },
]

/** Its times are on the shop's wall clock. */
interface SampleOrder {
  product: Product
  quantity: number
  arrival: number
  due?: number
  priority: number
}

const ORDERS_A_DAY = 40
/** This share of a day's orders came overnight, and waits when the shop opens. */
const OVERNIGHT = 0.5
/** Orders come for this many minutes after that. */
const ORDER_MINUTES = 8 * 60
const RUSH = { share: 0.12, priority: 3, allowance: 2 }

/** A working day's orders, in order of arrival. */
function ordersOfDay(random: Random, date: string): SampleOrder[] {
  const midnight = Date.parse(date) / 1000
  const stages = Array.from({ length: around(random, ORDERS_A_DAY, 0.1) }, random).sort((a, b) => a - b)
  return stages.map((stage) => {
    const product = pickWeighted(random, PRODUCTS, ({ early, late }) => early + (late - early) * stage)
    const quantity = around(random, product.usualQuantity, 0.6)
    const minute =
      DAY_SHIFT.from + Math.round(ORDER_MINUTES * Math.max(0, (stage - OVERNIGHT) / (1 - OVERNIGHT)))
    const work = sum(product.route.map(({ setup, piece }) => setup + piece * quantity))
    const isRush = random() < RUSH.share
    const allowed = isRush ? RUSH.allowance * work : work + around(random, 280, 0.7)
    return {
      product,
      quantity,
      arrival: midnight + 60 * minute,
      due: dueTime(midnight, minute + allowed),
      priority: isRush ? RUSH.priority : 1,
    }
  })
}

/** Whoever rings during the day with an ordinary order names no time, and asks when it can be ready. */
function asksWhen({ arrival, priority }: SampleOrder): boolean {
  return priority === 1 && arrival % DAY_SECONDS > 60 * DAY_SHIFT.from
}

/** Due times are for the next half hour. What would fall after closing is due the next working morning. */
function dueTime(midnight: number, wanted: number): number {
  const minute = 30 * Math.ceil(wanted / 30)
  if (minute <= DAY_SHIFT.to) return midnight + 60 * minute
  const isFriday = new Date(1000 * midnight).getUTCDay() === 5
  return midnight + (isFriday ? 3 : 1) * DAY_SECONDS + 60 * (minute - DAY_SHIFT.to + DAY_SHIFT.from)
}

interface DoneStep {
  /** The order's place in the list. */
  order: number
  step: number
  machine: string
  /** The wall time at which it ran, after its changeover. */
  start: number
  minutes: number
}

type PastStop = Pick<DoneStep, 'machine' | 'start' | 'minutes'>

/** How far, in minutes, a dispatcher misjudges when a job would end. */
const MISJUDGEMENT = 25

/** The orders as a dispatcher would have run them, who judges by eye where each step would end first. */
function workedByEye(random: Random, orders: readonly SampleOrder[], stops: readonly PastStop[]): DoneStep[] {
  const steps = orders.flatMap(({ product }, order) =>
    product.route.map((operation, at) => ({ order, step: 10 * (at + 1), operation })),
  )
  const jobs = steps.map(({ order, step, operation }): Job => {
    const { product, quantity, arrival } = orders[order]
    const options = operation.machines.map((machine) => {
      const usual = operation.setup + PACES[machine] * operation.piece * quantity
      return { amounts: [{ machine, load: realMinutes(random, usual) }] }
    })
    return { id: `${order}/${step}`, order: String(order), step, arrival, family: product.family, options }
  })
  const shop = { zone: 'UTC', shifts: SHIFTS, changeovers: CHANGEOVERS }
  const clock = Clock.from(shop.zone, orders[0].arrival)
  const downtime = stops.map(({ machine, start, minutes }) => ({
    machine,
    from: clock.minutesAt(start),
    to: clock.minutesAt(start) + minutes,
  }))
  const problem = buildProblem(jobs, { objective: 'flow', shop, clock, downtime })
  const plan = firstComeFirstServed(problem, (_, end) => end + MISJUDGEMENT * standardNormal(random))
  return steps.map(({ order, step }, j) => {
    const machine = plan.machine[j]
    const calendar = problem.calendars[machine]
    return {
      order,
      step,
      machine: problem.machines[machine],
      start: clock.wallAt(calendar.nextOpen(calendar.after(plan.start[j], plan.changeover[j]))),
      minutes: problem.optionMinutes[plan.option[j]],
    }
  })
}

const PAST_DAYS = 15
/** Chosen among the first few for a morning on which every machine runs, a caller waits for a promise, and the model is followed. */
const SEEDS = { past: 1, coming: 2 }
const FIRST_NUMBER = 4101

const minuteText = (wall: number): string => momentText(wall).slice(0, 16)
const hourText = (minutes = 0): string => minuteText(60 * minutes).slice(11)

/**
 * The shop on the clock as CSV files: three weeks' work log before a Monday, and the orders of that week.
 * Only the dates depend on `monday`, an ISO date.
 */
export function shopFiles(
  monday: string,
): Record<'machines' | 'shifts' | 'changeovers' | 'history' | 'orders', { name: string; text: string }> {
  const midnight = Date.parse(monday) / 1000
  const [pastRandom, comingRandom] = [seededRandom(SEEDS.past), seededRandom(SEEDS.coming)]
  const pastDates = workdaysBefore(monday, PAST_DAYS)
  const past = pastDates.flatMap((date) => ordersOfDay(pastRandom, date))
  const stops = pastDates.flatMap((date, at) =>
    BREAKDOWNS.filter(({ day }) => day === at % WEEKDAYS.length).map(({ machine, minute, minutes }) => ({
      machine,
      start: Date.parse(date) / 1000 + 60 * minute,
      minutes,
    })),
  )
  const coming = WEEKDAYS.flatMap((day) =>
    ordersOfDay(comingRandom, momentText(midnight + day * DAY_SECONDS).slice(0, 10)),
  )

  const header = ['order', 'type', 'family', 'quantity', 'arrival', 'due', 'priority']
  const cellsOf = ({ product, quantity, arrival, due, priority }: SampleOrder, place: number): OutputRow => [
    ...[`WO-${FIRST_NUMBER + place}`, product.name, product.family, quantity],
    ...[minuteText(arrival), due === undefined ? null : minuteText(due), priority],
  ]
  const steps = workedByEye(pastRandom, past, stops)
  const unfinished = new Set(steps.filter(({ start }) => start >= midnight).map(({ order }) => order))
  const log = [...steps.filter(({ order }) => !unfinished.has(order)), ...stops]
    .sort((a, b) => a.start - b.start)
    .map((row: DoneStep | PastStop) => [
      ...('order' in row
        ? [...cellsOf(past[row.order], row.order), row.step]
        : [null, 'Repair', 'Repair', ...header.slice(2).map(() => null)]),
      ...[row.machine, minuteText(row.start), row.minutes, 'order' in row ? 'Done' : 'Breakdown'],
    ])

  const file = (name: string, head: OutputRow, rows: OutputRow[]): { name: string; text: string } => ({
    name: `clock-shop-${name}.csv`,
    text: writeCsv([head, ...rows]),
  })
  return {
    machines: file(
      'machines',
      ['machine', 'capacity'],
      Object.keys(PACES).map((name) => [name, 1]),
    ),
    shifts: file(
      'shifts',
      ['machine', 'days', 'from', 'to'],
      SHIFTS.map(({ machine, hours }) => [
        machine ?? null,
        'Mon-Fri',
        hourText(hours?.from),
        hourText(hours?.to),
      ]),
    ),
    changeovers: file(
      'changeovers',
      ['machine', 'from', 'to', 'minutes'],
      CHANGEOVERS.map(({ machine, from, to, minutes }) => [
        machine ?? null,
        from ?? null,
        to ?? null,
        minutes,
      ]),
    ),
    history: file('history', [...header, 'step', 'machine', 'start', 'load (min)', 'status'], log),
    orders: file(
      'orders',
      header,
      coming.map((order, at) =>
        cellsOf(asksWhen(order) ? { ...order, due: undefined } : order, past.length + at),
      ),
    ),
  }
}
