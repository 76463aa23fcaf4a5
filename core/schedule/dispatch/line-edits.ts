import type { Random } from '../../problem/random'
import { NONE } from '../model/problem'
import type { Board } from './board'
import type { Costing } from './costing'

const LONGEST_BLOCK = 4
/** How often each kind of change is tried, as running totals; the rest push a job out to a third place. Set by hand. */
const CHANCES = { shiftOrder: 0.25, moveJob: 0.6, moveBlock: 0.7, swap: 0.87 }
/** A step of a shifted order changes its machine with this chance. */
const REROUTE_CHANCE = 0.3
/** The chance of trying any place in a line, not one near the job's time. With steps, far places seldom fit. */
const FAR_CHANCE = { withSteps: 0.15, without: 0.5 }

/** Random changes to a board's lines, which can be taken back. */
export class LineEdits {
  /** The machines whose lines the last change touched. */
  readonly touched: number[] = []
  touchedCount = 0
  private readonly board: Board
  private readonly saved: number[][] = []
  private readonly savedLengths: number[] = []

  constructor(
    private readonly costing: Costing,
    private readonly isMovable: (job: number) => boolean,
    private readonly random: Random,
  ) {
    this.board = costing.board
  }

  /** Changes something about this job. Says whether there was anything to change. */
  change(job: number, hasSteps: boolean): boolean {
    this.touchedCount = 0
    const kind = this.random()
    if (hasSteps && kind < CHANCES.shiftOrder) return this.shiftOrder(job)
    if (kind < CHANCES.moveJob) return this.moveBlock(job, 1, hasSteps)
    if (kind < CHANCES.moveBlock) return this.moveBlock(job, 2 + this.below(LONGEST_BLOCK - 1), hasSteps)
    return this.displace(job, kind < CHANCES.swap, hasSteps)
  }

  undo(): void {
    const { board } = this
    for (let at = 0; at < this.touchedCount; at++) {
      const machine = this.touched[at]
      const length = (board.lengths[machine] = this.savedLengths[at])
      const line = board.lines[machine]
      const saved = this.saved[at]
      for (let k = 0; k < length; k++) board.machineOf[(line[k] = saved[k])] = machine
    }
  }

  /** Moves the job, and some that follow it, to another place or machine. */
  private moveBlock(job: number, longest: number, hasSteps: boolean): boolean {
    const { board } = this
    const from = board.machineOf[job]
    const to = this.machineFor(job)
    const at = board.placeOf(job)
    let size = 1
    while (size < longest && at + size < board.lengths[from] && this.canGo(board.lines[from][at + size], to))
      size++
    const last = board.lengths[to] - (from === to ? size : 0)
    let place = Math.min(last, this.placeFor(job, at, to, hasSteps))
    if (from === to && place === at) {
      if (last === 0) return false
      place = at === 0 ? 1 : at - 1
    }
    this.touch(from)
    this.touch(to)
    for (let k = 0; k < size; k++) board.removeAt(from, at)
    for (let k = 0; k < size; k++) board.insert(this.saved[0][at + k], to, place + k)
    return true
  }

  /** Puts the job in another's place. That one takes the job's old place, or goes somewhere else. */
  private displace(job: number, swaps: boolean, hasSteps: boolean): boolean {
    const { board } = this
    const from = board.machineOf[job]
    const to = this.machineFor(job)
    if (board.lengths[to] === 0) return this.moveBlock(job, 1, hasSteps)
    const at = board.placeOf(job)
    const place = Math.min(board.lengths[to] - 1, this.placeFor(job, at, to, hasSteps))
    const other = board.lines[to][place]
    if (other === job) return false
    this.touch(from)
    this.touch(to)
    board.lines[to][place] = job
    board.machineOf[job] = to
    board.removeAt(from, at)
    if (swaps && (from === to || this.canGo(other, from, to))) board.insert(other, from, at)
    else {
      const third = this.isMovable(other) ? this.machineFor(other) : to
      this.touch(third)
      board.insert(other, third, this.placeFor(other, place, third, hasSteps))
    }
    return true
  }

  /** Moves all of an order's waiting steps earlier or later. One step alone would gain nothing by it. */
  private shiftOrder(job: number): boolean {
    const { board, costing } = this
    const { nextStep, minutes, machineCount } = board.problem
    let first = job
    while (board.waitsFor[first] !== NONE) first = board.waitsFor[first]
    for (let step = first; step !== NONE; step = nextStep[step]) {
      this.touch(board.machineOf[step])
      board.removeAt(board.machineOf[step], board.placeOf(step))
    }
    const ready = Math.max(board.now, board.release[first])
    let time = ready + this.random() ** 2 * (costing.end[job] - ready)
    for (let step = first; step !== NONE; step = nextStep[step]) {
      const machine = this.random() < REROUTE_CHANCE ? this.machineFor(step) : board.machineOf[step]
      this.touch(machine)
      const place = this.placeAt(machine, time)
      const free = place > 0 ? costing.end[board.lines[machine][place - 1]] : board.freeAt[machine]
      board.insert(step, machine, place)
      time = Math.max(time, free) + minutes[step * machineCount + machine]
    }
    return true
  }

  private machineFor(job: number): number {
    const { optionStart, optionMachine } = this.board.problem
    if (!this.isMovable(job)) return this.board.machineOf[job]
    return optionMachine[optionStart[job] + this.below(optionStart[job + 1] - optionStart[job])]
  }

  private canGo(job: number, machine: number, from = this.board.machineOf[job]): boolean {
    const { minutes, machineCount } = this.board.problem
    return machine === from || (this.isMovable(job) && minutes[job * machineCount + machine] < Infinity)
  }

  /** Mostly a place at which the job would start at about the same time as now. */
  private placeFor(job: number, at: number, machine: number, hasSteps: boolean): number {
    const length = this.board.lengths[machine]
    if (this.random() < (hasSteps ? FAR_CHANCE.withSteps : FAR_CHANCE.without)) return this.below(length + 1)
    const near = hasSteps ? this.placeAt(machine, this.costing.start[job]) : Math.min(at, length)
    return Math.max(0, Math.min(length, near + this.below(3) - 1))
  }

  private placeAt(machine: number, time: number): number {
    const { board, costing } = this
    let place = 0
    while (place < board.lengths[machine] && costing.start[board.lines[machine][place]] < time) place++
    return place
  }

  private touch(machine: number): void {
    const { board, touched } = this
    for (let at = 0; at < this.touchedCount; at++) if (touched[at] === machine) return
    const at = this.touchedCount++
    const length = (this.savedLengths[at] = board.lengths[machine])
    const line = board.lines[machine]
    const saved = (this.saved[at] ??= [])
    for (let k = 0; k < length; k++) saved[k] = line[k]
    touched[at] = machine
  }

  private below(count: number): number {
    return Math.floor(this.random() * count)
  }
}
