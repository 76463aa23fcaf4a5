import type { WorkingTime } from '../../../calendar/working-time'
import type { Problem } from '../../model/problem'
import type { SearchContext } from '../base/context'
import type { Costs } from '../base/costs'

/**
 * One machine's jobs, with running totals from which a changed line is priced without timing all of it.
 * Times are the machine's working minutes, in which shifts vanish. Entry k of a total covers the first k jobs.
 */
export class Line {
  length = 0
  readonly jobs: Int32Array
  /** By place: the changeover into its job. */
  readonly changeover: Float64Array
  readonly end: Float64Array
  readonly idle: Float64Array
  /** For makespan the price of the work; otherwise the jobs' costs. */
  readonly cost: Float64Array
  readonly slope: Float64Array
  /** By place: the next place whose job waits for its release, or the line's length. */
  readonly nextWait: Int32Array
  /** For makespan: the target, past which the line's end costs extra. */
  limit = Infinity
  overrunWeight = 0
  /** For makespan: what a minute of work costs here. */
  readonly price: number = 1
  readonly calendar: WorkingTime
  /** By job, in working minutes. Under shifts each is NaN until it is first needed. */
  private readonly releases: Float64Array

  /** `costs` is null for makespan. */
  constructor(
    private readonly context: SearchContext,
    private readonly costs: Costs | null,
    readonly machine: number,
    capacity: number,
    /** The run time of job j on machine i is at `j * machineCount + i`. It is Infinity where j cannot run. */
    readonly minutes: Float64Array,
  ) {
    this.calendar = context.problem.calendars[machine]
    this.overrunWeight = context.parameters.overrunWeight
    this.price = context.prices[machine]
    const { release } = context.problem
    this.releases = this.calendar.isAlwaysOpen ? release : new Float64Array(release.length).fill(NaN)
    this.jobs = new Int32Array(capacity)
    this.nextWait = new Int32Array(capacity)
    this.changeover = new Float64Array(capacity)
    this.end = new Float64Array(capacity + 1)
    this.idle = new Float64Array(capacity + 1)
    this.cost = new Float64Array(capacity + 1)
    this.slope = new Float64Array(capacity + 1)
    this.end[0] = this.calendar.workBy(context.problem.freeAt[machine])
  }

  /** What the machine is set up for when the job at this place comes. */
  familyBefore(place: number): number {
    const { family, setUpFor } = this.context.problem
    return place > 0 ? family[this.jobs[place - 1]] : setUpFor[this.machine]
  }

  releaseOf(job: number): number {
    const known = this.releases[job]
    return known >= 0 ? known : (this.releases[job] = this.calendar.workBy(this.context.problem.release[job]))
  }

  /** How many of its jobs have ended by this working minute. */
  placeAt(time: number): number {
    let low = 0
    for (let high = this.length; low < high;) {
      const middle = (low + high + 1) >> 1
      if (this.end[middle] <= time) low = middle
      else high = middle - 1
    }
    return low
  }

  /** The true time of an end. A job without any work still waits for a shift. */
  timeOf(end: number, work: number): number {
    const time = this.calendar.timeAt(end)
    return work > 0 ? time : this.calendar.nextOpen(time)
  }

  /** What it costs that a line of this machine, with this length and end, passes the target. */
  overrunCost(length: number, end: number): number {
    return end > this.limit && length > 0 ? this.price * this.overrunWeight * (end - this.limit) : 0
  }

  /** Brings the totals up to date after the jobs from this place on have changed. */
  retime(from: number): void {
    const { jobs, end, idle, cost, slope, nextWait, machine, costs, length, minutes } = this
    const { changeovers, family, machineCount } = this.context.problem
    for (let at = from, setUpFor = this.familyBefore(from); at < length; at++) {
      const job = jobs[at]
      this.changeover[at] = changeovers.minutes(machine, setUpFor, family[job])
      const work = this.changeover[at] + minutes[job * machineCount + machine]
      const start = Math.max(end[at], this.releaseOf(job))
      end[at + 1] = start + work
      idle[at + 1] = idle[at] + (start - end[at])
      setUpFor = family[job]
      if (costs) {
        const time = this.timeOf(start + work, work)
        cost[at + 1] = cost[at] + costs.of(job, time)
        slope[at + 1] = slope[at] + costs.slope(job, time)
      } else cost[at + 1] = cost[at] + this.price * work
    }
    for (let at = length - 1, wait = length; at >= 0 && (at >= from || nextWait[at] !== wait); at--) {
      nextWait[at] = wait
      if (idle[at + 1] > idle[at]) wait = at
    }
    this.context.steps += length - from
  }
}

/** The table of run times that lines share. */
export function minutesTable({
  jobCount,
  machineCount,
  optionStart,
  optionMachine,
  optionMinutes,
}: Problem): Float64Array {
  const minutes = new Float64Array(jobCount * machineCount).fill(Infinity)
  for (let job = 0; job < jobCount; job++)
    for (let k = optionStart[job]; k < optionStart[job + 1]; k++) {
      const cell = job * machineCount + optionMachine[k]
      minutes[cell] = Math.min(minutes[cell], optionMinutes[k])
    }
  return minutes
}
