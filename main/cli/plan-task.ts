import type { PortableProblem } from '../../core/schedule/model/build'
import type { Sequence } from '../../core/schedule/timing/plan'

/** Milliseconds on a clock that all threads share. */
export interface Period {
  from: number
  to: number
}

/** How often threads pass their best plans on. */
export const SHARING_MS = 200

export const sharedTime = (): number => performance.timeOrigin + performance.now()

export function usedOf({ from, to }: Period): number {
  return to > from ? Math.min(1, (sharedTime() - from) / (to - from)) : 1
}

export interface SearchTask {
  problem: PortableProblem
  start: Sequence
  seed: number
  until: number
}

/** Either side sends a sequence that is better than the other knows. To a worker, null says to stop. */
export type SearchMessage = Sequence | null
