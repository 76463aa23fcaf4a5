import { objectiveValue, type Objective } from '../problem/objective'
import { scaled, sum } from './linear-algebra'

/**
 * The objective as α sees it. By Hölder's inequality α·loads is at most (when maximising, at least)
 * size(α) × the objective's value, with equality where each load is in proportion to α_i^loadExponent.
 */
export class DualObjective {
  /** Makes "larger is worse" true of prices and values in both directions. */
  readonly sign: 1 | -1
  /** 1 / (P − 1): zero for makespan and max-min, and infinite when the objective is a plain sum. */
  readonly loadExponent: number
  private readonly conjugate: Objective

  constructor(readonly objective: Objective) {
    const { maximise, power } = objective
    this.sign = maximise ? -1 : 1
    this.loadExponent = power === 1 ? this.sign * Infinity : 1 / (power - 1)
    this.conjugate = { ...objective, power: 1 + this.loadExponent }
  }

  isBetter(value: number, than: number): boolean {
    return this.sign * value < this.sign * than
  }

  size(alpha: Float64Array): number {
    if (this.loadExponent === 0) return sum(alpha)
    return objectiveValue(this.conjugate, alpha) * (this.objective.maximise ? alpha.length : 1)
  }

  /** The part of α·loads that each machine would carry if α were optimal. They add up to 1. */
  parts(alpha: Float64Array): Float64Array {
    const { power } = this.conjugate
    let unit = alpha[0]
    for (const weight of alpha) if (power > 0 ? weight > unit : weight < unit) unit = weight
    const parts = power === 1 ? alpha : alpha.map((weight) => (weight / unit) ** power)
    return scaled(parts, 1 / sum(parts))
  }
}
