import type { Forecast } from '../../forecast/forecast'
import { dot, sum } from '../../learn/solver/vector'
import type { Objective } from '../../problem/objective'
import { jobCount } from '../../problem/packed'
import type { Loads } from '../plain-rules'
import type { Roster } from '../roster'
import type { Future } from './future'
import { PriceCurve } from './price-curve'
import { OUT_OF_REACH, Spread } from './spread'

/** A longer future is imagined as this many jobs, each standing for several. */
const MOST_PICKS = 160
const [WARM_STEPS, COLD_STEPS] = [6, 15]
/** A plan is settled once its log prices move less than this, on average. */
const SETTLED = 0.1
/** Each machine steps as if the others stood still, which overshoots unless damped. */
const DAMPING = 0.7
/** A step for one machine takes about as long as this many amounts do. */
const WORK_PER_MACHINE = 30
/** A warm plan of very wide jobs stops at this much work, and goes on from there the next time. */
const WARM_WORK = 50_000
const LOWEST_LOG_PRICE = -60

/** Solves for the prices at which today's loads and one future's jobs end best, starting warm. */
export class Replanner {
  private readonly spread: Spread
  private readonly picks = new Int32Array(MOST_PICKS)
  private readonly unitPrice: Float64Array
  private readonly final: Float64Array
  private readonly step: Float64Array
  /** How much each machine's step matters. */
  private readonly stake: Float64Array
  private readonly lastMove: Float64Array
  /** 1 for a machine that can still get jobs. One that is down or away must not set the level for the rest. */
  private readonly active: Float64Array

  constructor(
    private readonly roster: Roster,
    private readonly forecast: Forecast,
    private readonly objective: Objective,
  ) {
    this.spread = new Spread(roster.size, objective.maximise)
    this.unitPrice = new Float64Array(roster.size)
    this.final = new Float64Array(roster.size)
    this.step = new Float64Array(roster.size)
    this.stake = new Float64Array(roster.size)
    this.active = new Float64Array(roster.size)
    this.lastMove = new Float64Array(roster.size)
  }

  /** Returns the work done, in amounts gone over. */
  replan(
    future: Future,
    remaining: number,
    jobSize: number,
    anchor: Float64Array,
    { amount }: Loads = this.roster,
  ): number {
    const { roster, forecast, final, active } = this
    const { price } = future
    const picks = this.picks.subarray(0, remaining)
    forecast.draw(future.seed, remaining, picks)
    this.lastMove.fill(0)
    for (let i = 0; i < active.length; i++)
      active[i] = Number(!roster.down[i] && !forecast.attendance.isAway(i))
    if (!active.includes(1)) active.fill(1)

    const amounts = (picks.length * forecast.jobs.load.length) / jobCount(forecast.jobs)
    const stepWork = amounts + WORK_PER_MACHINE * final.length
    const mostSteps = future.curve ? Math.min(WARM_STEPS, Math.max(2, WARM_WORK / stepWork)) : COLD_STEPS
    let steps = 0
    do {
      steps++
      this.spreadAt(amount, price, picks, remaining)
      let worth = 0
      for (let i = 0; i < final.length; i++) worth += active[i] * price[i] * final[i]
      const level = Math.max(worth / dot(active, price), 1e-3 * jobSize)
      future.curve = new PriceCurve(this.objective, level, jobSize, remaining)
      this.findStep(future, future.curve, anchor)
    } while (this.move(future, remaining > 0) > SETTLED && steps < mostSteps)

    future.peak = 0
    for (let i = 0; i < final.length; i++) {
      future.loadThen[i] = amount[i] / roster.capacity[i]
      future.rest[i] = final[i] - future.loadThen[i]
      future.peak = Math.max(future.peak, active[i] * final[i])
    }
    future.remaining = remaining
    future.plannedAt = forecast.seen
    future.todayShare = forecast.todayShare
    future.totalPrice = dot(active, price)
    return steps * stepWork
  }

  /** Sets `final` to the loads with which the day would end at these prices. */
  private spreadAt(
    amount: readonly number[],
    price: Float64Array,
    picks: Int32Array,
    remaining: number,
  ): void {
    const { roster, spread, unitPrice, final } = this
    const barred = this.objective.maximise ? -OUT_OF_REACH : OUT_OF_REACH
    for (let i = 0; i < final.length; i++)
      unitPrice[i] = this.active[i] ? price[i] / roster.capacity[i] : barred
    spread.run(this.forecast.jobs, picks, remaining / picks.length, unitPrice)
    for (let i = 0; i < final.length; i++) final[i] = (amount[i] + spread.received[i]) / roster.capacity[i]
  }

  /** Newton's step, machine by machine, toward the log price that its final load calls for. */
  private findStep({ logPrice, price, give }: Future, curve: PriceCurve, anchor: Float64Array): void {
    const { final, step, stake, active, spread, roster } = this
    for (let i = 0; i < final.length; i++) {
      step[i] = curve.logPrice(final[i], anchor[i]) - logPrice[i]
      give[i] = curve.give(final[i])
      stake[i] = active[i] * price[i] * give[i]
    }
    // Only the ratios of prices matter, so a common shortfall is no reason to move.
    const common = dot(stake, step) / sum(stake)
    for (let i = 0; i < final.length; i++) {
      const [shortfall, own] = [step[i] - common, give[i]]
      // A machine that is far too cheap matters by the price that it should have.
      if (shortfall > 1) stake[i] = active[i] * own * Math.exp(Math.min(0, logPrice[i] + shortfall))
      const yielding = spread.yielding[i] / roster.capacity[i]
      step[i] = (DAMPING * shortfall * own) / (own + yielding)
      give[i] = curve.giveToJob(final[i]) + yielding
    }
  }

  /**
   * Takes the step, and returns its mean length. Shares answer prices so sharply that each machine
   * has its own limit, which shrinks when its price swings back and grows when it is in the way.
   */
  private move({ logPrice, price, reach }: Future, limited: boolean): number {
    const { step, stake, lastMove, active } = this
    let highest = -Infinity
    let moved = 0
    for (let i = 0; i < step.length; i++) {
      if (lastMove[i] === 0) reach[i] = Math.max(reach[i], 0.15)
      if (step[i] * lastMove[i] < 0)
        reach[i] = Math.max(0.03, 0.6 * Math.min(reach[i], Math.abs(lastMove[i])))
      else if (Math.abs(step[i]) > reach[i]) reach[i] = Math.min(3, 1.7 * reach[i])
      lastMove[i] = limited && active[i] ? Math.max(-reach[i], Math.min(reach[i], step[i])) : step[i]
      logPrice[i] += lastMove[i]
      if (active[i]) highest = Math.max(highest, logPrice[i])
      moved += stake[i] * Math.abs(lastMove[i])
    }
    for (let i = 0; i < step.length; i++) {
      logPrice[i] = Math.max(LOWEST_LOG_PRICE, Math.min(0, logPrice[i] - highest))
      price[i] = Math.exp(logPrice[i])
    }
    return moved / sum(stake)
  }
}
