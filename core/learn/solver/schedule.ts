import type { Aim } from './newton'

/** The three things that keep the bracket open, each as a part of the objective's value. */
export interface Shortfall {
  /** Shares that go to options other than the best. It falls as α grows. */
  blur: number
  /** The barrier, which holds weights away from zero. */
  push: number
  /** Loads that are not yet what α asks for. Newton steps remove it. */
  imbalance: number
}

export const FIRST_PUSH = 0.1
export const MOST_GROWTH = 4

/**
 * The next stage on the way to a bracket `gap` wide, or nothing while this one needs more steps.
 * A stage is left one step early when the imbalance is falling fast.
 */
export function nextStage(
  { blur, push, imbalance }: Shortfall,
  earlierImbalance: number,
  barrier: number,
  gap: number,
): Aim | undefined {
  const falling = imbalance < earlierImbalance && earlierImbalance < 0.5
  if ((falling ? imbalance ** 2 / earlierImbalance : imbalance) > blur + 1.5 * push) return undefined
  if (blur <= 0.7 * gap && push <= 0.3 * gap) return undefined

  // Blur falls as 1/growth where options tie, and as its square where they do not.
  const growth = blur > 0.7 * gap ? Math.min(MOST_GROWTH, (blur / (0.5 * gap)) ** 0.8) : 1
  return { growth, barrier: barrier * growth * Math.max(0.1, (0.2 * gap) / push) }
}
