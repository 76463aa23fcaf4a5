import { lowerBound, meetsBound } from '../bound/bound'
import type { Lines, Problem } from '../problem/problem'
import { anneal } from './anneal/anneal'
import { contextOf, type Context, type Slices } from './base/context'
import { NEVER } from './base/overtime'
import type { SearchParameters } from './base/parameters'
import { minutePrices } from './base/prices'
import { dispatch, tryRules } from './dispatch/dispatch'
import { LineWalk } from './lines/line-walk'
import { StepWalk } from './steps/step-walk'
import { evolve } from './tabu/evolve'

export interface SearchSettings {
  seed?: number
  /** Lines that hold every job and can be run. The result is never worse, and is these unless it is better. */
  start?: Lines
  parameters?: Partial<SearchParameters>
}

/** A search for the best lines, which its host drives in slices. It has a first plan once it is constructed. */
export class Search {
  private readonly context: Context
  private readonly slices: Slices
  private hasBegun = false
  private hasEnded = false
  private bound: number | undefined

  constructor(
    private readonly problem: Problem,
    { seed = 0, start, parameters }: SearchSettings = {},
  ) {
    this.context = contextOf(problem, seed, parameters)
    if (start) this.offer(start)
    this.offer(dispatch(this.context))
    this.slices = methodsFor(this.context)
  }

  /** The best so far. The same object is given until a better plan is found. */
  get lines(): Lines {
    return this.context.best.lines
  }

  /** The objective's value for the best lines. */
  get value(): number {
    return this.context.best.figures[this.problem.objective]
  }

  /** The work done. A step is about the work of timing one job, and a core takes 10 to 20 million a second. */
  get steps(): number {
    return this.context.steps
  }

  /** No plan has a lower value of the objective. */
  get lowerBound(): number {
    return (this.bound ??= lowerBound(this.problem))
  }

  get isOptimal(): boolean {
    return this.context.best.end < NEVER && meetsBound(this.value, this.lowerBound)
  }

  /**
   * Works for a few milliseconds, and says whether there is more to do. `used` is the part of the budget that
   * has gone, by which the search paces itself. At 1 it hands over what it has found, and ends.
   */
  advance(used: number): boolean {
    if (used >= 1 && !this.hasBegun) return false
    this.hasBegun = true
    this.context.used = Math.min(1, used)
    // Tardiness at its bound still leaves lead times to shorten.
    if (this.problem.objective !== 'tardiness' && used < 1 && this.isOptimal) this.hasEnded = true
    this.hasEnded ||= this.slices.next().done === true || used >= 1
    return !this.hasEnded
  }

  /** Takes lines found elsewhere, such as by another thread, if they are better, and says whether they are. */
  offer(lines: Lines): boolean {
    return this.context.best.offer(lines)
  }
}

function* methodsFor(context: Context): Slices {
  const { problem, traits } = context
  if (problem.jobCount === 0) return
  context.prices = minutePrices(context)
  yield* tryRules(context)
  if (!traits.hasSteps) yield* anneal(context, new LineWalk(context))
  else if (problem.objective === 'makespan' && !traits.hasShifts && !traits.hasChangeovers)
    yield* evolve(context)
  else yield* anneal(context, new StepWalk(context))
}
