import { NONE, type Problem } from '../../model/problem'
import type { TimedSequence } from './timed-sequence'

/** The most jobs that one move takes along. */
const MOST_MOVED = 32

/** A move in a sequence: a few jobs each get an option and a slot, which is the rank that they go in front of. */
export class Relocation {
  /** The stretch of the sequence that changes, from `from` up to `to`. `window` has its new order from 0 on. */
  from = 0
  to = 0
  readonly window: Int32Array
  /** By job: its new option if it is moved, and otherwise NONE. */
  readonly newOption: Int32Array
  /** The jobs that move, in their new order, and their slots. */
  count = 0
  readonly moved = new Int32Array(MOST_MOVED)
  private readonly slots = new Int32Array(MOST_MOVED)

  constructor(private readonly timed: TimedSequence) {
    this.window = new Int32Array(timed.jobs.length)
    this.newOption = new Int32Array(timed.jobs.length).fill(NONE)
  }

  clear(): void {
    while (this.count > 0) this.newOption[this.moved[--this.count]] = NONE
    this.from = this.window.length
    this.to = 0
  }

  /** Jobs with one slot keep the order that they had. A job that is moved already, or one too many, is left out. */
  add(job: number, option: number, slot: number): void {
    if (this.count === MOST_MOVED || this.newOption[job] !== NONE) return
    const { moved, slots } = this
    const { rank } = this.timed
    slot = Math.max(0, Math.min(slot, rank.length))
    let at = this.count++
    for (; at > 0 && (slots[at - 1] - slot || rank[moved[at - 1]] - rank[job]) > 0; at--) {
      moved[at] = moved[at - 1]
      slots[at] = slots[at - 1]
    }
    moved[at] = job
    slots[at] = slot
    this.newOption[job] = option
    this.from = Math.min(this.from, slot, rank[job])
    this.to = Math.max(this.to, slot, rank[job] + 1)
  }

  /** Whether each job stays after those that it waits for. */
  keepsLinks({ before, after }: Problem): boolean {
    for (let k = 0; k < this.count; k++) {
      const earlier = before[this.moved[k]]
      const later = after[this.moved[k]]
      for (let e = 0; e < earlier.length; e++) if (!this.comesBefore(earlier[e], k)) return false
      for (let e = 0; e < later.length; e++) if (this.comesBefore(later[e], k)) return false
    }
    return true
  }

  /** Whether this job will come before the k-th of those that move. */
  private comesBefore(job: number, k: number): boolean {
    return this.newOption[job] === NONE ? this.timed.rank[job] < this.slots[k] : this.moved.indexOf(job) < k
  }

  /** Fills `window`. */
  arrange(): void {
    const { window, moved, slots, newOption, count, to } = this
    const { jobs } = this.timed
    for (let at = this.from, filled = 0, next = 0; at <= to; at++) {
      while (next < count && slots[next] === at) window[filled++] = moved[next++]
      if (at < to && newOption[jobs[at]] === NONE) window[filled++] = jobs[at]
    }
  }

  /** Changes the sequence's order and options, but not its times. */
  make({ optionMachine }: Problem): void {
    const { jobs, rank, option, machine } = this.timed
    for (let at = this.from; at < this.to; at++) rank[(jobs[at] = this.window[at - this.from])] = at
    for (let k = 0; k < this.count; k++) {
      const job = this.moved[k]
      machine[job] = optionMachine[(option[job] = this.newOption[job])]
    }
  }
}

/** Prices moves in a sequence, and keeps its times true. */
export interface MovePricer {
  /** Times the whole sequence afresh. */
  load(): void
  /** What the move would add to the cost. Infinity if it changes nothing, or is seen to add more than `cutoff`. */
  riseOf(move: Relocation, cutoff: number): number
  /** Makes the move that was priced last. */
  make(move: Relocation): void
}
