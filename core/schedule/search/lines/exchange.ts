import type { Problem } from '../../model/problem'
import type { SearchContext } from '../base/context'
import type { Costs } from '../base/costs'
import type { Line } from './line'

/** The places of a line from `from` up to `to`. An empty block marks a gap between jobs. */
export interface JobBlock {
  line: Line
  from: number
  to: number
}

/**
 * The one kind of move: two blocks change places. Inserting, swapping, moving a batch and swapping two lines'
 * tails are all cases of it. Within one line, `first` ends where `second` begins, or earlier.
 */
export interface Exchange {
  first: JobBlock
  second: JobBlock
}

export function riseOf({ first, second }: Exchange, splice: Splice): number {
  if (first.line !== second.line)
    return riseOfReplacing(first, second, splice) + riseOfReplacing(second, first, splice)
  splice.open(first.line, first.from)
  splice.appendOwn(second.from, second.to)
  splice.appendOwn(first.to, second.from)
  splice.appendOwn(first.from, first.to)
  splice.appendOwn(second.to, first.line.length)
  return splice.rise()
}

function riseOfReplacing(old: JobBlock, fresh: JobBlock, splice: Splice): number {
  splice.open(old.line, old.from)
  splice.append(fresh.line, fresh.from, fresh.to)
  splice.appendOwn(old.to, old.line.length)
  return splice.rise()
}

/** `spare` must have room for every job. */
export function makeExchange({ first, second }: Exchange, spare: Int32Array): void {
  const [firstSize, secondSize] = [first.to - first.from, second.to - second.from]
  for (let k = 0; k < firstSize; k++) spare[k] = first.line.jobs[first.from + k]
  for (let k = 0; k < secondSize; k++) spare[firstSize + k] = second.line.jobs[second.from + k]
  if (first.line === second.line) {
    const { jobs } = first.line
    jobs.copyWithin(first.from + secondSize, first.to, second.from)
    for (let k = 0; k < secondSize; k++) jobs[first.from + k] = spare[firstSize + k]
    for (let k = 0; k < firstSize; k++) jobs[second.to - firstSize + k] = spare[k]
  } else {
    replace(first, spare, firstSize, secondSize)
    replace(second, spare, 0, firstSize)
    second.line.retime(second.from)
  }
  first.line.retime(first.from)
}

function replace({ line, from, to }: JobBlock, source: Int32Array, start: number, size: number): void {
  if (size !== to - from) line.jobs.copyWithin(from + size, to, line.length)
  for (let k = 0; k < size; k++) line.jobs[from + k] = source[start + k]
  line.length += size - (to - from)
}

/** A stretch this short is timed job by job even for a bound: it is usually the one that moves far. */
const SHORT_STRETCH = 2

/** Prices a changed line, piece by piece, without changing it. Times are working minutes, as in a Line. */
export class Splice {
  /** Otherwise long stretches are shifted as a whole, which gives a lower bound in constant time. */
  isExact = false
  private line!: Line
  private length = 0
  private time = 0
  private cost = 0
  private setUpFor = 0
  private readonly problem: Problem
  private readonly hasReleases: boolean
  private readonly hasPins: boolean

  constructor(
    private readonly context: SearchContext,
    private readonly costs: Costs | null,
  ) {
    this.problem = context.problem
    this.hasReleases = context.traits.hasReleases
    this.hasPins = context.traits.hasPins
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

  /** How much more the spliced line costs than the line. */
  rise(): number {
    const { line } = this
    const overrun =
      line.overrunCost(this.length, this.time) - line.overrunCost(line.length, line.end[line.length])
    return this.cost - line.cost[line.length] + overrun
  }

  private appendJob(job: number): void {
    const { changeovers, family, machineCount } = this.problem
    const { machine, minutes } = this.line
    const work =
      changeovers.minutes(machine, this.setUpFor, family[job]) + minutes[job * machineCount + machine]
    if (this.hasPins) this.keepPin(job)
    this.time = (this.hasReleases ? Math.max(this.time, this.line.releaseOf(job)) : this.time) + work
    this.cost += this.costs ? this.costs.of(job, this.line.timeOf(this.time, work)) : this.line.price * work
    this.setUpFor = family[job]
    this.length++
    this.context.steps++
  }

  /** Apart from `appendJob`, so that that stays short enough to be inlined. */
  private keepPin(job: number): void {
    const { calendar } = this.line
    if (calendar.nextOpen(calendar.timeAt(this.time)) > this.problem.pinnedAt[job]) this.cost = Infinity
  }
}
