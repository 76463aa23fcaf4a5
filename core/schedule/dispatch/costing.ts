import { STUCK_COST, type Prices } from '../cost/prices'
import { NONE } from '../model/problem'
import type { Board } from './board'
import { EFFORT } from './parameters'

/** Prices a board's lines. */
export class Costing {
  /** The jobs priced so far, which is how work is counted. One whose time could be kept counts too. */
  work = 0
  /** For makespan, by machine: when its line is done, as `ofPlan` last timed it. */
  readonly lineEnd: Float64Array
  /** By job: the least minutes from its end until its order is ready. */
  readonly tail: Float64Array
  private readonly nextLast: Int32Array
  private readonly wait: Float64Array
  private readonly family: Int32Array
  /** Two figures a job: its end, and the cost of its line up to there. As `keepLine` kept them, and as `ofLine` found them. */
  private readonly kept: Float64Array
  private readonly tried: Float64Array

  constructor(
    readonly board: Board,
    public prices: Prices,
  ) {
    this.nextLast = board.problem.nextLast
    this.wait = board.problem.wait
    this.family = board.problem.family
    this.kept = new Float64Array(2 * board.problem.jobCount)
    this.tried = new Float64Array(2 * board.problem.jobCount)
    this.tail = new Float64Array(board.problem.jobCount)
    this.lineEnd = new Float64Array(board.problem.machineCount)
  }

  /** The work of timing all the waiting jobs once. */
  get planWork(): number {
    const { size, lengths, isHolding } = this.board
    return size * (isHolding ? EFFORT.holdingWork : 1) + lengths.length
  }

  /**
   * The cost of one line, with the job `extra` put in at `place` unless it is NONE. The jobs ahead of that place count
   * as `keepLine` last kept them. Where lines are linked it is an estimate: what its jobs wait for ends as last timed,
   * and what waits for them follows at once.
   */
  ofLine(machine: number, place: number, extra: number, extraOption: number): number {
    const { board, prices, tail, family, kept, tried } = this
    const { timer, optionOf, isHolding } = board
    const line = board.lines[machine]
    const length = board.lengths[machine]
    const ahead = place > 0 ? line[place - 1] : NONE
    let time = ahead === NONE ? board.settled.freeAt[machine] : kept[2 * ahead]
    let cost = ahead === NONE ? 0 : kept[2 * ahead + 1]
    let setUpFor = ahead === NONE ? board.settled.setUpFor[machine] : family[ahead]
    this.work += length + (extra === NONE ? 1 : 2)
    for (let k = extra === NONE ? place : place - 1; k < length; k++) {
      const job = k < place ? extra : line[k]
      const option = k < place ? extraOption : optionOf[job]
      // A job that has waited for people or tools is taken to wait as long again.
      if (isHolding && k >= place && timer.start[job] > time) time = timer.start[job]
      time = timer.probe(job, option, time, setUpFor, null)
      const start = timer.probedStart
      cost +=
        time === Infinity
          ? STUCK_COST
          : prices.ofOrder(job, start + tail[job], time + tail[job]) +
            prices.ofOption(option, start, timer.probedChangeover)
      setUpFor = family[job]
      tried[2 * job] = time
      tried[2 * job + 1] = cost
    }
    return prices.isMakespan && time < Infinity ? cost + prices.ofLineEnd(machine, time) : cost
  }

  /** Keeps what `ofLine` has just found for a line as it stands, from this place on. */
  keepLine(machine: number, place: number): void {
    const { board, kept, tried } = this
    const line = board.lines[machine]
    for (let k = place; k < board.lengths[machine]; k++) {
      kept[2 * line[k]] = tried[2 * line[k]]
      kept[2 * line[k] + 1] = tried[2 * line[k] + 1]
    }
  }

  /** The cost of a line as it stands, which is kept. */
  ofWholeLine(machine: number): number {
    const cost = this.ofLine(machine, 0, NONE, NONE)
    this.keepLine(machine, 0)
    return cost
  }

  /**
   * What the job costs in an option if it delays nobody and needs no changeover. At the front of the line that is
   * the least it can add; at the end of a line without changeovers, it is all that it adds.
   */
  ofJobAlone(job: number, option: number, atEnd: boolean): number {
    const { board, prices, tail } = this
    const { timer, problem } = board
    const machine = problem.optionMachine[option]
    const free = atEnd ? this.lineEnd[machine] : board.settled.freeAt[machine]
    const end = timer.probe(job, option, free, problem.family[job], null)
    this.work++
    if (end === Infinity) return STUCK_COST
    const start = timer.probedStart
    const own = prices.ofOrder(job, start + tail[job], end + tail[job]) + prices.ofOption(option, start, 0)
    return atEnd ? own + prices.ofLineEnd(machine, end) - prices.ofLineEnd(machine, free) : own
  }

  /** The exact cost of all lines, or Infinity if they wait for each other in a circle. `isAgain` says that only the lines have changed since they were last timed. */
  ofPlan(isAgain = false): number {
    const { board } = this
    this.work += this.planWork
    if (!(isAgain ? board.timeAgain() : board.time())) return Infinity
    let cost = 0
    for (let at = 0; at < board.size; at++) cost += this.ofTimed(board.merged[at])
    return this.prices.isMakespan ? cost + this.ofLineEnds() : cost
  }

  /** What a waiting job costs at the times that it has. */
  ofTimed(job: number): number {
    const { prices, nextLast, wait } = this
    const { timer, optionOf } = this.board
    const start = timer.start[job]
    const end = timer.end[job]
    if (end === Infinity) return STUCK_COST
    const use = prices.ofOption(optionOf[job], start, timer.changeover[job])
    if (nextLast[job] === NONE) return use
    return (
      use +
      (nextLast[job] === job
        ? prices.ofOrder(job, start + wait[job], end + wait[job])
        : this.ofSharedEnd(job))
    )
  }

  /** For makespan, once the lines are timed. It fills `lineEnd`. */
  ofLineEnds(): number {
    const { board, prices, lineEnd, wait } = this
    const { merged, machineOf, timer, planned } = board
    for (let i = 0; i < lineEnd.length; i++) lineEnd[i] = planned.freeAt[i]
    if (board.isLinked)
      for (let at = 0; at < board.size; at++) {
        const job = merged[at]
        const done = timer.end[job] + wait[job]
        if (done > lineEnd[machineOf[job]] && this.nextLast[job] !== NONE) lineEnd[machineOf[job]] = done
      }
    let cost = 0
    for (let i = 0; i < lineEnd.length; i++)
      if (lineEnd[i] < Infinity) cost += prices.ofLineEnd(i, lineEnd[i])
    return cost
  }

  /** An order with several last jobs is charged at the one, of those that wait, which is done latest. */
  private ofSharedEnd(job: number): number {
    const { machineOf, timer, problem } = this.board
    const doneAt = (last: number): number => timer.end[last] + problem.wait[last]
    for (let other = problem.nextLast[job]; other !== job; other = problem.nextLast[other])
      if (
        machineOf[other] !== NONE &&
        (doneAt(other) > doneAt(job) || (doneAt(other) === doneAt(job) && other > job))
      )
        return 0
    const ready = timer.orderReadyAt(job)
    return ready < Infinity ? this.prices.ofOrder(job, timer.start[job] + problem.wait[job], ready) : 0
  }
}
