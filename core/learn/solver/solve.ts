import { smallestAmount } from '../../assign/share-rule'
import type { Instance } from '../../problem/instance'
import { objectiveValue, type Objective } from '../../problem/objective'
import { jobCount } from '../../problem/packed'
import type { OnProgress } from '../../problem/progress'
import { Ascent, T } from './ascent'
import { DualObjective } from './dual-objective'
import { monopolistValues } from './monopolist'
import { Sweep } from './sweep'
import { scaled, sum } from './vector'

export interface SolveSettings {
  /** Stop once upper / lower − 1 is this small. 0.001 unless given. */
  gap?: number
  onProgress?: OnProgress
}

export interface Solution {
  alpha: Float64Array
  /** The fractional loads that the share rule gives with exactly this α, backlogs included. */
  loads: Float64Array
  /** The fractional optimum lies between these two, converged or not. */
  lower: number
  upper: number
  passes: number
  converged: boolean
}

export function solveWeights(
  instance: Instance,
  objective: Objective,
  settings: SolveSettings = {},
): Solution {
  const { gap = 0.001, onProgress } = settings
  const d = instance.machines.length
  const dual = new DualObjective(objective)
  const reach = monopolistValues(instance)
  if (sum(reach) === 0)
    return {
      alpha: new Float64Array(d).fill(1),
      loads: reach,
      lower: 0,
      upper: 0,
      passes: 0,
      converged: true,
    }

  if (objective.maximise && reach.includes(0)) {
    const kept = [...reach.keys()].filter((i) => reach[i] > 0)
    const place = new Int32Array(d)
    kept.forEach((i, index) => (place[i] = index))
    const part = solveWeights(
      {
        ...instance,
        machines: kept.map((i) => instance.machines[i]),
        start: Float64Array.from(kept, (i) => instance.start[i]),
        machine: instance.machine.map((i) => place[i]),
      },
      objective,
      settings,
    )
    const factor = objective.power > 0 ? (kept.length / d) ** (1 / objective.power) : 0
    const neediest = Math.max(...part.alpha)
    return {
      ...part,
      alpha: reach.map((most, i) => (most > 0 ? part.alpha[place[i]] : neediest)),
      loads: reach.map((most, i) => (most > 0 ? part.loads[place[i]] : 0)),
      lower: factor * part.lower,
      upper: factor * part.upper,
    }
  }

  const units = new Float64Array(jobCount(instance)).map((_, t) => smallestAmount(instance, t))
  const sweep = new Sweep(instance, units, dual.sign)
  let alpha: Float64Array = objective.maximise
    ? reach.map((most) => most ** (-1 / Math.max(1, -dual.bend)))
    : new Float64Array(d).fill(1)
  const first = sweep.at(alpha, 0)
  let jobPrice = first.bestPrice
  for (let i = 0; i < d; i++) jobPrice -= alpha[i] * instance.start[i]
  alpha = scaled(
    alpha,
    jobPrice > 1e-12 * first.bestPrice ? (T.b0 * sum(units)) / jobPrice : 1000 / Math.max(...alpha),
  )

  const ascent = new Ascent(sweep, dual, alpha, gap)
  let done = 0
  for (const cutoff of [T.cutoff, 80]) {
    if (cutoff !== ascent.cutoff) ascent.refresh(cutoff)
    while (ascent.gap > gap && ascent.passes < 1000) {
      done = Math.max(done, Math.log(ascent.gap) / Math.log(gap))
      onProgress?.(done, 'Learning the weights')
      ascent.step()
    }
  }
  const { point, bound, passes } = ascent
  const value = objectiveValue(objective, point.loads)
  const [lower, upper] = [Math.min(value, bound), Math.max(value, bound)]
  return { alpha: point.alpha, loads: point.loads, lower, upper, passes, converged: ascent.gap <= gap }
}
