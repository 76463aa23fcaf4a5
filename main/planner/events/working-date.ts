import type { Now } from '../../../core/events/events'
import type { Context } from '../context'
import { dayStartHour } from '../data/settings'

/** A moment on this PC's clock, as "2026-01-05 14:03:22". */
export function localStamp(moment: Date): string {
  const wallClock = new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000)
  return wallClock.toISOString().slice(0, 19).replace('T', ' ')
}

/** Today's date, where a night shift belongs to the day on which it began. */
export function workingDate(context: Context): string {
  const moment = new Date(context.now())
  moment.setMinutes(moment.getMinutes() - Math.round(60 * dayStartHour(context.store)))
  return localStamp(moment).slice(0, 10)
}

export function nowOf(context: Context): Now {
  return { at: context.now().toISOString(), date: workingDate(context) }
}
