import { groupBy } from '../problem/group-by'
import type { LogRow } from '../problem/work-log'

/** Logs round their times, so two bookings may seem to overlap by this many seconds when they do not. */
const ROUNDING = 60

/**
 * The minutes that each row kept its machine busy, for the rows of one day that overlap others. They share the
 * time that they cover together, so that a machine's rows add up to the time for which it really worked.
 */
export function busyMinutes(rows: readonly LogRow[]): Map<LogRow, number> {
  const shared = new Map<LogRow, number>()
  const spans = rows.flatMap((row) =>
    row.start === undefined ? [] : { row, from: row.start, to: row.start + 60 * row.load },
  )
  for (const lane of groupBy(spans, ({ row }) => row.machine).values()) {
    lane.sort((a, b) => a.from - b.from)
    for (let first = 0, next = 1; first < lane.length; first = next++) {
      let [end, booked] = [lane[first].to, lane[first].row.load]
      for (; next < lane.length && lane[next].from < end - ROUNDING; next++) {
        end = Math.max(end, lane[next].to)
        booked += lane[next].row.load
      }
      if (next === first + 1) continue
      const scale = (end - lane[first].from) / 60 / booked
      for (const { row } of lane.slice(first, next)) shared.set(row, row.load * scale)
    }
  }
  return shared
}
