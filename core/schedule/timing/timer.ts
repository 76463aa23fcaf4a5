import type { WorkingTime } from '../../calendar/working-time'
import type { Changeovers } from '../model/changeovers'
import { NONE, SEVERAL, type Handover, type Problem } from '../model/problem'
import { batchReadyAt, startForBatches } from './batches'
import { Fitting } from './fitting'
import type { Occupancy, Usage } from './occupancy'

/**
 * The one place that says when a job starts and ends. Jobs are timed one at a time, each as early as those before
 * it allow: behind the last job of its machine, and in the first gap that its people and tools have.
 */
export class Timer {
  /** By job, as it was last timed. It starts with its changeover. A time that never comes is Infinity. */
  readonly start: Float64Array
  readonly end: Float64Array
  readonly changeover: Float64Array
  /** By job: when those that wait for it may start. That is after its wait, and with batches, after the first. */
  readonly onward: Float64Array
  /** By job that needs people: the starts and ends of its pauses for want of them. */
  readonly pauses: (readonly number[] | undefined)[]
  /** Of the job that was last probed. */
  probedStart = NaN
  probedChangeover = NaN
  private isFitted = false
  private readonly fitting: Fitting
  /** By job: when its setup ends, and for one that needs people and is interrupted, the stretches in which it is worked on. */
  private readonly setupEnd: Float64Array
  private readonly stretches: (readonly number[] | undefined)[]
  private readonly handoverOf: (Handover | undefined)[]
  private readonly hasBatches: boolean
  private readonly hasPeople: boolean
  /** Whether no job has batches, people or tools. */
  private readonly isPlain: boolean
  // Problems come in several shapes, so what every probe reads is quicker from here.
  private readonly optionMachine: Int32Array
  private readonly optionMinutes: Float64Array
  private readonly family: Int32Array
  private readonly release: Float64Array
  private readonly wait: Float64Array
  private readonly onlyBefore: Int32Array
  private readonly calendars: readonly WorkingTime[]
  private readonly changeovers: Changeovers
  private readonly outside: number

  constructor(readonly problem: Problem) {
    const { jobCount, supplies, batch, handovers } = problem
    this.start = new Float64Array(jobCount)
    this.end = new Float64Array(jobCount)
    this.changeover = new Float64Array(jobCount)
    this.onward = new Float64Array(jobCount)
    this.setupEnd = new Float64Array(supplies.length > 0 ? jobCount : 0)
    this.fitting = new Fitting(supplies)
    this.hasBatches = handovers.size > 0
    for (let job = 0; job < jobCount; job++) if (batch[job] > 0) this.hasBatches = true
    this.isPlain = !this.hasBatches && supplies.length === 0
    this.optionMachine = problem.optionMachine
    this.optionMinutes = problem.optionMinutes
    this.family = problem.family
    this.release = problem.release
    this.wait = problem.wait
    this.onlyBefore = problem.onlyBefore
    this.calendars = problem.calendars
    this.changeovers = problem.changeovers
    this.outside = problem.outside
    this.hasPeople = supplies.some(({ shifts }) => shifts)
    this.stretches = new Array<undefined>(this.hasPeople ? jobCount : 0).fill(undefined)
    this.pauses = [...this.stretches]
    this.handoverOf = new Array<undefined>(this.hasBatches ? jobCount : 0).fill(undefined)
  }

  /** When the job may start, as far as its release and the jobs that it waits for go. */
  readyAt(job: number): number {
    const earlier = this.onlyBefore[job]
    const release = this.release[job]
    if (earlier === NONE) return release
    const onward = earlier === SEVERAL ? this.lastOnward(this.problem.before[job]) : this.onward[earlier]
    return onward > release ? onward : release
  }

  /**
   * When the job would end in this option, on a machine that is free from `freeAt` and set up for that family. It
   * changes no job's times. Without `usage`, its people and tools are taken to be there.
   */
  probe(
    job: number,
    option: number,
    freeAt: number,
    setUpFor: number,
    usage: readonly Usage[] | null,
  ): number {
    const machine = this.optionMachine[option]
    const work =
      (this.probedChangeover = this.changeovers.minutes(machine, setUpFor, this.family[job])) +
      this.optionMinutes[option]
    const ready = this.readyAt(job)
    const from = ready > freeAt ? ready : freeAt
    const end = (this.probedStart = from) + work
    return this.isPlain && this.calendars[machine].isSurelyOpen(from, end)
      ? end
      : this.probeInFull(job, option, work, usage)
  }

  /** Times a job next, and gives its end. */
  add(occupancy: Occupancy, job: number, option: number): number {
    const machine = this.optionMachine[option]
    const end = this.probe(
      job,
      option,
      occupancy.freeAt[machine],
      occupancy.setUpFor[machine],
      occupancy.usage,
    )
    this.keep(job, option, end)
    this.occupy(occupancy, job, option)
    return end
  }

  /** Makes the last probe, which gave this end, the job's times. */
  keep(job: number, option: number, end: number): void {
    this.start[job] = this.probedStart
    this.end[job] = end
    this.changeover[job] = this.probedChangeover
    this.onward[job] = end + this.wait[job]
    if (!this.isPlain) this.keepInFull(job, option)
  }

  /** Gives a job its machine, people and tools at the times that it has. */
  occupy(occupancy: Occupancy, job: number, option: number): void {
    const machine = this.optionMachine[option]
    if (machine === this.outside) return
    occupancy.freeAt[machine] = this.end[job]
    occupancy.setUpFor[machine] = this.family[job]
    if (!this.isPlain) this.book(occupancy.usage, job, option)
  }

  /** Takes over a job's times from another timer. They do not say when it holds its people and tools. */
  copyJob(other: Timer, job: number): void {
    this.start[job] = other.start[job]
    this.changeover[job] = other.changeover[job]
    this.end[job] = other.end[job]
    this.onward[job] = other.onward[job]
    if (this.hasBatches) this.handoverOf[job] = other.handoverOf[job]
  }

  /** When the order of one of its last jobs is ready: with the end of its last wait. */
  orderReadyAt(last: number): number {
    const { nextLast, wait } = this.problem
    let ready = this.end[last] + wait[last]
    for (let job = nextLast[last]; job !== last && job !== NONE; job = nextLast[job])
      ready = Math.max(ready, this.end[job] + wait[job])
    return ready
  }

  /** The batches that a job gets from those that it waits for, as they are timed. */
  handoversOf(job: number): Handover[] {
    const handovers = [...(this.problem.handovers.get(job) ?? [])]
    for (const earlier of this.problem.before[job]) {
      const handover = this.handoverOf[earlier]
      if (handover) handovers.push(handover)
    }
    return handovers
  }

  private lastOnward(jobs: readonly number[]): number {
    let last = 0
    for (let k = 0; k < jobs.length; k++) last = Math.max(last, this.onward[jobs[k]])
    return last
  }

  /** Goes on from a `probedStart` that knows nothing of shifts, batches, people and tools. */
  private probeInFull(job: number, option: number, work: number, usage: readonly Usage[] | null): number {
    const { problem, fitting } = this
    const hours = this.calendars[this.optionMachine[option]]
    let from = this.probedStart
    if (this.isPlain) return hours.after((this.probedStart = hours.nextOpen(from)), work)
    const setup = this.probedChangeover + problem.optionSetup[option]
    if (this.hasBatches)
      for (const handover of this.handoversOf(job))
        from = Math.max(from, startForBatches(handover, hours, setup, work - setup))
    this.isFitted = usage !== null && problem.optionHolds[option] !== 0 && work > 0
    if (!usage || !this.isFitted) return hours.after((this.probedStart = hours.nextOpen(from)), work)
    fitting.fit(from, work, setup, hours, problem.holds[problem.optionHolds[option]], usage)
    this.probedStart = fitting.start
    return fitting.end
  }

  private keepInFull(job: number, option: number): void {
    const { problem, fitting, isFitted } = this
    const stretches = isFitted ? fitting.stretches : undefined
    if (problem.optionHolds[option] !== 0) this.setupEnd[job] = isFitted ? fitting.setupEnd : this.start[job]
    if (this.hasPeople) {
      this.stretches[job] = stretches
      this.pauses[job] = isFitted ? fitting.pauses : undefined
    }
    if (!this.hasBatches) return
    this.handoverOf[job] = undefined
    const [start, end, setup] = [this.start[job], this.end[job], problem.optionSetup[option]]
    if (problem.batch[job] === 0 || end === Infinity || end === start) return
    const hours = problem.calendars[problem.optionMachine[option]]
    const handover = (this.handoverOf[job] = {
      stretches: stretches ?? hours.spansBetween(start, end).flatMap(({ from, to }) => [from, to]),
      lead: this.changeover[job] + setup,
      run: problem.optionMinutes[option] - setup,
      batch: problem.batch[job],
      wait: problem.wait[job],
    })
    this.onward[job] = batchReadyAt(handover, 0)
  }

  /** A job that never ends holds nothing, so that it keeps no other from running. */
  private book(usage: readonly Usage[], job: number, option: number): void {
    const { problem } = this
    const start = this.start[job]
    const setupEnd = this.setupEnd[job]
    const end = this.end[job]
    if (end === Infinity) return
    const holds = problem.holds[problem.optionHolds[option]]
    for (let h = 0; h < holds.length; h++) {
      const { resource, amount, setupAmount } = holds[h]
      const stretches = problem.supplies[resource].shifts && this.stretches[job]
      if (stretches)
        for (let at = 0; at < stretches.length; at += 2) {
          usage[resource].add(stretches[at], stretches[at + 1], amount)
          usage[resource].add(stretches[at], Math.min(stretches[at + 1], setupEnd), setupAmount - amount)
        }
      else {
        usage[resource].add(start, end, amount)
        if (setupAmount > amount) usage[resource].add(start, setupEnd, setupAmount - amount)
      }
    }
  }
}
