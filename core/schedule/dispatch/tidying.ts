import type { Random } from '../../problem/random'
import { STUCK_COST } from '../cost/prices'
import { NONE, ROUNDING } from '../model/problem'
import { checking, requireSame } from '../timing/checking'
import { Lineup } from '../timing/lineup'
import { Timer } from '../timing/timer'
import { Edits } from './edits'
import type { Insertion } from './insertion'
import { EFFORT } from './parameters'

/** Annealing's test, where `luck` is drawn from 0 to 1. Most rises are decided without its logarithm, which is slow. */
function isAllowed(rise: number, temperature: number, luck: number): boolean {
  if (rise < -ROUNDING) return true
  return temperature > 0 && rise < 6 * temperature && rise < -Math.log(luck) * temperature
}

/** Tidies a board's lines by a short simulated annealing, and never leaves them worse. */
export class Tidying {
  private readonly edits: Edits
  /** In linked lines: the waiting jobs' times without the edit that is being tried. */
  private readonly kept: Timer
  private readonly before: Lineup
  private readonly lineCosts: Float64Array
  private readonly trialCosts: number[] = []

  constructor(
    private readonly insertion: Insertion,
    isMovable: (job: number) => boolean,
    private readonly random: Random,
  ) {
    const { board } = insertion.costing
    this.kept = new Timer(board.problem)
    this.edits = new Edits(board, this.kept, isMovable, random)
    this.before = new Lineup(board.problem)
    this.lineCosts = new Float64Array(board.problem.machineCount)
  }

  /** Tries so many edits, each about one of `jobs`, within so much work. In linked lines those are all that wait. */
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
    const doubt = EFFORT.doubt * jobMinutes * priority
    let cost = isLinked ? costing.ofPlan() : 0
    if (isLinked) for (const job of jobs) this.kept.copyJob(board.timer, job)
    if (!board.isHolding) for (let i = 0; i < lineCosts.length; i++) lineCosts[i] = costing.ofWholeLine(i)
    if (!isLinked) cost = lineCosts.reduce((sum, own) => sum + own, 0)
    let gained = 0
    for (let done = 0; done < tries; done++) {
      const left = Math.min(1 - done / tries, (workLimit - costing.work) / mostWork)
      if (left <= 0) break
      if (!edits.change(jobs[Math.floor(random() * jobs.length)])) continue
      const temperature = heat * Math.max(0, left - 0.15)
      const luck = temperature > 0 ? random() : NaN
      let rise = board.isHolding || edits.hasShiftedOrder ? -Infinity : this.riseOfLines()
      // In linked lines that is only an estimate, but it spares most bad edits the timing of the whole plan.
      const isTimed = isLinked && isAllowed(rise - doubt, temperature, luck)
      if (isTimed) rise = costing.ofPlan(true) - cost
      if (isAllowed(rise, temperature, luck)) {
        gained -= rise
        cost += rise
        if (isLinked) this.keepTimes()
        else this.keepTouchedLines()
        continue
      }
      edits.undo()
      if (isTimed && !board.isHolding)
        for (let at = 0; at < jobs.length; at++) board.timer.onward[jobs[at]] = this.kept.onward[jobs[at]]
    }
    if (checking.isOn && cost + gained < STUCK_COST)
      requireSame('The cost after tidying', cost, costing.ofPlan())
    if (gained <= ROUNDING) board.copyLinesFrom(this.before)
  }

  /** In linked lines an edit may move the jobs of any line. */
  private keepTimes(): void {
    const { edits, kept, lineCosts } = this
    const { costing } = this.insertion
    const { timer, isHolding, lines, lengths } = costing.board
    for (let i = 0; i < lineCosts.length; i++) {
      let from = edits.hasTouched(i) ? edits.changedFrom[i] : lengths[i]
      for (let k = 0; k < lengths[i]; k++) {
        if (k < from && kept.start[lines[i][k]] !== timer.start[lines[i][k]]) from = k
        kept.copyJob(timer, lines[i][k])
      }
      if (isHolding) continue
      lineCosts[i] = costing.ofLine(i, from, NONE, NONE)
      costing.keepLine(i, from)
    }
  }

  private keepTouchedLines(): void {
    const { touched, touchedCount, changedFrom } = this.edits
    for (let at = 0; at < touchedCount; at++) {
      this.lineCosts[touched[at]] = this.trialCosts[at]
      this.insertion.costing.keepLine(touched[at], changedFrom[touched[at]])
    }
  }

  private riseOfLines(): number {
    const { touched, touchedCount, changedFrom } = this.edits
    let rise = 0
    for (let at = 0; at < touchedCount; at++) {
      const machine = touched[at]
      this.trialCosts[at] = this.insertion.costing.ofLine(machine, changedFrom[machine], NONE, NONE)
      rise += this.trialCosts[at] - this.lineCosts[machine]
    }
    return rise
  }
}
