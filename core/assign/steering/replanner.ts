import type { Forecast } from '../../forecast/forecast'
import { dot, sum } from '../../learn/solver/vector'
import type { Objective } from '../../problem/objective'
import type { Roster } from '../roster'
import type { Future } from './future'
import { PriceCurve } from './price-curve'
import { PriceStep } from './price-step'
import { OUT_OF_REACH, Spread } from './spread'
import { K } from '../../forecast/knobs'

const LOWEST_LOG_PRICE = -25

/** Solves for the prices at which today's loads and one future's jobs end best, starting warm. */
export class Replanner {
  private readonly spread: Spread
  private readonly step: PriceStep
  private readonly picks = new Int32Array(K.M)
  private readonly unitPrice: Float64Array
  private readonly final: Float64Array
  private readonly lastMove: Float64Array

  constructor(
    private readonly roster: Roster,
    private readonly forecast: Forecast,
    private readonly objective: Objective,
  ) {
    this.spread = new Spread(roster.size, objective.maximise)
    this.step = new PriceStep(roster.size)
    this.unitPrice = new Float64Array(roster.size)
    this.final = new Float64Array(roster.size)
    this.lastMove = new Float64Array(roster.size)
  }

  replan(future: Future, remaining: number, jobSize: number): void {
    const { roster, forecast, spread, step, final } = this
    const { logPrice, price, give } = future
    const picks = this.picks.subarray(0, remaining)
    forecast.draw(future.seed, remaining, picks)
    spread.makeRoom(forecast.jobs, picks)
    this.lastMove.fill(0)

    let curve: PriceCurve
    let stepsLeft = future.curve ? K.steps : 15
    do {
      this.spreadAt(price, picks, remaining)
      const level = Math.max(dot(price, final) / sum(price), 1e-3 * jobSize)
      curve = new PriceCurve(this.objective, level, jobSize, remaining)
      for (let i = 0; i < final.length; i++) {
        step.shortfall[i] = curve.logPrice(final[i]) + future.ref[i] - logPrice[i]
        step.absorbing[i] = price[i] * curve.give(final[i])
        give[i] = (step.absorbing[i] + K.stiff * spread.yielding[i]) / price[i]
      }
      K.passes++
    } while (this.move(future, step.solve(spread), remaining > 0) > K.tol && --stepsLeft > 0)

    future.peak = 0
    for (let i = 0; i < final.length; i++) {
      future.loadThen[i] = roster.load(i)
      future.rest[i] = final[i] - future.loadThen[i]
      future.peak = Math.max(future.peak, final[i])
    }
    future.curve = curve
    future.remaining = remaining
    future.plannedAt = forecast.seen
    future.totalPrice = sum(price)
  }

  /** Sets `final` to the loads with which the day would end at these prices. */
  private spreadAt(price: Float64Array, picks: Int32Array, remaining: number): void {
    const { roster, spread, unitPrice, final } = this
    const barred = this.objective.maximise ? -OUT_OF_REACH : OUT_OF_REACH
    for (let i = 0; i < final.length; i++)
      unitPrice[i] = roster.down[i] ? barred : price[i] / roster.capacity[i]
    spread.run(this.forecast.jobs, picks, remaining / picks.length, unitPrice)
    for (let i = 0; i < final.length; i++)
      final[i] = (roster.amount[i] + spread.received[i]) / roster.capacity[i]
  }

  /**
   * Takes the step, and returns its mean length. Shares answer prices so sharply that each machine
   * has its own limit, which shrinks when its price swings back and grows when it is in the way.
   */
  private move({ logPrice, price, reach }: Future, step: Float64Array, limited: boolean): number {
    const { lastMove } = this
    const { absorbing } = this.step
    let highest = -Infinity
    let moved = 0
    for (let i = 0; i < step.length; i++) {
      if (lastMove[i] === 0) reach[i] = Math.max(reach[i], 0.15)
      if (step[i] * lastMove[i] < 0)
        reach[i] = Math.max(0.03, 0.6 * Math.min(reach[i], Math.abs(lastMove[i])))
      else if (Math.abs(step[i]) > reach[i]) reach[i] = Math.min(3, 1.7 * reach[i])
      lastMove[i] = limited ? Math.max(-reach[i], Math.min(reach[i], step[i])) : step[i]
      highest = Math.max(highest, (logPrice[i] += lastMove[i]))
      moved += absorbing[i] * Math.abs(lastMove[i])
    }
    for (let i = 0; i < step.length; i++) {
      logPrice[i] = Math.max(LOWEST_LOG_PRICE, logPrice[i] - highest)
      price[i] = Math.exp(logPrice[i])
    }
    return moved / sum(absorbing)
  }
}
