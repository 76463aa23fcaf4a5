import { NONE, type Problem } from '../../problem/problem'
import type { Context } from '../base/context'
import type { Costs } from '../base/costs'
import type { Network } from './network'
import type { Relocation } from './relocation'

const UNTOUCHED = -2

/**
 * Times a relocation without making it. Every end is a convex function of the ends before it, so the shifts at
 * the edge of what has been timed, each times its delay price, bound the effect on all the rest from below.
 * Most moves are refused by that bound as soon as their own stretch is timed.
 */
export class Trial {
  /** No job from this rank on gets another time. */
  reach = 0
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
    private readonly context: Context,
    private readonly costs: Costs,
    private readonly network: Network,
    private readonly workWeight: number,
  ) {
    const { jobCount, machineCount } = (this.problem = context.problem)
    this.end = new Float64Array(jobCount)
    this.shift = new Float64Array(jobCount)
    this.isShifted = new Uint8Array(jobCount)
    this.shifted = new Int32Array(jobCount)
    this.last = new Int32Array(machineCount).fill(UNTOUCHED)
    this.touched = new Int32Array(machineCount)
    this.oldLast = new Int32Array(machineCount)
  }

  /** Infinity if the move changes no line, or is seen to cost more than `cutoff`. */
  riseOf(move: Relocation, cutoff: number): number {
    this.reset()
    this.reach = move.to
    if (!this.timeWindow(move)) return Infinity
    let bound = this.rise + this.priceEdge(move.to)
    let at = move.to
    for (; at < this.reach && bound <= cutoff; at++) {
      const job = this.network.jobs[at]
      if (this.isReached(job)) bound += this.timeFollower(job)
    }
    this.context.steps += (at - move.from) >> 1
    return bound <= cutoff ? this.rise : Infinity
  }

  private reset(): void {
    while (this.touchedCount > 0) this.last[this.touched[--this.touchedCount]] = UNTOUCHED
    while (this.shiftedCount > 0) {
      const job = this.shifted[--this.shiftedCount]
      this.isShifted[job] = this.shift[job] = 0
    }
    this.rise = 0
  }

  /** Says whether any line changes. */
  private timeWindow({ from, to, window, newMachine, moved, count }: Relocation): boolean {
    const { network, last, oldLast } = this
    for (let k = 0; k < 2 * count; k++) {
      const machine = k < count ? network.machine[moved[k]] : newMachine[moved[k - count]]
      if (last[machine] === UNTOUCHED) this.touch(machine, network.lastBefore(machine, from))
    }
    let changesLine = false
    for (let k = 0; k < to - from; k++) {
      const job = window[k]
      if (!this.isReached(job)) continue
      const old = network.machine[job]
      const machine = newMachine[job] === NONE ? old : newMachine[job]
      if (machine !== old || last[machine] !== network.ahead[job]) changesLine = true
      if (oldLast[old] === NONE || network.rank[job] > network.rank[oldLast[old]]) oldLast[old] = job
      this.time(job, machine, this.workOf(job, machine))
    }
    return changesLine
  }

  /** Whether the move can have changed this job's times, in which case its machine is touched from now on. */
  private isReached(job: number): boolean {
    const machine = this.network.machine[job]
    if (this.last[machine] !== UNTOUCHED) return true
    const lowerStep = this.problem.previousStep[job]
    if (lowerStep === NONE || !this.isShifted[lowerStep]) return false
    this.touch(machine, this.network.ahead[job])
    return true
  }

  /** What the shifts so far cost the jobs from this rank on, at least. */
  private priceEdge(edge: number): number {
    const { rank, waitsFor, delayPrice, behind, first, ahead, work } = this.network
    let price = 0
    for (let k = 0; k < this.shiftedCount; k++) {
      const job = this.shifted[k]
      const next = this.problem.nextStep[job]
      if (next !== NONE && rank[next] >= edge && waitsFor[next] === job && ahead[next] !== job)
        price += delayPrice[next] * this.shift[job]
    }
    for (let k = 0; k < this.touchedCount; k++) {
      const machine = this.touched[k]
      const job = this.oldLast[machine] === NONE ? first[machine] : behind[this.oldLast[machine]]
      if (job === NONE) continue
      price += delayPrice[job] * this.lineShift(job, machine)
      if (this.last[machine] === ahead[job]) continue
      this.reach = Math.max(this.reach, rank[job] + 1)
      price += (delayPrice[job] + this.workPrice(machine)) * (this.workOf(job, machine) - work[job])
    }
    return price
  }

  /** Times a job after the window, and gives what that adds to the bound. */
  private timeFollower(job: number): number {
    const { network } = this
    const machine = network.machine[job]
    const cause = network.waitsFor[job]
    const passedOn =
      cause === network.ahead[job] || cause === NONE ? this.lineShift(job, machine) : this.shift[cause]
    const work = this.workOf(job, machine)
    const added = work - network.work[job]
    const before = this.rise
    this.time(job, machine, work)
    const shift = this.shift[job]
    const ownSlope = this.problem.nextStep[job] === NONE ? this.costs.slope(job, network.end[job]) : 0
    const beyondSlope = this.rise - before - this.workPrice(machine) * added - ownSlope * shift
    return network.delayPrice[job] * (shift - passedOn - added) + beyondSlope
  }

  private time(job: number, machine: number, work: number): void {
    const { problem, network } = this
    const ahead = this.last[machine]
    const lowerStep = problem.previousStep[job]
    const free = ahead === NONE ? problem.freeAt[machine] : this.endOf(ahead)
    const ready = Math.max(free, lowerStep === NONE ? 0 : this.endOf(lowerStep), problem.release[job])
    const calendar = problem.calendars[machine]
    const end = calendar.after(ready, work)
    const old = network.end[job]
    this.last[machine] = job
    this.context.steps++
    if (this.workWeight > 0)
      this.rise += this.workPrice(machine) * work - this.workPrice(network.machine[job]) * network.work[job]
    if (end === old) return

    this.end[job] = end
    this.shift[job] =
      calendar.workBy(end) - (machine === network.machine[job] ? network.workedBy[job] : calendar.workBy(old))
    this.isShifted[(this.shifted[this.shiftedCount++] = job)] = 1
    const next = problem.nextStep[job]
    const behind = network.behind[job]
    if (next === NONE) this.rise += this.costs.of(job, end) - this.costs.of(job, old)
    else if (network.rank[next] >= this.reach) this.reach = network.rank[next] + 1
    if (behind !== NONE && network.rank[behind] >= this.reach) this.reach = network.rank[behind] + 1
  }

  private workOf(job: number, machine: number): number {
    const { problem, network } = this
    const ahead = this.last[machine]
    if (ahead === network.ahead[job] && machine === network.machine[job]) return network.work[job]
    const from = ahead === NONE ? problem.setUpFor[machine] : problem.family[ahead]
    return (
      problem.changeovers.minutes(machine, from, problem.family[job]) +
      problem.minutes[job * problem.machineCount + machine]
    )
  }

  private workPrice(machine: number): number {
    return this.workWeight * this.context.prices[machine]
  }

  /** How much later the job's machine is free for it, if that is what it waits for. */
  private lineShift(job: number, machine: number): number {
    const { ahead, waitsFor, workedBy } = this.network
    const fresh = this.last[machine]
    if (ahead[job] === NONE || waitsFor[job] !== ahead[job]) return 0
    if (fresh === ahead[job]) return this.shift[fresh]
    const free = fresh === NONE ? this.problem.freeAt[machine] : this.endOf(fresh)
    return this.problem.calendars[machine].workBy(free) - workedBy[ahead[job]]
  }

  private endOf(job: number): number {
    return this.isShifted[job] ? this.end[job] : this.network.end[job]
  }

  private touch(machine: number, last: number): void {
    this.last[machine] = this.oldLast[machine] = last
    this.touched[this.touchedCount++] = machine
  }
}
