import { linesOf } from '../../schedule/timing/plan'
import type { Floor } from '../floor/floor'
import { ordersOn, type Order } from '../floor/orders'
import type { ClockSetting } from '../floor/setting'
import { isWaiting, type PlacedWork, type Work } from '../floor/work'
import { Begun } from './begun'
import { problemOf } from './open-work'
import { runnablePlan } from './runnable-lines'

/** When a job runs, in instants. A time that never comes is Infinity. */
export interface Slot {
  start: number
  end: number
  changeover: number
}

/** The waiting jobs' times, and each machine's line by their numbers. */
export interface Timing {
  slots: ReadonlyMap<number, Slot>
  lines: ReadonlyMap<string, readonly number[]>
  /** All of them, in the order in which they get their tools. */
  turns: readonly number[]
  /** Whether the ranks had a step before one that it waits for. */
  wasCircular: boolean
}

/** Times are shown to the second, so an order that is late by less than half of one is in time. */
const IN_TIME_SECONDS = 0.5

/** A floor with its times. They depend on the floor, the setting and the moment alone. */
export class Schedule extends Begun {
  private readonly lines = new Map<string, PlacedWork[]>()
  private grouped?: Map<number, Order>

  /** A `timed` that is given must hold for this floor, though it may have jobs that have since started. */
  constructor(
    floor: Floor,
    setting: ClockSetting,
    now: number,
    private timed?: Timing,
  ) {
    super(floor, setting, now)
  }

  get timing(): Timing {
    return (this.timed ??= this.time())
  }

  get orders(): ReadonlyMap<number, Order> {
    return (this.grouped ??= ordersOn(this.floor))
  }

  orderWith(work: Work): Order {
    return this.orders.get(work.order) ?? [work]
  }

  /** A machine's waiting jobs in their order. */
  lineOf(machine: string): readonly PlacedWork[] {
    let line = this.lines.get(machine)
    if (!line) {
      const works = (this.timing.lines.get(machine) ?? []).map((number) => this.floor.jobs.get(number))
      line = works.filter((work): work is PlacedWork => work !== undefined && isWaiting(work))
      this.lines.set(machine, line)
    }
    return line
  }

  /** Of a job's present run, or of its place in a line. A queued job never starts. */
  slotOf(work: Work): Slot {
    const { run } = work
    if (run) return { start: run.start, end: this.endOf(work, run), changeover: run.changeover }
    return this.timing.slots.get(work.number) ?? { start: Infinity, end: Infinity, changeover: 0 }
  }

  readyAt(order: Order): number {
    let ready = 0
    for (const work of order) ready = Math.max(ready, this.slotOf(work).end)
    return ready
  }

  dueAt(order: Order): number {
    const { job } = order[0]
    return job.due === undefined ? Infinity : this.setting.zone.instantOf(job.due)
  }

  arrivalOf(order: Order): number {
    const { job } = order[0]
    return job.arrival === undefined ? this.floor.openedAt : this.setting.zone.instantOf(job.arrival)
  }

  /** In minutes. An order with a due time that is never ready is late by Infinity. */
  lateBy(order: Order, ready = this.readyAt(order)): number {
    const seconds = ready - this.dueAt(order)
    return seconds > IN_TIME_SECONDS ? seconds / 60 : 0
  }

  wall(instant: number): number {
    return this.setting.zone.wallOf(Math.round(instant))
  }

  /** Null for a time that never comes. */
  wallOrNull(instant: number): number | null {
    return Number.isFinite(instant) ? this.wall(instant) : null
  }

  private time(): Timing {
    const waiting = [...this.floor.jobs.values()].filter((work): work is PlacedWork => isWaiting(work))
    const problem = problemOf(
      this,
      waiting.map((work) => ({ work, options: [work.option] })),
    )
    const ranks = new Float64Array(waiting.map(({ rank = 0 }) => rank))
    const runsOut = problem.machines.map((machine) => this.hours.runsOut(machine))
    const plan = runnablePlan(problem, ranks, (i) => runsOut[i])
    const { origin } = problem.clock
    const slots = new Map<number, Slot>()
    waiting.forEach(({ number }, j) =>
      slots.set(number, {
        start: origin + 60 * plan.start[j],
        end: origin + 60 * plan.end[j],
        changeover: plan.changeover[j],
      }),
    )
    const numbersOf = (jobs: Iterable<number>): number[] => Array.from(jobs, (j) => waiting[j].number)
    const lines = new Map(linesOf(problem, plan).map((line, i) => [problem.machines[i], numbersOf(line)]))
    return { slots, lines, turns: numbersOf(plan.jobs), wasCircular: plan.wasCircular }
  }
}
