import { NONE, ROUNDING, type Problem } from '../model/problem'
import { checking, requireSame } from '../timing/checking'
import { Lineup } from '../timing/lineup'
import { Occupancy } from '../timing/occupancy'
import { keptJobs } from '../timing/part'
import { Timer } from '../timing/timer'

export type OnStart = (job: number, option: number) => void

/** The shop at one moment: what the work that has started occupies, and the lines of jobs that wait. */
export class Board extends Lineup {
  now = 0
  readonly settled: Occupancy
  /** What the waiting jobs occupy too, as `time` last left it. */
  readonly planned: Occupancy
  /** The objective's value over the orders whose jobs have all started; for makespan, when the last is ready. */
  spent = 0
  /** Whether a line's times depend on more than that line. Timing is then slower, and one line alone only an estimate. */
  isLinked = false
  /** Whether some waiting job may need people or tools. */
  isHolding = false
  /** With people or tools: the jobs' options, in the order in which they were last timed. */
  private readonly timedOptions: number[] = []

  /** Boards may share a timer, since they agree on the jobs that have started and time the others when they need them. */
  constructor(
    problem: Problem,
    readonly timer = new Timer(problem),
  ) {
    super(problem)
    this.settled = new Occupancy(problem)
    this.planned = new Occupancy(problem)
  }

  /** Works out afresh whether the waiting jobs are still linked. */
  survey(): void {
    const { lines, lengths } = this
    if (!this.isLinked) return
    this.isLinked = this.isHolding = false
    for (let i = 0; i < lengths.length; i++) for (let k = 0; k < lengths[i]; k++) this.note(lines[i][k])
  }

  /** Takes a job into account that is in a line, or is about to be. A link to another order counts while both jobs wait. */
  note(job: number): void {
    const { before, onlyBefore, wait, nextLast, optionStart, optionHolds, optionMachine, supplies, outside } =
      this.problem
    if (supplies.length > 0)
      for (let k = optionStart[job]; k < optionStart[job + 1] && !this.isHolding; k++)
        this.isHolding = optionHolds[k] !== 0
    this.isLinked ||=
      this.isHolding ||
      nextLast[job] !== job ||
      wait[job] > 0 ||
      optionMachine[optionStart[job]] === outside ||
      (onlyBefore[job] !== NONE && before[job].some((earlier) => this.machineOf[earlier] !== NONE))
  }

  /** Times all the waiting jobs, in the order of `merged`. False if they wait for each other in a circle. */
  time(): boolean {
    if (this.timedOptions.length > 0) this.timedOptions.length = 0
    return this.timeAgain()
  }

  /** The same, where only the lines have changed since. With people or tools, the jobs ahead of the first change keep their times. */
  timeAgain(): boolean {
    if (!this.merge()) return false
    const { timer, planned, merged, optionOf, timedOptions, size } = this
    planned.copyFrom(this.settled)
    let at = 0
    if (this.isHolding) {
      for (; at < size && at < timedOptions.length && timedOptions[at] === optionOf[merged[at]]; at++) {
        if (checking.isOn) this.checkKept(merged[at])
        timer.occupy(planned, merged[at], timedOptions[at])
      }
      timedOptions.length = at
      for (let k = at; k < size; k++) timedOptions.push(optionOf[merged[k]])
    }
    for (; at < size; at++) timer.add(planned, merged[at], optionOf[merged[at]])
    return true
  }

  /** Lets time pass to `now`. The jobs that start before then, or before `startsBefore`, leave their lines. */
  advance(now: number, startsBefore = now, onStart?: OnStart): void {
    const limit = startsBefore - ROUNDING
    if (this.isLinked) this.settle((job) => this.timer.start[job] < limit, onStart)
    else if (this.size > 0) this.settleHeads(limit, onStart)
    this.settled.passTo(now)
    this.now = now
  }

  /** Takes jobs out of their lines, at the times that they have, with all that they come after. */
  settle(stays: (job: number) => boolean, onStart?: OnStart): void {
    this.time()
    const jobs = this.merged.subarray(0, this.size)
    const isKept = keptJobs(this.problem, { jobs, option: this.optionOf }, this.timer.start, stays)
    for (const job of jobs) if (isKept[job]) this.start(job, this.optionOf[job], onStart)
  }

  /** Becomes the same as a board of the same problem and timer. */
  copyFrom(other: Board): void {
    this.copyLinesFrom(other)
    this.settled.copyFrom(other.settled)
    this.now = other.now
    this.spent = other.spent
    this.isLinked = other.isLinked
    this.isHolding = other.isHolding
  }

  /** What the day would cost if no more orders came; for makespan, when it would end. */
  finalCost(): number {
    this.advance(this.now, Infinity)
    return this.size > 0 ? Infinity : this.spent
  }

  private checkKept(job: number): void {
    const { freeAt, setUpFor, usage } = this.planned
    const machine = this.machineOf[job]
    const end = this.timer.probe(job, this.optionOf[job], freeAt[machine], setUpFor[machine], usage)
    requireSame('The end of a job ahead of a change', this.timer.end[job], end)
  }

  /** Lines that are not linked need timing only as far as the first job that stays. */
  private settleHeads(limit: number, onStart?: OnStart): void {
    const { timer, settled, lengths, lines, optionOf } = this
    if (checking.isOn) this.time()
    for (let i = 0; i < lengths.length; i++)
      while (lengths[i] > 0 && settled.freeAt[i] < limit) {
        const job = lines[i][0]
        const end = timer.probe(job, optionOf[job], settled.freeAt[i], settled.setUpFor[i], null)
        if (checking.isOn) requireSame('The end of the head of a line', end, timer.end[job])
        if (!(timer.probedStart < limit)) break
        timer.keep(job, optionOf[job], end)
        this.start(job, optionOf[job], onStart)
      }
  }

  private start(job: number, option: number, onStart?: OnStart): void {
    const { problem, timer } = this
    this.remove(job)
    timer.occupy(this.settled, job, option)
    onStart?.(job, option)
    if (problem.nextLast[job] === NONE) return
    for (let other = problem.nextLast[job]; other !== job; other = problem.nextLast[other])
      if (this.machineOf[other] !== NONE) return
    const ready = timer.orderReadyAt(job)
    if (problem.objective === 'makespan') this.spent = Math.max(this.spent, ready)
    else {
      const since = problem.objective === 'flow' ? problem.arrival[job] : problem.due[job]
      if (ready > since) this.spent += ready < Infinity ? problem.priority[job] * (ready - since) : Infinity
    }
  }
}
