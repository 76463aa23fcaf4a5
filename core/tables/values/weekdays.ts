import { weekdayNames } from './calendar-words'
import { fold, wordIndex } from './words'

const GROUPS = wordIndex([
  ['1-7', 'daily all everyday alldays * taglich alle diario todos touslesjours tous'],
  ['1-5', 'weekday weekdays workdays workingdays wochentags laborables diasuteis semaine'],
  ['6-7', 'weekend weekends wochenende findesemana fimdesemana'],
])
const THROUGH = /\s*(?:[-–—]|\.\.+)\s*|\s+(?:to|thru|through|bis|a|al|au|ate|t\/m)\s+/
const AND = /\s*[,;/+&|]\s*|\s+(?:and|und|y|e|et)\s+|\s+/

/** "Mon-Wed, Fri" as [['mon', 'wed'], ['fri']]. */
function rangesOf(text: string): string[][] {
  const plain = fold(text).replaceAll('-feira', '')
  const group = GROUPS.get(plain.replace(/[\s-]/g, ''))
  const joined = (group ?? plain).split(THROUGH).join('-').replaceAll('.', '')
  return joined.split(AND).flatMap((range) => (range ? [range.split('-')] : []))
}

/**
 * Reads days of the week, from 0 (Monday) to 6, in the language of the `examples`. Numbers count from Monday
 * as 1. The reader gives undefined for a text that it cannot read whole.
 */
export function weekdayReader(examples: readonly string[]): (text: string) => number[] | undefined {
  const words = new Set(examples.flatMap(rangesOf).flat())
  const named = weekdayNames([...words].filter((word) => !/\d/.test(word)))
  const dayOf = (word: string): number | undefined => (/^[1-7]$/.test(word) ? Number(word) - 1 : named(word))
  return (text) => {
    const days = new Set<number>()
    for (const range of rangesOf(text)) {
      const [first, last] = [dayOf(range[0]), dayOf(range[range.length - 1])]
      if (first === undefined || last === undefined || range.length > 2) return undefined
      for (let step = 0; step <= (last - first + 7) % 7; step++) days.add((first + step) % 7)
    }
    return days.size ? [...days].sort() : undefined
  }
}
