import type { Instance } from '../../core/problem/instance'
import type { Objective } from '../../core/problem/objective'
import { loadsOf } from './instances'

/**
 * The optimum of a smooth objective by a method that knows nothing of weights or duals: move a share
 * between two options of one job as far as it helps, over and over. Slow, so for small instances.
 */
export function exchangeOptimum(instance: Instance, { maximise, power }: Objective): number {
  const { jobStart, optionStart, machine, load, start } = instance
  const shares = [...jobStart.subarray(1)].map((end, t) =>
    new Array(end - jobStart[t]).fill(1 / (end - jobStart[t])),
  )
  const loads = loadsOf(instance, (t) => shares[t])
  const amountsOf = (k: number) => {
    const amounts = new Array(start.length).fill(0)
    for (let a = optionStart[k]; a < optionStart[k + 1]; a++) amounts[machine[a]] = load[a]
    return amounts
  }
  const value = () => {
    const sum = loads.reduce((total, x) => total + (power === 0 ? Math.log(x) : x ** power), 0)
    if (power === 0) return Math.exp(sum / loads.length)
    return (maximise ? sum / loads.length : sum) ** (1 / power)
  }

  const exchange = (t: number, from: number, to: number) => {
    const [out, into] = [amountsOf(jobStart[t] + from), amountsOf(jobStart[t] + to)]
    const change = into.map((amount, i) => amount - out[i])
    const slopeAt = (moved: number) =>
      change.reduce((sum, c, i) => sum + (c && c * Math.max(0, loads[i] + moved * c) ** (power - 1)), 0)
    let [low, high] = [-shares[t][to], shares[t][from]]
    for (let halving = 0; halving < 36; halving++) {
      const middle = (low + high) / 2
      if (slopeAt(middle) > 0 === maximise) low = middle
      else high = middle
    }
    // An end that never moved is the answer, and leaves a share of exactly zero.
    const moved = low === -shares[t][to] ? low : high
    shares[t][from] -= moved
    shares[t][to] += moved
    change.forEach((c, i) => (loads[i] = Math.max(0, loads[i] + moved * c)))
  }

  for (let before = Infinity; Math.abs(value() - before) > 1e-8 * value();) {
    before = value()
    shares.forEach((job, t) => {
      for (let from = 0; from < job.length; from++) for (let to = 0; to < from; to++) exchange(t, from, to)
    })
  }
  loads.splice(0, loads.length, ...loadsOf(instance, (t) => shares[t]))
  return value()
}
