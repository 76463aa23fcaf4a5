import type { Problem } from '../../problem/problem'
import { Dice } from './dice'
import { Incumbent } from './incumbent'
import { withEndlessOvertime } from './overtime'
import { SEARCH_PARAMETERS, type SearchParameters } from './parameters'
import { traitsOf, type Traits } from './traits'

/** What the methods of one search share. */
export interface Context {
  problem: Problem
  traits: Traits
  parameters: SearchParameters
  dice: Dice
  /** What a minute is worth on each machine. All are 1 until there is a first plan. */
  prices: Float64Array
  best: Incumbent
  /** The work done so far, to which each method adds its own. A step is about the work of timing one job. */
  steps: number
  /** The part of its budget that the host says is used, from 0 to 1. */
  used: number
}

export function contextOf(given: Problem, seed: number, parameters?: Partial<SearchParameters>): Context {
  const problem = withEndlessOvertime(given)
  return {
    problem,
    traits: traitsOf(problem),
    parameters: { ...SEARCH_PARAMETERS, ...parameters },
    dice: new Dice(seed),
    prices: new Float64Array(problem.machineCount).fill(1),
    best: new Incumbent(problem),
    steps: 0,
    used: 0,
  }
}

/** A method hands control back to the host after each slice of its work. */
export type Slices<Result = void> = Generator<void, Result>

/** A few milliseconds. */
export const SLICE_STEPS = 50_000
