import { dayOfStart, type LogRow } from '../../../core/estimate/work-log'

/** Rows by label, in the order in which the labels first occur. */
export function groupByDay<Row>(rows: readonly Row[], labelOf: (row: Row) => string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>()
  for (const row of rows) {
    const label = labelOf(row)
    if (!groups.get(label)?.push(row)) groups.set(label, [row])
  }
  return groups
}

/** A log's own day holds until the user sets an hour at which days start. Then the start time decides. */
export function workingDays(rows: readonly LogRow[], hour: number): Map<string, LogRow[]> {
  return groupByDay(rows, ({ day, start }) =>
    hour > 0 && start !== undefined ? dayOfStart(start, hour) : day,
  )
}
