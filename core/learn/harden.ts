import { objectiveValue } from '../problem/objective'
import type { Ascent } from './ascent'
import type { DualObjective } from './dual-objective'
import { SOLVER } from './parameters'
import { Sweep } from './sweep'

/**
 * Takes an ascent that converged on eased units, and lowers them in stages until the true rule is
 * within the gap too. That can fail: a job whose amounts span 13 powers of ten or more may have
 * exponents too large for a double to split it. Returns the best that the true rule gave.
 */
export function harden(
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
