import { NONE, type Lines } from '../../problem/problem'
import type { Context } from '../base/context'
import type { Costs } from '../base/costs'
import { sequenceOf, type Sequence } from '../base/sequence'

/**
 * A plan with steps, as one sequence of all jobs by their starts. Each job knows which job it waits for, and
 * so what a minute's delay to it would cost in all.
 */
export class Network implements Sequence {
  readonly jobs: Int32Array
  /** By job: its place in `jobs`. */
  readonly rank: Int32Array
  readonly machine: Int32Array
  /** By job: its neighbours in its line. By machine: the ends of its line. */
  readonly ahead: Int32Array
  readonly behind: Int32Array
  readonly first: Int32Array
  private readonly last: Int32Array
  readonly start: Float64Array
  readonly end: Float64Array
  /** Its end, in its machine's working minutes. */
  readonly workedBy: Float64Array
  /** Changeover and run time. */
  readonly work: Float64Array
  /** The job at whose end it starts, or NONE if it waits for a release or a shift. */
  readonly waitsFor: Int32Array
  /** The slope of its own cost, plus the delay prices of the jobs that wait for it. */
  readonly delayPrice: Float64Array
  cost = 0
  lastEnd = 0

  constructor(
    private readonly context: Context,
    private readonly costs: Costs,
  ) {
    const { jobCount, machineCount } = context.problem
    this.jobs = new Int32Array(jobCount)
    this.rank = new Int32Array(jobCount)
    this.machine = new Int32Array(jobCount)
    this.ahead = new Int32Array(jobCount)
    this.behind = new Int32Array(jobCount)
    this.waitsFor = new Int32Array(jobCount)
    this.first = new Int32Array(machineCount)
    this.last = new Int32Array(machineCount)
    this.start = new Float64Array(jobCount)
    this.end = new Float64Array(jobCount)
    this.workedBy = new Float64Array(jobCount)
    this.work = new Float64Array(jobCount)
    this.delayPrice = new Float64Array(jobCount)
  }

  load(lines: Lines): void {
    const { jobs, machine } = sequenceOf(this.context.problem, lines)
    this.jobs.set(jobs)
    this.machine.set(machine)
    this.update(0, jobs.length)
  }

  /** Brings everything up to date. No job has a new place or time but those ranked from `from` up to `to`. */
  update(from: number, to: number): void {
    this.link()
    for (let at = from; at < to; at++) this.time(this.jobs[at])
    this.sortByStart(from, to)
    this.price()
    this.context.steps += to - from + (this.jobs.length >> 1)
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
    const { jobs, delayPrice, waitsFor, end, costs } = this
    const { nextStep } = this.context.problem
    delayPrice.fill(0)
    let [cost, lastEnd] = [0, 0]
    for (let at = jobs.length - 1; at >= 0; at--) {
      const job = jobs[at]
      if (nextStep[job] === NONE) {
        cost += costs.of(job, end[job])
        delayPrice[job] += costs.slope(job, end[job])
        if (end[job] > lastEnd) lastEnd = end[job]
      }
      if (waitsFor[job] !== NONE) delayPrice[waitsFor[job]] += delayPrice[job]
    }
    this.cost = cost
    this.lastEnd = lastEnd
  }

  private link(): void {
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

  private time(job: number): void {
    const { problem } = this.context
    const { end } = this
    const machine = this.machine[job]
    const ahead = this.ahead[job]
    const lowerStep = problem.previousStep[job]
    const free = ahead === NONE ? problem.freeAt[machine] : end[ahead]
    const stepEnd = lowerStep === NONE ? 0 : end[lowerStep]
    const ready = Math.max(free, stepEnd, problem.release[job])
    const setUpFor = ahead === NONE ? problem.setUpFor[machine] : problem.family[ahead]
    const changeover = problem.changeovers.minutes(machine, setUpFor, problem.family[job])
    const start = (this.start[job] = problem.calendars[machine].nextOpen(ready))
    this.work[job] = changeover + problem.minutes[job * problem.machineCount + machine]
    end[job] = problem.calendars[machine].after(ready, this.work[job])
    this.workedBy[job] = problem.calendars[machine].workBy(end[job])
    this.waitsFor[job] = ready === free ? ahead : start === stepEnd ? lowerStep : NONE
  }

  /** An insertion sort, since few jobs are out of place. Being stable, it keeps each after those that it waits for. */
  private sortByStart(from: number, to: number): void {
    const { jobs, rank, start } = this
    for (let next = from; next < jobs.length; next++) {
      const job = jobs[next]
      let at = next
      for (; at > 0 && start[jobs[at - 1]] > start[job]; at--) rank[(jobs[at] = jobs[at - 1])] = at
      rank[(jobs[at] = job)] = at
      if (next >= to && at === next) return
    }
  }
}
