import { jobCount, type PackedJobs } from '../../problem/packed'

export function hasOneAmountEach({ optionStart }: PackedJobs): boolean {
  for (let k = 0; k < optionStart.length; k++) if (optionStart[k] !== k) return false
  return true
}

/** Whether some option adds nothing to any machine. */
export function hasFreeOption({ optionStart, load }: PackedJobs): boolean {
  for (let k = 1, a = 0; k < optionStart.length; a = optionStart[k++]) {
    while (a < optionStart[k] && load[a] === 0) a++
    if (a === optionStart[k]) return true
  }
  return false
}

export function mostOptions(jobs: PackedJobs): number {
  let most = 0
  for (let t = 0; t < jobCount(jobs); t++) most = Math.max(most, jobs.jobStart[t + 1] - jobs.jobStart[t])
  return most
}
