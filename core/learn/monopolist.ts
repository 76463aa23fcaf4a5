import type { Instance } from '../problem/instance'
import { jobCount } from '../problem/packed'

/** Each machine's load if every job gave it the most that it can. */
export function monopolistValues(instance: Instance): Float64Array {
  const { jobStart, optionStart, machine, load } = instance
  const values = instance.start.slice()
  const most = new Float64Array(values.length)
  for (let t = 0; t < jobCount(instance); t++) {
    const [from, to] = [optionStart[jobStart[t]], optionStart[jobStart[t + 1]]]
    for (let a = from; a < to; a++) if (load[a] > most[machine[a]]) most[machine[a]] = load[a]
    for (let a = from; a < to; a++) {
      values[machine[a]] += most[machine[a]]
      most[machine[a]] = 0
    }
  }
  return values
}
