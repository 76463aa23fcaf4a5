import type { Problem } from '../../problem/problem'
import type { Context } from '../base/context'
import type { Costs } from '../base/costs'
import type { Line } from './line'

/** A stretch this short is timed job by job even for a bound: it is usually the one that moves far. */
const SHORT_STRETCH = 2

/** Prices a changed line, piece by piece, without changing it. Times are working minutes, as in a Line. */
export class Draft {
  /** Otherwise long stretches are shifted as a whole, which gives a lower bound in constant time. */
  isExact = false
  private line!: Line
  private length = 0
  private time = 0
  private cost = 0
  private setUpFor = 0
  private readonly problem: Problem
  private readonly hasReleases: boolean

  constructor(
    private readonly context: Context,
    private readonly costs: Costs | null,
  ) {
    this.problem = context.problem
    this.hasReleases = context.traits.hasReleases
  }

  /** Starts with the jobs before this place. */
  open(line: Line, place: number): void {
    this.line = line
    this.length = place
    this.time = line.end[place]
    this.cost = line.cost[place]
    this.setUpFor = line.familyBefore(place)
  }

  /** Appends a stretch of any line. */
  append({ jobs }: Line, from: number, to: number): void {
    for (let at = from; at < to; at++) this.appendJob(jobs[at])
  }

  /** Appends a stretch of the line itself. */
  appendOwn(from: number, to: number): void {
    if (from === to) return
    const { jobs, end, idle, cost, slope, nextWait } = this.line
    const timesEach = this.isExact || (to - from <= SHORT_STRETCH && this.costs !== null)
    do this.appendJob(jobs[from++])
    while (timesEach && from < to && this.time !== end[from])
    if (from === to) return

    // A shift in time reaches the jobs up to the next wait in full. Beyond it, only a delay goes on.
    const shift = this.time - end[from]
    const wait = Math.min(nextWait[from - 1], to)
    this.cost += cost[to] - cost[from] + shift * (slope[wait] - slope[from])
    this.time = end[to] + (wait === to ? shift : Math.max(0, shift - (idle[to] - idle[from])))
    this.setUpFor = this.problem.family[jobs[to - 1]]
    this.length += to - from
  }

  /** How much more the draft costs than the line. */
  rise(): number {
    const { line } = this
    const overrun =
      line.overrunCost(this.length, this.time) - line.overrunCost(line.length, line.end[line.length])
    return this.cost - line.cost[line.length] + overrun
  }

  private appendJob(job: number): void {
    const { changeovers, family, minutes, machineCount } = this.problem
    const { machine } = this.line
    const work =
      changeovers.minutes(machine, this.setUpFor, family[job]) + minutes[job * machineCount + machine]
    this.time = (this.hasReleases ? Math.max(this.time, this.line.releaseOf(job)) : this.time) + work
    this.cost += this.costs ? this.costs.of(job, this.line.timeOf(this.time, work)) : this.line.price * work
    this.setUpFor = family[job]
    this.length++
    this.context.steps++
  }
}
