import type { Clock, DecimalMark, Unit } from '../choices'
import { parseNumber } from './number'
import { fold, wordIndex } from './words'

const UNIT_WORDS = wordIndex<Unit>([
  ['milliseconds', 'ms msec millis milliseconds millisekunden'],
  ['seconds', 's sec secs second seconds sek sekunde sekunden seg segundo segundos seconde secondes'],
  ['minutes', 'm mn min mins minute minutes minuten minuto minutos minuti'],
  ['hours', 'h hr hrs hour hours hur std stunde stunden hora horas heure heures ore uur godz'],
  ['days', 'd day days tag tage dia dias jour jours'],
])

export function unitNamed(word: string): Unit | undefined {
  return UNIT_WORDS.get(fold(word).replace(/\.$/, ''))
}

export function toMinutes(amount: number, unit: Unit): number {
  if (unit === 'minutes') return amount
  if (unit === 'seconds') return amount / 60
  if (unit === 'milliseconds') return amount / 60_000
  // Rounding keeps 0.07 hours from becoming 4.200000000000001 minutes.
  return Number((amount * (unit === 'hours' ? 60 : 1440)).toPrecision(15))
}

/** Whether the text is like 1:30, which could count hours or minutes. */
export function isShortClock(text: string): boolean {
  return /^\d+:\d\d$/.test(text)
}

/** The minutes in a time that carries its own units, such as 1:30, 1h 30m or PT90M; otherwise NaN. */
export function parseDuration(text: string, mark: DecimalMark, clock: Clock): number {
  if (text.length > 80) return NaN
  const unsigned = text.replace(/^[-−]|(?<=\d)[-−]$/, '').replace(/^\((\d.*)\)$/, '$1')
  const negative = unsigned !== text
  const bare = fold(unsigned)
  const minutes = bare.includes(':') ? parseClock(bare, clock) : parseWords(bare, mark)
  return negative ? -minutes : minutes
}

const CLOCK = /^(?:(\d+)(?:\.|\s*(\p{L}+),?\s+))?(\d+):([0-5]\d)(?::([0-5]\d))?([.,]\d+)?\s*(\p{L}+\.?)?$/u

/** Schedulers and stopwatches put a count of days in front: 1-04:18:00, 1+04:18, 01:02:03:00 and 1d04:18. */
const DAYS_IN_FRONT =
  /^\+?(\d{1,3})(?:[-+]|d|:(?=\d\d:\d\d:)| )((?:[01]?\d|2[0-3]):\d\d(?::\d\d(?:[.,]\d+)?)?)$/

function parseClock(text: string, clock: Clock): number {
  const [, count, rest] = DAYS_IN_FRONT.exec(text) ?? []
  if (count) return Number(count) * 1440 + parseClock(rest, 'h:mm')
  const [, days, dayWord, first, second, third, fraction, suffix] = CLOCK.exec(text) ?? []
  const unit = suffix && unitNamed(suffix)
  if (!first || (dayWord && unitNamed(dayWord) !== 'days')) return NaN
  if ((suffix && unit !== 'hours' && unit !== 'minutes') || (days && !dayWord && !third)) return NaN

  const last = Number((third ?? second) + (fraction ?? '').replace(',', '.'))
  const whole = Number(days ?? 0) * 1440
  if (third) return whole + Number(first) * 60 + Number(second) + last / 60
  // Only seconds are written with a fraction, as in 24:00.0.
  const countsMinutes = unit ? unit === 'minutes' : fraction !== undefined || clock === 'm:ss'
  return whole + (countsMinutes ? Number(first) + last / 60 : Number(first) * 60 + last)
}

const SIZES: Unit[] = ['days', 'hours', 'minutes', 'seconds', 'milliseconds']
const PART = /((?:\d[\d.,'’\s]*)?[.,]?\d)\s*(\p{L}+\.?)?(?:,?\s*(?:and|und|y|e|et)\s|,)?\s*/uy

function parseWords(text: string, mark: DecimalMark): number {
  // In ISO 8601 an M before the T counts months.
  const iso = /^p(\d+d)?(?:t(.+))?$/.exec(text)
  const parts = iso ? (iso[1] ?? '') + (iso[2] ?? '') : text
  let [minutes, size, at] = [0, -1, 0]
  while (at < parts.length) {
    PART.lastIndex = at
    const [part, digits, word] = PART.exec(parts) ?? []
    if (!part) return NaN
    // The 30 of 1h30 needs no unit.
    const implied = SIZES[size] === 'hours' && /^[0-5]\d$/.test(digits) ? 'minutes' : undefined
    const unit = word ? unitNamed(word) : implied
    if (!unit || SIZES.indexOf(unit) <= size) return NaN
    minutes += toMinutes(parseNumber(digits, iso && digits.includes('.') ? 'point' : mark), unit)
    size = SIZES.indexOf(unit)
    at += part.length
  }
  return size < 0 ? NaN : minutes
}
