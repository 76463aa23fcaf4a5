import { Clock } from '../../calendar/clock'
import { SHIFT_MINUTES } from '../../estimate/variation'
import { groupBy } from '../../problem/group-by'
import { byHand, countByHand, valuesOf } from '../../problem/parameters'
import { atOnce } from '../../problem/sliced'
import type { Variation } from '../../problem/variation'
import { sum } from '../../statistics/mean'
import { quantile, thinned } from '../../statistics/median'
import { NONE } from '../model/problem'
import { CALIBRATION, Calibration, checkOf, type Check, type LeadRange } from '../simulate/calibration'
import { Forecaster } from '../simulate/forecast'
import { Futures } from '../simulate/futures'
import { Playout } from '../simulate/playout'
import { shopHours, type Scene } from '../simulate/scene'
import { LoggedFloor, type LogSetting } from './logged-floor'
import type { LoggedOrder, OrderLog } from './logged-orders'

export const PAST_PROMISES = valuesOf({
  /** The most work of one forecast, in jobs ranked. It is a fifth of the desk's, whose forecasts serve all its orders. */
  work: countByHand(400_000, 0, 1e9),
  /** A floor with more open jobs than this takes more work than that, so fewer of its orders are promised. */
  largeFloor: countByHand(1500, 1, 1e9),
  /** Run times, routes and waits are learned again once the log has grown by this share. */
  growth: byHand(0.2, 0, 10),
  /** A model's checks are of the orders of at most so many moments, */
  checkedMoments: countByHand(50, 0, 10_000),
  /** and it carries none if they are fewer than this. */
  fewestChecks: countByHand(15, 1, 1000),
  /** Orders are held up in a shop where this share of the jobs wait more than a shift for no cause that a plan shows. */
  heldUp: byHand(0.05, 0, 1),
})

/** The desk's usual odds. */
export const ODDS = 0.9

/** What would have been said of an order as it came. Lead times are in the shop's working minutes. */
export interface PastPromise extends LeadRange {
  order: LoggedOrder
  /** With mean run times, no stops or waits, and no later orders. */
  planned: number
}

/** Promises a log's orders as the desk would have, each from what was known as it came. */
export class PastPromises {
  readonly promises: PastPromise[] = []
  private readonly clock: Clock
  private readonly hours: Scene['hours']
  private floor?: LoggedFloor

  /** `carried` are the checks that the model began with. Given `known`, that serves for every promise. */
  constructor(
    readonly log: OrderLog,
    private readonly setting: LogSetting,
    private readonly carried: readonly Check[] = [],
    private readonly known?: LoggedFloor,
  ) {
    const { zone, shifts } = setting.shop
    this.clock = Clock.from(zone, log.from)
    this.hours = shopHours(shifts, [...new Set(log.rows.map(({ machine }) => machine))], this.clock)
  }

  /** The working minutes from an order's arrival to a moment. */
  since({ arrival }: LoggedOrder, moment: number): number {
    return Math.max(0, this.workBy(moment) - this.workBy(arrival))
  }

  /** The moment at which so many working minutes have passed since an order's arrival. */
  after({ arrival }: LoggedOrder, minutes: number): number {
    const { clock, hours } = this
    const time = hours.after(clock.minutesAt(arrival), minutes)
    return time < Infinity ? clock.wallAt(time) : Infinity
  }

  /**
   * Promises these orders, which come after all that were promised before. Of more than `most` moments of arrival, an
   * even sample is taken. It gives the orders that could not be timed.
   */
  promise(
    orders: readonly LoggedOrder[],
    most: number,
    onProgress?: (fraction: number) => void,
  ): LoggedOrder[] {
    const { from, to, orders: all } = this.log
    const openJobs =
      sum(all.map(({ steps, arrival, end }) => steps.length * (end - arrival))) / (to - from || 1)
    const affordable = Math.ceil(most * Math.min(1, PAST_PROMISES.largeFloor / openJobs))
    const moments = thinned([...groupBy(orders.filter(isOnRecord), ({ arrival }) => arrival)], affordable)
    return moments.flatMap(([now, arrived], at) => {
      onProgress?.(at / moments.length)
      const { scene, firstJobs } = this.floorAt(now).sceneAt(now)
      const asked = arrived.flatMap((order) => firstJobs.get(order) ?? [])
      if (asked.length === 0) return arrived
      const calibration = new Calibration(this.checksAt(now), ODDS, this.carried)
      const leadTimes = atOnce(new Forecaster(scene, false, PAST_PROMISES.work).leadTimes(asked))
      const plannedFor = planOn(scene)
      return arrived.filter((order) => {
        const first = firstJobs.get(order) ?? NONE
        const own = leadTimes.get(first)
        const range = own && calibration.rangeOf(own)
        if (!range || !(range.promise < Infinity)) return true
        this.promises.push({ ...range, order, planned: plannedFor(first) })
        return false
      })
    })
  }

  /** As at the desk, an order is a check once it has ended, or with its time so far once its promise is broken. */
  checksAt(now: number): Check[] {
    return this.promises
      .flatMap(({ order, promise, drawn }) => {
        const hasEnded = order.isFinished && order.end <= now
        const end = hasEnded ? order.end : now
        const took = this.since(order, end)
        return hasEnded || took > promise ? { end, check: checkOf(took, drawn) } : []
      })
      .sort((a, b) => a.end - b.end)
      .slice(-CALIBRATION.checks)
      .map(({ check }) => check)
  }

  private floorAt(now: number): LoggedFloor {
    if (this.known) return this.known
    const rows = this.log.rows.reduce((count, { end }) => count + Number(end <= now), 0)
    if (!this.floor || rows > (1 + PAST_PROMISES.growth) * this.floor.rows)
      this.floor = new LoggedFloor(this.log, this.setting, now)
    return this.floor
  }

  private workBy(moment: number): number {
    return this.hours.workBy(Math.max(0, this.clock.minutesAt(moment)))
  }
}

/** Whether the log has an order from its beginning, and in times that were measured. */
export function isOnRecord({ isFromStart, steps }: LoggedOrder): boolean {
  return isFromStart && steps.every(({ job }) => !job.assumed)
}

/** Whether orders wait long for reasons that no plan shows. A rule that was merely worse leaves no such waits. */
export function isHeldUp({ waits }: Variation): boolean {
  return quantile(waits, 1 - PAST_PROMISES.heldUp) > SHIFT_MINUTES
}

/**
 * How the futures, with all that is known by a moment, would have missed the orders before it. Where orders are held
 * up, they are also reworked and held again, which no future shows, and the desk would take months to learn that.
 */
export function startingChecks(log: OrderLog, setting: LogSetting, until = log.to): Check[] {
  const floor = new LoggedFloor(log, setting, until)
  if (!isHeldUp(floor.variation) || !showsLeadTimes(log)) return []
  const past = new PastPromises(log, setting, [], floor)
  const earlier = log.orders.filter(({ arrival }) => arrival < until).slice(-CALIBRATION.checks)
  past.promise(earlier, PAST_PROMISES.checkedMoments)
  const checks = past.checksAt(until)
  return checks.length < PAST_PROMISES.fewestChecks ? [] : [...thinned(checks, PAST_PROMISES.checkedMoments)]
}

/** Without arrivals, an order of one job would be promised only its own run time. */
export function showsLeadTimes({ orders }: OrderLog): boolean {
  return 2 * orders.filter(({ hasArrival, steps }) => hasArrival || steps.length > 1).length > orders.length
}

/** Gives an order's lead time in a plan, by its first job. */
function planOn(scene: Scene): (order: number) => number {
  const { problem, demand } = scene
  const playout = new Playout(new Futures({ ...scene, demand: { ...demand, days: [] } }))
  playout.futures.drawMean()
  playout.play({ followsLists: false, first: new Int32Array(problem.machineCount).fill(NONE) })
  return (order) =>
    playout.readyBy(problem.order.findIndex((own, job) => own === order && problem.nextLast[job] !== NONE))
}
