import { shiftKey } from '../../../../core/calendar/shift-table'
import { nameKey } from '../../../../core/problem/names'
import type { ChangeoverRow, ShiftRow } from '../../../../core/problem/shop'

/** Rows for one of the shop's two tables. */
export type ShopRows = { table: 'shifts'; rows: ShiftRow[] } | { table: 'changeovers'; rows: ChangeoverRow[] }

export type ShopRow = ShiftRow | ChangeoverRow

export function changeoverKey({ machine, from, to }: Omit<ChangeoverRow, 'minutes'>): string {
  return [machine, from, to].map((name = '') => nameKey(name)).join('\t')
}

/** New rows replace all those with the same key. */
export function keyOf(row: ShopRow): string {
  return 'days' in row ? shiftKey(row) : changeoverKey(row)
}

export function layOver<Row extends ShopRow>(present: readonly Row[], rows: readonly Row[]): Row[] {
  const keys = new Set(rows.map(keyOf))
  return [...present.filter((row) => !keys.has(keyOf(row))), ...rows]
}

/** Equal for rows of one key that say the same, in whatever order. */
export function meaningOf(rows: readonly ShopRow[]): string {
  return rows
    .flatMap((row) =>
      'days' in row
        ? [row.days].flat().map((day) => `${day} ${row.hours?.from} ${row.hours?.to}`)
        : String(row.minutes),
    )
    .sort()
    .join()
}
