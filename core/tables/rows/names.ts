import type { NameBook } from '../../problem/name-book'
import { BadRow, missing } from '../findings'
import { cellText, NOT_CALCULATED, quote, type Cell } from '../sheet'
import { isErrorCell } from '../values/kinds'

export function errorCell(cell: Cell, column: number | undefined): BadRow {
  if (cell === NOT_CALCULATED)
    return new BadRow(
      'Its formula was never calculated.',
      'Open the file in your spreadsheet program, and save it.',
      column,
    )
  return new BadRow(
    `The cell holds the spreadsheet error ${quote(cell)}.`,
    'Mend its formula, or type the value in.',
    column,
  )
}

/** Empty where the cell is, or where there is no such column. */
export function optionalName(cells: Cell[], column: number | undefined): string {
  if (column === undefined) return ''
  const text = cellText(cells[column])
  if (isErrorCell(text)) throw errorCell(text, column)
  return text
}

export function requiredName(cells: Cell[], column: number | undefined, what: string): string {
  const text = optionalName(cells, column)
  if (text) return text
  throw missing(what, column)
}

/** For the tables in which an empty cell means any machine or family, as a star or the word does. */
export function nameOrAny(cells: Cell[], column: number | undefined, names: NameBook): string | undefined {
  const text = optionalName(cells, column)
  return /^(?:|[*\-–—]|\(?(?:any|all|alle|todos|todas|tous|toutes)\)?)$/i.test(text)
    ? undefined
    : names.spelling(text)
}
