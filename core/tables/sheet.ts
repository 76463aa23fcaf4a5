import type { Place } from '../problem/input-error'
import type { DecimalMark, ReadSeparator } from './choices'

/** A workbook's date and time cells come as ISO text, and its error cells as `#REF!` and the like. */
export type Cell = string | number

/** Stands for a formula whose result the workbook does not hold. */
export const NOT_CALCULATED = '#NOT CALCULATED!'

/** `row` counts from 1, and `done` runs from 0 to 1. Returning false ends the scan. */
export type RowVisitor = (cells: Cell[], row: number, done: number) => boolean

/**
 * Columns in which a cell of plain digits may come as a number, as it would from a workbook. That spares a
 * large text file a string for each cell. Until the decimal mark is known, only whole numbers do.
 */
export interface NumberColumns {
  columns: readonly number[]
  mark(): DecimalMark | undefined
}

/** Rows that can be gone through any number of times, so that nobody need hold them all. */
export interface Sheet {
  place: Place
  /** Of a text file. */
  separator?: ReadSeparator
  /** Whether a workbook's serial dates count from 1904. */
  from1904?: boolean
  /** Where a cell stands in the file, for a sheet that is not laid out as the file is. */
  placeOf?(row?: number, column?: number): Place
  /** Visits the rows that hold anything. Text comes trimmed, and a row may stop short. */
  scan(visit: RowVisitor, numbers?: NumberColumns): void
}

export interface SheetRow {
  row: number
  cells: Cell[]
}

export function firstRows(sheet: { scan(visit: RowVisitor): void }, count: number): SheetRow[] {
  const rows: SheetRow[] = []
  sheet.scan((cells, row) => rows.push({ row, cells }) < count)
  return rows
}

/** A cell as a name: one line, single spaces, nothing invisible. */
export function cellText(cell: Cell = ''): string {
  if (typeof cell === 'number') return String(cell)
  if (!/[^ -~]| {2}/.test(cell)) return cell
  const visible = cell.normalize('NFC').replace(/[\u00AD\u200B\u200E\u200F\u2060\uFEFF]/g, '')
  return visible.replace(/\s+/g, ' ').trim()
}

/** A cell in quotes, cut to a length that suits a message. */
export function quote(cell: Cell): string {
  const text = cellText(cell)
  return `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`
}

export function quoteAll(cells: readonly Cell[], most = 8): string {
  const shown = cells.slice(0, most).map(quote).join(', ')
  return cells.length > most ? `${shown} and ${cells.length - most} more` : shown
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26))
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last
}
