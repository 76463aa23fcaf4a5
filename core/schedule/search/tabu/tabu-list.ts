import type { SearchContext } from '../base/context'
import type { Dice } from '../base/dice'
import type { Graph } from './graph'

/** The best of the moves that are offered to it. Ties are broken at random. */
export class BestMove {
  job = 0
  option = 0
  place = 0
  heldPlace = 0
  score = Infinity
  private ties = 0

  constructor(private readonly dice: Dice) {}

  offer(score: number, job: number, option: number, place: number, heldPlace: number): void {
    if (score > this.score) return
    this.ties = score < this.score ? 1 : this.ties + 1
    if (this.ties > 1 && this.dice.below(this.ties) > 0) return
    this.score = score
    this.job = job
    this.option = option
    this.place = place
    this.heldPlace = heldPlace
  }
}

/** Pairs of jobs are hashed into a table of this size. A collision only forbids one more move for a while. */
const PAIR_SLOTS = 1 << 16

/** What recent moves changed, and so must not be changed back yet. */
export class TabuList {
  private iteration = 0
  /** The iterations until which a job may not return to an option, one may not go ahead of another, and one may not move at all. */
  private readonly optionUntil: Int32Array
  private readonly pairUntil = new Int32Array(PAIR_SLOTS)
  private readonly jobUntil: Int32Array

  constructor(private readonly context: SearchContext) {
    this.optionUntil = new Int32Array(context.problem.optionMachine.length)
    this.jobUntil = new Int32Array(context.problem.jobCount)
  }

  forbidsOption(option: number): boolean {
    return this.optionUntil[option] > this.iteration
  }

  forbidsJob(job: number): boolean {
    return this.jobUntil[job] > this.iteration
  }

  forbidsOrder(first: number, second: number): boolean {
    return this.pairUntil[slotOf(first, second)] > this.iteration
  }

  /** Lets an iteration pass in which no move was allowed. */
  wait(): void {
    this.iteration++
  }

  /** To be called before the move is made. */
  record(graph: Graph, { job, option, place }: BestMove): void {
    const { dice, parameters, traits } = this.context
    const tenure = traits.hasHolds ? parameters.heldTenure : parameters.tenure
    const until = ++this.iteration + tenure + dice.below(tenure + 1)
    const [line, old] = [graph.lanes[graph.machine[job]], graph.place[job]]
    this.jobUntil[job] = until
    if (option !== graph.option[job]) this.optionUntil[graph.option[job]] = until
    else if (place > old)
      for (let at = old + 1; at <= place; at++) this.pairUntil[slotOf(job, line[at])] = until
    else for (let at = place; at < old; at++) this.pairUntil[slotOf(line[at], job)] = until
  }
}

function slotOf(first: number, second: number): number {
  return (Math.imul(first, 40503) + second) & (PAIR_SLOTS - 1)
}
