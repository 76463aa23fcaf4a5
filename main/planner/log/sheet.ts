import type { DaySummary } from '../../../core/events/events'
import type { DayReport } from '../../../core/events/figures'
import type { OutputRow } from '../../files/write-table'
import type { ListedDay } from './allocations'

type Cell = OutputRow[number]

/** A column as the sheet "Columns" explains it. */
export interface Explained {
  name: string
  meaning: string
  unit?: string
}

export interface Sheet {
  name: string
  /** They may be made as they are read, and so can be read only once. */
  rows: Iterable<OutputRow>
  columns: Explained[]
}

/** A day without a clock has a summary, and one on the clock a report. */
export type SummedDay = ListedDay & { summary?: DaySummary; report?: DayReport }

export type Column<Row> = [name: string, meaning: string, cell: (row: Row) => Cell, unit?: string]

export const yesOrNo = (fact?: boolean): string => (fact ? 'yes' : 'no')
export const rounded = (value?: number | null): Cell =>
  typeof value === 'number' ? Number(value.toPrecision(5)) : null

function* rowsOf<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Generator<OutputRow> {
  yield columns.map(([header]) => header)
  for (const row of rows) yield columns.map(([, , cell]) => cell(row))
}

export function sheetOf<Row>(name: string, columns: readonly Column<Row>[], rows: readonly Row[]): Sheet {
  return {
    name,
    rows: rowsOf(columns, rows),
    columns: columns.map(([name, meaning, , unit]) => ({ name, meaning, unit })),
  }
}
