import { dayOfStart, groupByDay, type LogRow } from '../../../core/problem/work-log'

/** A log's own day holds until the user sets an hour at which days start. Then the start time decides. */
export function workingDays(rows: readonly LogRow[], hour: number): Map<string, LogRow[]> {
  return groupByDay(rows, ({ day, start }) =>
    hour > 0 && start !== undefined ? dayOfStart(start, hour) : day,
  )
}
