import type { ColumnSummary } from '../reading'
import { cellText } from '../sheet'
import type { Table } from '../header/table'

const SHOWN_VALUES = 50
const COUNTED_VALUES = 500
const COUNTED_COLUMNS = 100

/**
 * Each column's most common values, before any filter. Counts are exact, but only of the first values
 * met: a column with more than that is no column to filter by.
 */
export function commonValues({ sheet, header }: Table): ColumnSummary['values'][] {
  const counts = header.headers.slice(0, COUNTED_COLUMNS).map(() => new Map<string, number>())
  const last = header.rows[header.rows.length - 1].row
  sheet.scan((cells, row) => {
    if (row <= last) return true
    counts.forEach((seen, column) => {
      const value = cellText(cells[column])
      const count = seen.get(value)
      if (count !== undefined || seen.size < COUNTED_VALUES) seen.set(value, (count ?? 0) + 1)
    })
    return true
  })
  return counts.map((seen) =>
    Array.from(seen, ([value, count]) => ({ value, count }))
      .sort((a, b) => b.count - a.count)
      .slice(0, SHOWN_VALUES),
  )
}
