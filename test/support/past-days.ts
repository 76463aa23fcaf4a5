import { seededRandom } from '../../core/problem/random'

/** A matrix with its header. Press alone can run every other job, so it is the bottleneck. */
export function pressShopDays(days: string[], jobsPerDay = 24) {
  const random = seededRandom(days.length)
  const minutes = () => 5 + Math.floor(10 * random())
  const rows = days.flatMap((day) =>
    Array.from({ length: jobsPerDay }, (_, t) =>
      t % 2 ? [day, `J${t}`, null, null, minutes()] : [day, `J${t}`, minutes(), minutes(), minutes()],
    ),
  )
  return [['day', 'job', 'Saw', 'Drill', 'Press'], ...rows]
}

export function january(from: number, to: number) {
  return Array.from({ length: to - from + 1 }, (_, n) => `2026-01-${String(from + n).padStart(2, '0')}`)
}
