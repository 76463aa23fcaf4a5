import { NONE, type Problem } from '../../model/problem'
import type { SearchContext } from '../base/context'
import type { Relocation, MovePricer } from './relocation'
import type { TimedSequence } from './timed-sequence'

const UNTOUCHED = -2

/**
 * Times only the jobs that a move reaches, where nothing but machines and links holds jobs up. Every end is a convex
 * function of the ends before it, so the shifts at the edge of what has been timed, each times its delay price, bound
 * the effect on all the rest from below. Most moves are refused by that bound as soon as their own stretch is timed.
 */
export class BoundedTrial implements MovePricer {
  /** No job from this rank on gets another time. */
  private reach = 0
  /** By job, without the move: its end in its machine's working minutes, and its changeover with its run time. */
  private readonly workedBy: Float64Array
  private readonly work: Float64Array
  /** By job: its end with the move, and how many working minutes later that is. Reset after each trial. */
  private readonly end: Float64Array
  private readonly shift: Float64Array
  private readonly isShifted: Uint8Array
  private readonly shifted: Int32Array
  private shiftedCount = 0
  /** By machine: its last job so far with the move, or UNTOUCHED while nothing on it has changed. */
  private readonly last: Int32Array
  private readonly touched: Int32Array
  private touchedCount = 0
  /** By touched machine: its last job so far without the move. */
  private readonly oldLast: Int32Array
  private rise = 0
  private readonly problem: Problem

  /** `workWeight` is the cost of a minute of work on a machine of price 1. */
  constructor(
    private readonly context: SearchContext,
    private readonly timed: TimedSequence,
    private readonly workWeight: number,
  ) {
    const { jobCount, machineCount } = (this.problem = context.problem)
    this.workedBy = new Float64Array(jobCount)
    this.work = new Float64Array(jobCount)
    this.end = new Float64Array(jobCount)
    this.shift = new Float64Array(jobCount)
    this.isShifted = new Uint8Array(jobCount)
    this.shifted = new Int32Array(jobCount)
    this.last = new Int32Array(machineCount).fill(UNTOUCHED)
    this.touched = new Int32Array(machineCount)
    this.oldLast = new Int32Array(machineCount)
  }

  load(): void {
    this.update(0, this.problem.jobCount)
  }

  riseOf(move: Relocation, cutoff: number): number {
    this.rise = 0
    this.reach = move.to
    let bound = this.timeWindow(move) ? this.rise + this.priceEdge(move.to) : NaN
    let at = move.to
    for (; at < this.reach && bound <= cutoff && this.rise < Infinity; at++) {
      const job = this.timed.jobs[at]
      if (this.isReached(job)) bound += this.timeFollower(job)
    }
    this.context.steps += (at - move.from) >> 1
    this.reset()
    return bound <= cutoff ? this.rise : Infinity
  }

  make(move: Relocation): void {
    move.make(this.problem)
    this.update(move.from, this.reach)
  }

  /** No job has a new place or time but those ranked from `from` up to `to`. */
  private update(from: number, to: number): void {
    const { timed, problem } = this
    const { timer, jobs } = timed
    timed.link()
    for (let at = from; at < to; at++) {
      const job = jobs[at]
      const option = timed.option[job]
      const machine = timed.machine[job]
      const ahead = timed.ahead[job]
      const free = ahead === NONE ? problem.freeAt[machine] : timer.end[ahead]
      const end = timer.probe(
        job,
        option,
        free,
        ahead === NONE ? problem.setUpFor[machine] : problem.family[ahead],
        null,
      )
      timer.keep(job, option, end)
      timed.noteCause(job)
      this.work[job] = timer.changeover[job] + problem.optionMinutes[option]
      this.workedBy[job] = problem.calendars[machine].workBy(end)
    }
    timed.sortByStart(from, to)
    timed.price()
    this.context.steps += to - from + (jobs.length >> 1)
  }

  private reset(): void {
    const { end, onward } = this.timed.timer
    while (this.touchedCount > 0) this.last[this.touched[--this.touchedCount]] = UNTOUCHED
    while (this.shiftedCount > 0) {
      const job = this.shifted[--this.shiftedCount]
      this.isShifted[job] = this.shift[job] = 0
      onward[job] = end[job] + this.problem.wait[job]
    }
  }

  /** Says whether any line changes. */
  private timeWindow({ from, to, window, newOption, moved, count }: Relocation): boolean {
    const { timed, last, oldLast } = this
    const { optionMachine } = this.problem
    for (let k = 0; k < 2 * count; k++) {
      const machine = k < count ? timed.machine[moved[k]] : optionMachine[newOption[moved[k - count]]]
      if (last[machine] === UNTOUCHED) this.touch(machine, timed.lastBefore(machine, from))
    }
    let changesLine = false
    for (let k = 0; k < to - from; k++) {
      const job = window[k]
      if (!this.isReached(job)) continue
      const old = timed.machine[job]
      const option = newOption[job] === NONE ? timed.option[job] : newOption[job]
      if (option !== timed.option[job] || last[old] !== timed.ahead[job]) changesLine = true
      if (oldLast[old] === NONE || timed.rank[job] > timed.rank[oldLast[old]]) oldLast[old] = job
      this.time(job, option)
    }
    return changesLine
  }

  /** Whether the move can have changed this job's times, in which case its machine is touched from now on. */
  private isReached(job: number): boolean {
    const machine = this.timed.machine[job]
    if (this.last[machine] !== UNTOUCHED) return true
    const earlier = this.problem.onlyBefore[job]
    const isReached =
      earlier >= 0
        ? this.isShifted[earlier] === 1
        : earlier !== NONE && this.problem.before[job].some((each) => this.isShifted[each])
    if (isReached) this.touch(machine, this.timed.ahead[job])
    return isReached
  }

  /** What the shifts so far cost the jobs from this rank on, at least. */
  private priceEdge(edge: number): number {
    const { rank, heldUpBy, delayPrice, behind, first, ahead, timer } = this.timed
    const { after, changeovers, family } = this.problem
    let price = 0
    for (let k = 0; k < this.shiftedCount; k++) {
      const job = this.shifted[k]
      const later = after[job]
      for (let e = 0; e < later.length; e++) {
        const next = later[e]
        if (rank[next] >= edge && heldUpBy[next] === job && !this.followsLine(next))
          price += delayPrice[next] * this.shift[job]
      }
    }
    for (let k = 0; k < this.touchedCount; k++) {
      const machine = this.touched[k]
      const job = this.oldLast[machine] === NONE ? first[machine] : behind[this.oldLast[machine]]
      if (job === NONE) continue
      price += delayPrice[job] * this.lineShift(job, machine)
      if (this.last[machine] === ahead[job]) continue
      this.reach = Math.max(this.reach, rank[job] + 1)
      const added = changeovers.minutes(machine, this.setUpFor(machine), family[job]) - timer.changeover[job]
      price += (delayPrice[job] + this.workPrice(machine)) * added
    }
    return price
  }

  /** Times a job after the window, and gives what that adds to the bound. */
  private timeFollower(job: number): number {
    const { timed } = this
    const machine = timed.machine[job]
    const cause = timed.heldUpBy[job]
    const passedOn =
      cause === NONE || this.followsLine(job) ? this.lineShift(job, machine) : this.shift[cause]
    const before = this.rise
    const added = this.time(job, timed.option[job]) - this.work[job]
    const shift = this.shift[job]
    const ownSlope = this.problem.nextLast[job] === NONE ? 0 : timed.costs.slope(job, timed.timer.end[job])
    const beyondSlope = this.rise - before - this.workPrice(machine) * added - ownSlope * shift
    return timed.delayPrice[job] * (shift - passedOn - added) + beyondSlope
  }

  /** Gives the job's changeover with its run time. */
  private time(job: number, option: number): number {
    const { problem, timed } = this
    const { timer, rank } = timed
    const machine = problem.optionMachine[option]
    const ahead = this.last[machine]
    const end = timer.probe(
      job,
      option,
      ahead === NONE ? problem.freeAt[machine] : this.endOf(ahead),
      this.setUpFor(machine),
      null,
    )
    const work = timer.probedChangeover + problem.optionMinutes[option]
    const old = timer.end[job]
    this.last[machine] = job
    this.context.steps++
    if (timer.probedStart > problem.pinnedAt[job]) this.rise = Infinity
    if (this.workWeight > 0)
      this.rise += this.workPrice(machine) * work - this.workPrice(timed.machine[job]) * this.work[job]
    if (end === old) return work
    const calendar = problem.calendars[machine]
    this.end[job] = end
    timer.onward[job] = end + problem.wait[job]
    this.shift[job] =
      calendar.workBy(end) - (machine === timed.machine[job] ? this.workedBy[job] : calendar.workBy(old))
    this.isShifted[(this.shifted[this.shiftedCount++] = job)] = 1
    if (problem.nextLast[job] !== NONE) this.rise += timed.costs.of(job, end) - timed.costs.of(job, old)
    const later = problem.after[job]
    for (let k = 0; k < later.length; k++) if (rank[later[k]] >= this.reach) this.reach = rank[later[k]] + 1
    const behind = timed.behind[job]
    if (behind !== NONE && rank[behind] >= this.reach) this.reach = rank[behind] + 1
    return work
  }

  private setUpFor(machine: number): number {
    const ahead = this.last[machine]
    return ahead === NONE ? this.problem.setUpFor[machine] : this.problem.family[ahead]
  }

  private workPrice(machine: number): number {
    return this.workWeight * this.context.prices[machine]
  }

  /** Whether the job is held up by its machine. The job ahead holds it up through their link instead, if that has a wait. */
  private followsLine(job: number): boolean {
    const ahead = this.timed.ahead[job]
    return (
      ahead !== NONE &&
      this.timed.heldUpBy[job] === ahead &&
      !(this.problem.wait[ahead] > 0 && this.problem.before[job].includes(ahead))
    )
  }

  /** How much later the job's machine is free for it, if that is what it waits for. */
  private lineShift(job: number, machine: number): number {
    if (!this.followsLine(job)) return 0
    const ahead = this.timed.ahead[job]
    const fresh = this.last[machine]
    if (fresh === ahead) return this.shift[fresh]
    const free = fresh === NONE ? this.problem.freeAt[machine] : this.endOf(fresh)
    return this.problem.calendars[machine].workBy(free) - this.workedBy[ahead]
  }

  private endOf(job: number): number {
    return this.isShifted[job] ? this.end[job] : this.timed.timer.end[job]
  }

  private touch(machine: number, last: number): void {
    this.last[machine] = this.oldLast[machine] = last
    this.touched[this.touchedCount++] = machine
  }
}
