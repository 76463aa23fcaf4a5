import type { PackedJobs } from '../../problem/packed'
import { namingRates } from './attendance'
import type { Pattern } from './pattern'
import { StageLift, traitsOf, type JobTraits } from './traits'

/** What a forecast needs to know of a pattern. No day changes it. */
export interface StudiedPattern {
  jobs: PackedJobs
  census: Census
  lifts: { eligible: StageLift; size: StageLift }
  namingRates: number[]
}

// Studying a pattern takes longer than a short day does, and replays start many days from one.
const studied = new WeakMap<Pattern, StudiedPattern>()

export function pastOf(pattern: Pattern): StudiedPattern {
  const past = studied.get(pattern) ?? study(pattern)
  studied.set(pattern, past)
  return past
}

function study({ stageStart, sample }: Pattern): StudiedPattern {
  const stages = stageStart.length - 1
  const jobs = {
    jobStart: new Int32Array(sample.jobStart),
    optionStart: new Int32Array(sample.optionStart),
    machine: new Int32Array(sample.machine),
    load: new Float64Array(sample.load),
  }
  const census = new Census()
  const lifts = { eligible: new StageLift(stages), size: new StageLift(stages) }
  for (let stage = 0; stage < stages; stage++)
    for (let t = stageStart[stage]; t < stageStart[stage + 1]; t++) {
      const traits = traitsOf(jobs, t)
      census.add(traits)
      if (stages === 1) continue
      lifts.eligible.add(traits.eligible, stage)
      lifts.size.add(traits.size, stage)
    }
  return { jobs, census, lifts, namingRates: namingRates(jobs, stageStart) }
}

/** Adds one to a value's count, and returns the count from before. */
export function increment(counts: Map<number, number>, value: number): number {
  const before = counts.get(value) ?? 0
  counts.set(value, before + 1)
  return before
}

/** How often the history had each kind of job, and each set of eligible machines. */
export class Census {
  readonly kinds = new Map<number, number>()
  readonly eligibleSets = new Map<number, number>()
  private singletons = 0
  jobs = 0

  add({ kind, eligible }: JobTraits): void {
    increment(this.kinds, kind)
    const alike = increment(this.eligibleSets, eligible)
    this.singletons += Number(alike === 0) - Number(alike === 1)
    this.jobs++
  }

  /** The Good–Turing estimate of the chance that the next job has a set of machines never seen before. */
  get noveltyRate(): number {
    return (this.singletons + 1) / (this.jobs + 1)
  }
}
