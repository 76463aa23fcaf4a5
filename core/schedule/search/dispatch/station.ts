import type { Context } from '../base/context'
import type { Urgency } from './urgency'

/** A free machine chooses among this many waiting jobs, so that a long queue does not take quadratic time. */
const MOST_COMPARED = 500

/** One machine while a dispatching rule plays through the jobs. */
export class Station {
  readonly line: number[] = []
  readonly waiting: number[] = []
  freeAt: number
  private setUpFor: number
  /** The family of the job that joined last, and how many jobs of each family wait. */
  private lastFamily: number
  private readonly waitingOf = new Map<number, number>()
  /** The minutes that each waiting job was expected to take, and their sum. */
  private readonly expected: number[] = []
  private backlog = 0

  constructor(
    private readonly context: Context,
    readonly machine: number,
  ) {
    this.freeAt = context.problem.freeAt[machine]
    this.setUpFor = this.lastFamily = context.problem.setUpFor[machine]
  }

  /** A job whose family is already here is expected to join it without a changeover. */
  expectedMinutes(job: number): number {
    const { changeovers, family } = this.context.problem
    const changeover = changeovers.minutes(this.machine, this.lastFamily, family[job])
    return this.runMinutes(job) + (changeover > 0 && !this.waitingOf.get(family[job]) ? changeover : 0)
  }

  /** When this much more work would end, after all that waits. */
  expectedEnd(now: number, minutes: number): number {
    const calendar = this.context.problem.calendars[this.machine]
    return calendar.timeAt(calendar.workBy(Math.max(now, this.freeAt)) + this.backlog + minutes)
  }

  add(job: number): void {
    const minutes = this.expectedMinutes(job)
    this.waiting.push(job)
    this.expected.push(minutes)
    this.backlog += minutes
    this.lastFamily = this.context.problem.family[job]
    this.count(this.lastFamily, 1)
  }

  /** Runs the most urgent waiting job, which then ends at `freeAt`. */
  runNext(now: number, urgency: Urgency): number {
    const { family, changeovers, calendars } = this.context.problem
    const changeoverTo = (job: number): number =>
      changeovers.minutes(this.machine, this.setUpFor, family[job])
    const compared = Math.min(this.waiting.length, MOST_COMPARED)
    let chosen = 0
    for (let at = 0, most = -Infinity; at < compared; at++) {
      const job = this.waiting[at]
      const own = urgency.of(job, now, this.runMinutes(job), changeoverTo(job))
      if (own <= most) continue
      most = own
      chosen = at
    }
    this.context.steps += compared
    const [job] = this.waiting.splice(chosen, 1)
    this.backlog = Math.max(0, this.backlog - this.expected.splice(chosen, 1)[0])
    this.freeAt = calendars[this.machine].after(now, changeoverTo(job) + this.runMinutes(job))
    this.setUpFor = family[job]
    this.count(family[job], -1)
    if (this.waiting.length === 0) this.lastFamily = family[job]
    this.line.push(job)
    return job
  }

  private runMinutes(job: number): number {
    const { minutes, machineCount } = this.context.problem
    return minutes[job * machineCount + this.machine]
  }

  private count(family: number, change: number): void {
    this.waitingOf.set(family, (this.waitingOf.get(family) ?? 0) + change)
  }
}
