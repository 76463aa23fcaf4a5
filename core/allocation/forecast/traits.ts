import type { PackedJobs } from '../../problem/packed'
import { mixHash } from '../../problem/random'
import { PATTERN } from './parameters'

/** What makes two jobs alike, as hashes. Files seldom name a type, so only the amounts are used. */
export interface JobTraits {
  /** The set of machines that the job can use. */
  eligible: number
  /** Its smallest option, to the nearest power of two. */
  size: number
  /** The eligible machines, the size and the machine on which it is smallest, together. */
  kind: number
}

/** Below the binary logarithm of any positive double. */
const SIZE_OF_NOTHING = -2000

export function traitsOf(jobs: PackedJobs, t: number): JobTraits {
  let [eligible, smallest, favourite] = [0, Infinity, 0]
  for (let k = jobs.jobStart[t]; k < jobs.jobStart[t + 1]; k++) {
    let [machines, total] = [0, 0]
    for (let a = jobs.optionStart[k]; a < jobs.optionStart[k + 1]; a++) {
      // Sums, so that the order of options and amounts does not matter.
      machines = (machines + mixHash(0, jobs.machine[a])) | 0
      total += jobs.load[a]
    }
    eligible = (eligible + mixHash(1, machines)) | 0
    if (total < smallest || (total === smallest && machines < favourite))
      [smallest, favourite] = [total, machines]
  }
  const size = smallest > 0 ? Math.round(Math.log2(smallest)) : SIZE_OF_NOTHING
  return { eligible, size, kind: mixHash(mixHash(eligible, size), favourite) | 0 }
}

/** Counts, for each value of one trait, how it was spread over the stages of past days. */
export class StageLift {
  private readonly counts = new Map<number, Float64Array>()

  constructor(private readonly stages: number) {}

  add(value: number, stage: number, count = 1): void {
    let row = this.counts.get(value)
    if (!row) this.counts.set(value, (row = new Float64Array(this.stages + 1)))
    row[stage] += count
    row[this.stages] += count
  }

  /** How much more often than usual the value comes at this stage; near 1 where evidence is thin. */
  at(value: number, stage: number): number {
    const row = this.counts.get(value)
    if (!row) return 1
    const usual = row[this.stages] / this.stages
    const pseudocount = PATTERN.pseudocount + PATTERN.relativePseudocount * usual
    return (row[stage] + pseudocount) / (usual + pseudocount)
  }
}
