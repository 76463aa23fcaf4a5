import type { Field } from '../choices'
import { wordIndex } from '../values/words'
import { MACHINE_KINDS, MOMENT_WORDS } from './vocabulary'
import { meantWords, spelling, wordRank, wordsOf } from './wording'

// A header that is not known as a whole may still have a known word in it, as "itemQuantity" and "Hora_ini" do.
// That is only a hint, since a machine may be called "Final assembly": the column's values must bear it out.

export type MomentField = keyof typeof MOMENT_WORDS

const MOMENT_FIELDS = Object.keys(MOMENT_WORDS) as MomentField[]
const MOMENTS = wordIndex(MOMENT_FIELDS.map((field) => [field, spelling(MOMENT_WORDS[field])] as const))
const KINDS = wordIndex([[true, spelling(MACHINE_KINDS)]])
/** German joins its words for a date on, as in "Eingangsdatum". */
const JOINED_DATE = /s?(?:datum|termin|uhrzeit|zeit|date|time)$/

/** Which moment a header speaks of. "Delivery start" is taken as a due time, the first in `MOMENT_WORDS`. */
export function momentHinted(header: string): MomentField | undefined {
  const found = wordsOf(header)
    .map(spelling)
    .map((word) => MOMENTS.get(word) ?? MOMENTS.get(word.replace(JOINED_DATE, '')))
  return MOMENT_FIELDS.find((field) => found.includes(field))
}

/** Whether any word of the header names the field, with a rank no worse than `worst`. */
export function mentions(header: string, field: Field, worst: number): boolean {
  return wordsOf(header).some((word) => names(word, field, worst))
}

/** The same for its main word, which comes last in English and German, and first in Romance languages. */
export function isAbout(header: string, field: Field, worst: number): boolean {
  const words = meantWords(header)
  return words.length > 0 && [words[0], words[words.length - 1]].some((word) => names(word, field, worst))
}

function names(word: string, field: Field, worst: number): boolean {
  return word.length > 1 && wordRank(word, field) <= worst
}

/** Whether a header is a kind of machine and nothing more, as "Press" and "Lathe no." are. */
export function isMachineKind(header: string): boolean {
  return KINDS.has(spelling(meantWords(header).join('')))
}

/** "Hours" says how long, but "Hour" as often says when. */
export function isHourOfDay(header: string): boolean {
  return /^(?:hour|stunde|hora|heure)$/i.test(header)
}

/** Whether a header gives what was planned, and not what happened. */
export function isPlanned(header: string): boolean {
  return /plan(?![eit])|soll|target|estim|expect|schedul|pr[eé]v/i.test(header)
}

/** Whether a header gives a cost, which rises with the time as a quantity does, and is given by the hour. */
export function isMoney(header: string): boolean {
  return /cost|price|wage|kosten|preis|lohn|cust[oe]|pre[cç]|co[uû]t|prix|valor|value|wert|[$€£]|\b(?:eur|usd)\b/i.test(
    header,
  )
}
