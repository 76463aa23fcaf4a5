import type { DaySummary } from '../../../core/desk/day/events'
import type { DayReport } from '../../../core/desk/day/figures'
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
  rows: OutputRow[]
  columns: Explained[]
}

/** A day without a clock has a summary, and one on the clock a report. */
export type SummedDay = ListedDay & { summary?: DaySummary; report?: DayReport }

export type Column<Row> = [name: string, meaning: string, cell: (row: Row) => Cell, unit?: string]

export const yesOrNo = (fact?: boolean): string => (fact ? 'yes' : 'no')
export const rounded = (value?: number | null): Cell =>
  typeof value === 'number' ? Number(value.toPrecision(5)) : null

export function sheetOf<Row>(name: string, columns: readonly Column<Row>[], rows: readonly Row[]): Sheet {
  return {
    name,
    rows: [columns.map(([header]) => header), ...rows.map((row) => columns.map(([, , cell]) => cell(row)))],
    columns: columns.map(([name, meaning, , unit]) => ({ name, meaning, unit })),
  }
}
