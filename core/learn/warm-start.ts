import { seededRandom } from '../problem/random'
import { Ascent } from './ascent'
import type { DualObjective } from './dual-objective'
import { monopolistValues } from './monopolist'
import { SOLVER } from './parameters'
import { reweighed } from './reweigh'
import { Sweep } from './sweep'
import { sum } from './vector'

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
