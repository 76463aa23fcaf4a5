import { NONE } from '../../model/problem'
import { Occupancy } from '../../timing/occupancy'
import { Timer } from '../../timing/timer'
import type { SearchContext } from '../base/context'
import type { Relocation, MovePricer } from './relocation'
import type { TimedSequence } from './timed-sequence'

/** The occupancy is saved at about this many points of the sequence, and never closer together than the second figure. */
const [CHECKPOINTS, LEAST_STRIDE] = [16, 8]
/** Timing a job with people or tools counts as this many steps. */
const HOLDING_STEPS = 3

/** Times all the jobs from a move on, which serves for every problem. It starts from the last checkpoint before the move. */
export class WholeTrial implements MovePricer {
  private readonly timer: Timer
  private readonly occupancy: Occupancy
  private readonly stride: number
  /** The occupancy before each rank that is a multiple of the stride. */
  private readonly checkpoints: Occupancy[]
  private readonly jobSteps: number
  private readonly mayPause: boolean

  /** `workWeight` is the cost of a minute of work on a machine of price 1. */
  constructor(
    private readonly context: SearchContext,
    private readonly timed: TimedSequence,
    private readonly workWeight: number,
  ) {
    const { problem, traits } = context
    this.timer = new Timer(problem)
    this.occupancy = new Occupancy(problem)
    this.stride = Math.max(LEAST_STRIDE, Math.ceil(problem.jobCount / CHECKPOINTS))
    this.checkpoints = Array.from(
      { length: Math.ceil(problem.jobCount / this.stride) },
      () => new Occupancy(problem),
    )
    this.jobSteps = traits.hasHolds ? HOLDING_STEPS : 1
    this.mayPause = problem.supplies.some(({ shifts }) => shifts)
  }

  load(): void {
    this.update(0)
  }

  riseOf({ from, to, window, newOption }: Relocation, cutoff: number): number {
    const { context, timed, timer, occupancy, workWeight } = this
    const { jobs, costs, timer: old } = timed
    const { nextLast, pinnedAt, optionMachine } = context.problem
    const { prices, worth } = context
    this.restore(from)
    let rise = 0
    let hasChanged = false
    let at = from
    for (; at < jobs.length && rise < Infinity && (hasChanged || at < to); at++) {
      const job = at < to ? window[at - from] : jobs[at]
      const was = timed.option[job]
      const option = newOption[job] === NONE ? was : newOption[job]
      const end = timer.add(occupancy, job, option)
      if (end === old.end[job] && option === was && timer.start[job] === old.start[job]) continue
      hasChanged = true
      if (timer.start[job] > pinnedAt[job]) rise = Infinity
      if (workWeight > 0)
        rise +=
          workWeight *
          (worth[option] +
            prices[optionMachine[option]] * timer.changeover[job] -
            worth[was] -
            prices[optionMachine[was]] * old.changeover[job])
    }
    context.steps += this.jobSteps * (at - from) + occupancy.freeAt.length
    if (hasChanged && rise < Infinity) {
      rise -= timed.cost
      for (let job = 0; job < jobs.length; job++)
        if (nextLast[job] !== NONE) rise += costs.of(job, costs.countedEnd(timer, job))
    }
    for (let k = from; k < at; k++) timer.copyJob(old, k < to ? window[k - from] : jobs[k])
    return hasChanged && rise <= cutoff ? rise : Infinity
  }

  make(move: Relocation): void {
    move.make(this.context.problem)
    this.update(move.from)
  }

  /** Sets the occupancy to what the jobs before this rank leave. */
  private restore(rank: number): void {
    const { timed, occupancy } = this
    const checkpoint = Math.floor(rank / this.stride)
    occupancy.copyFrom(this.checkpoints[checkpoint])
    for (let at = checkpoint * this.stride; at < rank; at++)
      timed.timer.occupy(occupancy, timed.jobs[at], timed.option[timed.jobs[at]])
  }

  private update(from: number): void {
    const { timed, occupancy, stride, context } = this
    const { jobs, option, timer } = timed
    this.restore(from)
    for (let at = from; at < jobs.length; at++) {
      timer.add(occupancy, jobs[at], option[jobs[at]])
      this.timer.copyJob(timer, jobs[at])
    }
    // Where jobs pause for want of people, the order of their starts might give them other times.
    const first = this.mayPause ? from : timed.sortByStart(from, jobs.length)
    this.restore(first)
    for (let at = first; at < jobs.length; at++) {
      if (at % stride === 0) this.checkpoints[at / stride].copyFrom(occupancy)
      timer.occupy(occupancy, jobs[at], option[jobs[at]])
    }
    timed.link()
    for (let at = first; at < jobs.length; at++) timed.noteCause(jobs[at])
    timed.price()
    context.steps += 2 * this.jobSteps * (jobs.length - first) + jobs.length
  }
}
