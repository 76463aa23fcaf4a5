import { InputError } from '../../problem/input-error'
import { splitUnit } from '../header/wording'
import { checkLimit } from '../limits'
import { cellText, quoteAll, type Cell, type Sheet, type SheetRow } from '../sheet'
import type { Table } from '../header/table'

/** The columns as rows. Only as many rows are held as there may be machines. */
export function turnedSheet(table: Table): Sheet {
  const { header, sheet } = table
  const machines: SheetRow[] = []
  const leftOut: number[] = []
  table.scan(
    (cells, row) => {
      checkLimit('machines', machines.push({ cells, row }))
      if (cells.slice(header.labels.length).some((cell) => cell !== ''))
        throw new InputError(
          `The row has ${cells.length} cells, and the header ${header.labels.length}.`,
          'Put quotes round any value with a separator in it, or add the missing header.',
          { row },
        )
      return true
    },
    (why, row) => why === 'total' && leftOut.push(row),
  )
  // A unit in the corner or a title is that of every machine.
  const { unit, clock } =
    [header.labels[0], ...header.titles].map(splitUnit).find((stated) => stated.unit ?? stated.clock) ?? {}
  const stated = clock ?? unit
  const nameOf = (cell: Cell | undefined): string => {
    const name = cellText(cell)
    return name && stated && splitUnit(name).rest === name ? `${name} (${stated})` : name
  }
  if (leftOut.length) table.findings.note('A row of totals is left out.')
  const asides = header.labels.filter((_, c) => c > 0 && header.asides[c])
  if (asides.length) table.findings.note(`These columns are not jobs: ${quoteAll(asides)}.`)
  return {
    ...sheet,
    placeOf: (row, column) => ({
      row: column ? machines[column - 1].row : header.rows[0].row,
      column: row === undefined ? undefined : header.headers[row - 1],
    }),
    scan(visit) {
      header.labels.every((label, c) => {
        if (c > 0 && header.asides[c]) return true
        const cells =
          c === 0
            ? ['job', ...machines.map(({ cells }) => nameOf(cells[0]))]
            : [label, ...machines.map(({ cells }) => cells[c] ?? '')]
        return cells.every((cell) => cell === '') || visit(cells, c + 1, c / header.labels.length)
      })
    },
  }
}
