import type { PackedJobs } from '../../problem/packed'
import type { ForecastParameters } from './parameters'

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
  /** By machine: how many jobs had been seen when one last named it. */
  private readonly namedAt: (number | undefined)[] = []
  private seen = 0

  constructor(
    private readonly rate: readonly number[],
    private readonly parameters: ForecastParameters,
  ) {}

  observe(job: PackedJobs): void {
    this.seen++
    for (const i of job.machine) this.namedAt[i] = this.seen
  }

  /** A machine that no job has ever named, today or before, is absent too: no scenario can use it. */
  isAbsent(machine: number): boolean {
    const namedAt = this.namedAt[machine]
    if (machine >= this.rate.length) return namedAt === undefined
    const { missesUntilAbsent, missesUntilGone } = this.parameters
    const misses = this.rate[machine] * (this.seen - (namedAt ?? 0))
    return misses > (namedAt === undefined ? missesUntilAbsent : missesUntilGone)
  }
}
