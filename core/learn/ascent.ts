import { objectiveValue, ratioToBound } from '../problem/objective'
import type { DualObjective } from './dual-objective'
import { dot, scaled } from './linear-algebra'
import { factorOf, gradientAt, newtonStep, rateOf, type Aim } from './newton'
import { SOLVER } from './parameters'
import type { Point, Sweep } from './sweep'

/** Climbs the dual by Newton steps, growing α in stages, until the bracket is narrow enough. */
export class Ascent {
  /** The best fractional schedule that this sweep has given, and its value: one side of the bracket. */
  best: { point: Point; value: number }
  /** The other side: no schedule does better. */
  bound: number
  barrier: number
  passes = 0
  private point: Point
  /** By machine: 1 / the largest relative step that it may take where the dual looks flat. */
  private damping: Float64Array
  private earlierImbalance = 0

  constructor(
    private sweep: Sweep,
    private readonly dual: DualObjective,
    alpha: Float64Array,
    barrier?: number,
  ) {
    this.bound = dual.sign > 0 ? 0 : Infinity
    this.damping = alpha.map(() => SOLVER.firstDamping)
    this.best = this.evaluate(alpha)
    this.point = this.best.point
    this.barrier = barrier ?? (SOLVER.firstBarrier * dot(alpha, this.point.loads)) / alpha.length
  }

  /** How far a value is from the bound. */
  gapOf(value = this.best.value): number {
    return ratioToBound(this.dual.objective, value, this.bound) - 1
  }

  /** Says whether the gap was reached within about this many more passes. */
  run(gap: number, passes: number, onStep?: (gap: number) => void): boolean {
    const last = this.passes + passes
    while (this.gapOf() > gap && this.passes < last && Number.isFinite(this.point.bestPrice)) {
      onStep?.(this.gapOf())
      this.step(gap)
    }
    return this.gapOf() <= gap
  }

  /** Goes on from the best α, over the same jobs with other units. The bound still holds. */
  switchTo(sweep: Sweep): void {
    this.sweep = sweep
    this.best = this.evaluate(this.best.point.alpha)
    this.point = this.best.point
  }

  private step(gap: number): void {
    const { sweep, dual, point, damping } = this
    const { alpha, loads, bestPrice } = point
    // For a plain sum, equal weights are optimal and only their size is left to find.
    if (!Number.isFinite(dual.loadExponent)) return this.visit(scaled(alpha, SOLVER.mostGrowth))

    const price = dot(alpha, loads)
    const barrier = (this.barrier = Math.min(this.barrier, (SOLVER.mostBarrier * price) / alpha.length))
    const sources = {
      smoothing: Math.abs(price - bestPrice) / Math.max(price, bestPrice),
      barrier: (barrier * alpha.length) / price,
      imbalance: Math.abs(Math.log((objectiveValue(dual.objective, loads) * dual.size(alpha)) / price)),
    }
    const aim = nextStage(sources, this.earlierImbalance, barrier, gap)
    this.earlierImbalance = aim ? 0 : sources.imbalance
    const step = newtonStep(sweep, dual, point, { barrier, damping }, aim)
    if (!aim) return this.climb(step)
    this.barrier = aim.barrier
    this.visit(this.moved(alpha, step, aim.growth))
  }

  private climb(step: Float64Array): void {
    const from = this.point
    const probe = (length: number): Probe & { gradient: Float64Array } => {
      if (length > 0) this.visit(this.moved(from.alpha, scaled(step, length), 1))
      const { dual, point, barrier } = this
      const gradient = gradientAt(dual, point, barrier)
      let [height, slope] = [dual.sign * point.bestPrice, 0]
      for (let i = 0; i < step.length; i++) {
        height += barrier * Math.log(point.alpha[i])
        slope += gradient[i] * step[i] * rateOf(length * step[i])
      }
      return { length, slope, gradient, height: () => height - point.smoothing() }
    }
    const [start, whole] = [probe(0), probe(1)]
    const length = searchLine(start, whole, probe)

    const { leastDamping, mostDamping, dampingRise, dampingFall } = SOLVER
    // Only machines that overshot are held back, so that one of a thousand does not slow the rest.
    this.damping = this.damping.map((damping, i) => {
      const overshot = -Math.sign(step[i]) * whole.gradient[i] > Math.abs(start.gradient[i])
      if (overshot) return Math.min(mostDamping, Math.max(1, damping) * Math.max(dampingRise, 1 / length))
      return length < 1 ? damping : Math.max(leastDamping, damping / dampingFall)
    })
  }

  private moved(alpha: Float64Array, step: Float64Array, growth: number): Float64Array {
    const next = alpha.map((weight, i) => weight * factorOf(step[i]))
    return scaled(next, (growth * this.dual.size(alpha)) / this.dual.size(next))
  }

  private visit(alpha: Float64Array): void {
    const found = this.evaluate(alpha)
    this.point = found.point
    if (this.dual.isBetter(found.value, this.best.value)) this.best = found
  }

  private evaluate(alpha: Float64Array): Ascent['best'] {
    const point = this.sweep.at(alpha)
    const bound = point.bestPrice / this.dual.size(alpha)
    if (Number.isFinite(bound) && this.dual.isBetter(this.bound, bound)) this.bound = bound
    this.passes++
    return { point, value: objectiveValue(this.dual.objective, point.loads) }
  }
}

/** The three things that keep the bracket open, each as a part of the objective's value. */
interface GapSources {
  /** Shares that go to options other than the best. It falls as α grows. */
  smoothing: number
  /** The barrier, which holds weights away from zero. */
  barrier: number
  /** Loads that are not yet what α asks for. Newton steps remove it. */
  imbalance: number
}

/**
 * The next stage on the way to a bracket `gap` wide, or nothing while this one needs more steps.
 * A stage is left one step early when the imbalance is falling fast.
 */
function nextStage(
  sources: GapSources,
  earlierImbalance: number,
  barrier: number,
  gap: number,
): Aim | undefined {
  const { smoothing, imbalance } = sources
  const isConverging = imbalance < earlierImbalance && earlierImbalance < SOLVER.convergentImbalance
  const nextImbalance = isConverging ? imbalance ** 2 / earlierImbalance : imbalance
  if (nextImbalance > smoothing + SOLVER.barrierTolerance * sources.barrier) return undefined

  const isSharp = smoothing <= (1 - SOLVER.barrierBudget) * gap
  if (isSharp && sources.barrier <= SOLVER.barrierBudget * gap) return undefined
  const wanted = (smoothing / (SOLVER.smoothingAim * gap)) ** SOLVER.growthExponent
  const growth = !isSharp && wanted > 1 ? Math.min(SOLVER.mostGrowth, wanted) : 1
  const fall = Math.max(SOLVER.barrierFall, (SOLVER.barrierAim * gap) / sources.barrier)
  return { growth, barrier: barrier * growth * fall }
}

/** A concave function at one length along a step. Its height costs more to find than its slope. */
interface Probe {
  length: number
  slope: number
  height(): number
}

/**
 * How much of a step to take, given a probe of the whole step: all of it, if that rose enough.
 * A job whose shares switch abruptly puts a kink in the dual, and the Hessian shows that kink only from
 * close by. So the next probe is where the tangents from the two sides cross, which is at the kink.
 */
function searchLine(start: Probe, whole: Probe, probe: (length: number) => Probe): number {
  const rose = ({ length, slope, height }: Probe): boolean =>
    slope >= 0 || height() >= start.height() + SOLVER.sufficientRise * length * start.slope
  if (rose(whole)) return 1

  const { nearestProbe, furthestProbe } = SOLVER
  let [low, high, last] = [start, whole, whole]
  for (let probes = 0; probes < SOLVER.mostProbes; probes++) {
    const width = high.length - low.length
    const crossing = ((high.height() - low.height()) / width - high.slope) / (low.slope - high.slope)
    last = probe(
      low.length + width * (crossing > nearestProbe ? Math.min(crossing, furthestProbe) : nearestProbe),
    )
    if (!rose(last)) high = last
    else if (last.slope < SOLVER.sufficientFlattening * start.slope) break
    else low = last
  }
  return last.length
}
