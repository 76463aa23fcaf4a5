import { DAY_SECONDS, type Zone } from '../../../../core/calendar/zone'
import { momentText } from '../../../../core/problem/job-fields'
import { ApiRefusal } from './refusal'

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
export function wallOf(text: string, zone: Zone, field = 'due'): number {
  if (!hasTimeOfDay(text)) return written(text) + DAY_SECONDS
  const offset = DATE_OR_TIME.exec(text)?.[4]
  if (offset === undefined) return written(text)
  const minutes = offset === 'Z' ? 0 : 60 * Number(offset.slice(1, 3)) + Number(offset.slice(-2))
  const instant = written(text) - (offset.startsWith('-') ? -60 : 60) * minutes
  // The desk takes wall times, and would read this one as an hour earlier.
  if (zone.instantOf(zone.wallOf(instant)) !== instant)
    throw new ApiRefusal(
      400,
      `${text} is in the second of the two hours that the end of summer time gives one name, which the desk cannot tell from the first.`,
      'Leave the time out if it is now, or give one outside that hour.',
      field,
    )
  return zone.wallOf(instant)
}

export function optionalWall(text: string | undefined, zone: Zone, field: string): number | undefined {
  return text === undefined ? undefined : wallOf(text, zone, field)
}

/** An instant as 2026-02-09T06:12:30+01:00, on the shop's wall clock and with the offset that held then. */
export function timeText(time: number, zone: Zone): string {
  const instant = Math.round(time)
  const wall = zone.wallOf(instant)
  const offset = wall - instant
  return `${momentText(wall).replace(' ', 'T')}${offset < 0 ? '-' : '+'}${momentText(Math.abs(offset)).slice(11, 16)}`
}

export function optionalTimeText(time: number | undefined, zone: Zone): string | undefined {
  return time === undefined ? undefined : timeText(time, zone)
}
