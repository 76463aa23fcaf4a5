import { NONE, type Problem } from '../../model/problem'
import type { Timer } from '../../timing/timer'

/** About 19 years on, which is later than any real shift. The search takes everyone to be at work from then on. */
export const OVERTIME = 1e7
/** A minute of lead time against a minute of lateness: so little that it only breaks ties. */
export const TIE_WEIGHT = 1e-6

/** What a minute of work without a shift costs: more than any plan that can be run would gain by it. */
export const NO_SHIFT_WEIGHT = 1e7

/**
 * The objective as a sum over jobs: endWeight × end + lateWeight × max(0, end − due). Each term is convex in the
 * job's end, so its slope there gives a lower bound on what a shift in time does to it.
 *
 * Makespan is a maximum, which most moves leave unchanged. It is searched as lateness against one common target.
 */
export class Costs {
  private readonly endWeight: Float64Array
  private readonly lateWeight: Float64Array
  /** Less the job's wait. */
  private readonly due: Float64Array
  private readonly wait: Float64Array
  private readonly isShared: Uint8Array

  constructor({ objective, priority, due, wait, order, nextLast, after }: Problem) {
    const lastJobs = new Float64Array(order.length)
    order.forEach((own, job) => (lastJobs[own] += Number(nextLast[job] !== NONE)))
    const weight = priority.map((own, job) =>
      objective === 'makespan'
        ? Number(after[job].length === 0)
        : nextLast[job] === NONE
          ? 0
          : own / lastJobs[order[job]],
    )
    this.isShared = Uint8Array.from(order, (own) => Number(objective !== 'makespan' && lastJobs[own] > 1))
    const endShare = { makespan: 0, flow: 1, tardiness: TIE_WEIGHT }[objective]
    this.endWeight = weight.map((own) => endShare * own)
    this.lateWeight = objective === 'flow' ? weight.fill(0) : weight
    this.due = due.map((time, job) => time - wait[job])
    this.wait = wait
  }

  setTarget(time: number): void {
    for (let job = 0; job < this.due.length; job++) this.due[job] = time - this.wait[job]
  }

  /** The end by which a last job is charged. Where an order has several, each goes by the order's, and they share its weight. */
  countedEnd(timer: Timer, job: number): number {
    return this.isShared[job] ? timer.orderReadyAt(job) - this.wait[job] : timer.end[job]
  }

  of(job: number, end: number): number {
    const late = end - this.due[job]
    const cost = this.endWeight[job] * end + (late > 0 ? this.lateWeight[job] * late : 0)
    return end < OVERTIME ? cost : cost + NO_SHIFT_WEIGHT * (1 + end - OVERTIME)
  }

  slope(job: number, end: number): number {
    const slope = this.endWeight[job] + (end > this.due[job] ? this.lateWeight[job] : 0)
    return end < OVERTIME ? slope : slope + NO_SHIFT_WEIGHT
  }
}
