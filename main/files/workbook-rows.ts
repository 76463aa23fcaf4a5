import type { CellObject, Range, WorkSheet } from '@e965/xlsx'
import { checkLimit } from '../../core/tables/limits'
import type { Cell, Sheet, SheetRow } from '../../core/tables/sheet'

/** Scans rows that are all in memory. They are asked for at the first scan, since most sheets are never read. */
export function rowScanner(load: () => SheetRow[]): Sheet['scan'] {
  let rows: SheetRow[] | undefined
  return (visit) => {
    const all = (rows ??= load())
    all.every(({ cells, row }, at) => visit(cells, row, at / all.length))
  }
}

/** Goes by the cells that are there, never by the size that the sheet claims. */
export function rowsOf(sheet: WorkSheet | undefined, read: (cell: CellObject) => Cell): SheetRow[] {
  const rows: SheetRow[] = []
  let size = 0
  const data: CellObject[][] = sheet?.['!data'] ?? []
  data.forEach((stored, index) => {
    const cells: Cell[] = []
    // A row that reaches far is mostly holes, and its keys are the quicker way through it.
    for (const column of stored?.length > 256 ? Object.keys(stored).map(Number) : (stored?.keys() ?? [])) {
      const cell = stored[column] ? read(stored[column]) : ''
      if (cell === '') continue
      while (cells.length < column) cells.push('')
      cells.push(cell)
    }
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
