import type { Now } from '../../../core/events/events'
import type { Day } from '../../../core/problem/day'
import { mixHash } from '../../../core/problem/random'
import type { Sliced } from '../../../core/problem/sliced'
import type { Context } from '../context'
import { newPastDay, type NewPastDay } from '../data/add-past-day'
import { dayStartHour } from '../data/settings'

/** A moment on this PC's clock, as "2026-01-05 14:03:22". */
export function localStamp(moment: Date): string {
  const wallClock = new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000)
  return wallClock.toISOString().slice(0, 19).replace('T', ' ')
}

export function localDate(moment: Date): string {
  return localStamp(moment).slice(0, 10)
}

/** Today's date, where a night shift belongs to the day on which it began. */
export function workingDate(context: Context): string {
  const moment = new Date(context.now())
  moment.setMinutes(moment.getMinutes() - Math.round(60 * dayStartHour(context.store)))
  return localDate(moment)
}

export function nowOf(context: Context): Now {
  return { at: context.now().toISOString(), date: workingDate(context) }
}

/**
 * The seed of a day's lottery, from the day's number and the date on which it opens. It takes no chance
 * from the computer, because a workspace's first day gives advice before any event has stored its seed,
 * and that advice must outlast a restart.
 */
export function drawSeed(day: number, date: string): number {
  return mixHash(mixHash(0, day), Number(date.replaceAll('-', '')))
}

/** A desk's day, ready to join the history. Null if it had no jobs of its own. */
export function* packedForHistory(asPastDay: Sliced<Day | null>): Sliced<NewPastDay | null> {
  const day = yield* asPastDay
  yield
  return day && newPastDay(day)
}
