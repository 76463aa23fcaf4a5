import { InputError, type Place } from '../../problem/input-error'
import { nameKey } from '../../problem/names'
import type { Choices, RowFilter } from '../choices'
import { guessHeaderRow, headerAt, type Header } from './header'
import { isRuling, isTotalsRow } from './drawn-rows'
import { findGroupRows } from './group-rows'
import { SummaryFilter } from './summary-block'
import { SHOP_LAYOUTS } from '../layouts'
import { mentions } from './hints'
import { OpenQuestion, type Findings } from '../findings'
import {
  cellText,
  firstRows,
  quote,
  quoteAll,
  type Cell,
  type NumberColumns,
  type RowVisitor,
  type Sheet,
  type SheetRow,
} from '../sheet'
import { isBlank } from '../values/kinds'

export const TOP_ROWS = 50
const SAMPLE_ROWS = 400

export type Skipped = 'filtered' | 'total' | 'header' | 'ruling' | 'group' | 'summary'

/** A sheet whose header is known: named columns, and the rows of values under them. */
export class Table {
  readonly header: Header
  /** The first rows of values, from which columns are guessed. */
  readonly sample: Cell[][]
  private groupRows = new Set<number>()
  /** False for shifts, changeovers and links, in which a row with empty cells means "any", and is no sum. */
  private readonly mayHaveSums: boolean
  private readonly columnValues: Cell[][] = []
  private readonly dayColumn: number
  private readonly filters: ((cells: Cell[]) => boolean)[] = []

  constructor(
    readonly sheet: Sheet,
    readonly choices: Choices,
    readonly findings: Findings,
  ) {
    const top = firstRows(sheet, TOP_ROWS + (choices.headerRow ?? 0))
    if (!top.length) throw new InputError('It is empty.', 'Choose a file or sheet that holds a table.')
    // In text, cells beyond the header are a fault; in a workbook they are columns without a name.
    const width = sheet.separator ? 0 : top.reduce((most, { cells }) => Math.max(most, cells.length), 0)
    this.header = headerAt(top, this.headerRow(top), width)
    this.dayColumn = this.header.named.findIndex((names) => names.has('day'))
    const hasEnds = (['from', 'to'] as const).every((end) =>
      this.header.labels.some((label) => mentions(label, end, 0)),
    )
    this.mayHaveSums =
      !SHOP_LAYOUTS.includes(choices.layout ?? 'log') && !(hasEnds && this.header.labels.length < 6)

    // A group's sums are those of all its rows, so they are looked for before any filter is set.
    let rows = firstRows(this, SAMPLE_ROWS)
    const chosen = choices.columns?.wait
    const waits = chosen
      ? this.columnNamed(chosen)
      : this.header.named.findIndex((names) => names.has('wait'))
    if (this.mayHaveSums) this.groupRows = findGroupRows(rows, (visit) => this.scan(visit), waits)
    this.filters = this.filtersFor(choices.where ?? [])
    if (this.groupRows.size > 0 || this.filters.length > 0) rows = firstRows(this, SAMPLE_ROWS)
    this.sample = rows.map(({ cells }) => cells)
  }

  /** Visits the rows of values that pass the filters. */
  scan(visit: RowVisitor, onSkip?: (why: Skipped, row: number) => void, numbers?: NumberColumns): void {
    const last = this.header.rows[this.header.rows.length - 1].row
    const filtered: RowVisitor = (cells, row, done) => {
      for (const passes of this.filters)
        if (!passes(cells)) {
          onSkip?.('filtered', row)
          return true
        }
      return visit(cells, row, done)
    }
    const summary = this.mayHaveSums ? new SummaryFilter(filtered) : undefined
    this.sheet.scan(
      (cells, row, done) => {
        if (row <= last) return true
        const why = this.groupRows.has(row) ? 'group' : this.reasonToSkip(cells)
        if (!why) return summary ? summary.offer(cells, row, done) : filtered(cells, row, done)
        summary?.pass(row, why === 'total')
        onSkip?.(why, row)
        return true
      },
      numbers && { ...numbers, columns: numbers.columns.filter((column) => !this.isComparedAsText(column)) },
    )
    for (const { row } of summary?.finish() ?? []) onSkip?.('summary', row)
  }

  /** Refuses a table that has nothing to guess from. */
  checkHasRows(): void {
    if (this.sample.length > 0) return
    if (this.filters.length)
      throw new InputError('No row passes the filter.', 'Check the values that you filter by.')
    throw new InputError(
      'There are no rows under the header.',
      'Add some, or choose another sheet or header row.',
    )
  }

  /** A column's values in the sample, without the blanks. */
  values(column: number): readonly Cell[] {
    return (this.columnValues[column] ??= this.sample
      .map((cells) => cells[column] ?? '')
      .filter((cell) => !isBlank(cell)))
  }

  columnNamed(header: string): number {
    const { headers } = this.header
    const column = headers.findIndex((known) => nameKey(known) === nameKey(header))
    if (column >= 0) return column
    const stem = nameKey(header).slice(0, 3)
    const alikeFirst = headers.toSorted(
      (a, b) => Number(nameKey(b).includes(stem)) - Number(nameKey(a).includes(stem)),
    )
    throw new InputError(`No column is headed ${quote(header)}.`, `Use one of ${quoteAll(alikeFirst)}.`, {
      row: this.header.rows[0].row,
    })
  }

  place(row?: number, column?: number): Place {
    const place = { ...this.sheet.place }
    if (this.sheet.placeOf) return { ...place, ...this.sheet.placeOf(row, column) }
    if (row !== undefined) place.row = row
    if (column !== undefined) place.column = this.header.headers[column]
    return place
  }

  private headerRow(top: SheetRow[]): number {
    const answers = top.slice(0, Math.max(20, this.choices.headerRow ?? 0)).map(({ row, cells }) => ({
      value: String(row),
      label: `Row ${row}: ${quoteAll(
        cells.filter((cell) => cell !== ''),
        4,
      )}`,
    }))
    const row = this.findings.settle('headerRow', answers, this.choices.headerRow?.toString(), () => {
      const guess = guessHeaderRow(top, this.sheet.separator !== undefined)
      if (guess !== undefined) return [String(guess), `Row ${guess} looks like the header.`]
      const remedy = 'Add a first row that names the columns, or choose the row that does.'
      throw new OpenQuestion({ about: 'headerRow', cause: 'No row looks like a header.', remedy, answers })
    })
    return Number(row)
  }

  private filtersFor(where: RowFilter[]): Table['filters'] {
    const columns = new Set(where.map(({ header }) => this.columnNamed(header)))
    return [...columns].map((column) => {
      const own = where.filter(({ header }) => this.columnNamed(header) === column)
      const keys = (excluded: boolean): Set<string> =>
        new Set(own.filter(({ exclude = false }) => exclude === excluded).map(({ value }) => nameKey(value)))
      const [wanted, unwanted] = [keys(false), keys(true)]
      return (cells) => {
        const key = nameKey(cellText(cells[column]))
        return !unwanted.has(key) && (wanted.size === 0 || wanted.has(key))
      }
    })
  }

  /** A filter goes by a cell's text, and so does the search for repeats of a header such as "007". */
  private isComparedAsText(column: number): boolean {
    return (
      this.header.rows.some(({ cells }) => /^\d[\d.,]*$/.test(String(cells[column]))) ||
      (this.choices.where ?? []).some(({ header }) => this.columnNamed(header) === column)
    )
  }

  private reasonToSkip(cells: Cell[]): Skipped | undefined {
    for (const { cells: header } of this.header.rows)
      if (cells[0] === header[0] && header.every((cell, c) => cell === (cells[c] ?? ''))) return 'header'
    const first = cells.findIndex((cell) => cell !== '')
    if (isRuling(cells, first)) return 'ruling'
    // A day's subtotal has its label after the day.
    if (isTotalsRow(cells, first) || (first === this.dayColumn && isTotalsRow(cells, first + 1)))
      return 'total'
    return undefined
  }
}
