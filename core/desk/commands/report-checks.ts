import { InputError } from '../../problem/input-error'
import { formatWall } from '../../words/wall-time'
import type { Draft } from '../drafting/draft'
import type { PlacedWork } from '../floor/work'

/** Two computers' clocks may differ by this many seconds. A report that far ahead counts as made now. */
const CLOCK_SKEW = 120
/** An older time than this many days is a slip in the date. */
const OLDEST_DAYS = 90
export interface Report {
  job: number
  /** On the wall clock. Now, unless given. */
  at?: number
}

/** The instant of something that has happened. */
export function pastInstant({ setting, now }: Draft, wall?: number): number {
  const instant = wall === undefined ? now : setting.zone.instantOf(wall)
  if (instant > now + CLOCK_SKEW)
    throw new InputError(`${formatWall(wall ?? 0)} is still to come.`, 'Give a time that has passed.')
  if (instant < now - OLDEST_DAYS * 86_400)
    throw new InputError(`${formatWall(wall ?? 0)} is more than ${OLDEST_DAYS} days ago.`, 'Check the date.')
  return Math.min(instant, now)
}

export function requireAfter(
  draft: Draft,
  { job }: PlacedWork,
  at: number,
  earlier: number,
  what: string,
): void {
  if (at < earlier - 1)
    throw new InputError(
      `${job.id} ${what} only at ${formatWall(draft.schedule.wall(earlier))}.`,
      'Give a later time.',
    )
}

export function requireUnfinished({ job, run }: PlacedWork): void {
  if (run?.endReported)
    throw new InputError(`${job.id} is already done.`, 'Undo that first, if it was a mistake.')
}
