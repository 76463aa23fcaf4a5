import { fold } from './words'

// The names of months and weekdays come from the runtime's own data, and are made only when a file needs them.

/** Croatian is left out, since its months have the names of other months in Polish and Czech. */
const LANGUAGES = 'en de es pt fr it nl pl cs sk sv da nb fi tr ro hu sl id ru uk el'.split(' ')

function nameOf(format: Intl.DateTimeFormat, part: 'month' | 'weekday', date: number): string {
  const name = format.formatToParts(date).find(({ type }) => type === part)?.value ?? ''
  return fold(name).replaceAll('.', '')
}

let months: Map<string, number> | undefined

/** From 1 to 12, for a folded name in any of the languages. */
export function foreignMonth(word: string): number | undefined {
  if (!months) {
    months = new Map()
    for (const language of LANGUAGES)
      for (const month of ['long', 'short'] as const)
        // Beside a day, many languages decline the month.
        for (const day of ['numeric', undefined] as const) {
          const format = new Intl.DateTimeFormat(language, { month, day, timeZone: 'UTC' })
          for (let at = 0; at < 12; at++) {
            const name = nameOf(format, 'month', Date.UTC(2024, at, 15))
            if (!months.has(name) && !/\d/.test(name)) months.set(name, at + 1)
          }
        }
  }
  return months.get(word)
}

/** From 0 (Monday) to 6, for a folded name or the start of one. */
export type WeekdayNames = (word: string) => number | undefined

function weekdaysIn(language: string): WeekdayNames {
  const [long, short] = (['long', 'short'] as const).map((weekday) => {
    const format = new Intl.DateTimeFormat(language, { weekday, timeZone: 'UTC' })
    // 1 January 2024 was a Monday.
    return Array.from({ length: 7 }, (_, day) => nameOf(format, 'weekday', Date.UTC(2024, 0, 1 + day)))
  })
  return (word) => {
    if (short.includes(word)) return short.indexOf(word)
    const days = [...long.keys()].filter((day) => long[day].startsWith(word) || `${long[day]}s` === word)
    return word.length > 1 && days.length === 1 ? days[0] : undefined
  }
}

/** The weekdays of the language that knows most of these words, since "Di" is Tuesday or Sunday by language. */
export function weekdayNames(words: readonly string[]): WeekdayNames {
  let [best, most]: [WeekdayNames, number] = [() => undefined, 0]
  for (const language of LANGUAGES) {
    if (most === words.length) break
    const names = weekdaysIn(language)
    const known = words.filter((word) => names(word) !== undefined).length
    if (known > most) [best, most] = [names, known]
  }
  return best
}
