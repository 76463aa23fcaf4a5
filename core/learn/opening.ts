import type { Instance } from '../problem/instance'
import { seededRandom } from '../problem/random'
import { Ascent } from './ascent'
import type { DualObjective } from './dual-objective'
import { scaled, sum } from './linear-algebra'
import { monopolistValues } from './monopolist'
import { SOLVER } from './parameters'
import { reweighed } from './merge'
import type { Survey } from './shape'
import { priceOf } from './share-rule'
import { Sweep } from './sweep'

interface Opening {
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

/** An ascent that starts where one on a sample ended, so that few passes go over all the jobs. */
export function warmAscent(sweep: Sweep, dual: DualObjective, alpha: Float64Array, gap: number): Ascent {
  const size = sweep.units.length / SOLVER.sampleShrink
  const perMachine = size / alpha.length
  if (size < SOLVER.leastSample || perMachine < SOLVER.leastSamplePerMachine)
    return new Ascent(sweep, dual, alpha)

  const sample = sampleOf(sweep, size, dual)
  if (!dual.objective.maximise || !monopolistValues(sample.whole).includes(0)) {
    const roughGap = Math.max(gap, SOLVER.sampleGap / perMachine)
    const rough = warmAscent(sample, dual, alpha, roughGap)
    rough.run(roughGap, SOLVER.samplePasses)
    const ascent = new Ascent(sweep, dual, rough.best.point.alpha, rough.barrier)
    if (ascent.gapOf() < SOLVER.worstWarmGap) return ascent
  }
  return new Ascent(sweep, dual, alpha)
}

/** All large jobs, and one from each stretch of small ones, enlarged to stand for that stretch. */
function sampleOf({ whole, units, shape }: Sweep, size: number, dual: DualObjective): Sweep {
  const random = seededRandom(units.length)
  const stretch = sum(units) / size
  const weights = new Float64Array(units.length)
  const kept: number[] = []
  for (let t = 0, passed = 0, stretches = 0, next = random(); t < units.length; t++) {
    const part = units[t] / stretch
    if (part >= 1) weights[t] = 1
    else for (passed += part; next < passed; next = ++stretches + random()) weights[t] += 1 / part
    if (weights[t] > 0) kept.push(weights[t] * units[t])
  }
  return new Sweep(reweighed(whole, weights), new Float64Array(kept), dual.sign, shape)
}
