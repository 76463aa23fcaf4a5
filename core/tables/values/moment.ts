import type { DateOrder } from '../choices'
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
  /^(?:mo|tu|we|th|fr|sa|su|di|mi|do|so|lu|ma|me|ju|je|vi|ve|seg|sex|ter|qu)[a-z]*(?:-feira)?\.?,?\s+(?=\S)/
const TIME =
  /(?:^|(?<=\d)t|,?\s+(?:(?:at|um|a|as|a las|-)\s+)?)(\d{1,2})(?:[:h]([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?|(?=\s*[ap]\.?\s?m))\s*(?:([ap])\.?\s?m\.?|uhr|h)?\s*(z|utc|gmt)?(?:([+-]\d\d):?(\d\d)?)?$/

/** The dates that programs put before a bare time of day. */
const DAY_ZERO =
  /^(?:1899\D12\D3[01]|(?:12\D3[01]|3[01]\D12)\D1899|1900\D0?1\D0?0|(?:0?1\D0?0|0?0\D0?1)\D1900)$/

export function isoDate(date: number): string {
  return new Date(date * DAY_SECONDS * 1000).toISOString().slice(0, 10)
}

/** A spreadsheet's count of days. Numbers that would fall before 1954 or after 2119 are not taken for dates. */
export function serialMoment(serial: number, from1904 = false): Moment | undefined {
  if (serial >= 19_000_101 && Number.isInteger(serial)) return parseMoment(String(serial), 'dmy')
  const seconds = Math.round(serial * DAY_SECONDS)
  if (serial >= 0 && serial < 1) return { time: seconds }
  if (!(serial >= 20_000 && serial < 80_000)) return undefined
  const date = Math.floor(seconds / DAY_SECONDS) - (from1904 ? 24_107 : 25_569)
  return Number.isInteger(serial) ? { date } : { date, time: seconds % DAY_SECONDS }
}

/** `order` matters only where the day and the month are both numbers and the year comes last. */
export function parseMoment(text: string, order: DateOrder): Moment | undefined {
  if (text.length > 80) return undefined
  const plain = /[^ -~]/.test(text) ? fold(text) : text.toLowerCase()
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

  const words = text.replace(/(?<=\d)(st|nd|rd|th|er|o)\b|\b(de|del|of)\b/g, ' ').match(/\d+|[^\d\s.,/-]+/g)
  if (words?.length !== 3) return undefined
  const month = MONTHS.get(words[0]) ?? MONTHS.get(words[1])
  const [a, b] = words.filter((word) => /^\d+$/.test(word))
  if (!month || !b) return undefined
  return a.length === 4 ? dateOf(a, month, b) : dateOf(b, month, a)
}

function dateOf(yearText: string, month: number, dayText: string): number | undefined {
  const [written, day] = [Number(yearText), Number(dayText)]
  const year = yearText.length === 2 ? written + (written < 70 ? 2000 : 1900) : written
  if (year < 1900 || year > 2199 || month < 1 || month > 12 || day < 1) return undefined
  const date = Date.UTC(year, month - 1, day)
  return date < Date.UTC(year, month, 1) ? date / (DAY_SECONDS * 1000) : undefined
}
