import { cheapestPrices } from '../../bound/prices'
import { drawOption, type SearchContext } from '../base/context'
import type { Line } from './line'

/** A line's jobs while it is being rebuilt, and the working minute at which they would end. */
interface Copy {
  line: Line
  jobs: Int32Array
  length: number
  end: number
  isInUse: boolean
}

/**
 * Ruin and recreate, after Christiaens and Vanden Berghe: a few strings of jobs are taken out of related lines, and
 * each job goes back where it costs least. It finds the chains of three or more moves that full machines need.
 * It serves for makespan where no job waits for its release, since a line's end then follows from its work alone.
 */
export class Rebuild {
  /** The lines that the latest attempt changed. */
  readonly changed: Copy[] = []
  private readonly copies: Copy[]
  private readonly removed: number[] = []
  private readonly cheapest: Float64Array
  private gap = 0

  constructor(
    private readonly context: SearchContext,
    lines: readonly Line[],
  ) {
    this.copies = lines.map((line) => ({
      line,
      jobs: line.jobs.slice(),
      length: 0,
      end: 0,
      isInUse: false,
    }))
    this.cheapest = cheapestPrices(context.problem, context.prices)
  }

  /** Rebuilds around the job at this place, and gives the rise in cost, or Infinity once it will pass `allowance`. */
  attempt(machine: number, place: number, allowance: number): number {
    const { context, removed, changed, cheapest } = this
    const { dice, parameters } = context
    for (let copy = changed.pop(); copy; copy = changed.pop()) copy.isInUse = false
    while (removed.length > 0) removed.pop()

    let rise = this.removeString(this.copyOf(machine), place)
    for (let strings = 1 + dice.below(parameters.mostStrings - 1); strings > 0; strings--) {
      const copy = this.copyOf(
        context.problem.optionMachine[drawOption(context, removed[dice.below(removed.length)])],
      )
      if (copy.length > 0) rise += this.removeString(copy, dice.below(copy.length))
    }
    let stillToAdd = 0
    for (const job of removed) stillToAdd += cheapest[job]
    while (removed.length > 0 && rise + stillToAdd <= allowance) {
      const drawn = dice.below(removed.length)
      const job = removed[drawn]
      removed[drawn] = removed[removed.length - 1]
      removed.pop()
      stillToAdd -= cheapest[job]
      rise += this.insert(job, allowance - rise - stillToAdd)
    }
    return removed.length > 0 ? Infinity : rise
  }

  private copyOf(machine: number): Copy {
    const copy = this.copies[machine]
    if (copy.isInUse) return copy
    const { jobs, length, end } = copy.line
    for (let at = 0; at < length; at++) copy.jobs[at] = jobs[at]
    copy.length = length
    copy.end = end[length]
    copy.isInUse = true
    this.changed.push(copy)
    this.context.steps += 2 + (length >> 3)
    return copy
  }

  /** Takes out a few neighbouring jobs, among them the one at this place, and gives the rise in cost. */
  private removeString(copy: Copy, place: number): number {
    const { dice, problem, parameters } = this.context
    const { changeovers, family, machineCount, setUpFor } = problem
    const { jobs, length, line } = copy
    const { machine, minutes } = line
    const size = 1 + dice.below(Math.min(length, parameters.longestString))
    const from = Math.max(0, Math.min(place - dice.below(size), length - size))
    const before = from > 0 ? family[jobs[from - 1]] : setUpFor[machine]
    let last = before
    let added = 0
    for (let at = from; at < from + size; at++) {
      const job = jobs[at]
      added -= changeovers.minutes(machine, last, family[job]) + minutes[job * machineCount + machine]
      last = family[job]
      this.removed.push(job)
    }
    if (from + size < length) {
      const after = family[jobs[from + size]]
      added += changeovers.minutes(machine, before, after) - changeovers.minutes(machine, last, after)
    }
    for (let at = from + size; at < length; at++) jobs[at - size] = jobs[at]
    const rise =
      line.price * added +
      line.overrunCost(length - size, copy.end + added) -
      line.overrunCost(length, copy.end)
    copy.length -= size
    copy.end += added
    this.context.steps += size
    return rise
  }

  /** Puts the job where it costs least, and gives that cost; Infinity if it is more than `most` everywhere. */
  private insert(job: number, most: number): number {
    const { optionStart, optionMachine, optionMinutes } = this.context.problem
    const { prices } = this.context
    let least = most
    let machine = -1
    let place = 0
    let work = 0
    for (let k = optionStart[job]; k < optionStart[job + 1]; k++) {
      const own = optionMinutes[k]
      if (prices[optionMachine[k]] * own > least) continue
      const copy = this.copies[optionMachine[k]]
      const { line } = copy
      const length = copy.isInUse ? copy.length : line.length
      const end = copy.isInUse ? copy.end : line.end[length]
      const overrun = line.overrunCost(length, end)
      if (line.price * own + line.overrunCost(1, end + own) - overrun > least) continue
      const added = own + this.findGap(line.machine, copy.isInUse ? copy.jobs : line.jobs, length, job)
      const rise = line.price * added + line.overrunCost(1, end + added) - overrun
      if (rise > least) continue
      least = rise
      machine = line.machine
      place = this.gap
      work = added
    }
    this.context.steps += 2 + ((optionStart[job + 1] - optionStart[job]) >> 2)
    if (machine < 0) return Infinity
    const copy = this.copyOf(machine)
    for (let at = copy.length++; at > place; at--) copy.jobs[at] = copy.jobs[at - 1]
    copy.jobs[place] = job
    copy.end += work
    return least
  }

  /** Sets `gap` to where the job adds the least changeover, and gives that changeover. */
  private findGap(machine: number, jobs: Int32Array, length: number, job: number): number {
    const { changeovers, family, setUpFor } = this.context.problem
    const own = family[job]
    let least = changeovers.minutes(machine, length > 0 ? family[jobs[length - 1]] : setUpFor[machine], own)
    this.gap = length
    if (changeovers.isEmpty) return 0
    for (let at = 0, before = setUpFor[machine]; at < length; at++) {
      const after = family[jobs[at]]
      const added =
        changeovers.minutes(machine, before, own) +
        changeovers.minutes(machine, own, after) -
        changeovers.minutes(machine, before, after)
      before = after
      if (added >= least) continue
      least = added
      this.gap = at
    }
    this.context.steps += 1 + (length >> 1)
    return least
  }
}
