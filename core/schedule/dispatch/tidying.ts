import type { Random } from '../../problem/random'
import { STUCK_COST } from '../cost/prices'
import { NONE, ROUNDING } from '../model/problem'
import { checking, requireSame } from '../timing/checking'
import { Lineup } from '../timing/lineup'
import { Edits } from './edits'
import type { Insertion } from './insertion'
import { EFFORT } from './parameters'

/** Tidies a board's lines by a short simulated annealing, and never leaves them worse. */
export class Tidying {
  private readonly edits: Edits
  private readonly before: Lineup
  private readonly lineCosts: Float64Array
  private readonly trialCosts: number[] = []

  constructor(
    private readonly insertion: Insertion,
    isMovable: (job: number) => boolean,
    private readonly random: Random,
  ) {
    const { board } = insertion.costing
    this.edits = new Edits(board, isMovable, random)
    this.before = new Lineup(board.problem)
    this.lineCosts = new Float64Array(board.problem.machineCount)
  }

  /** Tries so many edits, each about one of `jobs`, within so much work. */
  run(jobs: readonly number[], tries: number, mostWork: number): void {
    const { insertion, edits, random, lineCosts } = this
    const { costing } = insertion
    const { board } = costing
    const { isLinked } = board
    const { jobMinutes, priority } = costing.prices.outlook.profile
    const workLimit = costing.work + mostWork
    // With few tries a job there is no time to recover from a step uphill.
    const patience = Math.min(
      1,
      Math.min(tries, isLinked ? mostWork / costing.planWork : tries) / jobs.length / EFFORT.triesToCool,
    )
    const heat = EFFORT.heat * jobMinutes * (costing.prices.isMakespan ? 0.2 : priority) * patience
    this.before.copyLinesFrom(board)
    let cost = isLinked ? costing.ofPlan() : 0
    if (isLinked) edits.noteTimes()
    else for (let i = 0; i < lineCosts.length; i++) cost += lineCosts[i] = costing.ofLine(i, NONE, NONE, NONE)
    let gained = 0
    for (let done = 0; done < tries; done++) {
      const left = Math.min(1 - done / tries, (workLimit - costing.work) / mostWork)
      if (left <= 0) break
      if (!edits.change(jobs[Math.floor(random() * jobs.length)])) continue
      const rise = isLinked ? costing.ofPlan() - cost : this.riseOfLines()
      const temperature = heat * Math.max(0, left - 0.15)
      if (
        rise < -ROUNDING ||
        (temperature > 0 && rise < 6 * temperature && rise < -temperature * Math.log(random()))
      ) {
        gained -= rise
        cost += rise
        if (isLinked) edits.noteTimes()
        else
          for (let at = 0; at < edits.touchedCount; at++) lineCosts[edits.touched[at]] = this.trialCosts[at]
      } else edits.undo()
    }
    if (checking.isOn && cost + gained < STUCK_COST)
      requireSame('The cost after tidying', cost, costing.ofPlan())
    if (gained <= ROUNDING) board.copyLinesFrom(this.before)
  }

  private riseOfLines(): number {
    const { edits } = this
    let rise = 0
    for (let at = 0; at < edits.touchedCount; at++) {
      const machine = edits.touched[at]
      rise +=
        (this.trialCosts[at] = this.insertion.costing.ofLine(machine, NONE, NONE, NONE)) -
        this.lineCosts[machine]
    }
    return rise
  }
}
