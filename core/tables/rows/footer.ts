import { DECIMAL_MARKS, type DecimalMark } from '../choices'
import type { Mapping } from '../columns/mapping'
import type { Cell, SheetRow } from '../sheet'
import type { Table } from '../header/table'
import { mostly, sizeWith } from '../values/kinds'
import { columnsOf } from './row-reader'

// What stands under a table without calling itself a total. It is known for what it is only at the end.

/** A row with nothing but a line of prose. */
export function isRemark(cells: Cell[]): boolean {
  const first = cells.find((cell) => cell !== '')
  if (typeof first !== 'string' || cells.some((cell) => cell !== '' && cell !== first)) return false
  return /^[#*(]|\p{L}:|\p{L}{2,}\s+\S+\s+\S|^\d+ \p{L}{4,}$/u.test(first)
}

/** Tells rows that are not named as the jobs are, cheaply enough to ask of every row. */
export function oddlyNamed(mapping: Mapping): (cells: Cell[]) => boolean {
  const hasDigit = (cell: Cell = ''): boolean => typeof cell === 'number' || /\d/.test(cell)
  const names = columnsOf(mapping, ['day', 'start', 'job', 'request', 'type', 'machine', 'from'])
  const numbered = names.filter((column) => mostly(mapping.table.values(column), hasDigit))
  if (numbered.length > 0) return (cells) => !numbered.some((column) => hasDigit(cells[column]))
  return (cells) => names.length > 0 && names.every((column) => !cells[column])
}

/** Whether the row's numbers are the sums of two or more rows above it, give or take their rounding. */
export function addsUp(table: Table, columns: readonly number[], { cells, row }: SheetRow): boolean {
  const settled = table.findings.guesses.find(({ setting }) => setting === 'decimal')?.value
  return DECIMAL_MARKS.filter((mark) => mark === (settled ?? mark)).some((mark) => {
    const summed = columns.filter((column) => sizeOf(cells[column], mark) > 0)
    const sums = summed.map(() => 0)
    let above = 0
    table.scan((others, at) => {
      if (at >= row || summed.length === 0) return false
      summed.forEach((column, k) => (sums[k] += sizeOf(others[column], mark) || 0))
      return ++above > 0
    })
    return (
      above > 1 && summed.every((column, k) => Math.abs(sizeOf(cells[column], mark) / sums[k] - 1) < 0.002)
    )
  })
}

function sizeOf(cell: Cell = '', mark: DecimalMark): number {
  return typeof cell === 'number' ? cell : sizeWith(cell, mark)
}
