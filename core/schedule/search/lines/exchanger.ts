import { drawOption, type SearchContext } from '../base/context'
import type { JobBlock, Exchange } from './exchange'
import type { Line } from './line'

/** The longest block that is drawn by size. Batches of one family and tails of lines may be longer. */
const LONGEST_BLOCK = 15
const LONGEST_TAIL = 30
/** The farthest move for which all distances are equally likely. */
const LONGEST_LEAP = 60
/** How many places to each side are compared for the cheapest changeovers. */
const FIT_WINDOW = 8

/** Draws random exchanges, favouring the small, the near in time, and those that save changeovers. */
export class Exchanger implements Exchange {
  first: JobBlock
  second: JobBlock
  private rotationShare = 0

  constructor(
    private readonly context: SearchContext,
    private readonly lines: readonly Line[],
    private readonly machineOf: Int32Array,
    private readonly placeOf: Int32Array,
  ) {
    this.vary()
    this.first = { line: lines[0], from: 0, to: 0 }
    this.second = { line: lines[0], from: 0, to: 0 }
  }

  /** Takes another mix of moves. */
  vary(): void {
    const { dice, parameters } = this.context
    this.rotationShare = dice.bits() & 1 ? parameters.manyRotations : parameters.fewRotations
  }

  /** Sets `first` and `second`. False if the draw is no move that can be made. */
  draw(): boolean {
    const { dice, problem, traits } = this.context
    const { first, second } = this
    const job = dice.below(problem.jobCount)
    // Each choice below reads its own bits of this one draw.
    const choices = dice.bits()
    first.line = this.lines[this.machineOf[job]]
    second.line =
      (choices & 3) === 0 ? first.line : this.lines[problem.optionMachine[drawOption(this.context, job)]]
    if (traits.hasChangeovers && first.line === second.line && dice.fraction() < this.rotationShare)
      return drawRotation(this.context, this, this.placeOf[job])
    this.grow(first, this.placeOf[job], (choices >> 2) & 7)

    const near = this.placeNear(first, second.line, (choices >> 5) & 7)
    // Of 16 moves, one swaps the lines' tails, seven swap blocks, and the others insert, most where it fits best.
    const kind = (choices >> 8) & 15
    if (kind === 0 && first.line !== second.line) {
      first.to = first.line.length
      second.from = near
      second.to = second.line.length
      if (first.to - first.from + second.to - near > LONGEST_TAIL) return false
    } else if (kind < 8 && near < second.line.length) this.grow(second, near, (choices >> 12) & 7)
    else
      second.from = second.to =
        traits.hasChangeovers && kind >= 10 ? this.bestFit(first, second.line, near) : near

    if (first.line !== second.line) return this.canRun(first, second.line) && this.canRun(second, first.line)
    if (second.from === second.to && second.from >= first.from && second.from <= first.to) return false
    if (second.from < first.from) {
      this.first = second
      this.second = first
    }
    return this.first.to <= this.second.from
  }

  /** Makes a block at this place: one job, a few, or all its neighbours of one family. `kind` is three random bits. */
  private grow(block: JobBlock, place: number, kind: number): void {
    const { jobs, length } = block.line
    const { dice, problem, traits } = this.context
    block.from = place
    block.to = place + 1
    if (kind < (traits.hasChangeovers ? 3 : 5)) return
    if (kind === 3 && traits.hasChangeovers) {
      const { family } = problem
      const own = family[jobs[place]]
      while (block.from > 0 && family[jobs[block.from - 1]] === own) block.from--
      while (block.to < length && family[jobs[block.to]] === own) block.to++
      if (block.to - block.from > 1) return
    }
    block.to = Math.min(length, place + 1 + dice.smallUpTo(traits.hasChangeovers ? LONGEST_BLOCK : 2))
  }

  /** A place in `line`, more likely near the block's time than far from it. `kind` is three random bits. */
  private placeNear({ line: own, from, to }: JobBlock, line: Line, kind: number): number {
    const { dice, problem, traits } = this.context
    if (problem.objective === 'makespan' && !traits.hasReleases) return dice.below(line.length + 1)
    let place = kind & 1 ? to - 1 : from
    if (line !== own) {
      const time = (own.end[from] + own.end[from + 1]) / 2
      place = line.placeAt(traits.hasShifts ? line.calendar.workBy(own.calendar.timeAt(time)) : time)
      if ((kind & 2) === 0) return Math.min(line.length, place + (dice.bits() & kind & 1))
    }
    const room = kind & 1 ? line.length - place : place
    if (room === 0) return place
    // A short changeover may be worth a long way.
    const distance =
      kind & 4 && traits.hasChangeovers ? 1 + dice.below(Math.min(room, LONGEST_LEAP)) : dice.smallUpTo(room)
    return kind & 1 ? place + distance : place - distance
  }

  /** The gap around this place where the block adds the least changeover. */
  private bestFit({ line: own, from, to }: JobBlock, line: Line, place: number): number {
    const { changeovers, family } = this.context.problem
    const { machine, jobs, length } = line
    const [opening, closing] = [family[own.jobs[from]], family[own.jobs[to - 1]]]
    const last = Math.min(length, place + FIT_WINDOW)
    let best = place
    for (let at = Math.max(0, place - FIT_WINDOW), least = Infinity; at <= last; at++) {
      if (line === own && at >= from && at <= to) continue
      const before = line.familyBefore(at)
      let added = changeovers.minutes(machine, before, opening)
      if (at < length) {
        const after = family[jobs[at]]
        added += changeovers.minutes(machine, closing, after) - line.changeover[at]
      }
      if (added > least || (added === least && at > place)) continue
      least = added
      best = at
    }
    this.context.steps += FIT_WINDOW
    return best
  }

  private canRun({ line, from, to }: JobBlock, { machine, minutes }: Line): boolean {
    const { machineCount } = this.context.problem
    for (let at = from; at < to; at++)
      if (minutes[line.jobs[at] * machineCount + machine] === Infinity) return false
    return true
  }
}

/** The cuts lie within this many places of the first. */
const REACH = 60

/**
 * Makes the exchange one of two neighbouring stretches of `first.line`, of any length: the Or-3opt move. It cuts
 * the line three times, and the job before each cut is then followed by the job after the next cut, in a circle.
 * Three random changeovers are hardly ever all short, so the second and third cuts are each the best of a few draws.
 */
function drawRotation(context: SearchContext, { first, second }: Exchange, place: number): boolean {
  const { dice, parameters } = context
  const { line } = first
  const lowest = Math.max(0, place - REACH)
  const cuts = Math.min(line.length, place + REACH) + 1 - lowest
  if (cuts < 3) return false
  const draws = Math.min(parameters.rotationDraws, (cuts + 2) >> 2)
  const cutAt = (onward: number): number => place + onward - (place + onward < lowest + cuts ? 0 : cuts)

  let middle = 0
  for (let draw = 0, least = Infinity; draw < draws; draw++) {
    const onward = 1 + dice.below(cuts - 2)
    const added = addedByJoining(context, line, place, cutAt(onward))
    if (added >= least) continue
    least = added
    middle = onward
  }
  let last = 0
  const middleCut = cutAt(middle)
  for (let draw = 0, least = Infinity; draw < draws; draw++) {
    const cut = cutAt(middle + 1 + dice.below(cuts - 1 - middle))
    const added = addedByJoining(context, line, middleCut, cut) + addedByJoining(context, line, cut, place)
    if (added >= least) continue
    least = added
    last = cut
  }
  context.steps += draws
  first.from = Math.min(place, middleCut, last)
  second.to = Math.max(place, middleCut, last)
  first.to = second.from = place + middleCut + last - first.from - second.to
  return true
}

/** How much longer the changeover into the job after one cut gets, if it follows the job before another. */
function addedByJoining({ problem }: SearchContext, line: Line, before: number, after: number): number {
  if (after === line.length) return 0
  const family = problem.family[line.jobs[after]]
  return problem.changeovers.minutes(line.machine, line.familyBefore(before), family) - line.changeover[after]
}
