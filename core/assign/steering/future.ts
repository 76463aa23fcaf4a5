import type { Forecast } from '../../forecast/forecast'
import type { PackedJobs } from '../../problem/packed'
import type { Costs, Loads } from '../plain-rules'
import type { PriceCurve } from './price-curve'

/** A plan holds for this part of the jobs that it imagines, so long futures are seldom solved. */
const SHELF_LIFE = 1 / 40
/** How soon, in parts of the give, a makespan's cost stops growing exponentially. */
const BEND = 0.3
/** The part of a load beyond the plan's peak that counts, since a later job may well have gone as high. */
const PAST_PEAK = 0.5

/** One way in which the day could go on, with the best plan for it. Loads are over capacity. */
export class Future {
  /** Absent until the first plan. */
  curve: PriceCurve | undefined = undefined
  /** When it was planned: the jobs seen, the jobs imagined still to come, and the forecast's mix. */
  plannedAt = 0
  remaining = 0
  todayShare = 0
  /** This future's own α. */
  readonly price: Float64Array
  totalPrice = 0
  /** The load that changes each machine's price by a factor of e, once later jobs have made way. */
  readonly give: Float64Array
  /** Each machine's load when planned, what the plan adds to it, and the largest sum of the two. */
  readonly loadThen: Float64Array
  readonly rest: Float64Array
  peak = 0
  /** The limit on a step of each log price. */
  readonly reach: Float64Array

  constructor(
    readonly seed: number,
    readonly logPrice: Float64Array,
  ) {
    this.price = logPrice.map(Math.exp)
    this.give = new Float64Array(logPrice.length)
    this.loadThen = new Float64Array(logPrice.length)
    this.rest = new Float64Array(logPrice.length)
    this.reach = new Float64Array(logPrice.length).fill(0.3)
  }

  /** The prices of a day about to end are so sharp that they are no start for one that goes on after all. */
  restartIfOutgrown(remaining: number, anchor: Float64Array): void {
    if (!this.curve || remaining <= 3 * this.remaining + 3) return
    this.curve = undefined
    this.logPrice.set(anchor)
    this.price.set(anchor.map(Math.exp))
  }

  isStale({ seen, todayShare }: Forecast, remaining: number): boolean {
    const age = seen - this.plannedAt
    return (
      (age > 0 && age >= SHELF_LIFE * Math.min(remaining, this.remaining)) ||
      Math.abs(remaining - this.remaining) > 0.2 * this.remaining ||
      Math.abs(todayShare - this.todayShare) > 0.1
    )
  }

  /** Adds by what part this future would end worse with each option of the job. */
  addCosts(job: PackedJobs, { amount, capacity }: Loads, seen: number, costs: Costs): void {
    const { curve, price, give, loadThen, rest, totalPrice } = this
    if (!curve) return
    const { optionStart, machine, load } = job
    const { sign, level } = curve
    const done = (seen - this.plannedAt) / Math.max(1, this.remaining)
    for (let k = 0; k < costs.length; k++) {
      let rise = 0
      let linear = 0
      let width = 0
      let finish = 0
      for (let a = optionStart[k]; a < optionStart[k + 1]; a++) {
        const i = machine[a]
        const before = amount[i] / capacity[i]
        const added = load[a] / capacity[i]
        const stretch = sign * give[i]
        const ahead = (before - loadThen[i] - done * rest[i]) / stretch
        const weight = (price[i] / totalPrice) * Math.exp(Math.max(-3, Math.min(3, ahead)))
        rise += weight * stretch * Math.expm1(Math.min(200, added / stretch))
        linear += weight * added
        width += weight * added * stretch
        finish = Math.max(finish, before + added)
      }
      if (sign > 0 && linear > 0) {
        // A norm rises at most in step with one load, and a makespan with any load that passes all others.
        width /= linear
        if (curve.extreme) width *= BEND
        rise = width * Math.log1p(rise / width)
        if (curve.extreme) rise = Math.max(rise, PAST_PEAK * (finish - this.peak))
      }
      costs[k] += (sign * rise) / level
    }
  }
}
