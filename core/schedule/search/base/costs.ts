import { NONE, type Problem } from '../../problem/problem'
import { NEVER } from './overtime'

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
  private readonly due: Float64Array

  constructor({ objective, priority, due, nextStep }: Problem) {
    const weight = priority.map((own, j) => (nextStep[j] !== NONE ? 0 : objective === 'makespan' ? 1 : own))
    const endShare = { makespan: 0, flow: 1, tardiness: TIE_WEIGHT }[objective]
    this.endWeight = weight.map((own) => endShare * own)
    this.lateWeight = objective === 'flow' ? weight.fill(0) : weight
    this.due = due.slice()
  }

  setTarget(time: number): void {
    this.due.fill(time)
  }

  of(job: number, end: number): number {
    const late = end - this.due[job]
    const cost = this.endWeight[job] * end + (late > 0 ? this.lateWeight[job] * late : 0)
    return end < NEVER ? cost : cost + NO_SHIFT_WEIGHT * (1 + end - NEVER)
  }

  slope(job: number, end: number): number {
    const slope = this.endWeight[job] + (end > this.due[job] ? this.lateWeight[job] : 0)
    return end < NEVER ? slope : slope + NO_SHIFT_WEIGHT
  }
}
