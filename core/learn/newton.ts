import { curvatureAt } from './curvature'
import type { DualObjective } from './dual-objective'
import { SOLVER } from './parameters'
import type { Point, Sweep } from './sweep'
import { dot, scaled } from './linear-algebra'

/** The gradient of the dual plus barrier × Σ log α_i, in relative changes of α that keep its size. */
export function gradientAt(dual: DualObjective, { alpha, loads }: Point, barrier: number): Float64Array {
  const gradient = dual.parts(alpha)
  const total = dot(alpha, loads) + dual.sign * alpha.length * barrier
  for (let i = 0; i < alpha.length; i++)
    gradient[i] = dual.sign * (alpha[i] * loads[i] - total * gradient[i]) + barrier
  return gradient
}

/** Where a step should lead: to the optimum for an α `growth` times the size, with this barrier. */
export interface Aim {
  growth: number
  barrier: number
}

/** The relative change of each weight, apart from growth. `point` must be the sweep's latest pass. */
export function newtonStep(
  sweep: Sweep,
  dual: DualObjective,
  point: Point,
  { barrier, damping }: { barrier: number; damping: Float64Array },
  aim: Aim = { growth: 1, barrier },
): Float64Array {
  const { alpha, loads } = point
  const curvature = curvatureAt(sweep, alpha)
  const gradient = gradientAt(dual, point, barrier)
  const ridge = gradient.map((slope, i) => {
    // Under a power objective, the load that a machine should have is a power of its weight. That curve is
    // steep, so its slope is taken along the secant from the present cost to the wanted one.
    const cost = alpha[i] * loads[i] + dual.sign * barrier
    const secant =
      dual.loadExponent && Math.abs(dual.loadExponent) * logarithmicMean(cost, cost - dual.sign * slope)
    return barrier + secant + damping[i] * Math.abs(slope)
  })
  const right = gradient.map(
    (slope, i) => slope + aim.barrier - aim.growth * barrier - (aim.growth - 1) * curvature.rowSums[i],
  )
  return scaled(curvature.solve(ridge, right, dual.parts(alpha)), 1 / aim.growth)
}

/** Stands in for log(high / low) where `low` is not positive. */
const LOG_RATIO_TO_ZERO = 50

function logarithmicMean(a: number, b: number): number {
  const [low, high] = [Math.min(a, b), Math.max(a, b)]
  if (high - low <= 1e-6 * high) return high
  return (high - low) / (low > 0 ? Math.log(high) - Math.log(low) : LOG_RATIO_TO_ZERO)
}

const KNEE = SOLVER.leastLinearFactor

/** The factor on a weight for a relative change: 1 + change, or below the knee a hyperbola that stays positive. */
export function factorOf(change: number): number {
  return change > KNEE - 1 ? 1 + change : KNEE ** 2 / (2 * KNEE - 1 - change)
}

/** The derivative of log factorOf. */
export function rateOf(change: number): number {
  return change > KNEE - 1 ? 1 / (1 + change) : factorOf(change) / KNEE ** 2
}
