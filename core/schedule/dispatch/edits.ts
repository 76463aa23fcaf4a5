import type { Random } from '../../problem/random'
import { NONE, optionOn, ROUNDING } from '../model/problem'
import type { Timer } from '../timing/timer'
import type { Board } from './board'
import { turnBefore } from './insertion'

const LONGEST_BLOCK = 4
/** How often each kind of edit is tried, as running totals; the rest push a job out to a third place. Set by hand. */
const CHANCES = { shiftOrder: 0.25, moveJob: 0.6, moveBlock: 0.7, swap: 0.87 }
/** With people or tools, the chance that a job only takes another turn for them, or other ones. */
const TURN_CHANCE = 0.25
/** A job of a shifted order changes its option with this chance. */
const REROUTE_CHANCE = 0.3
/** The chance of trying any place in a line, not one near the job's time. In linked lines, far places seldom fit. */
const FAR_CHANCE = { linked: 0.15, alone: 0.5 }

/** Random changes to a board's lines, which can be taken back. */
export class Edits {
  /** The machines whose lines the last edit touched. */
  readonly touched: number[] = []
  touchedCount = 0
  /** By touched machine: the first place in its line that has changed. */
  readonly changedFrom: Int32Array
  /** Whether the last edit moved several linked jobs, whose lines say nothing one by one. */
  hasShiftedOrder = false
  private readonly start: Float64Array
  private readonly end: Float64Array
  /** By touched machine: its line as it was, from that place on, and its length. */
  private readonly saved: Int32Array[]
  private readonly savedLengths: Int32Array
  /** Each moved job, and its option and turn before. */
  private readonly moved: number[] = []
  private readonly movedOptions: number[] = []
  private readonly movedTurns: number[] = []
  private movedCount = 0
  /** The jobs of an order that is being shifted, and their new options. */
  private readonly chain: number[] = []
  private readonly options: number[] = []

  /** In linked lines, `kept` has the waiting jobs' times before the edit. */
  constructor(
    private readonly board: Board,
    kept: Pick<Timer, 'start' | 'end'>,
    private readonly isMovable: (job: number) => boolean,
    private readonly random: Random,
  ) {
    this.start = kept.start
    this.end = kept.end
    this.saved = board.lines.map((line) => line.slice())
    this.savedLengths = board.lengths.slice()
    this.changedFrom = new Int32Array(board.problem.machineCount)
  }

  /** Changes something about this job. Says whether there was anything to change. */
  change(job: number): boolean {
    this.touchedCount = this.movedCount = 0
    this.hasShiftedOrder = false
    if (this.board.isHolding && this.random() < TURN_CHANCE) return this.changeTurn(job)
    const kind = this.random()
    if (this.board.isLinked && kind < CHANCES.shiftOrder) return this.shiftOrder(job)
    if (kind < CHANCES.moveJob) return this.moveBlock(job, 1)
    if (kind < CHANCES.moveBlock) return this.moveBlock(job, 2 + this.below(LONGEST_BLOCK - 1))
    return this.displace(job, kind < CHANCES.swap)
  }

  hasTouched(machine: number): boolean {
    for (let at = 0; at < this.touchedCount; at++) if (this.touched[at] === machine) return true
    return false
  }

  undo(): void {
    const { board, moved } = this
    for (let at = 0; at < this.touchedCount; at++) {
      const machine = this.touched[at]
      const length = (board.lengths[machine] = this.savedLengths[machine])
      const line = board.lines[machine]
      const saved = this.saved[machine]
      for (let k = this.changedFrom[machine]; k < length; k++) board.machineOf[(line[k] = saved[k])] = machine
    }
    for (let at = this.movedCount - 1; at >= 0; at--) {
      board.optionOf[moved[at]] = this.movedOptions[at]
      if (board.isHolding) board.turn[moved[at]] = this.movedTurns[at]
    }
  }

  /** Moves the job, and some that follow it, to another place or machine. */
  private moveBlock(job: number, longest: number): boolean {
    const { board } = this
    const option = this.optionFor(job)
    const [from, to] = [board.machineOf[job], board.problem.optionMachine[option]]
    const at = board.placeOf(job)
    let size = 1
    while (
      size < longest &&
      at + size < board.lengths[from] &&
      this.optionAt(board.lines[from][at + size], from, to) !== NONE
    )
      size++
    const last = board.lengths[to] - (from === to ? size : 0)
    let place = Math.min(last, this.placeFor(job, at, to))
    if (from === to && place === at && option === board.optionOf[job]) {
      if (last === 0) return false
      place = at === 0 ? 1 : at - 1
    }
    for (let k = 0; k < size; k++) this.removeAt(from, at)
    for (let k = 0; k < size; k++) {
      const member = this.saved[from][at + k]
      this.insert(member, k === 0 ? option : this.optionAt(member, from, to), place + k)
    }
    return true
  }

  /** Puts the job in another's place. That one takes the job's old place, or goes somewhere else. */
  private displace(job: number, swaps: boolean): boolean {
    const { board } = this
    const option = this.optionFor(job)
    const [from, to] = [board.machineOf[job], board.problem.optionMachine[option]]
    if (board.lengths[to] === 0) return this.moveBlock(job, 1)
    const at = board.placeOf(job)
    const place = Math.min(board.lengths[to] - 1, this.placeFor(job, at, to))
    const other = board.lines[to][place]
    if (other === job) return false
    const swapped = swaps ? this.optionAt(other, to, from) : NONE
    const otherOption = swapped === NONE ? this.optionFor(other) : swapped
    const third = board.problem.optionMachine[otherOption]
    this.removeAt(from, at)
    const freed = this.remove(other)
    this.insert(job, option, freed)
    this.insert(other, otherOption, swapped === NONE ? this.placeFor(other, place, third) : at)
    return true
  }

  /** Moves a chain of an order's waiting jobs earlier or later. One step alone would gain nothing by it. */
  private shiftOrder(job: number): boolean {
    const { board, end } = this
    const { before, after, optionMachine, optionMinutes, wait } = board.problem
    const { chain, options } = this
    this.hasShiftedOrder = true
    let first = job
    for (let step = this.oneOf(before[job]); step !== NONE; step = this.oneOf(before[step])) first = step
    let length = 0
    for (let step = first; step !== NONE; step = this.oneOf(after[step])) {
      options[length] = this.random() < REROUTE_CHANCE ? this.optionFor(step) : board.optionOf[step]
      chain[length++] = step
      this.remove(step)
    }
    const ready = Math.max(board.now, this.readyAt(first))
    let time = ready + this.random() ** 2 * (end[job] - ready)
    for (let at = 0; at < length; at++) {
      const machine = optionMachine[options[at]]
      const place = this.placeAt(machine, time)
      time = Math.max(time, this.freeBefore(machine, place))
      this.insert(chain[at], options[at], place, time)
      time += optionMinutes[options[at]] + wait[chain[at]]
    }
    return true
  }

  /** The job keeps its place, and may take other people or tools there. It gets them as soon as it could, or somewhat later. */
  private changeTurn(job: number): boolean {
    const { board, start, end } = this
    const option = this.random() < 0.5 ? this.optionOnSame(job) : board.optionOf[job]
    if (board.problem.optionHolds[option] === 0 && option === board.optionOf[job]) return false
    const place = this.remove(job)
    const isEarlier = this.random() < 0.5
    this.insert(
      job,
      option,
      place,
      isEarlier ? undefined : start[job] + 2 * this.random() * (end[job] - start[job]),
    )
    return true
  }

  /** Gives the place that it had. */
  private remove(job: number): number {
    const place = this.board.placeOf(job)
    this.removeAt(this.board.machineOf[job], place)
    return place
  }

  private removeAt(machine: number, place: number): void {
    this.saveFrom(machine, place)
    this.board.removeAt(machine, place)
  }

  /** With people or tools, the job's turn is at `time`; else mostly when its line is free for it. */
  private insert(job: number, option: number, place: number, time?: number): void {
    const { board } = this
    const at = this.movedCount++
    this.moved[at] = job
    this.movedOptions[at] = board.optionOf[job]
    const machine = board.problem.optionMachine[option]
    this.saveFrom(machine, place)
    board.insert(job, option, place)
    if (!board.isHolding) return
    this.movedTurns[at] = board.turn[job]
    board.turn[job] =
      turnBefore(board, time ?? Math.max(this.readyAt(job), this.freeBefore(machine, place))) || 0
  }

  private readyAt(job: number): number {
    const { problem, machineOf, timer } = this.board
    let ready = problem.release[job]
    for (const earlier of problem.before[job])
      ready = Math.max(ready, machineOf[earlier] === NONE ? timer.onward[earlier] : this.end[earlier])
    return ready
  }

  private freeBefore(machine: number, place: number): number {
    const { board } = this
    return place > 0 && machine !== board.problem.outside
      ? this.end[board.lines[machine][place - 1]]
      : board.settled.freeAt[machine]
  }

  /** One of these jobs that waits, or NONE. */
  private oneOf(jobs: readonly number[]): number {
    const { machineOf } = this.board
    if (jobs.length === 0) return NONE
    if (jobs.length === 1) return machineOf[jobs[0]] === NONE ? NONE : jobs[0]
    const waiting = jobs.filter((job) => machineOf[job] !== NONE)
    return waiting.length > 1 ? waiting[this.below(waiting.length)] : (waiting[0] ?? NONE)
  }

  private optionFor(job: number): number {
    const { optionStart } = this.board.problem
    if (this.isMovable(job)) return optionStart[job] + this.below(optionStart[job + 1] - optionStart[job])
    return this.board.optionOf[job]
  }

  /** Any of the job's options on the machine that it is on. */
  private optionOnSame(job: number): number {
    const { optionStart, optionMachine } = this.board.problem
    const here: number[] = []
    for (let k = optionStart[job]; k < optionStart[job + 1]; k++)
      if (optionMachine[k] === this.board.machineOf[job]) here.push(k)
    return here[this.below(here.length)]
  }

  /** The option in which a job may go from one machine to another, or NONE. */
  private optionAt(job: number, from: number, to: number): number {
    if (from === to) return this.board.optionOf[job]
    return this.isMovable(job) ? optionOn(this.board.problem, job, to) : NONE
  }

  /** Mostly a place at which the job would start at about the same time as now. */
  private placeFor(job: number, at: number, machine: number): number {
    const { lengths, isLinked } = this.board
    const length = lengths[machine]
    if (this.random() < (isLinked ? FAR_CHANCE.linked : FAR_CHANCE.alone)) return this.below(length + 1)
    const near = isLinked ? this.placeAt(machine, this.start[job]) : Math.min(at, length)
    return Math.max(0, Math.min(length, near + this.below(3) - 1))
  }

  private placeAt(machine: number, time: number): number {
    const { board, start } = this
    const line = board.lines[machine]
    let place = 0
    while (place < board.lengths[machine] && start[line[place]] < time - ROUNDING) place++
    return place
  }

  /** To be called before a line changes at this place. Ahead of its first change, it is still as it was. */
  private saveFrom(machine: number, place: number): void {
    const { board, changedFrom } = this
    if (!this.hasTouched(machine)) {
      this.touched[this.touchedCount++] = machine
      this.savedLengths[machine] = changedFrom[machine] = board.lengths[machine]
    }
    const line = board.lines[machine]
    if (this.saved[machine].length < line.length) this.grow(machine)
    const saved = this.saved[machine]
    for (let k = place; k < changedFrom[machine]; k++) saved[k] = line[k]
    if (place < changedFrom[machine]) changedFrom[machine] = place
  }

  private grow(machine: number): void {
    const longer = new Int32Array(this.board.lines[machine].length)
    longer.set(this.saved[machine])
    this.saved[machine] = longer
  }

  private below(count: number): number {
    return Math.floor(this.random() * count)
  }
}
