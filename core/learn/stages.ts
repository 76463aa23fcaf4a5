import type { Aim } from './newton'
import { SOLVER } from './parameters'

/** The three things that keep the bracket open, each as a part of the objective's value. */
export interface GapSources {
  /** Shares that go to options other than the best. It falls as α grows. */
  smoothing: number
  /** The barrier, which holds weights away from zero. */
  barrier: number
  /** Loads that are not yet what α asks for. Newton steps remove it. */
  imbalance: number
}

/**
 * The next stage on the way to a bracket `gap` wide, or nothing while this one needs more steps.
 * A stage is left one step early when the imbalance is falling fast.
 */
export function nextStage(
  sources: GapSources,
  earlierImbalance: number,
  barrier: number,
  gap: number,
): Aim | undefined {
  const { smoothing, imbalance } = sources
  const isConverging = imbalance < earlierImbalance && earlierImbalance < SOLVER.convergentImbalance
  const nextImbalance = isConverging ? imbalance ** 2 / earlierImbalance : imbalance
  if (nextImbalance > smoothing + SOLVER.barrierTolerance * sources.barrier) return undefined

  const isSharp = smoothing <= (1 - SOLVER.barrierBudget) * gap
  if (isSharp && sources.barrier <= SOLVER.barrierBudget * gap) return undefined
  const wanted = (smoothing / (SOLVER.smoothingAim * gap)) ** SOLVER.growthExponent
  const growth = !isSharp && wanted > 1 ? Math.min(SOLVER.mostGrowth, wanted) : 1
  const fall = Math.max(SOLVER.barrierFall, (SOLVER.barrierAim * gap) / sources.barrier)
  return { growth, barrier: barrier * growth * fall }
}
