import { choleskySolver, conjugateGradient, dot, sum } from './linear-algebra'
import { SOLVER } from './parameters'
import { priceOf } from './share-rule'
import type { Sweep } from './sweep'

/** The dual's Hessian H in relative changes of α: the sum over split jobs of Cov(α_i v_i) / m_t. */
interface Curvature {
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

/** The Hessian as d × d numbers. A job's faintest shares are missing, so its mean is over the rest. */
export function hessianMatrix(sweep: Sweep, alpha: Float64Array): Float64Array {
  const d = alpha.length
  const half = halfHessian(sweep, d)
  for (let i = 0; i < d; i++)
    for (let j = 0; j <= i; j++)
      half[i * d + j] = half[j * d + i] = alpha[i] * (half[i * d + j] + half[j * d + i]) * alpha[j]
  return half
}

/** Each pair is entered once, on either side of the diagonal. */
function halfHessian({ instance, splits, units }: Sweep, d: number): Float64Array {
  const { optionStart, machine, load } = instance
  const { option, share, job, count } = splits
  const half = new Float64Array(d * d)
  const mean = new Float64Array(d)
  const seen = new Int32Array(d)
  for (let s = 0; s < count;) {
    const t = job[s]
    const stiffness = 1 / units[t]
    let total = 0
    let size = 0
    for (; s < count && job[s] === t; s++) {
      total += share[s]
      for (let from = optionStart[option[s]], to = optionStart[option[s] + 1], a = from; a < to; a++) {
        const i = machine[a]
        const part = share[s] * load[a]
        if (part === 0) continue
        if (mean[i] === 0) seen[size++] = i
        mean[i] += part
        half[i * d + i] += 0.5 * stiffness * part * load[a]
        for (let b = from; b < a; b++) half[i * d + machine[b]] += stiffness * part * load[b]
      }
    }
    const factor = stiffness / total
    for (let x = 0; x < size; x++) {
      const i = seen[x]
      const part = factor * mean[i]
      half[i * d + i] -= 0.5 * part * mean[i]
      mean[i] = 0
      for (let y = x + 1; y < size; y++) half[i * d + seen[y]] -= part * mean[seen[y]]
    }
  }
  return half
}

/** Products with a matrix that is mostly zeros. It is packed in place. */
export function sparseProduct(matrix: Float64Array, d: number): (x: Float64Array) => Float64Array {
  const column = new Int32Array(matrix.length)
  const rowEnd = new Int32Array(d)
  for (let i = 0, filled = 0; i < d; i++) {
    for (let j = 0; j < d; j++) {
      column[filled] = j
      if ((matrix[filled] = matrix[i * d + j]) !== 0) filled++
    }
    rowEnd[i] = filled
  }
  return (x) => {
    const result = new Float64Array(d)
    for (let i = 0, n = 0; i < d; i++) {
      let total = 0
      for (; n < rowEnd[i]; n++) total += matrix[n] * x[column[n]]
      result[i] = total
    }
    return result
  }
}

/** The Hessian times x, straight from the split jobs. */
export function hessianProduct(
  { instance, splits, units, shape }: Sweep,
  alpha: Float64Array,
  x: Float64Array,
): Float64Array {
  const { optionStart, machine, load } = instance
  const { option, share, job, count } = splits
  const change = x.map((part, i) => part * alpha[i])
  const result = new Float64Array(x.length)
  const prices = new Float64Array(shape.widest)
  for (let first = 0, end = 0; first < count; first = end) {
    while (end < count && job[end] === job[first]) end++
    let total = 0
    let mean = 0
    for (let s = first; s < end; s++) {
      const price = priceOf(instance, option[s], change)
      prices[s - first] = price
      total += share[s]
      mean += share[s] * price
    }
    mean /= total
    const stiffness = 1 / units[job[first]]
    for (let s = first; s < end; s++) {
      const shift = stiffness * share[s] * (prices[s - first] - mean)
      for (let a = optionStart[option[s]]; a < optionStart[option[s] + 1]; a++)
        result[machine[a]] += shift * load[a]
    }
  }
  return result.map((value, i) => value * alpha[i])
}

/** The Hessian's diagonal, taking a job's options to have no machine in common. */
function hessianDiagonal({ instance, splits, units }: Sweep, alpha: Float64Array): Float64Array {
  const { optionStart, machine, load } = instance
  const { option, share, job, count } = splits
  const diagonal = new Float64Array(alpha.length)
  for (let s = 0; s < count; s++) {
    const spread = (share[s] * (1 - share[s])) / units[job[s]]
    for (let a = optionStart[option[s]]; a < optionStart[option[s] + 1]; a++)
      diagonal[machine[a]] += spread * (alpha[machine[a]] * load[a]) ** 2
  }
  return diagonal
}
