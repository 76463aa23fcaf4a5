import type { Words } from '../shared/words'

/** A figure that the user gave, with all its digits that matter. */
export function formatExact(value: number): string {
  return value.toLocaleString(undefined, { maximumSignificantDigits: 10 })
}

/** Unrounded, so that a misread decimal shows. */
export function formatExactAmount(amount: number, { kind, formatAmount }: Words): string {
  if (kind !== 'shop') return formatExact(amount)
  const minutes = Number(amount.toPrecision(7))
  return Number.isInteger(minutes) && minutes < 6000 ? formatAmount(minutes) : `${formatExact(minutes)} min`
}

/** "A, B and C", or "A, B, C and 4 more". */
export function formatNames(names: readonly string[], most = 3): string {
  const listed = names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names
  return new Intl.ListFormat('en-GB').format(listed)
}

/** Seconds on the shop's own clock, which has no time zone. */
export function formatClock(seconds: number): string {
  return new Date(seconds * 1000).toLocaleTimeString(undefined, { timeStyle: 'short', timeZone: 'UTC' })
}

/** Puts M2 before M10. */
export const compareNames = new Intl.Collator(undefined, { numeric: true }).compare
