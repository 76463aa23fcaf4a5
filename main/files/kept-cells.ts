import { deserialize, serialize } from 'node:v8'
import { InputError } from '../../core/problem/input-error'
import type { Book } from '../../core/tables/read/pick-sheet'
import { firstRows, type SheetRow } from '../../core/tables/sheet'
import { rowScanner } from './workbook-rows'

// Parsing a workbook takes far longer than reading its cells, and the import screen reads again at every choice.

type KeptSheet = Omit<Book['sheets'][number], 'scan'> & { rows: SheetRow[] }

/** A workbook's cells as bytes that another thread can open quickly. Undefined if one of its sheets is too large. */
export function keepCells({ sheets }: Book): Uint8Array | undefined {
  try {
    return serialize(
      sheets.map((sheet): KeptSheet => {
        const { place, hidden, from1904 } = sheet
        return { place, hidden, from1904, rows: firstRows(sheet, Infinity) }
      }),
    )
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

export function openKeptCells(file: string, cells: Uint8Array): Book {
  const sheets: KeptSheet[] = deserialize(cells)
  return { file, sheets: sheets.map(({ rows, ...sheet }) => ({ ...sheet, scan: rowScanner(() => rows) })) }
}
