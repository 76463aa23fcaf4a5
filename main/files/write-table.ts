import { InputError } from '../../core/problem/input-error'
import type { DecimalMark, Separator } from '../../core/tables/choices'
import { guardFormula, SEPARATOR_CHARACTERS } from './csv-dialect'
import { sheetjs } from './sheetjs'

export type OutputRow = readonly (string | number | null | undefined)[]

export interface CsvStyle {
  separator?: Separator
  decimal?: DecimalMark
  /** Adds the byte-order mark by which Excel knows UTF-8, and ends lines as Windows does. */
  forExcel?: boolean
}

const EXCEL_ROWS = 1_048_576
const EXCEL_TEXT = 32_767

/** One line without its ending. Text is safe to open in a spreadsheet, and imports as it was. */
export function csvLine(row: OutputRow, { separator = 'comma', decimal = 'point' }: CsvStyle = {}): string {
  const between = SEPARATOR_CHARACTERS[separator]
  const written = (cell: OutputRow[number]): string => {
    if (typeof cell !== 'number') return guardFormula(cell ?? '')
    if (!Number.isFinite(cell)) return ''
    // A fourth decimal keeps 1.234 from looking like a thousand where the separator does not tell.
    const doubtful =
      (separator !== 'comma' || decimal !== 'point') && /^[1-9]\d{0,2}\.\d{3}$/.test(String(cell))
    const digits = doubtful ? `${cell}0` : String(cell)
    return decimal === 'comma' ? digits.replace('.', ',') : digits
  }
  const quoted = (text: string): string =>
    text.includes(between) || /["\r\n;\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
  return row.map((cell) => quoted(written(cell))).join(between)
}

export function writeCsv(rows: Iterable<OutputRow>, style: CsvStyle = {}): string {
  return [...csvPieces(rows, style)].join('')
}

/** The same text, a line at a time. */
export function* csvPieces(rows: Iterable<OutputRow>, style: CsvStyle): Generator<string> {
  if (style.forExcel) yield '\uFEFF'
  for (const row of rows) yield csvLine(row, style) + (style.forExcel ? '\r\n' : '\n')
}

/** Text is stored as text, never as a formula. Each sheet's first row is its header. */
export function writeXlsx(sheets: readonly { name: string; rows: readonly OutputRow[] }[]): Uint8Array {
  const { utils, write } = sheetjs()
  const book = utils.book_new()
  for (const { name, rows } of sheets) {
    if (rows.length > EXCEL_ROWS)
      throw new InputError(
        `${rows.length} rows do not fit on an Excel sheet.`,
        'Export fewer days, or as CSV.',
      )
    const sheet = utils.aoa_to_sheet(
      rows.map((row) => row.map(storable)),
      { dense: true },
    )
    sheet['!cols'] = columnWidths(rows).map((wch) => ({ wch }))
    utils.book_append_sheet(book, sheet, name)
  }
  return write(book, { type: 'buffer', bookType: 'xlsx', compression: true })
}

function storable(cell: OutputRow[number]): string | number | null {
  if (typeof cell === 'number') return Number.isFinite(cell) ? cell : null
  return cell?.slice(0, EXCEL_TEXT) || null
}

function columnWidths(rows: readonly OutputRow[]): number[] {
  const widths: number[] = []
  for (const row of rows.slice(0, 200))
    row.forEach(
      (cell, c) => (widths[c] = Math.min(60, Math.max(widths[c] ?? 8, String(cell ?? '').length + 2))),
    )
  return widths
}
