import { groupBy } from '../../problem/group-by'
import type { LogRow } from '../../problem/work-log'

/**
 * Whether the names are those of programs, or start again from J1 each day. There are then hardly more of them than
 * one day has, and most keep coming back after other work.
 */
export function namesAreReused(rows: readonly LogRow[]): boolean {
  const nameOf = ({ order, id }: LogRow): string => order ?? id
  const names = new Set(rows.map(nameOf)).size
  const days = [...groupBy(rows, ({ day }) => day).values()]
  if (days.every((own) => 1.5 * new Set(own.map(nameOf)).size < names)) return false
  const begun = [...groupBy(rows, ({ machine }) => machine).values()].flatMap((lane) =>
    lane.filter((row, at) => at === 0 || nameOf(lane[at - 1]) !== nameOf(row)),
  )
  const returning = [...groupBy(begun, (row) => `${nameOf(row)}\t${row.step}`).values()].filter(
    (own) => new Set(own.map(({ day }) => day)).size >= Math.max(3, days.length / 3),
  )
  return returning.length > names / 2
}
