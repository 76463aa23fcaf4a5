import type { DecimalMark } from '../choices'

/** Up to this many characters, digits over a power of ten are exactly the number written. */
export const LONGEST_PLAIN = 15
export const POWERS_OF_TEN = Array.from({ length: LONGEST_PLAIN + 1 }, (_, power) => Number(`1e${power}`))

// Thousands are grouped by the other mark, spaces or apostrophes, and in India by twos before the last three.
const grammar = (mark: string, other: string): RegExp =>
  new RegExp(
    `^([+\\-−]?)(\\d*|[1-9]\\d{0,2}([${other}\\s'’])\\d{3}(?:\\3\\d{3})*|[1-9]\\d?(?:${other}\\d\\d)+${other}\\d{3})` +
      `(?:${mark}(\\d*))?([eE][+-]?\\d+)?$`,
  )
const GRAMMARS = { point: grammar('\\.', ','), comma: grammar(',', '\\.') }

/** NaN unless the whole text is one number written with that decimal mark. */
export function parseNumber(text: string, mark: DecimalMark): number {
  const markCode = mark === 'point' ? 46 : 44
  if (text.length > LONGEST_PLAIN) return parseInFull(text, mark)
  let digits = 0
  let markAt = -1
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48)
    else if (code === markCode && markAt < 0 && i > 0) markAt = i
    else return parseInFull(text, mark)
  }
  if (text === '') return NaN
  return markAt < 0 ? digits : digits / POWERS_OF_TEN[text.length - 1 - markAt]
}

/** Accounts write a negative number as 45-, (45) or 45 CR. */
const NEGATIVE = /^(\d[\d.,\s'’]*?) ?(?:[-−–]|CR)$|^\((\d[\d.,\s'’]*)\)$/

function parseInFull(text: string, mark: DecimalMark): number {
  const [, signed, bracketed] = NEGATIVE.exec(text) ?? []
  if (signed ?? bracketed) return parseInFull(`-${signed ?? bracketed}`, mark)
  const [, sign, whole, , fraction = '', exponent = ''] =
    GRAMMARS[mark].exec(text.replace(/[，．０-９]/g, (wide) => wide.normalize('NFKC'))) ?? []
  if (!whole && !fraction) return NaN
  const size = Number(`${whole.replace(/\D/g, '')}.${fraction}${exponent}`)
  return sign && sign !== '+' && size > 0 ? -size : size
}
