import type { Policy } from '../../problem/policy'
import type { Pattern } from '../forecast/pattern'
import type { SizeMoments } from './job-size'
import type { Ladder } from './ladder'
import type { PaperRule } from './paper-rule'
import type { SmallJobs } from './small-jobs'

/** All that is learned from past days. Plain JSON; loads are over capacity. */
export interface Model {
  objective: string
  /** Every list by machine is in this order. */
  machines: string[]
  capacities: number[]
  alpha: number[]
  /** The fractional loads under α on a mean past day. */
  expectedLoads: number[]
  /** A bracket round the pooled history's optimum, for a mean day. */
  certificate: { lower: number; upper: number }
  days: number
  jobs: number
  /** As asked for. The balancing's own may be finer. */
  epsilon: number | null
  /** When maximising, the part of each job that goes to the robust rule. */
  lambda: number
  smallJobs: SmallJobs
  balanced: Omit<PaperRule, 'alpha'>
  jobSize: SizeMoments
  pattern: Pattern
  /** By tenth of a usual day, the furthest that replayed past days fell behind the fallback rule. */
  usualLag: number[]

  // A model from a file of version 1 has none of the rest.
  /** By stage of the day, then by machine: the load that α gives it on a mean past day. */
  profile?: number[][]
  /** The layer that training kept, which decides unless another policy is asked for. */
  policy?: Policy
  /** How the layers did on held-out days. It is absent where there were too few. */
  ladder?: Ladder
}

/** A model that records no layer looks ahead. */
export function keptPolicy(model: Pick<Model, 'policy'> | null): Policy {
  return model?.policy ?? 'steered'
}

/** α for today's capacities: a minute on a machine keeps the price that it had in training. */
export function alphaFor({ alpha, capacities }: Model, today: readonly number[]): number[] {
  return alpha.map((weight, i) => (weight * today[i]) / capacities[i])
}

/** The factor by which today's capacities change the model's loads. */
export function loadFactor({ alpha, capacities }: Model, today: readonly number[]): number {
  let [then, now] = [0, 0]
  for (let i = 0; i < alpha.length; i++) {
    then += alpha[i]
    now += (alpha[i] * today[i]) / capacities[i]
  }
  return then / now || 1
}
