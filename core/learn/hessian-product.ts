import { priceOf } from './share-rule'
import type { Sweep } from './sweep'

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
export function hessianDiagonal({ instance, splits, units }: Sweep, alpha: Float64Array): Float64Array {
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
