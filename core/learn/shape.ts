import { jobCount, type PackedJobs } from '../problem/packed'

/** What the passes over some jobs may count on. It holds for any sample of them too. */
export interface Shape {
  /** No job has more options. */
  widest: number
  oneAmountEach: boolean
  /** Whether an option may add nothing to any machine. */
  hasFreeOption: boolean
}

export interface Survey extends Shape {
  /** The share rule's m_t for each job. */
  smallest: Float64Array
}

/** It finds everything in one pass over the amounts, since a large solve has only a few passes in all. */
export function survey(jobs: PackedJobs): Survey {
  const found = { widest: 0, oneAmountEach: true, hasFreeOption: false }
  const smallest = new Float64Array(jobCount(jobs))
  for (let t = 0; t < smallest.length; t++) smallest[t] = surveyJob(jobs, t, found)
  return { ...found, smallest }
}

function surveyJob({ jobStart, optionStart, load }: PackedJobs, t: number, found: Shape): number {
  const last = jobStart[t + 1]
  let smallest = Infinity
  let isSingle = true
  let isFree = false
  for (let k = jobStart[t], a = optionStart[k]; k < last; k++) {
    const end = optionStart[k + 1]
    let total = 0
    for (; a < end; a++) {
      total += load[a]
      if (load[a] < smallest && load[a] > 0) smallest = load[a]
    }
    if (end !== k + 1) isSingle = false
    if (total === 0) isFree = true
  }
  found.widest = Math.max(found.widest, last - jobStart[t])
  found.oneAmountEach = found.oneAmountEach && isSingle
  found.hasFreeOption = found.hasFreeOption || isFree
  return smallest < Infinity ? smallest : 1
}
