import { inOrderOfDate, type Day } from '../problem/day'
import { filledFields } from '../problem/detail-columns'
import { CLOCK_FIELDS, JOB_FIELDS } from '../problem/job-fields'
import type { LogRow } from '../problem/work-log'
import type { Request } from '../allocation/network'

export interface PastRequest extends Request {
  id: string
}

/**
 * One day's jobs as the file gave them. Logs and requests get their options only when they are timed,
 * from the run times and links of that moment. `named` says that the ids came from the file. A log's
 * rows keep the day that the file gave them, which need not be the day that they are filed under.
 */
export type DayContent =
  | { kind: 'options'; day: Day; named: boolean }
  | { kind: 'log'; rows: LogRow[] }
  | { kind: 'requests'; requests: PastRequest[]; named: boolean }

/** The empty label is that of a file without days. */
export type LabelledDay = [label: string, content: DayContent]

export function jobsIn(content: DayContent): number {
  if (content.kind === 'options') return content.day.ids.length
  return content.kind === 'log' ? content.rows.length : content.requests.length
}

/** Whether some job has an order, a step, an arrival, needs or any other field that only the clock uses. */
export function hasClockFields(content: DayContent): boolean {
  if (content.kind === 'options')
    return (
      content.day.optionNeeds !== undefined ||
      filledFields(content.day.details).some((field) => JOB_FIELDS[field].clock)
    )
  return (
    content.kind === 'log' &&
    content.rows.some((row) => CLOCK_FIELDS.some((field) => row[field] !== undefined))
  )
}

/** The rows of all the work logs, each under the label of its day. Dated days come in order of date. */
export function logRowsOf(days: readonly LabelledDay[]): LogRow[] {
  return inOrderOfDate(days.filter(([, { kind }]) => kind === 'log')).flatMap(([label, content]) =>
    content.kind === 'log'
      ? content.rows.map((row) => (row.day === label ? row : { ...row, day: label }))
      : [],
  )
}
