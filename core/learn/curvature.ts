import { choleskySolver } from './cholesky'
import { conjugateGradient } from './conjugate-gradient'
import { hessianMatrix, sparseProduct } from './hessian-matrix'
import { hessianDiagonal, hessianProduct } from './hessian-product'
import { SOLVER } from './parameters'
import type { Sweep } from './sweep'
import { dot, sum } from './vector'

/** The dual's Hessian H in relative changes of α: the sum over split jobs of Cov(α_i v_i) / m_t. */
export interface Curvature {
  /** H·1: how each machine's gradient changes when all weights grow together. */
  rowSums: Float64Array
  /** The x with normal·x = 0 for which (H + diag(ridge)) x − right is a multiple of `normal`. Call it once. */
  solve(ridge: Float64Array, right: Float64Array, normal: Float64Array): Float64Array
}

export function curvatureAt(sweep: Sweep, alpha: Float64Array): Curvature {
  const d = alpha.length
  if (d > SOLVER.mostForCholesky) {
    const times = worthAssembling(sweep, d)
      ? sparseProduct(hessianMatrix(sweep, alpha), d)
      : (x: Float64Array): Float64Array => hessianProduct(sweep, alpha, x)
    return {
      rowSums: times(new Float64Array(d).fill(1)),
      solve: (ridge, right, normal) =>
        conjugateGradient(times, hessianDiagonal(sweep, alpha), ridge, right, normal),
    }
  }

  const matrix = hessianMatrix(sweep, alpha)
  return {
    rowSums: alpha.map((_, i) => sum(matrix.subarray(i * d, (i + 1) * d))),
    solve(ridge, right, normal) {
      for (let i = 0; i < d; i++) matrix[i * d + i] += ridge[i]
      const solve = choleskySolver(matrix, d)
      const [free, across] = [solve(right), solve(normal)]
      const level = dot(normal, free) / dot(normal, across)
      return free.map((x, i) => x - level * across[i])
    },
  }
}

/** Whether building the matrix costs less than the products that it makes cheap. */
function worthAssembling({ splits: { job, count } }: Sweep, d: number): boolean {
  let pairs = 0
  for (let s = 0, first = 0; s < count; s++) {
    if (job[s] !== job[first]) first = s
    pairs += s - first
  }
  return pairs + 2 * d * d < SOLVER.usualRounds * count
}
