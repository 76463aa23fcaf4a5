import { NONE } from '../../model/problem'
import type { Sequence } from '../../timing/plan'
import { Timer } from '../../timing/timer'
import type { SearchContext } from '../base/context'
import type { Costs } from '../base/costs'

/** A sequence in order of its starts. Each job knows which job holds it up, and so what a minute's delay to it would cost in all. */
export class TimedSequence implements Sequence {
  readonly jobs: Int32Array
  /** By job: its place in `jobs`. */
  readonly rank: Int32Array
  readonly option: Int32Array
  readonly machine: Int32Array
  /** By job: its neighbours in its line. By machine: the ends of its line. */
  readonly ahead: Int32Array
  readonly behind: Int32Array
  readonly first: Int32Array
  private readonly last: Int32Array
  readonly timer: Timer
  /** The job at whose end it starts, or NONE if it waits for a release, a shift, a person or a tool. */
  readonly heldUpBy: Int32Array
  /** The slope of its own cost, plus the delay prices of the jobs that it holds up. */
  readonly delayPrice: Float64Array
  cost = 0
  lastEnd = 0

  constructor(
    private readonly context: SearchContext,
    readonly costs: Costs,
  ) {
    const { jobCount, machineCount } = context.problem
    this.jobs = new Int32Array(jobCount)
    this.rank = new Int32Array(jobCount)
    this.machine = new Int32Array(jobCount)
    this.ahead = new Int32Array(jobCount)
    this.behind = new Int32Array(jobCount)
    this.heldUpBy = new Int32Array(jobCount)
    this.first = new Int32Array(machineCount)
    this.last = new Int32Array(machineCount)
    this.option = new Int32Array(jobCount)
    this.timer = new Timer(context.problem)
    this.delayPrice = new Float64Array(jobCount)
  }

  /** Takes the jobs and options, and leaves them to be timed. */
  set({ jobs, option }: Sequence): void {
    this.jobs.set(jobs)
    this.option.set(option)
    jobs.forEach((job, at) => {
      this.rank[job] = at
      this.machine[job] = this.context.problem.optionMachine[option[job]]
    })
  }

  /** The last job of this machine that is ranked before `rank`, or NONE. */
  lastBefore(machine: number, rank: number): number {
    const { jobs, first } = this
    if (first[machine] === NONE || this.rank[first[machine]] >= rank) return NONE
    let at = Math.min(rank - 1, this.rank[this.last[machine]])
    while (this.machine[jobs[at]] !== machine) at--
    return jobs[at]
  }

  price(): void {
    const { jobs, delayPrice, heldUpBy, costs, timer } = this
    const { end } = timer
    const { nextLast, wait } = this.context.problem
    delayPrice.fill(0)
    let [cost, lastEnd] = [0, 0]
    for (let at = jobs.length - 1; at >= 0; at--) {
      const job = jobs[at]
      if (nextLast[job] !== NONE) {
        cost += costs.of(job, costs.countedEnd(timer, job))
        delayPrice[job] += costs.slope(job, end[job])
        if (end[job] + wait[job] > lastEnd) lastEnd = end[job] + wait[job]
      }
      if (heldUpBy[job] !== NONE) delayPrice[heldUpBy[job]] += delayPrice[job]
    }
    this.cost = cost
    this.lastEnd = lastEnd
  }

  link(): void {
    const { jobs, machine, ahead, behind, first, last } = this
    first.fill(NONE)
    last.fill(NONE)
    for (let at = 0; at < jobs.length; at++) {
      const job = jobs[at]
      const before = (ahead[job] = last[machine[job]])
      if (before === NONE) first[machine[job]] = job
      else behind[before] = job
      behind[job] = NONE
      last[machine[job]] = job
    }
  }

  /** For a job that has just been timed. */
  noteCause(job: number): void {
    const { start, end, onward } = this.timer
    const ahead = this.ahead[job]
    let cause = ahead !== NONE && end[ahead] >= this.timer.readyAt(job) ? ahead : NONE
    const before = this.context.problem.before[job]
    for (let k = 0; k < before.length && cause === NONE; k++)
      if (onward[before[k]] === start[job]) cause = before[k]
    this.heldUpBy[job] = cause
  }

  /**
   * An insertion sort, since few jobs are out of place: only those from `from` up to `to` have new starts. Being
   * stable, it keeps each after those that it waits for. Gives the first rank that has changed.
   */
  sortByStart(from: number, to: number): number {
    const { jobs, rank } = this
    const { start } = this.timer
    let first = from
    for (let next = from; next < jobs.length; next++) {
      const job = jobs[next]
      let at = next
      for (; at > 0 && start[jobs[at - 1]] > start[job]; at--) rank[(jobs[at] = jobs[at - 1])] = at
      rank[(jobs[at] = job)] = at
      if (at < first) first = at
      if (next >= to && at === next) break
    }
    return first
  }
}
