import { Clock } from '../../calendar/clock'
import { DAY_SECONDS } from '../../calendar/zone'
import { estimateRunTimes } from '../../estimate/estimate'
import { JobTimer, type Step } from '../../estimate/job-timer'
import { withRates, type Rate } from '../../estimate/rates'
import { withoutStrays } from '../../estimate/strays'
import { variationOf } from '../../estimate/variation'
import { NO_LINK } from '../../problem/after'
import type { ClockObjective } from '../../problem/clock-objective'
import { dayOf } from '../../problem/day'
import { groupBy } from '../../problem/group-by'
import { recordOf, type Job } from '../../problem/job'
import { nameKey } from '../../problem/names'
import type { Shop } from '../../problem/shop'
import type { Variation } from '../../problem/variation'
import { dayOfStart } from '../../problem/work-log'
import { sum } from '../../statistics/mean'
import { median } from '../../statistics/median'
import { renumberer } from '../dispatch/learned'
import { RULE_WITHOUT_ALPHA } from '../dispatch/rule'
import { buildProblem, type NamedProblem } from '../model/build'
import { NONE } from '../model/problem'
import { NO_DEMAND, NOT_BEGUN, shopHours, type Demand, type Scene } from '../simulate/scene'
import { daysApartOf, pastDaysOf, type ReplayDay } from './history'
import type { LoggedOrder, LoggedStep, OrderLog } from './logged-orders'

export interface LogSetting {
  objective: ClockObjective
  shop: Shop
  /** The shop's own rates, which go before what the log suggests. */
  rates?: readonly Rate[]
}

/** A job that was interrupted has at least this part of its time left, however long it has run. */
const LEAST_LEFT = 0.1
/** The orders that may come are drawn from the latest so many. */
const MOST_PAST_ORDERS = 400

/** An order's steps as they would have been entered: none if one cannot be timed. */
interface OrderPlan {
  steps: Step[]
  /** By logged step, its place among those, or -1. */
  places: number[]
}

/** A job that is still to be finished, with its minutes so far and its machine if it is running. */
interface OpenJob {
  job: Job
  order: LoggedOrder
  running?: { machine: string; worked: number }
}

/** What a desk would know that had been given the log up to some moment, and nothing after it. */
export class LoggedFloor {
  /** How many rows it has learned from. */
  readonly rows: number
  readonly variation: Variation
  private readonly timer: JobTimer
  private readonly shop: Shop
  private readonly objective: ClockObjective
  private readonly machines: string[]
  private readonly past: ReplayDay[]
  private readonly daysApart: number
  private readonly plans = new Map<LoggedOrder, OrderPlan>()

  constructor(
    private readonly log: OrderLog,
    { objective, shop, rates = [] }: LogSetting,
    until: number,
  ) {
    const rows = log.rows.filter(({ end }) => end <= until)
    const estimate = withoutStrays(estimateRunTimes(rows))
    const table = withRates(estimate, rates)
    // Changeovers that the log books have reached the shop's table from all of it.
    const areBooked = log.rows.some(({ changeover }) => changeover !== undefined)
    this.shop = areBooked ? { ...shop, changeovers: estimate.changeovers ?? [] } : shop
    this.rows = rows.length
    this.timer = new JobTimer(table)
    this.variation = variationOf(rows, this.shop, estimate, this.timer)
    const cells = table.types.flatMap((times) => times.cells)
    this.machines = [...new Set(cells.map(({ machine }) => machine))]
    const earlier = log.orders.filter((order) => order.arrival < until && order.isFromStart)
    const hasDueTimes = earlier.some(({ steps }) => steps[0].job.due !== undefined)
    this.objective = hasDueTimes ? 'tardiness' : objective
    const days = [...groupBy(earlier.slice(-MOST_PAST_ORDERS), ({ arrival }) => dayOfStart(arrival, 0))]
      .map(([date, own]) =>
        dayOf(
          date,
          own.flatMap((order) => this.planOf(order).steps.map((step) => this.timer.job(step))),
        ),
      )
      .filter(({ ids }) => ids.length > 0)
    this.past = pastDaysOf(days, { objective: this.objective, shop: this.shop })
    this.daysApart = daysApartOf(this.past)
  }

  /**
   * The floor at a later moment, with the first job of each order that is on it. An order whose work was never seen
   * before cannot be timed, and is missing.
   */
  sceneAt(now: number): { scene: Scene; firstJobs: Map<LoggedOrder, number> } {
    const { log, shop, objective, variation, timer } = this
    const open = log.orders
      .filter(({ arrival, end, isFinished }) => arrival <= now && (end > now || !isFinished))
      .flatMap((order) => this.openJobs(order, now))
    const clock = Clock.from(shop.zone, now)
    const families = new Map<string, string>()
    for (const { start, machine, family, product, type } of log.rows) {
      if (start >= now) break
      families.set(machine, family ?? timer.familyOf(product ?? type) ?? product ?? type)
    }
    const machines = this.machines.map((name) => ({ name, family: families.get(name) }))
    const problem = buildProblem(
      open.map(({ job }) => job),
      { objective, shop, clock, machines },
      { isDone: () => true },
    )
    const worked = new Float64Array(open.length).fill(NOT_BEGUN)
    const option = new Int32Array(open.length).fill(NONE)
    const free = groupBy(problem.machines.keys(), (i) => nameKey(problem.machines[i]))
    open.forEach(({ running }, j) => {
      // Bookings may overlap, and those beyond what a machine can hold wait their turn.
      const unit = running && free.get(nameKey(running.machine))?.shift()
      if (!running || unit === undefined) return
      option[j] = problem.optionStart[j]
      problem.optionMachine[option[j]] = unit
      worked[j] = running.worked
    })
    const spreads = new Map(variation.types?.map(({ type, spread }) => [type, spread]))
    const rowOf = (job: Job): string => timer.timesOf({ ...job, type: job.type ?? '' })?.type ?? ''
    const scene: Scene = {
      ...{ problem, now: 0, hours: shopHours(shop.shifts, problem.machines, clock), worked, variation },
      sequence: { jobs: Int32Array.from(option.keys()).filter((j) => option[j] !== NONE), option },
      isFirm: Uint8Array.from(option, (own) => Number(own !== NONE)),
      spread: Float64Array.from(open, ({ job }) => spreads.get(rowOf(job)) ?? variation.spread),
      keys: Int32Array.from(open.keys()),
      demand: this.demandOn(problem, now),
      rule: RULE_WITHOUT_ALPHA,
      alpha: problem.machines.map(() => 1),
    }
    return { scene, firstJobs: new Map(open.map(({ order }, j) => [order, problem.order[j]])) }
  }

  private demandOn(problem: NamedProblem, now: number): Demand {
    if (this.past.length === 0) return NO_DEMAND
    const { machines, families } = this.past[0].emptyShop
    const days = this.past.map(({ orders }) => orders)
    return {
      days,
      daysApart: this.daysApart,
      renumbered: renumberer({ machines, past: { days, families: families.names } }, problem),
      midnight: problem.clock.minutesAt(now - (now % DAY_SECONDS)),
      pace: problem.machines.map(() => 1),
    }
  }

  /** What is left of an order: the work that is under way, and its planned steps after the furthest that has begun. */
  private openJobs(order: LoggedOrder, now: number): OpenJob[] {
    const { steps, places } = this.planOf(order)
    if (steps.length === 0) return []
    // Where the first start stands in for the arrival, the order is asked about as it starts.
    const begun = order.steps.filter(({ start }) => start < now || (start === now && !order.hasArrival))
    const underWay = [...groupBy(begun.keys(), (at) => (places[at] < 0 ? -1 - at : places[at]))].flatMap(
      ([place, own]) => {
        const logged = own.map((at) => begun[at])
        if (logged.every(({ end }) => end <= now)) return []
        // Work that is off the route comes before all that is left of it.
        const [{ type }, { id, step = 0 }] = [logged[0].job, steps[0]]
        const planned = steps[place] ?? {
          ...steps[0],
          id: id + place,
          step: step - 1,
          type,
          timing: undefined,
        }
        return this.timer.timesOf(planned) ? { order, ...this.restOf(planned, logged, now) } : []
      },
    )
    const furthest = Math.max(-1, ...places.slice(0, begun.length))
    return [...underWay, ...steps.slice(furthest + 1).map((step) => ({ order, job: this.timer.job(step) }))]
  }

  private restOf(planned: Step, logged: readonly LoggedStep[], now: number): Omit<OpenJob, 'order'> {
    const job = { ...this.timer.job(planned), after: NO_LINK, earliest: undefined }
    const bookings = logged.flatMap((step) => step.bookings).filter(({ start }) => start <= now)
    const worked = sum(bookings.map(({ start, end, load }) => (end <= now ? load : this.between(start, now))))
    const { machine = '' } = bookings.find(({ end }) => end > now) ?? {}
    const there = job.options.filter(({ amounts }) => nameKey(amounts[0].machine) === nameKey(machine))
    if (there.length > 0) return { job: { ...job, options: there }, running: { machine, worked } }
    const options = job.options.map(({ amounts: [{ machine, load }], ...option }) => ({
      ...option,
      amounts: [{ machine, load: Math.max(LEAST_LEFT * load, load - worked) }],
    }))
    return { job: { ...job, options } }
  }

  /** The shop's working minutes between two moments. */
  private between(from: number, to: number): number {
    const clock = Clock.from(this.shop.zone, from)
    return shopHours(this.shop.shifts, this.machines, clock).workBy(clock.minutesAt(to))
  }

  private planOf(order: LoggedOrder): OrderPlan {
    let plan = this.plans.get(order)
    if (plan) return plan
    const [name, { arrival }] = [`#${this.plans.size}`, order]
    const entered = this.stepsOf(order, name).map((step) => ({ ...step, order: name, arrival }))
    const steps = entered.every((step) => this.timer.timesOf(step)) ? entered : []
    const keyOf = ({ step, type }: Step): unknown => (this.log.isNumbered ? step : nameKey(type))
    const keys = steps.map(keyOf)
    this.plans.set(order, (plan = { steps, places: order.steps.map(({ job }) => keys.indexOf(keyOf(job))) }))
    return plan
  }

  /**
   * The route that its product had so far, whatever it went on to need. An order without one has the steps that its
   * file numbers, or its only one. The log has no ordered quantity, so the one that was booked stands in.
   */
  private stepsOf({ steps }: LoggedOrder, name: string): Step[] {
    const jobs = steps.map(({ job }) => job)
    const merged = Array.from(groupBy(jobs, ({ step, type }) => `${step} ${type}`).values(), (own): Step => {
      const quantity = sum(own.map((job) => job.quantity ?? 0)) || own[0].quantity
      return { ...recordOf(own[0]), type: own[0].type, product: own[0].product, quantity }
    })
    const [{ type, product = type, family, due, priority, earliest }] = merged
    const entered = { id: name, type: product, family, due, priority, earliest }
    const route = this.timer.routeOf(entered)
    if (!route) return this.log.isNumbered || jobs[0].step === undefined ? merged : []
    const quantities = merged.flatMap(({ quantity, step, type }) => {
      const own = route.steps.find(({ operation, step: at }) =>
        operation ? operation === type : at === step,
      )
      return quantity ? quantity / (own?.perPiece ?? 1) : []
    })
    return this.timer.stepsOf({ ...entered, quantity: median(quantities) || undefined })
  }
}
