import { choleskySolver } from './cholesky'
import { denseCurvature } from './curvature'
import type { DualObjective } from './dual-objective'
import type { Point, Sweep } from './sweep'
import { dot } from './vector'

/** The gradient of the dual with its barrier, in relative changes of α that keep its size. */
export function gradientAt(dual: DualObjective, { alpha, loads }: Point, barrier: number): Float64Array {
  const gradient = dual.parts(alpha)
  const total = dot(alpha, loads) + dual.sign * alpha.length * barrier
  for (let i = 0; i < alpha.length; i++)
    gradient[i] = dual.sign * (alpha[i] * loads[i] - total * gradient[i]) + barrier
  return gradient
}

function logarithmicMean(a: number, b: number): number {
  if (!(a > 0 && b > 0)) return Math.max(a, b) / 50
  return Math.abs(a - b) < 1e-6 * a ? a : (a - b) / Math.log(a / b)
}

export interface Aim {
  barrier: number
  nextBarrier: number
  growth: number
  damping: number
}

/** The relative change of each weight. */
export function newtonStep(sweep: Sweep, dual: DualObjective, point: Point, aim: Aim): Float64Array {
  const { alpha, loads } = point
  const { barrier, nextBarrier, growth, damping } = aim
  const d = alpha.length
  const matrix = denseCurvature(sweep, alpha)
  const parts = dual.parts(alpha)
  const right = gradientAt(dual, point, barrier)
  for (let i = 0; i < d; i++) {
    let pull = barrier
    for (let j = 0; j < d; j++) pull += matrix[i * d + j]
    const has = alpha[i] * loads[i] + dual.sign * barrier
    const bend = dual.bend && Math.abs(dual.bend) * logarithmicMean(has, has - dual.sign * right[i])
    matrix[i * d + i] += barrier + damping * Math.abs(right[i]) + bend
    right[i] += nextBarrier - barrier - (growth - 1) * pull
  }
  const solve = choleskySolver(matrix, d)
  const [step, normal] = [solve(right), solve(parts)]
  const level = dot(parts, step) / dot(parts, normal)
  for (let i = 0; i < d; i++) step[i] = (step[i] - level * normal[i]) / growth
  return step
}
