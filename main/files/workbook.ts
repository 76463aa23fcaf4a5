import type { CellObject, Range, WorkBook, WorkSheet } from '@e965/xlsx'
import { InputError } from '../../core/problem/input-error'
import { checkLimit } from '../../core/tables/limits'
import type { Book } from '../../core/tables/pick-sheet'
import type { Cell, SheetRow } from '../../core/tables/sheet'
import { startsWith } from './encoding'
import { sheetjs } from './sheetjs'
import { cellReader } from './workbook-cell'
import { checkZip } from './zip-guard'

const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4)

/** By its first bytes, since many a file named .xls is text, a web page or XML. */
export function isWorkbook(bytes: Uint8Array): boolean {
  if (isZip(bytes) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) return true
  return /^\s*<(?:\?xml|!doctype html|html|table)/i.test(new TextDecoder().decode(bytes.subarray(0, 200)))
}

function parse(bytes: Uint8Array): WorkBook {
  checkLimit('workbookMegabytes', bytes.length / 2 ** 20)
  try {
    if (isZip(bytes)) checkZip(bytes)
    // `raw` keeps the library from reading a web page's "1,5" as 15.
    const options = {
      dense: true,
      raw: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
    }
    return sheetjs().read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), options)
  } catch (error) {
    if (error instanceof InputError) throw error
    if (/password|encrypt/i.test(String(error)))
      throw new InputError('It is protected by a password.', 'Save a copy without one.')
    throw new InputError(
      'It is damaged, or is not a workbook.',
      'Open it in your spreadsheet program, and save it again as xlsx or CSV.',
    )
  }
}

export function openWorkbook(file: string, bytes: Uint8Array): Book {
  const book = parse(bytes)
  const from1904 = Boolean(book.Workbook?.WBProps?.date1904)
  const sheets = book.SheetNames.map((name, index) => {
    let rows: SheetRow[] | undefined
    return {
      place: { file, sheet: name },
      hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      from1904,
      scan(visit) {
        const all = (rows ??= rowsOf(book.Sheets[name], cellReader(from1904)))
        all.every(({ cells, row }, at) => visit(cells, row, at / all.length))
      },
    } satisfies Book['sheets'][number]
  })
  if (sheets.length === 0) throw new InputError('It has no sheets.', 'Choose a workbook that holds a table.')
  return { file, sheets }
}

/** Goes by the cells that are there, never by the size that the sheet claims. */
function rowsOf(sheet: WorkSheet | undefined, read: (cell: CellObject) => Cell): SheetRow[] {
  const rows: SheetRow[] = []
  let size = 0
  const data: CellObject[][] = sheet?.['!data'] ?? []
  data.forEach((stored, index) => {
    const cells: Cell[] = []
    stored?.forEach((object, column) => {
      const cell = object ? read(object) : ''
      if (cell === '') return
      while (cells.length < column) cells.push('')
      cells.push(cell)
    })
    checkLimit('workbookCells', (size += cells.length))
    if (cells.length > 0) rows.push({ row: index + 1, cells })
  })
  fillMerges(rows, sheet?.['!merges'] ?? [])
  return rows
}

/** A merged cell's value stands in each cell that it covers, in the rows that hold anything. */
function fillMerges(rows: SheetRow[], merges: Range[]): void {
  const positions = new Map(rows.map(({ row }, at) => [row - 1, at]))
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)
  let filled = 0
  for (const { s: first, e: last } of merges) {
    const top = positions.get(first.r) ?? rows.length
    const value = rows[top]?.cells[first.c] ?? ''
    for (let at = top; value !== '' && at < rows.length && rows[at].row <= last.r + 1; at++) {
      const { cells } = rows[at]
      const end = Math.min(last.c + 1, width)
      while (cells.length < end) cells.push('')
      cells.fill(value, first.c, end)
      checkLimit('workbookCells', (filled += end - first.c))
    }
  }
}
