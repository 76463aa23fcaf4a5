import type { DecimalMark } from '../tables/choices'
import { parseDuration } from '../tables/values/duration'
import { parseNumber } from '../tables/values/number'

/**
 * Reads what was typed as the importer reads a cell; a time comes out in minutes. Either decimal mark
 * will do, and the user's own settles a text such as 1,500. NaN unless it is an amount of 0 or more.
 */
export function readTyped(text: string, kind: 'number' | 'time', own: DecimalMark): number {
  const bare = text.trim()
  for (const mark of [own, own === 'point' ? 'comma' : 'point'] as const) {
    const plain = parseNumber(bare, mark)
    const amount = Number.isNaN(plain) && kind === 'time' ? parseDuration(bare, mark, 'h:mm') : plain
    if (amount >= 0 && amount < Infinity) return amount
  }
  return NaN
}
