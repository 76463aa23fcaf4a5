import { NONE, type Problem } from '../../problem/problem'
import type { Network } from './network'

/** The most jobs that one move takes along. */
const MOST_MOVED = 32

/** A move in a Network: a few jobs each get a machine and a slot, which is the rank that they go in front of. */
export class Relocation {
  /** The stretch of the sequence that changes, from `from` up to `to`. `window` has its new order from 0 on. */
  from = 0
  to = 0
  readonly window: Int32Array
  /** By job: its new machine if it is moved, and otherwise NONE. */
  readonly newMachine: Int32Array
  /** The jobs that move, in their new order, and their slots. */
  count = 0
  readonly moved = new Int32Array(MOST_MOVED)
  private readonly slots = new Int32Array(MOST_MOVED)

  constructor(private readonly network: Network) {
    this.window = new Int32Array(network.jobs.length)
    this.newMachine = new Int32Array(network.jobs.length).fill(NONE)
  }

  clear(): void {
    while (this.count > 0) this.newMachine[this.moved[--this.count]] = NONE
    this.from = this.window.length
    this.to = 0
  }

  /** Jobs with one slot keep the order that they had. A job that is moved already, or one too many, is left out. */
  add(job: number, machine: number, slot: number): void {
    if (this.count === MOST_MOVED || this.newMachine[job] !== NONE) return
    const { moved, slots } = this
    const { rank } = this.network
    slot = Math.max(0, Math.min(slot, rank.length))
    let at = this.count++
    for (; at > 0 && (slots[at - 1] - slot || rank[moved[at - 1]] - rank[job]) > 0; at--) {
      moved[at] = moved[at - 1]
      slots[at] = slots[at - 1]
    }
    moved[at] = job
    slots[at] = slot
    this.newMachine[job] = machine
    this.from = Math.min(this.from, slot, rank[job])
    this.to = Math.max(this.to, slot, rank[job] + 1)
  }

  /** Whether each order's steps stay in their sequence. */
  keepsSteps({ previousStep, nextStep }: Problem): boolean {
    for (let k = 0; k < this.count; k++) {
      const job = this.moved[k]
      if (previousStep[job] !== NONE && !this.comesBefore(previousStep[job], k)) return false
      if (nextStep[job] !== NONE && this.comesBefore(nextStep[job], k)) return false
    }
    return true
  }

  /** Whether this job will come before the k-th of those that move. */
  private comesBefore(job: number, k: number): boolean {
    return this.newMachine[job] === NONE
      ? this.network.rank[job] < this.slots[k]
      : this.moved.indexOf(job) < k
  }

  /** Fills `window`. */
  arrange(): void {
    const { window, moved, slots, newMachine, count, to } = this
    const { jobs } = this.network
    for (let at = this.from, filled = 0, next = 0; at <= to; at++) {
      while (next < count && slots[next] === at) window[filled++] = moved[next++]
      if (at < to && newMachine[jobs[at]] === NONE) window[filled++] = jobs[at]
    }
  }

  /** Changes the network's sequence and machines, but not its times. */
  make(): void {
    const { jobs, machine } = this.network
    for (let at = this.from; at < this.to; at++) jobs[at] = this.window[at - this.from]
    for (let k = 0; k < this.count; k++) machine[this.moved[k]] = this.newMachine[this.moved[k]]
  }
}
