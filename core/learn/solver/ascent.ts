import { objectiveValue } from '../../problem/objective'
import type { DualObjective } from './dual-objective'
import { gradientAt, newtonStep } from './newton'
import type { Point, Sweep } from './sweep'
import { dot, scaled } from './vector'

export const T = { growth: 4, centre: 1, damp: 1, kappa: 0.1, cutoff: 12, b0: 4, kf: 0.3 }

const KNEE = 0.1
const factorOf = (change: number): number =>
  change > KNEE - 1 ? 1 + change : KNEE ** 2 / (2 * KNEE - 1 - change)
const slopeOf = (change: number): number => (change > KNEE - 1 ? 1 : (factorOf(change) / KNEE) ** 2)

export class Ascent {
  point: Point
  passes = 0
  bound: number
  value = NaN
  cutoff = T.cutoff
  private barrier: number
  private damping = T.damp

  constructor(
    private readonly sweep: Sweep,
    private readonly dual: DualObjective,
    alpha: Float64Array,
    private readonly target: number,
  ) {
    this.bound = dual.sign > 0 ? 0 : Infinity
    this.point = this.visit(alpha)
    this.barrier = (T.kappa * dot(alpha, this.point.loads)) / alpha.length
  }

  get gap(): number {
    const { value, bound } = this
    return value === bound ? 0 : Math.max(value / bound, bound / value) - 1
  }

  refresh(cutoff: number): void {
    this.cutoff = cutoff
    this.visit(this.point.alpha)
  }

  step(): void {
    const { point, dual, target } = this
    const { alpha, loads, bestPrice } = point
    const price = dot(alpha, loads)
    const blur = Math.abs(price - bestPrice) / Math.max(price, bestPrice)
    const imbalance = Math.abs(Math.log((this.value * dual.size(alpha)) / price))
    const push = (this.barrier * alpha.length) / price
    if (!Number.isFinite(dual.bend)) {
      this.visit(scaled(alpha, T.growth))
      return
    }
    const centred = imbalance <= T.centre * blur + 1.5 * push
    if (centred && blur + push > 0.7 * target) {
      const growth = Math.min(T.growth, Math.max(1, blur / (0.4 * target)))
      const nextPush = Math.max(
        0.2 * target,
        Math.min(push / growth, Math.max(push / 10, (T.kf * blur) / growth ** 2)),
      )
      const nextBarrier = (this.barrier * growth * nextPush) / push
      const step = newtonStep(this.sweep, dual, point, {
        barrier: this.barrier,
        nextBarrier,
        growth,
        damping: this.damping,
      })
      this.barrier = nextBarrier
      this.visit(this.moved(alpha, step, 1, growth))
    } else this.centre()
  }

  private centre(): void {
    const { point: from, dual } = this
    const barrier = (this.barrier = Math.min(
      this.barrier,
      (0.5 * dot(from.alpha, from.loads)) / from.alpha.length,
    ))
    const step = newtonStep(this.sweep, dual, from, {
      barrier,
      nextBarrier: barrier,
      growth: 1,
      damping: this.damping,
    })
    const probe = (point: Point, length: number): { length: number; merit: number; slope: number } => {
      const gradient = gradientAt(dual, point, barrier)
      let [merit, slope] = [dual.sign * point.bestPrice - point.softness, 0]
      for (let i = 0; i < step.length; i++) {
        merit += barrier * Math.log(point.alpha[i])
        slope += (gradient[i] * step[i] * slopeOf(length * step[i])) / factorOf(length * step[i])
      }
      return { length, merit, slope }
    }
    const start = probe(from, 0)
    let [low, high] = [start, probe(this.visit(this.moved(from.alpha, step, 1, 1)), 1)]
    let last = high
    for (let tries = 0; tries < 12 && this.gap > this.target; tries++) {
      const rose = last.slope >= 0 || last.merit >= start.merit + 0.1 * last.length * start.slope
      if (rose && (tries === 0 || last.slope < 0.8 * start.slope)) break
      if (rose) low = last
      else high = last
      const width = high.length - low.length
      const crossing = (high.merit - low.merit - high.slope * width) / (low.slope - high.slope) / width
      const length = low.length + width * (crossing > 0.02 ? Math.min(crossing, 0.9) : 0.02)
      last = probe(this.visit(this.moved(from.alpha, step, length, 1)), length)
    }
    if (last.length < 1) this.damping = Math.min(1e6, this.damping * Math.min(4, 1 / last.length))
    else if (last.slope > 0) this.damping = Math.max(0.25, this.damping / 2)
  }

  private moved(alpha: Float64Array, step: Float64Array, length: number, growth: number): Float64Array {
    const next = alpha.map((weight, i) => weight * factorOf(length * step[i]))
    return scaled(next, (growth * this.dual.size(alpha)) / this.dual.size(next))
  }

  private visit(alpha: Float64Array): Point {
    const { dual } = this
    const point = (this.point = this.sweep.at(alpha, this.cutoff))
    const bound = point.bestPrice / dual.size(alpha)
    if (dual.sign * (bound - this.bound) > 0) this.bound = bound
    this.value = objectiveValue(dual.objective, point.loads)
    this.passes++
    return point
  }
}
