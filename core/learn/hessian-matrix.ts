import type { Sweep } from './sweep'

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
