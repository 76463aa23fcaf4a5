import type { Sweep } from './sweep'

/** The dual's Hessian in relative changes of α: the sum over split jobs of Cov(α_i v_i) / m_t. */
export function denseCurvature(sweep: Sweep, alpha: Float64Array): Float64Array {
  const { optionStart, machine, load } = sweep.instance
  const { option, share, job, end, count } = sweep.splits
  const d = alpha.length
  const matrix = new Float64Array(d * d)
  const mean = new Float64Array(d)
  const touched = new Int32Array(d)
  for (let j = 0, s = 0; j < count; j++) {
    const stiffness = 1 / sweep.units[job[j]]
    let size = 0
    for (; s < end[j]; s++) {
      const [from, to] = [optionStart[option[s]], optionStart[option[s] + 1]]
      for (let a = from; a < to; a++) {
        const part = share[s] * load[a]
        if (part === 0) continue
        if (mean[machine[a]] === 0) touched[size++] = machine[a]
        mean[machine[a]] += part
        for (let b = from; b < to; b++) matrix[machine[a] * d + machine[b]] += stiffness * part * load[b]
      }
    }
    for (let x = 0; x < size; x++) {
      const part = stiffness * mean[touched[x]]
      for (let y = 0; y < size; y++) matrix[touched[x] * d + touched[y]] -= part * mean[touched[y]]
    }
    for (let x = 0; x < size; x++) mean[touched[x]] = 0
  }
  for (let i = 0; i < d; i++) for (let j = 0; j < d; j++) matrix[i * d + j] *= alpha[i] * alpha[j]
  return matrix
}
