import { isIsoDate } from '../problem/iso-date'
import { perLocale, wordingLocale } from './locale'

const MISSING = '–'

/** By number of decimals. */
const numberFormats = perLocale(() => new Map<number | 'significant', Intl.NumberFormat>())

/** Three significant digits below 100 and whole numbers above, or exactly `decimals` decimals. */
export function formatNumber(value: number, decimals?: number): string {
  if (!Number.isFinite(value)) return MISSING
  const style = decimals ?? (Math.abs(value) < 100 ? 'significant' : 0)
  let format = numberFormats().get(style)
  if (!format) {
    format = new Intl.NumberFormat(
      wordingLocale(),
      style === 'significant'
        ? { maximumSignificantDigits: 3 }
        : { minimumFractionDigits: style, maximumFractionDigits: style },
    )
    numberFormats().set(style, format)
  }
  return format.format(value)
}

/** 0.042 gives "4.2%". */
export function formatPercent(fraction: number, decimals = 1): string {
  if (!Number.isFinite(fraction)) return MISSING
  // Rounding first keeps a tiny negative from showing as "-0.0%".
  return `${formatNumber(Number((100 * fraction).toFixed(decimals)) + 0, decimals)}%`
}

/** "9 times in 10" or "19 times in 20", in the smallest round numbers that say it exactly. */
export function formatOdds(odds: number): string {
  const outOf = [10, 20].find((count) => Math.abs(odds * count - Math.round(odds * count)) < 1e-9) ?? 100
  return `${Math.round(odds * outOf)} times in ${outOf}`
}

/** A chance from drawn futures is never a certainty, and is not known to better than a few points. */
export function formatChance(chance: number): string {
  if (chance < 0.05) return 'under 5%'
  return chance > 0.95 ? 'over 95%' : formatPercent(chance, 0)
}

/** "20 s", "4.5 min", "45 min", "7 h 05 min" or "120 h". */
export function formatMinutes(minutes: number): string {
  if (!Number.isFinite(minutes)) return MISSING
  if (minutes < 0) return `−${formatMinutes(-minutes)}`
  if (minutes > 0 && minutes < 1) return `${formatNumber(Number((minutes * 60).toPrecision(2)))} s`
  if (minutes < 10) return `${formatNumber(Math.round(minutes * 10) / 10)} min`
  const whole = Math.round(minutes)
  if (whole < 60) return `${whole} min`
  if (whole % 60 === 0 || whole >= 6000) return `${formatNumber(Math.round(whole / 60))} h`
  return `${Math.floor(whole / 60)} h ${String(whole % 60).padStart(2, '0')} min`
}

/** A stretch of the calendar: "7 h 05 min", or from two days on "2.5 days". */
export function formatLeadTime(minutes: number): string {
  return minutes < 2880
    ? formatMinutes(minutes)
    : `${formatNumber(minutes / 1440, minutes < 14_400 ? 1 : 0)} days`
}

/** "1 job", "1,200 jobs". */
export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count, 0)} ${count === 1 ? one : many}`
}

/** "a", "a and b", "a, b and c". */
export function formatList(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('')
}

/** A day's label: an ISO date in the user's own order, any other word as it is. */
export function formatDay(label: string, length: 'long' | 'short' = 'long'): string {
  const date = new Date(`${label}T12:00`)
  if (!isIsoDate(label) || Number.isNaN(date.getTime())) return label || 'Undated'
  const extras = length === 'long' ? ({ weekday: 'short', year: 'numeric' } as const) : {}
  return date.toLocaleDateString(wordingLocale(), { day: 'numeric', month: 'short', ...extras })
}

export function formatTime(moment: number | string): string {
  return new Date(moment).toLocaleTimeString(wordingLocale(), { timeStyle: 'short' })
}

export function formatMoment(moment: number | string): string {
  return new Date(moment).toLocaleString(wordingLocale(), { dateStyle: 'medium', timeStyle: 'short' })
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}
