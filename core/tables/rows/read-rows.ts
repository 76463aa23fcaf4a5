import type { Fault } from '../../problem/input-error'
import type { OnProgress } from '../../problem/progress'
import type { Layout } from '../choices'
import type { Mapping } from '../columns/mapping'
import { BadRow, rowList } from '../findings'
import { LIMITS } from '../limits'
import type { Reading } from '../reading'
import { quote, quoteAll, type Cell } from '../sheet'
import type { Skipped, Table } from '../table'
import { isAmount } from '../values/kinds'
import { logReader } from './log'
import { machinesReader } from './machines'
import { matrixReader } from './matrix'
import { linksReader, requestsReader } from './network'
import { OptionsReader } from './options'
import { ordersReader } from './orders'
import { columnsOf, type RowReader } from './row-reader'

const READERS: Record<Layout, (mapping: Mapping) => RowReader> = {
  matrix: matrixReader,
  options: (mapping) => new OptionsReader(mapping),
  log: logReader,
  orders: ordersReader,
  requests: requestsReader,
  machines: machinesReader,
  links: linksReader,
}

const FOOTER_ROWS = 10

/** Reads every row once. A bad row is listed and left out; it never stops the others. */
export function readRows(
  mapping: Mapping,
  onProgress?: OnProgress,
): Pick<Reading, 'content' | 'faults' | 'rows'> {
  const { table } = mapping
  const reader = READERS[mapping.layout](mapping)
  const checkWidth = widthChecker(table, reader.columns)
  const rows = { good: 0, bad: 0, filtered: 0 }
  const faults: Fault[] = []
  const reject = (row: number, { cause, remedy, column }: BadRow): void => {
    if (++rows.bad <= LIMITS.faults) faults.push({ place: table.place(row, column), cause, remedy })
  }
  const skipped: Record<Exclude<Skipped, 'filtered'>, number[]> = { total: [], header: [], ruling: [] }
  // Bad rows that would be a footer, should no job follow them.
  const footer: { row: number; bad: BadRow }[] = []
  const rejectFooter = (): void => footer.splice(0).forEach(({ row, bad }) => reject(row, bad))

  table.scan(
    (cells, row, done) => {
      if (row % 4096 === 0) onProgress?.(done, 'Reading rows')
      try {
        checkWidth(cells)
        reader.add(cells, row)
        rows.good++
        if (footer.length) rejectFooter()
      } catch (bad) {
        if (!(bad instanceof BadRow)) throw bad
        reader.spoil?.(cells)
        footer.push({ row, bad })
        if (footer.length > FOOTER_ROWS || !isFooter(mapping, cells)) rejectFooter()
      }
      return true
    },
    (why, row) => (why === 'filtered' ? rows.filtered++ : skipped[why].push(row)),
  )
  // With no job above them, they were meant as jobs.
  if (rows.good === 0) rejectFooter()
  const content = reader.finish((row, bad) => {
    rows.good--
    reject(row, bad)
  })

  const { findings, header } = table
  const used = new Set(reader.columns)
  const unused = [...header.headers.keys()].filter(
    (column) => !used.has(column) && table.values(column).length > 0,
  )
  if (unused.length)
    findings.note(
      `These columns are not used: ${quoteAll(
        unused.map((column) => header.headers[column]),
        40,
      )}.`,
    )
  if (mapping.layout === 'log' && !table.choices.where?.length) noteKindsOfRow(table, unused)
  if (skipped.total.length) findings.note(`Totals are left out (${rowList(skipped.total)}).`)
  if (skipped.header.length) findings.note(`Repeats of the header are left out (${rowList(skipped.header)}).`)
  if (footer.length)
    findings.note(`Sums or remarks under the table are left out (${rowList(footer.map(({ row }) => row))}).`)
  onProgress?.(1, 'Reading rows')
  return { content, rows, faults: faults.sort((a, b) => (a.place.row ?? 0) - (b.place.row ?? 0)) }
}

/** Logs mix jobs with stops, setups and scrap, told apart by a column that no field takes. */
function noteKindsOfRow(table: Table, unused: readonly number[]): void {
  const { headers } = table.header
  for (const column of unused.filter((c) =>
    /typ|tipo|status|statut|estado|event|kind|art\b/i.test(headers[c].replace(/part|start/i, '')),
  )) {
    const kinds = [...new Set(table.values(column))]
    if (kinds.length > 1 && kinds.length <= 8)
      table.findings.note(
        `${quote(headers[column])} has the values ${quoteAll(kinds)}. If some of them mark stops or scrap, filter those rows out.`,
      )
  }
}

/** In text, a separator too many or too few moves every later value into the wrong column. */
function widthChecker(table: Table, columns: readonly number[]): (cells: Cell[]) => void {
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

/** A line of prose, or sums with none of the names that a job would have. */
function isFooter(mapping: Mapping, cells: Cell[]): boolean {
  const filled = [...new Set(cells)].filter((cell) => cell !== '')
  if (filled.length === 1 && /^[#*(]|\p{L}:|\p{L}{2,}\s+\S+\s+\S|^\d+ \p{L}{4,}$/u.test(String(filled[0])))
    return true
  const names = columnsOf(mapping, ['day', 'start', 'job', 'request', 'type', 'machine', 'from', 'to'])
  return names.length > 1 && names.every((column) => !cells[column]) && filled.every(isAmount)
}
