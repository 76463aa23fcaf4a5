import type { Problem } from '../../problem/problem'
import type { Dice } from './dice'
import type { Incumbent } from './incumbent'
import type { SearchParameters } from './parameters'
import type { Traits } from './traits'

/** What the methods of one search share. */
export interface Context {
  problem: Problem
  traits: Traits
  parameters: SearchParameters
  dice: Dice
  best: Incumbent
  /** The work done so far, to which each method adds its own. A step is about the work of timing one job. */
  steps: number
  /** The part of its budget that the host says is used, from 0 to 1. */
  used: number
}

/** A method hands control back to the host after each slice of its work. */
export type Slices<Result = void> = Generator<void, Result>

/** About a millisecond. */
export const SLICE_STEPS = 50_000
