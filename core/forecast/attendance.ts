import type { PackedJobs } from '../problem/packed'

/** A machine is taken to be away once so many jobs should have named it, and none has. */
const MISSED = 3

/** The part of jobs that name each machine, at the stage of the day when fewest do. */
export function namingRates(
  { jobStart, optionStart, machine }: PackedJobs,
  stageStart: readonly number[],
): number[] {
  const rates: number[] = []
  const machines = machine.reduce((count, i) => Math.max(count, i + 1), 0)
  const lastJob = new Int32Array(machines).fill(-1)
  for (let stage = 1; stage < stageStart.length; stage++) {
    const [first, end] = [stageStart[stage - 1], stageStart[stage]]
    const jobs = new Int32Array(machines)
    for (let t = first; t < end; t++)
      for (let a = optionStart[jobStart[t]]; a < optionStart[jobStart[t + 1]]; a++)
        if (lastJob[machine[a]] < t) {
          lastJob[machine[a]] = t
          jobs[machine[a]]++
        }
    jobs.forEach((count, i) => (rates[i] = Math.min(rates[i] ?? 1, count / (end - first + 1))))
  }
  return rates
}

/** Notices machines of past days that are not here today, though nobody said so. */
export class Attendance {
  private readonly named: boolean[] = []
  private seen = 0

  constructor(private readonly rate: readonly number[]) {}

  observe(job: PackedJobs): void {
    for (const i of job.machine) this.named[i] = true
    this.seen++
  }

  /** A machine that no job has ever named is away too: no future can reach it. */
  isAway(machine: number): boolean {
    return !this.named[machine] && (machine >= this.rate.length || this.rate[machine] * this.seen > MISSED)
  }
}
