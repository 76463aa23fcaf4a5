import type { Lines } from '../../problem/problem'

/** A plan that annealing changes one random move at a time. It adds its work to the search's steps. */
export interface Walk {
  /** Starts afresh from these lines. */
  load(lines: Lines): void
  /** Makes a random move if it raises the cost by at most `allowance`. Gives the rise, or 0 if it made none. */
  tryMove(allowance: number): number
  /** The best lines since `load`. */
  bestLines(): Lines
  /** Changes whenever `bestLines` does. */
  readonly improvements: number
}
