import type { Cell, RowVisitor, SheetRow } from '../sheet'
import { isAmount, isBlank, isDate } from '../values/kinds'

// Under a table and an empty row, people put small tables of their own: hours by machine, a legend, signatures.

/** A longer run of rows that do not fit is more likely a second export, which must not vanish. */
const MOST_ROWS = 60
const COLUMNS_LOOKED_AT = 24

type Kind = 'date' | 'amount' | 'text' | 'blank'

function kindOf(cell: Cell = ''): Kind {
  if (isBlank(cell)) return 'blank'
  if (isAmount(cell)) return 'amount'
  return isDate(cell) ? 'date' : 'text'
}

/** A few words, and nothing else in the row. */
function isTitle(cells: Cell[]): boolean {
  return (
    !cells[1] &&
    !cells[2] &&
    /^\D+ \D+$/.test(String(cells[0])) &&
    cells.every((cell, c) => c === 0 || cell === '')
  )
}

const SUMMARY_TITLE =
  /^(?:summary|zusammenfassung|auswertung|resumen|resumo|r[eé]sum[eé]|r[eé]capitulatif|(?:totals?|totales|totaux|summen?) (?:by|per|por|par|je|pro|nach))(?![\p{L}\d])/iu

/** Whether the row says nothing but that a summary follows. */
function announcesSummary(cells: Cell[]): boolean {
  const filled = cells.filter((cell) => cell !== '')
  return filled.length === 1 && SUMMARY_TITLE.test(String(filled[0]))
}

/** Tells rows that differ from the table's first rows in two or more of the columns on which those all agree. */
function misfitTest(first: readonly SheetRow[]): (cells: Cell[]) => boolean {
  const usual = first[0].cells
    .slice(0, COLUMNS_LOOKED_AT)
    .map((cell, column) => ({ column, kind: kindOf(cell) }))
    .filter(
      ({ column, kind }) => kind !== 'blank' && first.every(({ cells }) => kindOf(cells[column]) === kind),
    )
  return (cells) => {
    // An empty cell among amounts is usual enough: in a matrix it says "cannot run there".
    const differing = usual.filter(
      ({ column, kind }) => ![kind, kind === 'amount' && 'blank'].includes(kindOf(cells[column])),
    )
    const clashes = differing.some(({ column }) => kindOf(cells[column]) !== 'blank')
    // A job with two cells left empty is a bad row, and still reaches from one end of the table to the other.
    const isNarrow = [usual[0], usual.at(-1)].some((end) => kindOf(cells[end?.column ?? -1]) === 'blank')
    const isHeading = cells.every((cell) => kindOf(cell) === 'text' || cell === '')
    return (differing.length >= 2 && (isNarrow || clashes)) || (isHeading && clashes)
  }
}

/**
 * Passes rows on to `visit`, but holds back those after an empty row, a total or a title that do not fit the table. If a row that fits
 * follows, they are passed on after all. Those still held at the end are the summary.
 */
export class SummaryFilter {
  private readonly held: SheetRow[] = []
  private readonly first: SheetRow[] = []
  private isMisfit: ((cells: Cell[]) => boolean) | undefined
  /** Whether the held rows follow the table directly. One such row alone is a bad row or a remark. */
  private isAdjoining = false
  private isAnnounced = false
  private lastRow: number | undefined

  constructor(private readonly visit: RowVisitor) {}

  /** Told of rows that are skipped for another reason, so that they are not taken for empty ones. A total ends the table as those do. */
  pass(row: number, isTotal: boolean): void {
    if (this.lastRow === row - 1 && (!isTotal || this.isAnnounced)) this.lastRow = row
  }

  /** Passes on what turns out to be no summary, and gives the rows that are one. */
  finish(): SheetRow[] {
    if (!this.isAdjoining || this.held.length > 1) return this.held
    for (const { cells, row } of this.held) this.visit(cells, row, 1)
    return []
  }

  offer(cells: Cell[], row: number, done: number): boolean {
    const isApart = row - 1 > (this.lastRow ?? row)
    this.lastRow = row
    if (this.held.length === 0) this.isAdjoining = !isApart
    if (isApart || this.held.length > 0 || (this.first.length > 0 && isTitle(cells))) {
      this.isMisfit ??= misfitTest(this.first)
      // Under such a title, rows may be shaped just like the table's own. An empty row ends its reach.
      this.isAnnounced = announcesSummary(cells) || (this.isAnnounced && !isApart && this.held.length > 0)
      if ((this.isAnnounced || this.isMisfit(cells)) && this.held.length < MOST_ROWS)
        return this.held.push({ cells, row }) > 0
      this.isAnnounced = false
      if (!this.held.splice(0).every((held) => this.visit(held.cells, held.row, done))) return false
    }
    if (this.first.length < 20) this.first.push({ cells, row })
    return this.visit(cells, row, done)
  }
}
