import { SOLVER } from './parameters'
import { priceOf } from './share-rule'
import type { Instance } from '../problem/instance'
import type { DualObjective } from './dual-objective'
import { monopolistValues } from './monopolist'
import type { Survey } from './shape'
import { scaled } from './vector'

export interface Opening {
  alpha: Float64Array
  /** The share rule's m_t for each job. */
  exact: Float64Array
  /** m_t, raised for each job that it would make far stiffer than the rest. `exact` itself if none is. */
  eased: Float64Array
}

/** Where the ascent starts: at weights so small that every job is shared widely. */
export function openingFor(
  instance: Instance,
  { smallest: exact, oneAmountEach }: Survey,
  { objective, sign, loadExponent }: DualObjective,
): Opening {
  const guess = objective.maximise
    ? monopolistValues(instance).map((most) => most ** (-1 / Math.max(1, -loadExponent)))
    : instance.start.map(() => 1)
  // Here m_t is the best option's price, so all jobs are equally stiff.
  if (!objective.maximise && oneAmountEach)
    return { alpha: scaled(guess, SOLVER.firstExponent), exact, eased: exact }

  const prices = new Float64Array(exact.length)
  let [allUnits, allPrices] = [0, 0]
  for (let t = 0; t < exact.length; t++) {
    let least = Infinity
    for (let k = instance.jobStart[t]; k < instance.jobStart[t + 1]; k++) {
      const price = priceOf(instance, k, guess)
      if (sign * price < least && price > 0) least = sign * price
    }
    if (least === Infinity) continue
    allUnits += exact[t]
    allPrices += prices[t] = sign * least
  }

  const unitByPrice = allPrices > 0 ? allUnits / allPrices : 1 / guess[0]
  const eased = prices.map((price, t) => Math.max(exact[t], (price * unitByPrice) / SOLVER.mostStiffness))
  const stiff = eased.some((unit, t) => unit > exact[t])
  return { alpha: scaled(guess, SOLVER.firstExponent * unitByPrice), exact, eased: stiff ? eased : exact }
}
