import type { Random } from '../../problem/random'
import { NONE } from '../problem/problem'
import { Board } from './board'
import type { Costing } from './costing'

import { LineEdits } from './line-edits'
import { EFFORT } from './parameters'

/** Tidies a board's lines by a short simulated annealing, and never leaves them worse. */
export class Annealing {
  private readonly edits: LineEdits
  private readonly before: Board
  private readonly lineCosts: Float64Array
  private readonly trialCosts: number[] = []
  private spareTimes: [Float64Array, Float64Array]

  constructor(
    private readonly costing: Costing,
    isMovable: (job: number) => boolean,
    private readonly random: Random,
  ) {
    const { problem } = costing.board
    this.edits = new LineEdits(costing, isMovable, random)
    this.before = new Board(problem)
    this.lineCosts = new Float64Array(problem.machineCount)
    this.spareTimes = [new Float64Array(problem.jobCount), new Float64Array(problem.jobCount)]
  }

  /** Tries so many changes, each about one of `jobs`. */
  run(jobs: readonly number[], tries: number, hasSteps: boolean): void {
    const { costing, edits, random, lineCosts } = this
    const { board } = costing
    const { jobMinutes, priority } = costing.prices.outlook.profile
    const workLimit = costing.work + EFFORT.annealingWork
    // With few tries a job there is no time to recover from a step uphill.
    const patience = Math.min(1, tries / jobs.length / EFFORT.triesToCool)
    const heat = EFFORT.heat * jobMinutes * (costing.prices.isMakespan ? 0.2 : priority) * patience
    this.before.copyFrom(board)
    let cost = 0
    if (hasSteps) cost = costing.ofPlan()
    else for (let i = 0; i < lineCosts.length; i++) lineCosts[i] = costing.ofLine(i, NONE, NONE)
    let gained = 0
    for (let done = 0; done < tries; done++) {
      const left = Math.min(1 - done / tries, (workLimit - costing.work) / EFFORT.annealingWork)
      if (left <= 0) break
      if (!edits.change(jobs[Math.floor(random() * jobs.length)], hasSteps)) continue
      const rise = hasSteps ? this.trialPlanCost() - cost : this.trialLinesRise()
      const temperature = heat * Math.max(0, left - 0.15)
      if (rise < -1e-9 || (rise < 6 * temperature && rise < -temperature * Math.log(random()))) {
        gained -= rise
        cost += rise
        if (hasSteps) this.swapTimes()
        else
          for (let at = 0; at < edits.touchedCount; at++) lineCosts[edits.touched[at]] = this.trialCosts[at]
      } else edits.undo()
    }
    if (gained <= 1e-9) board.copyFrom(this.before)
  }

  private trialLinesRise(): number {
    const { edits } = this
    let rise = 0
    for (let at = 0; at < edits.touchedCount; at++) {
      const machine = edits.touched[at]
      rise += (this.trialCosts[at] = this.costing.ofLine(machine, NONE, NONE)) - this.lineCosts[machine]
    }
    return rise
  }

  /** The trial's times go to the spare arrays, since the next change is chosen by those of the plan in force. */
  private trialPlanCost(): number {
    this.swapTimes()
    const cost = this.costing.ofPlan()
    this.swapTimes()
    return cost
  }

  private swapTimes(): void {
    const { costing, spareTimes } = this
    const { start, end } = costing
    costing.start = spareTimes[0]
    costing.end = spareTimes[1]
    spareTimes[0] = start
    spareTimes[1] = end
  }
}
