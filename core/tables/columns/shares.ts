import type { Table } from '../table'

/** Whether this is the log of the fractional policy, which has a row for each part of a job. */
export function dividesJobs(table: Table): boolean {
  const column = table.header.labels.indexOf('share')
  return column >= 0 && table.values(column).some((share) => Number(share) < 1)
}
