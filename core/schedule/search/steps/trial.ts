import { NONE, type Problem } from '../../problem/problem'
import type { Context } from '../base/context'
import type { Costs } from '../base/costs'
import type { Network } from './network'
import type { Relocation } from './relocation'

/**
 * Times a relocation without making it. Every end is a convex function of the ends before it, so the shifts at
 * the edge of what has been timed, each times its delay price, bound the effect on all the rest from below.
 * Most moves are refused by that bound as soon as their own stretch is timed.
 */
export class Trial {
  /** No job from this rank on gets another time. */
  reach = 0
  /** Entries of the arrays below count only where their mark is that of the current trial. */
  private mark = 0
  private readonly jobMark: Float64Array
  private readonly end: Float64Array
  /** By job: how many working minutes later it ends. */
  private readonly shift: Float64Array
  private readonly machineMark: Float64Array
  /** By machine: its last job so far, with and without the move. */
  private readonly newLast: Int32Array
  private readonly oldLast: Int32Array
  private readonly touched: Int32Array
  private touchedCount = 0
  private rise = 0
  /** The changeover and run time of the job that was timed last. */
  private work = 0
  private readonly problem: Problem

  /** `workWeight` is the cost of a minute of work. */
  constructor(
    private readonly context: Context,
    private readonly costs: Costs,
    private readonly network: Network,
    private readonly workWeight: number,
  ) {
    const { jobCount, machineCount } = (this.problem = context.problem)
    this.jobMark = new Float64Array(jobCount)
    this.end = new Float64Array(jobCount)
    this.shift = new Float64Array(jobCount)
    this.machineMark = new Float64Array(machineCount)
    this.newLast = new Int32Array(machineCount)
    this.oldLast = new Int32Array(machineCount)
    this.touched = new Int32Array(machineCount)
  }

  /** Infinity if the move cannot be run, changes no line, or is seen to cost more than `cutoff`. */
  riseOf(move: Relocation, cutoff: number): number {
    this.mark++
    this.rise = this.touchedCount = 0
    this.reach = move.to
    this.context.steps += move.to - move.from
    if (!this.timeWindow(move)) return Infinity
    let bound = this.rise + this.priceEdge(move)
    let at = move.to
    for (; at < this.reach && bound <= cutoff; at++)
      bound += this.timeFollower(this.network.jobs[at], move.from)
    this.context.steps += at - move.to
    return bound <= cutoff ? this.rise : Infinity
  }

  private timeWindow({ from, to, window, newMachine }: Relocation): boolean {
    const { network } = this
    let changesLine = false
    for (let k = 0; k < to - from; k++) {
      const job = window[k]
      const lowerStep = this.problem.previousStep[job]
      if (lowerStep !== NONE && this.jobMark[lowerStep] !== this.mark && network.rank[lowerStep] >= from)
        return false
      const old = network.machine[job]
      const machine = newMachine[job] < 0 ? old : newMachine[job]
      if (this.machineMark[old] !== this.mark) this.touch(old, this.lastAhead(job, from))
      if (this.machineMark[machine] !== this.mark) this.touch(machine, network.lastBefore(machine, from))
      if (machine !== old || this.newLast[machine] !== network.ahead[job]) changesLine = true
      this.time(job, machine)
    }
    return changesLine
  }

  /** What the window's shifts cost the jobs after it, at least. */
  private priceEdge({ from, to }: Relocation): number {
    const { jobs, rank, waitsFor, delayPrice, behind, first, ahead } = this.network
    let price = 0
    for (let at = from; at < to; at++) {
      const job = jobs[at]
      const next = this.problem.nextStep[job]
      this.oldLast[this.network.machine[job]] = job
      if (next !== NONE && rank[next] >= to && waitsFor[next] === job && ahead[next] !== job)
        price += delayPrice[next] * this.shift[job]
    }
    for (let k = 0; k < this.touchedCount; k++) {
      const machine = this.touched[k]
      const job = this.oldLast[machine] === NONE ? first[machine] : behind[this.oldLast[machine]]
      if (job === NONE) continue
      if (this.newLast[machine] !== ahead[job]) this.reach = Math.max(this.reach, rank[job] + 1)
      const added = this.workOf(job, machine) - this.network.work[job]
      price +=
        delayPrice[job] * (added + this.lineShift(job, machine)) +
        this.workWeight * this.context.prices[machine] * added
    }
    return price
  }

  /** Times a job after the window, and gives what that adds to the bound. */
  private timeFollower(job: number, from: number): number {
    const { network } = this
    const machine = network.machine[job]
    if (this.machineMark[machine] !== this.mark) this.touch(machine, this.lastAhead(job, from))
    const cause = network.waitsFor[job]
    const passedOn = cause === network.ahead[job] ? this.lineShift(job, machine) : this.shiftOf(cause)
    const before = this.rise
    this.time(job, machine)
    const added = this.work - network.work[job]
    const shift = this.shift[job]
    if (shift === 0 && passedOn === 0 && added === 0) return 0
    const ownSlope = this.problem.nextStep[job] === NONE ? this.costs.slope(job, network.end[job]) : 0
    const beyondSlope =
      this.rise - before - this.workWeight * this.context.prices[machine] * added - ownSlope * shift
    return network.delayPrice[job] * (shift - passedOn - added) + beyondSlope
  }

  private time(job: number, machine: number): void {
    const { problem, network, costs } = this
    const ahead = this.newLast[machine]
    const lowerStep = problem.previousStep[job]
    const free = ahead === NONE ? problem.freeAt[machine] : this.endOf(ahead)
    const ready = Math.max(free, problem.release[job], lowerStep === NONE ? 0 : this.endOf(lowerStep))
    const calendar = problem.calendars[machine]
    this.work = this.workOf(job, machine)
    const end = (this.end[job] = calendar.after(ready, this.work))
    const old = network.end[job]
    this.jobMark[job] = this.mark
    this.newLast[machine] = job
    const { prices } = this.context
    this.rise +=
      this.workWeight * (prices[machine] * this.work - prices[network.machine[job]] * network.work[job])
    this.shift[job] = end === old ? 0 : calendar.workBy(end) - calendar.workBy(old)
    if (end === old) return
    const next = problem.nextStep[job]
    const behind = network.behind[job]
    if (next === NONE) this.rise += costs.of(job, end) - costs.of(job, old)
    else this.reach = Math.max(this.reach, network.rank[next] + 1)
    if (behind !== NONE) this.reach = Math.max(this.reach, network.rank[behind] + 1)
  }

  private workOf(job: number, machine: number): number {
    const { changeovers, family, setUpFor, minutes, machineCount } = this.problem
    const ahead = this.newLast[machine]
    const from = ahead === NONE ? setUpFor[machine] : family[ahead]
    return changeovers.minutes(machine, from, family[job]) + minutes[job * machineCount + machine]
  }

  /** How much later the job's machine is free for it, if that is what it waits for. */
  private lineShift(job: number, machine: number): number {
    const { ahead, waitsFor, end } = this.network
    const fresh = this.newLast[machine]
    if (ahead[job] === NONE || waitsFor[job] !== ahead[job]) return 0
    if (fresh === ahead[job]) return this.shiftOf(fresh)
    const calendar = this.problem.calendars[machine]
    const free = fresh === NONE ? this.problem.freeAt[machine] : this.endOf(fresh)
    return calendar.workBy(free) - calendar.workBy(end[ahead[job]])
  }

  private endOf(job: number): number {
    return this.jobMark[job] === this.mark ? this.end[job] : this.network.end[job]
  }

  private shiftOf(job: number): number {
    return job !== NONE && this.jobMark[job] === this.mark ? this.shift[job] : 0
  }

  /** The last job of this job's line that is ranked before `rank`. */
  private lastAhead(job: number, rank: number): number {
    while (job !== NONE && this.network.rank[job] >= rank) job = this.network.ahead[job]
    return job
  }

  private touch(machine: number, last: number): void {
    this.machineMark[machine] = this.mark
    this.newLast[machine] = this.oldLast[machine] = last
    this.touched[this.touchedCount++] = machine
  }
}
