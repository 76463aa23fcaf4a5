import { parseObjective, ratioToBound } from '../../core/problem/objective'
import { formatNumber, formatPercent } from '../shared/format'
import type { Words } from '../shared/words'

export function boundName(objective: string): string {
  return parseObjective(objective).maximise ? 'upper bound' : 'lower bound'
}

/** Such as "4.2% above bound". */
export function distanceFromBound(objective: string, value: number, bound: number): string {
  const parsed = parseObjective(objective)
  const ratio = ratioToBound(parsed, value, bound)
  if (ratio < 1.0005) return 'At the bound'
  return parsed.maximise
    ? `${formatPercent(1 - 1 / ratio)} below bound`
    : `${formatPercent(ratio - 1)} above bound`
}

/** The plain rule's result against the day's, such as "25 min longer". */
export function plainAgainst(value: number, plain: number, words: Words): string {
  if (Math.abs(plain - value) <= 0.0005 * Math.max(value, plain)) return 'The same'
  const [more, less] = words.kind === 'shop' ? ['longer', 'shorter'] : ['higher', 'lower']
  const gap = Math.abs(plain - value)
  // Between two percentages, "4.5% higher" would read as a ratio.
  const size = words.kind === 'network' ? `${formatNumber(100 * gap, 1)} points` : words.formatLoad(gap)
  return `${size} ${plain > value ? more : less}`
}
