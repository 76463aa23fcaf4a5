import type { JobLine } from '../../main/planner/data/job-lines'
import { formatNumber } from '../shared/format'
import type { Words } from '../shared/words'
import { formatExact } from './figures'

/** Each unit with its minutes, and the minutes of a usual job up to which it reads best. */
const UNITS = [
  { symbol: 's', minutes: 1 / 60, upTo: 1 },
  { symbol: 'min', minutes: 1, upTo: 240 },
]
const HOURS = { symbol: 'h', minutes: 60 }

export function amountsIn(lines: readonly JobLine[]): number[] {
  return lines.flatMap(({ amount, options }) => amount ?? options?.shown.map((each) => each.amount) ?? [])
}

/** Writes all the amounts of one table in one unit, so that they can be compared at a glance. */
export function amountWriter(
  amounts: readonly number[],
  { kind }: Pick<Words, 'kind'>,
): (amount: number) => string {
  if (kind !== 'shop') return formatExact
  const timed = amounts.filter((amount) => amount > 0).sort((a, b) => a - b)
  const usual = timed.at(timed.length >> 1) ?? 1
  const { symbol, minutes } = UNITS.find(({ upTo }) => usual < upTo) ?? HOURS
  return (amount) => `${formatNumber(amount / minutes)} ${symbol}`
}
