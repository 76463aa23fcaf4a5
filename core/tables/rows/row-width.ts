import { BadRow } from '../findings'
import type { Cell } from '../sheet'
import type { Table } from '../header/table'

/** In text, a separator too many or too few moves every later value into the wrong column. */
export function widthChecker(table: Table, columns: readonly number[]): (cells: Cell[]) => void {
  if (!table.sheet.separator) return () => {}
  const width = table.header.labels.length
  const needed = columns.reduce((most, column) => Math.max(most, column + 1), 0)
  // Some programs leave off the empty cells that end a row. One that writes them anywhere does not.
  const writesAll = table.sample.some((cells) => cells.length === width && cells[width - 1] === '')
  return (cells) => {
    if (cells.length === width) return
    const counts = `The row has ${cells.length} cells, and the header ${width}.`
    if (cells.some((cell, column) => column >= width && cell !== ''))
      throw new BadRow(
        counts,
        'Put quotes round any value with a separator in it, or add the missing header.',
      )
    if (cells.length >= needed) return
    if (writesAll) throw new BadRow(counts, 'Add the missing cells, even if they are empty.', cells.length)
    table.findings.note('Some rows are shorter than the header. Their last cells are read as empty.')
  }
}
