import { DATE_ORDERS, DECIMAL_MARKS, type DecimalMark } from '../choices'
import type { Cell } from '../sheet'
import { parseDuration } from './duration'
import { parseMoment, serialMoment, type Moment } from './moment'
import { parseNumber } from './number'

// What a cell looks like, before the file's decimal mark and date order are known.

/** Says "nothing here"; in a matrix, "cannot run there". */
export function isBlank(cell: Cell): boolean {
  if (typeof cell === 'number' || cell === '') return cell === ''
  return !(cell[0] >= '0' && cell[0] <= '9') && /^(?:[-–—−]+|[x×]|n\/?a|n\.\s?a\.?|null)$/i.test(cell)
}

export function isErrorCell(cell: Cell): boolean {
  if (typeof cell !== 'string') return false
  // LibreOffice numbers the errors that Excel has no name for.
  if (cell[0] === 'E') return /^Err:5\d\d$/.test(cell)
  return cell[0] === '#' && /^#(?:#+|N\/?[ADV]|[¡¿]?[\p{Lu}/0_ ]+[!?])$/u.test(cell)
}

/** The text's size as a number or as a time, or NaN. */
export function sizeWith(text: string, mark: DecimalMark): number {
  const number = parseNumber(text, mark)
  return Number.isNaN(number) ? parseDuration(text, mark, 'h:mm') : number
}

export function isNumber(cell: Cell): boolean {
  return (
    typeof cell === 'number' ||
    !Number.isNaN(parseNumber(cell, 'point')) ||
    !Number.isNaN(parseNumber(cell, 'comma'))
  )
}

/** A number or a time, or a failed attempt at one. */
export function isAmount(cell: Cell): boolean {
  if (
    typeof cell === 'number' ||
    isNumber(cell) ||
    DECIMAL_MARKS.some((mark) => !Number.isNaN(sizeWith(cell, mark)))
  )
    return true
  return isErrorCell(cell) || /^[+-]?(?:nan|inf|infinity|∞)$/i.test(cell)
}

/** The date or time that a text spells out, in either order of day and month. */
export function spelledMoment(cell: Cell): Moment | undefined {
  if (typeof cell === 'number') return undefined
  return parseMoment(cell, DATE_ORDERS[0]) ?? parseMoment(cell, DATE_ORDERS[1])
}

/** The same where a number may stand for one, which only a column known to hold moments should allow. */
export function anyMoment(cell: Cell): Moment | undefined {
  const isCount = typeof cell === 'number' || /^\d+(?:[.,]\d+)?$/.test(cell)
  return isCount ? serialMoment(Number(String(cell).replace(',', '.'))) : spelledMoment(cell)
}

export function isDate(cell: Cell): boolean {
  return !isNumber(cell) && spelledMoment(cell)?.date !== undefined
}

export function hasTime(cell: Cell): boolean {
  return spelledMoment(cell)?.time !== undefined
}

/** Whether more than half of the values pass. A few dozen are enough to tell. */
export function mostly(values: readonly Cell[], test: (cell: Cell) => boolean): boolean {
  const count = Math.min(values.length, 40)
  let passed = 0
  for (let at = 0; passed * 2 <= count && (at - passed) * 2 < count; at++) if (test(values[at])) passed++
  return passed * 2 > count
}
