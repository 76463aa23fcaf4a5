import { DAY_SECONDS, type Zone } from '../../../../core/calendar/zone'
import { momentText } from '../../../../core/problem/job-fields'

export const DATE_OR_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.\d+)?)?(Z|[+-](?:[01]\d|2[0-3]):?[0-5]\d)?)?$/

const [FIRST_YEAR, LAST_YEAR] = [1971, 2199]

/** The date and the time as they are written, in seconds since 1970. NaN for 30 February and its like. */
function written(text: string): number {
  const [, date = '', time = '00:00', seconds = '00'] = DATE_OR_TIME.exec(text) ?? []
  const value = Date.parse(`${date}T${time}:${seconds}Z`) / 1000
  const year = Number(date.slice(0, 4))
  return year >= FIRST_YEAR && year <= LAST_YEAR && value > 0 && momentText(value).startsWith(date)
    ? value
    : NaN
}

export const isRealTime = (text: string): boolean => !Number.isNaN(written(text))
export const hasTimeOfDay = (text: string): boolean => DATE_OR_TIME.exec(text)?.[2] !== undefined

/** A time without an offset is the shop's own, and a date alone means the end of that day, as in a file. */
export function wallOf(text: string, zone: Zone): number {
  if (!hasTimeOfDay(text)) return written(text) + DAY_SECONDS
  const offset = DATE_OR_TIME.exec(text)?.[4]
  if (offset === undefined) return written(text)
  const minutes = offset === 'Z' ? 0 : 60 * Number(offset.slice(1, 3)) + Number(offset.slice(-2))
  return zone.wallOf(written(text) - (offset.startsWith('-') ? -60 : 60) * minutes)
}

export function optionalWall(text: string | undefined, zone: Zone): number | undefined {
  return text === undefined ? undefined : wallOf(text, zone)
}

/** As 2026-02-09T06:12:30+01:00, which is the shop's wall clock and a true instant at once. */
export function timeText(time: number, zone: Zone): string {
  const wall = Math.round(time)
  const offset = wall - zone.instantOf(wall)
  return `${momentText(wall).replace(' ', 'T')}${offset < 0 ? '-' : '+'}${momentText(Math.abs(offset)).slice(11, 16)}`
}

export function optionalTimeText(time: number | undefined, zone: Zone): string | undefined {
  return time === undefined ? undefined : timeText(time, zone)
}
