import { nameKey } from '../../../core/problem/names'
import type { Choices } from '../../../core/tables/choices'
import type { Reading } from '../../../core/tables/reading'
import type { Reader, Transaction } from '../../store/store'

/** The choices last made for files with certain headers, by `headersKey`. */
export type Mappings = Map<string, Choices>

/** The same for the same headers in any order. */
export function headersKey(headers: readonly string[]): string {
  return JSON.stringify(headers.map(nameKey).filter(Boolean).sort())
}

export function readMappings(reader: Reader): Mappings {
  const rows = reader.all<{ headers: string; choices: string }>('SELECT * FROM import_mappings')
  return new Map(rows.map(({ headers, choices }) => [headers, JSON.parse(choices)]))
}

/** How one file was saved, and where and which way its table stands, says nothing about the next. */
export function rememberMapping(transaction: Transaction, headers: string, choices: Choices): void {
  const kept = JSON.stringify({
    ...choices,
    sheet: undefined,
    headerRow: undefined,
    rows: undefined,
    separator: undefined,
    encoding: undefined,
  })
  if (kept === '{}') transaction.run('DELETE FROM import_mappings WHERE headers = ?', [headers])
  else transaction.run('REPLACE INTO import_mappings VALUES (?, ?)', [headers, kept])
}

/** Also finds the headers in a row that the reader did not take for them. */
export function recallMapping(
  mappings: Mappings,
  { columns, top }: Reading,
  chosen: Choices,
): Choices | undefined {
  const known = mappings.get(headersKey(columns.map(({ header }) => header)))
  if (known || chosen.headerRow !== undefined) return known
  const headerRow = top.find(({ cells }) => mappings.has(headersKey(cells)))
  return headerRow && { ...mappings.get(headersKey(headerRow.cells)), headerRow: headerRow.row }
}
