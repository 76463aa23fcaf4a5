import { formatWall } from '../../core/words/wall-time'
import { formatMinutes } from './format'

// Times here are seconds since 1970 on the shop's wall clock, so they are formatted as UTC.

export { formatWall }

export const HOUR = 3600
export const DAY = 24 * HOUR

function formatter(options: Intl.DateTimeFormatOptions): (time: number) => string {
  const format = new Intl.DateTimeFormat(undefined, { ...options, timeZone: 'UTC' })
  return (time) => format.format(1000 * time)
}

export const formatClock = formatter({ hour: '2-digit', minute: '2-digit' })
export const formatDate = formatter({ weekday: 'short', day: 'numeric', month: 'short' })
const formatWeekday = formatter({ weekday: 'short' })

export function midnightOf(time: number): number {
  return Math.floor(time / DAY) * DAY
}

/** Of a day in the log. A second day on one date has a label such as "2026-03-02 (2)". */
export function midnightOfLabel(label: string): number {
  return Date.parse(label.slice(0, 10)) / 1000
}

function daysAhead(time: number, now: number): number {
  return (midnightOf(time) - midnightOf(now)) / DAY
}

/** As short as is unambiguous: "14:30" today, "Tue 14:30" in the coming days, and otherwise with its date. */
export function formatWhen(time: number, now: number): string {
  const days = daysAhead(time, now)
  if (days === 0) return formatClock(time)
  return days > 0 && days < 7 ? `${formatWeekday(time)} ${formatClock(time)}` : formatWall(time)
}

/** A due date without a time is stored as the next midnight, which would read as a day too late. */
export function formatDue(due: number, now: number): string {
  if (due % DAY !== 0) return formatWhen(due, now)
  const days = daysAhead(due - 1, now)
  return `end of ${days === 0 ? 'today' : (days > 0 && days < 7 ? formatWeekday : formatDate)(due - 1)}`
}

/** With its date, for where there is no now to go by. */
export function formatDueDate(due: number): string {
  return due % DAY === 0 ? `end of ${formatDate(due - 1)}` : formatWall(due)
}

/** The end names its day only if that is not the start's. */
export function formatSpan(from: number, to: number, now: number): string {
  return `${formatWhen(from, now)} – ${formatWhen(to, from)}`
}

/** In whole minutes, cut as the clock's are, so that it agrees with the two times on the screen. */
export function formatLate(minutes: number): string {
  return formatMinutes(Math.max(1, Math.floor(minutes)))
}
