import { DECIMAL_MARKS } from '../choices'
import type { Cell, RowVisitor, SheetRow } from '../sheet'
import { isBlank, sizeWith } from '../values/kinds'

// A grouped list has a row over or under each group, such as "Confirmed (2)", with the sums of the group's rows.

/** Wider tables are matrices, whose further columns would tell no more. */
const COLUMNS_LOOKED_AT = 24
/** How many inner groups an outer one is followed through. */
const MOST_INNER_GROUPS = 200
// Every file's first rows are tested, so these only look at the characters.
const DIGITS = /^[\d.,:/\s-]+$/
const SUM = /^-?\d[\d.,:'\s]*$/

interface Line {
  row: number
  /** Whether it is shaped like a group's row: one label, and otherwise only sums. */
  isHeading: boolean
  /** The 2 of "Confirmed (2)". */
  count?: number
  /** By column and decimal mark, and NaN where there is no amount. */
  sizes: number[]
}

/**
 * The numbers of such rows. Each is proved by its count or its sums, so that no job is taken for one. A step that
 * is sent away has their shape, and often the next step's quantity, so a cell in the column `waits` rules a row out.
 */
export function findGroupRows(
  sample: readonly SheetRow[],
  scan: (visit: RowVisitor) => void,
  waits: number,
): Set<number> {
  const filled = (column: number): number =>
    sample.filter(({ cells }) => !isBlank(cells[column] ?? '')).length
  const usual = Array.from({ length: COLUMNS_LOOKED_AT }, (_, c) => c).filter(
    (c) => filled(c) * 2 >= sample.length,
  )
  const shapeOf = (cells: Cell[]): Pick<Line, 'isHeading' | 'count'> => {
    const label = cells.find((cell) => cell !== '')
    if (typeof label !== 'string' || DIGITS.test(label)) return { isHeading: false }
    const others = cells.slice(cells.indexOf(label) + 1, COLUMNS_LOOKED_AT).filter((cell) => cell !== '')
    const [, count] = /(?:\(| \[)(\d+)[)\]]$/.exec(label) ?? []
    const isSum = (cell: Cell): boolean => typeof cell === 'number' || cell === label || SUM.test(cell)
    const hasGap = (): boolean =>
      usual.some((column) => isBlank(cells[column] ?? '')) || others.includes(label)
    const isHeading =
      others.every(isSum) && (count !== undefined || (hasGap() && isBlank(cells[waits] ?? '')))
    return { isHeading, count: count === undefined ? undefined : Number(count) }
  }
  const lineOf = (cells: Cell[], row: number): Line => ({
    row,
    ...shapeOf(cells),
    sizes: cells
      .slice(0, COLUMNS_LOOKED_AT)
      .flatMap((cell) =>
        DECIMAL_MARKS.map((mark) => (typeof cell === 'number' ? cell : sizeWith(cell, mark))),
      ),
  })

  const shapes = sample.map(({ cells }) => shapeOf(cells))
  const headings = shapes.filter(({ isHeading }) => isHeading).length
  const hasCounts = shapes.some(({ count }) => count !== undefined)
  if (headings === 0 || (!hasCounts && headings * 2 > sample.length)) return new Set()
  if (provedRows(sample.map(({ cells, row }) => lineOf(cells, row))).size === 0) return new Set()
  const lines: Line[] = []
  scan((cells, row) => lines.push(lineOf(cells, row)) > 0)
  return provedRows(lines)
}

function provedRows(all: Line[]): Set<number> {
  const counted = all.map((line) => ({ ...line, isHeading: line.isHeading && line.count !== undefined }))
  const hasCounts = counted.some(({ isHeading }) => isHeading)
  const lines = hasCounts ? counted : all
  for (const ordered of [lines, lines.toReversed()]) {
    const headings = ordered.filter(({ isHeading }) => isHeading)
    const proved = ordered.flatMap((line, at) => {
      const size = line.isHeading ? groupSize(ordered, at) : 0
      return size > 0 ? [{ ...line, size }] : []
    })
    // One job may equal the next by chance. Most headings and a whole group do not.
    if (
      hasCounts
        ? proved.length > 0
        : proved.some(({ size }) => size > 1) && proved.length >= 0.8 * headings.length
    )
      return new Set(proved.map(({ row }) => row))
  }
  return new Set()
}

/** How many rows after this one it counts or adds up, or 0. */
function groupSize(lines: Line[], first: number): number {
  const { count, sizes } = lines[first]
  const summed = [...sizes.keys()].filter((column) => sizes[column] > 0)
  const sums = summed.map(() => 0)
  for (let at = first + 1, size = 0, inner = 0; inner < MOST_INNER_GROUPS; at++) {
    if (at < lines.length && !lines[at].isHeading) {
      size++
      summed.forEach((column, k) => (sums[k] += lines[at].sizes[column] || 0))
      continue
    }
    const addsUp = summed.some((column, k) => Math.abs(sizes[column] / sums[k] - 1) < 0.002)
    if (count === undefined ? addsUp : size === count && (addsUp || summed.length === 0)) return size
    if (at >= lines.length) return 0
    // Only a heading directly over another is an outer group.
    if (size > 0 && inner === 0) return 0
    inner++
  }
  return 0
}
