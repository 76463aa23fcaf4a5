import type { SizeMoments } from './size-moments'
import type { Pattern } from '../forecast/pattern'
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
}
