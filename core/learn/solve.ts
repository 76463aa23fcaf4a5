import type { Instance } from '../problem/instance'
import { objectiveValue, type Objective } from '../problem/objective'
import type { OnProgress } from '../problem/progress'
import type { Ascent } from './ascent'
import { DualObjective } from './dual-objective'
import { mergeRepeats } from './merge'
import { monopolistValues } from './monopolist'
import { openingFor, warmAscent } from './opening'
import { SOLVER } from './parameters'
import { survey } from './shape'
import { Sweep } from './sweep'

interface SolveSettings {
  /** Stop once upper / lower − 1 is this small. 0.001 unless given. */
  gap?: number
  onProgress?: OnProgress
}

/** The fractional optimum lies between these two, whether or not the solver converged. */
export interface Bracket {
  lower: number
  upper: number
}

interface Solution extends Bracket {
  alpha: Float64Array
  /** The fractional loads that the share rule gives with this α, backlogs included, to five digits. */
  loads: Float64Array
  /** Passes over all the jobs. */
  passes: number
  /** Whether the value of `loads` is within the gap of the optimum. */
  converged: boolean
}

/** Finds the weights under which the paper's share rule is optimal, and a certificate of that. */
export function solveWeights(
  instance: Instance,
  objective: Objective,
  settings: SolveSettings = {},
): Solution {
  return solve(instance, objective, { ...settings, forRule: true })
}

/** The certificate, and optimal loads that need not come from the share rule. It skips `harden`, and so is quicker. */
export function solveBracket(
  instance: Instance,
  objective: Objective,
  settings: SolveSettings = {},
): Omit<Solution, 'alpha'> {
  const { loads, lower, upper, passes, converged } = solve(instance, objective, {
    ...settings,
    forRule: false,
  })
  return { loads, lower, upper, passes, converged }
}

type Task = SolveSettings & { forRule: boolean }

function solve(instance: Instance, objective: Objective, task: Task): Solution {
  const { gap = SOLVER.gap, onProgress, forRule } = task
  const obtainable = objective.maximise ? monopolistValues(instance) : instance.start.map(() => 1)
  if (obtainable.every((most) => most === 0))
    return {
      alpha: obtainable.map(() => 1),
      loads: obtainable,
      lower: 0,
      upper: 0,
      passes: 0,
      converged: true,
    }
  if (obtainable.includes(0)) return solveWithin(obtainable, instance, objective, task)

  const dual = new DualObjective(objective)
  const merged = mergeRepeats(instance)
  const shape = survey(merged)
  const { alpha, exact, eased } = openingFor(merged, shape, dual)
  const ascent = warmAscent(new Sweep(merged, eased, dual.sign, shape), dual, alpha, gap)
  ascent.run(gap, SOLVER.mostPasses, (now) =>
    onProgress?.(Math.max(0, Math.log(now) / Math.log(gap)), 'Learning the weights'),
  )

  const attained = ascent.best.value
  const { point, value } =
    forRule && eased !== exact
      ? harden(ascent, new Sweep(merged, exact, dual.sign, shape), eased, dual, gap)
      : ascent.best
  const sides = [ascent.bound, dual.isBetter(value, attained) ? value : attained]
  return {
    alpha: point.alpha,
    loads: point.loads,
    lower: Math.min(...sides),
    upper: Math.max(...sides),
    passes: ascent.passes,
    converged: ascent.gapOf(value) <= gap,
  }
}

/**
 * A machine that can get nothing makes the optimum zero for most objectives, whatever is done. The
 * weights should still share well among the others, so they are found without it.
 */
function solveWithin(
  obtainable: Float64Array,
  instance: Instance,
  objective: Objective,
  task: Task,
): Solution {
  const kept = [...obtainable.keys()].filter((i) => obtainable[i] > 0)
  // Amounts on the machines left out are all zero, so it does no harm that they move to the first.
  const place = new Int32Array(obtainable.length)
  kept.forEach((i, index) => (place[i] = index))
  const within = {
    ...instance,
    machines: kept.map((i) => instance.machines[i]),
    start: Float64Array.from(kept, (i) => instance.start[i]),
    machine: instance.machine.map((i) => place[i]),
  }
  const part = solve(within, objective, task)
  const factor = objective.power > 0 ? (kept.length / obtainable.length) ** (1 / objective.power) : 0
  const neediest = part.alpha.reduce((most, weight) => Math.max(most, weight))
  return {
    ...part,
    alpha: obtainable.map((most, i) => (most > 0 ? part.alpha[place[i]] : neediest)),
    loads: obtainable.map((most, i) => (most > 0 ? part.loads[place[i]] : 0)),
    lower: factor * part.lower,
    upper: factor * part.upper,
  }
}

/**
 * Takes an ascent that converged on eased units, and lowers them in stages until the true rule is
 * within the gap too. That can fail: a job whose amounts span 13 powers of ten or more may have
 * exponents too large for a double to split it. Returns the best that the true rule gave.
 */
function harden(
  ascent: Ascent,
  rule: Sweep,
  eased: Float64Array,
  dual: DualObjective,
  gap: number,
): Ascent['best'] {
  const underRule = (): Ascent['best'] => {
    const point = rule.at(ascent.best.point.alpha)
    ascent.passes++
    return { point, value: objectiveValue(dual.objective, point.loads) }
  }

  let best = underRule()
  for (let units = eased; ascent.gapOf(best.value) > gap && ascent.gapOf() <= gap;) {
    units = units.map((unit, t) => Math.max(rule.units[t], unit / SOLVER.hardeningFactor))
    ascent.switchTo(new Sweep(rule.whole, units, dual.sign, rule.shape))
    ascent.run(gap, SOLVER.hardeningPasses)
    const found = underRule()
    if (dual.isBetter(found.value, best.value)) best = found
    if (units.every((unit, t) => unit === rule.units[t])) break
  }
  return best
}
