import { Allocator, type AllocatorSettings } from '../../core/allocation/assign/allocator'
import { hindsightBound } from '../../core/allocation/evaluate/optimum'
import { replayDay } from '../../core/allocation/assign/replay'
import { mean } from '../../core/statistics/mean'
import { dayOf, type Day } from '../../core/problem/day'
import type { Job } from '../../core/problem/job'
import { parseObjective, ratioToBound } from '../../core/problem/objective'
import { seededRandom, standardNormal, type Random } from '../../core/problem/random'

/** A job with one option a machine: `jobOn({ A: 3, B: 5 })`. */
export function jobOn(times: Record<string, number>, id = 'J'): Job {
  return { id, options: Object.entries(times).map(([machine, load]) => ({ amounts: [{ machine, load }] })) }
}

export function daysFrom(count: number, seed: number, jobsOf: (random: Random) => Job[]): Day[] {
  const random = seededRandom(seed)
  return Array.from({ length: count }, (_, day) =>
    dayOf(
      new Date(Date.UTC(2026, 0, 1 + day)).toISOString().slice(0, 10),
      jobsOf(random).map((job, t) => ({ ...job, id: `J${t + 1}` })),
    ),
  )
}

const timesOn = (machines: number, time: (i: number) => number) =>
  Object.fromEntries(Array.from({ length: machines }, (_, i) => [`M${i}`, time(i)]))

/** Times drawn independently for each machine, so that earliest finish wastes a good deal. */
export const unrelated =
  (jobs: number, machines: number) =>
  (random: Random): Job[] =>
    Array.from({ length: jobs }, () => jobOn(timesOn(machines, () => 1 + Math.floor(99 * random()))))

/** Each job can use the first few machines only, and the least choosy jobs come first. */
export const pickyLast =
  (jobs: number, machines: number) =>
  (random: Random): Job[] =>
    Array.from({ length: Math.round(jobs * (0.9 + 0.2 * random())) }, () => {
      const size = 10 * Math.exp(0.4 * standardNormal(random))
      return jobOn(timesOn(1 + Math.floor(machines * random()), () => size))
    }).sort((a, b) => b.options.length - a.options.length)

/** Takes the recommendation for every job. */
export function play(jobs: Iterable<Job>, settings: AllocatorSettings): Allocator {
  const allocator = new Allocator(settings)
  for (const job of jobs) allocator.record(job, allocator.choose(job).shares)
  return allocator
}

/** The mean over days of the result against the hindsight bound. */
export function scoreOn(days: Day[], settings: AllocatorSettings): number {
  const objective = parseObjective(settings.model?.objective ?? settings.objective ?? 'makespan')
  const ratio = (day: Day) =>
    ratioToBound(objective, replayDay(day, settings).value, hindsightBound(day, objective, settings.machines))
  return mean(days.map(ratio))
}
