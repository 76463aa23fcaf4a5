import type { DateOrder } from '../choices'
import { foreignMonth } from './calendar-words'
import { usualForm } from './stamp-forms'
import { fold, wordIndex } from './words'

export const DAY_SECONDS = 86_400

/** A date, a time of day, or both, on the clock of whoever wrote it. */
export interface Moment {
  /** Days since 1970. */
  date?: number
  /** Seconds since midnight. */
  time?: number
  /** Seconds ahead of UTC, where the text says. */
  offset?: number
}

const MONTHS = wordIndex(
  [
    'jan january januar janner ene enero janeiro janv janvier',
    'feb february februar febrero fev fevereiro fevr fevrier',
    'mar march marz maerz mrz marzo marco mars',
    'apr april abr abril avr avril',
    'may mai mayo maio',
    'jun june juni junio junho juin',
    'jul july juli julio julho juil juill juillet',
    'aug august ago agosto aou aout',
    'sep sept september septiembre set setiembre setembro septembre',
    'oct october okt oktober octubre out outubro octobre',
    'nov november noviembre novembro novembre',
    'dec december dez dezember dic diciembre dezembro decembre',
  ].map((names, index) => [index + 1, names] as const),
)

const WEEKDAY =
  /^(?:(?:mo|tu|we|th|fr|sa|su|di|mi|do|so|lu|ma|me|ju|je|vi|ve|seg|sex|ter|qu|gi|wo|vr|za|zo)[a-z]*(?:-feira)?|[a-z]+dag)\.?,?\s+(?=\S)/
const TIME =
  /(?:^|(?<=\d)t|,?\s+(?:(?:at|um|om|a|as|alle|a las|kl\.?|klo|-)\s+)?)(\d{1,2})(?:[:h]([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?|(?=\s*[ap]\.?\s?m))\s*(?:([ap])\.?\s?m\.?|uhr|h)?\s*(z|utc|gmt)?(?:([+-]\d\d):?(\d\d)?)?$/

/** The "th" of "4th of May", and the word for "year" that Polish and Russian put last. */
const FILLING = /(?<=\d)(st|nd|rd|th|er|o)\b|\b(de|del|of|den)\b|(?<=\d{4}) ?(r|roku|г|р)\.?$/g

/** The dates that programs put before a bare time of day. */
const DAY_ZERO =
  /^(?:1899\D12\D3[01]|(?:12\D3[01]|3[01]\D12)\D1899|1900\D0?1\D0?0|(?:0?1\D0?0|0?0\D0?1)\D1900)$/

export function isoDate(date: number): string {
  return new Date(date * DAY_SECONDS * 1000).toISOString().slice(0, 10)
}

/** Unix time from 1990 to 2100, in seconds. */
const UNIX_RANGE = [631_152_000, 4_102_444_800]

/** Unix time in seconds, or in milliseconds, microseconds or nanoseconds. It counts in UTC. */
export function unixMoment(count: number): Moment | undefined {
  const seconds = [1, 1e3, 1e6, 1e9]
    .map((each) => count / each)
    .find((s) => s >= UNIX_RANGE[0] && s < UNIX_RANGE[1])
  if (seconds === undefined) return undefined
  const date = Math.floor(seconds / DAY_SECONDS)
  return { date, time: Math.round((seconds - date * DAY_SECONDS) * 1000) / 1000, offset: 0 }
}

/**
 * A number as a moment: digits such as 20260302081502, Unix time, or a spreadsheet's count of days. Counts that
 * would fall before 1954 or after 2119 are not taken for dates.
 */
export function serialMoment(serial: number, from1904 = false): Moment | undefined {
  if (serial >= 19_000_101)
    return (Number.isInteger(serial) && parseMoment(String(serial), 'dmy')) || unixMoment(serial)
  const seconds = Math.round(serial * DAY_SECONDS)
  if (serial >= 0 && serial < 1) return { time: seconds }
  if (!(serial >= 20_000 && serial < 80_000)) return undefined
  const date = Math.floor(seconds / DAY_SECONDS) - (from1904 ? 24_107 : 25_569)
  return Number.isInteger(serial) ? { date } : { date, time: seconds % DAY_SECONDS }
}

/** `order` matters only where the day and the month are both numbers and the year comes last. */
export function parseMoment(text: string, order: DateOrder): Moment | undefined {
  if (text.length > 80) return undefined
  const iso = ISO.exec(text)
  if (iso) return isoMoment(iso)
  const plain = /[^ -~]/.test(text) ? fold(text).normalize('NFC') : text.toLowerCase()
  const found = parseUsual(plain, order)
  // Nothing shorter holds a whole date in an unusual form.
  if (found || plain.length < 8 || !/\d\d/.test(plain)) return found
  const [, unix] = /^\/date\((\d+)(?:[+-]\d{4})?\)\/$/.exec(plain) ?? []
  if (unix) return unixMoment(Number(unix))
  const usual = usualForm(plain)
  return usual === plain ? undefined : parseUsual(usual, order)
}

/** The commonest form by far, which is worth a shorter way. */
const ISO = /^(20\d\d)-(\d\d)-(\d\d)(?:[ T]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?)?$/

function isoMoment([, year, month, day, hours, minutes, seconds = '0']: string[]): Moment | undefined {
  const date = dateOf(year, Number(month), day)
  if (date === undefined) return undefined
  return hours ? { date, time: Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds) } : { date }
}

function parseUsual(plain: string, order: DateOrder): Moment | undefined {
  const clock = TIME.exec(plain)
  const rest = clock ? plain.slice(0, clock.index) : plain
  const moment: Moment | undefined = clock ? timeOf(clock) : {}
  if (!moment || rest === '' || DAY_ZERO.test(rest)) return clock ? moment : undefined

  // "Mar" opens both a Spanish Tuesday and an English March.
  moment.date = parseDate(rest, order) ?? parseDate(rest.replace(WEEKDAY, ''), order)
  return moment.date === undefined ? undefined : moment
}

function timeOf([, hours, minutes = '0', seconds = '0', half, utc, ahead, more = '0']: string[]):
  Moment | undefined {
  if (half && (Number(hours) > 12 || Number(hours) < 1)) return undefined
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours)
  const time = hour * 3600 + Number(minutes) * 60 + Number(seconds.replace(',', '.'))
  if (time > DAY_SECONDS) return undefined
  if (ahead) return { time, offset: Number(ahead) * 3600 + Number(ahead[0] + more) * 60 }
  return utc ? { time, offset: 0 } : { time }
}

function parseDate(text: string, order: DateOrder): number | undefined {
  const yearFirst = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text) ?? /^(\d{4})()(\d\d)(\d\d)$/.exec(text)
  if (yearFirst) return dateOf(yearFirst[1], Number(yearFirst[3]), yearFirst[4])

  const [, first, , second, year] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(text) ?? []
  if (year) return order === 'dmy' ? dateOf(year, Number(second), first) : dateOf(year, Number(first), second)

  const words = text.replace(FILLING, ' ').match(/\d+|[^\d\s.,/'-]+/g)
  if (words?.length !== 3) return undefined
  const [a, b] = words.filter((word) => /^\d+$/.test(word))
  const name = words.slice(0, 2).find((word) => !/\d/.test(word))
  if (!b || !name || name.length < 3 || Math.min(a.length, b.length) > 2) return undefined
  // Other languages are looked up only beside a year that could be one, since codes look like this too.
  const month =
    MONTHS.get(name) ?? (/^(?:19|20)?\d\d$/.test(a.length === 4 ? a : b) ? foreignMonth(name) : undefined)
  if (!month) return undefined
  return a.length === 4 ? dateOf(a, month, b) : dateOf(b, month, a)
}

function dateOf(yearText: string, month: number, dayText: string): number | undefined {
  const written = Number(yearText)
  const day = Number(dayText)
  const year = yearText.length === 2 ? written + (written < 70 ? 2000 : 1900) : written
  if (year < 1900 || year > 2199 || month < 1 || month > 12 || day < 1) return undefined
  const date = Date.UTC(year, month - 1, day)
  return day <= 28 || date < Date.UTC(year, month, 1) ? date / (DAY_SECONDS * 1000) : undefined
}
