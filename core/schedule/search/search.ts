import { lowerBound, meetsBound } from '../bound/bound'
import type { Problem } from '../model/problem'
import type { Sequence } from '../timing/plan'
import { anneal } from './base/anneal'
import { contextOf, setPrices, type SearchContext, type Slices } from './base/context'
import { OVERTIME } from './base/costs'
import type { SearchParameters } from './base/parameters'
import { firstPlan, tryRules } from './base/first-plan'
import { LineWalk } from './lines/line-walk'
import { SequenceWalk } from './sequence/sequence-walk'
import { isReversible, ShuttleWalk } from './sequence/shuttle-walk'
import { evolve } from './tabu/evolve'
import { fitsGraph } from './tabu/graph'

export interface SearchSettings {
  seed?: number
  /** A sequence of every job. The result is never worse, and is this unless it is better. Pinned jobs need one that keeps their starts. */
  start?: Sequence
  parameters?: Partial<SearchParameters>
}

/** The walk in lines has a table of 8 bytes for each job and machine. This keeps it under 400 MB. */
const MOST_CELLS = 50_000_000

/** A search for the best plan, which its host drives in slices. It has a first plan once it is constructed. */
export class Search {
  private readonly context: SearchContext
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
    this.offer(firstPlan(this.context))
    this.slices = methodsFor(this.context)
  }

  /** The best so far. The same object is given until a better plan is found. */
  get best(): Sequence {
    return this.context.best.sequence
  }

  /** The objective's value for the best plan. */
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
    return this.context.best.end < OVERTIME && meetsBound(this.value, this.lowerBound)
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

  /** Takes a sequence found elsewhere, such as by another thread, if it is better, and says whether it is. */
  offer(sequence: Sequence): boolean {
    return this.context.best.offer(sequence)
  }
}

function* methodsFor(context: SearchContext): Slices {
  const { problem, traits } = context
  if (problem.jobCount === 0) return
  setPrices(context)
  yield* tryRules(context)
  const areLinesApart = !traits.hasLinks && !traits.hasHolds && !traits.hasOverlaps
  if (areLinesApart && problem.jobCount * problem.machineCount <= MOST_CELLS)
    yield* anneal(context, new LineWalk(context))
  else if (fitsGraph(context)) yield* evolve(context)
  else if (isReversible(context) && problem.jobCount <= context.parameters.mostShuttled)
    yield* anneal(context, new ShuttleWalk(context))
  else yield* anneal(context, new SequenceWalk(context))
}

/**
 * A number of steps, which gives the same result everywhere. Or a function that is asked every few milliseconds
 * for the part of the budget used: it may read a clock or show progress, and ends the search by giving 1.
 */
export type Budget = number | ((search: Search) => number)

/** The best sequence that the search finds within the budget. */
export function bestSequence(problem: Problem, budget: Budget, settings?: SearchSettings): Sequence {
  const search = new Search(problem, settings)
  const used =
    typeof budget === 'number' ? ({ steps }: Search) => (steps < budget ? steps / budget : 1) : budget
  while (search.advance(used(search)));
  return search.best
}
