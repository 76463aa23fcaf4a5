import { DAY, HOUR, midnightOf } from './wall-time'

export interface TimeContext {
  /** On the shop's wall clock, in seconds. */
  now: number
  /** Where to look for a time that names no date. */
  look: 'ahead' | 'back' | 'nearest'
  /** Whether a day without a time means its end, as a due date does. */
  endOfDay?: boolean
  locale?: string
}

const UNITS: Record<string, number> = { m: 60, h: HOUR, d: DAY, w: 7 * DAY }
const NEAR_DAYS = new Map([
  ['yesterday', -1],
  ['today', 0],
  ['tomorrow', 1],
])
const OFFSET = /^([+-])\s*(\d+(?:[.,]\d+)?)\s*(m(?:in)?|h|d|w)$/
const CLOCK = /^(\d{1,2})(?:[:.]?(\d\d))?\s*(am|pm)?$/

/**
 * Reads "14:30", "2pm", "fri", "tomorrow 9", "9 Feb 14:00", "9/2", "2026-02-09 14:00", "+2h" or "now".
 * Null if the text is none of these.
 */
export function readTypedTime(typed: string, context: TimeContext): number | null {
  const text = typed.trim().toLowerCase()
  if (text === 'now') return context.now
  const offset = OFFSET.exec(text)
  if (offset)
    return context.now + Math.round(Number(offset[1] + offset[2].replace(',', '.')) * UNITS[offset[3][0]])

  // The whole text is tried as a day first, so that "Feb 9" is not nine o'clock in February.
  const words = text.split(/[\s,]+/)
  for (let split = words.length; split >= 0; split--) {
    const [day, clock] = [words.slice(0, split).join(' '), words.slice(split).join(' ')]
    const time = clock ? timeOfDay(clock) : context.endOfDay ? DAY : 0
    const times = time === null || !text ? [] : daysNamed(day, context).map((midnight) => midnight + time)
    if (times.length > 0) return likeliest(times, context)
  }
  return null
}

function timeOfDay(text: string): number | null {
  const [, hours, minutes = 0, half] = CLOCK.exec(text) ?? []
  if (hours === undefined || Number(minutes) > 59 || (half && Number(hours) > 12)) return null
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours)
  const time = hour * HOUR + 60 * Number(minutes)
  return time <= DAY ? time : null
}

/** The midnights that the text could mean, earliest first. */
function daysNamed(text: string, { now, locale }: TimeContext): number[] {
  const around = (reach: number): number[] =>
    Array.from({ length: 2 * reach + 1 }, (_, day) => midnightOf(now) + (day - reach) * DAY)
  if (text === '') return around(1)
  for (const [word, days] of NEAR_DAYS) if (isShortFor(text, word)) return [midnightOf(now) + days * DAY]
  const weekdays = around(7).filter((day) => isNamed(text, day, { weekday: 'long' }, locale))
  if (weekdays.length > 0) return weekdays

  const date = dateParts(text, locale)
  if (!date) return []
  const thisYear = new Date(1000 * now).getUTCFullYear()
  const years = date.year === undefined ? [thisYear - 1, thisYear, thisYear + 1] : [date.year]
  const days = years
    .map((year) => new Date(Date.UTC(year < 100 ? 2000 + year : year, date.month - 1, date.day)))
    .filter((day) => day.getUTCMonth() === date.month - 1 && day.getUTCDate() === date.day)
    .map((day) => day.getTime() / 1000)
  // Yesterday's date means yesterday even in a field that looks ahead, and not that day of next year.
  return days.length > 0 ? [likeliest(days, { now, look: 'nearest' })] : []
}

function dateParts(text: string, locale?: string): { year?: number; month: number; day: number } | null {
  const iso = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text)
  if (iso) return { year: Number(iso[1]), month: Number(iso[2]), day: Number(iso[3]) }

  // "9.10" is a time of day, so a date with points needs its second point.
  const numeric =
    /^(\d\d?)\/(\d\d?)(?:\/(\d\d|\d{4}))?$/.exec(text) ?? /^(\d\d?)\.(\d\d?)\.(\d\d|\d{4})?$/.exec(text)
  if (numeric) {
    const parts = new Intl.DateTimeFormat(locale).formatToParts(0).map(({ type }) => type)
    const [day, month] = parts.indexOf('day') < parts.indexOf('month') ? [1, 2] : [2, 1]
    return {
      year: numeric[3] ? Number(numeric[3]) : undefined,
      month: Number(numeric[month]),
      day: Number(numeric[day]),
    }
  }

  const { day, name } =
    (/^(?<day>\d\d?)\.? (?<name>\p{L}+)$/u.exec(text) ?? /^(?<name>\p{L}+) (?<day>\d\d?)$/u.exec(text))
      ?.groups ?? {}
  if (!name) return null
  const months = Array.from({ length: 12 }, (_, month) => Date.UTC(2000, month) / 1000)
  const month = months.findIndex((first) => isNamed(name, first, { month: 'long' }, locale)) + 1
  return month > 0 ? { month, day: Number(day) } : null
}

/** In the user's language or in English. */
function isNamed(text: string, time: number, part: Intl.DateTimeFormatOptions, locale?: string): boolean {
  return [locale, 'en'].some((language) =>
    isShortFor(
      text,
      new Date(1000 * time).toLocaleDateString(language, { ...part, timeZone: 'UTC' }).toLowerCase(),
    ),
  )
}

function isShortFor(text: string, word: string): boolean {
  return text.length >= 3 && word.startsWith(text)
}

function likeliest(times: number[], { now, look }: TimeContext): number {
  const nearest = times.reduce((a, b) => (Math.abs(b - now) < Math.abs(a - now) ? b : a))
  if (look === 'ahead') return times.find((time) => time > now) ?? nearest
  return look === 'back' ? (times.findLast((time) => time <= now) ?? nearest) : nearest
}
