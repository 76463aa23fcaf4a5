import { isWaiting, machineOf, isPlaced } from '../floor/work'
import { blockOf } from '../reports/timeline'
import type { Schedule } from '../timing/schedule'
import type { KnockOn } from '../views/advice'

/** So many blocks are about 60 KB, and more than a window shows of the few lines that one change reaches. */
const MOST_BLOCKS = 300
/** A job that starts and ends within this many seconds of its old times has not moved to the eye. */
const NOTICEABLE = 30

/** The waiting jobs that a change would give another time or machine. One that would never end has no block to show. */
export function knockOnOf(before: Schedule, after: Schedule): KnockOn {
  const moved = []
  for (const [number, was] of before.timing.slots) {
    const [earlier, work] = [before.floor.jobs.get(number), after.floor.jobs.get(number)]
    if (!earlier || !isWaiting(earlier) || !work || !isPlaced(work)) continue
    const { start, end } = after.slotOf(work)
    const isSame =
      work.option === earlier.option &&
      Math.max(Math.abs(start - was.start), Math.abs(end - was.end)) < NOTICEABLE
    if (isSame || end === Infinity) continue
    const delay = was.end < Infinity ? Math.round((end - was.end) / 60) : 0
    moved.push({ work, delay, first: Math.min(start, was.start) })
  }
  const delayed = moved.filter(({ delay }) => delay > 0)
  return {
    delayed: delayed.length,
    longestDelay: delayed.reduce((longest, { delay }) => Math.max(longest, delay), 0),
    blocks: moved
      .sort((a, b) => a.first - b.first)
      .slice(0, MOST_BLOCKS)
      .map(({ work, delay }) => ({ ...blockOf(after, work), machine: machineOf(work), delay })),
  }
}
