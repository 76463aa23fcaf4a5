import type { Instance } from '../../problem/instance'
import { objectiveValue, type Objective } from '../../problem/objective'
import { jobCount } from '../../problem/packed'
import type { Balancing } from './balance'
import { monopolistValues } from '../../learn/monopolist'

/** Settles, from past jobs and their optimal loads, how every later job is balanced. */
export function planBalancing(
  instance: Instance,
  objective: Objective,
  optimalLoads: Float64Array,
  epsilon: number,
): Balancing {
  const d = Math.max(1, instance.machines.length)
  const reach = monopolistValues(instance)
  const targets = targetsFor(objective, optimalLoads, reach, epsilon)
  if (!objective.maximise) return { targets, reserved: [], floor: epsilon / d }

  const monopolist = targets.map((target, i) => reach[i] / target)
  const poorest = monopolist.reduce((least, value) => (value > 0 ? Math.min(least, value) : least), Infinity)
  const isReserved = monopolist.map((value) => value >= (d / epsilon) * poorest)

  // The paper's floor of ε/d can take all that a machine could get. This one takes at most
  // ε × poorest / d from each, and the optimum is at least poorest / d.
  const { jobStart, optionStart, machine, load } = instance
  let tops = 0
  for (let t = 0; t < jobCount(instance); t++) {
    let top = 0
    for (let a = optionStart[jobStart[t]]; a < optionStart[jobStart[t + 1]]; a++)
      if (!isReserved[machine[a]]) top = Math.max(top, load[a] / targets[machine[a]])
    tops += top
  }
  const reserved = [...isReserved.keys()].filter((i) => isReserved[i])
  return { targets, reserved, floor: (epsilon / d) * Math.min(1, poorest / tops) }
}

/** Appendix F divides by the optimal loads. Some may be zero, so each is padded, at a cost of ε/4 in all. */
function targetsFor(
  objective: Objective,
  loads: Float64Array,
  reach: Float64Array,
  epsilon: number,
): number[] {
  if (!Number.isFinite(objective.power)) return Array.from(loads, () => 1)
  const padding = epsilon / 4 / loads.length
  const value = objectiveValue(objective, loads)
  return Array.from(loads, (load, i) => load + padding * (objective.maximise ? reach[i] : value) || 1)
}
