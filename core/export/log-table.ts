import type { JobRecord } from '../problem/job'
import {
  CLOCK_FIELDS,
  DETAIL_FIELDS,
  fieldCell,
  fieldsIn,
  JOB_FIELDS,
  momentText,
  type JobField,
} from '../problem/job-fields'

export type LogCell = string | number | null | undefined

/** When a job runs. */
export interface LineTiming {
  /** Seconds since 1970 on the shop's wall clock. The start is that of the changeover. */
  start: number
  end: number
  /** Minutes. */
  changeover: number
  /** The minutes by which it ends after its due time; none for a job without one. */
  late?: number
  /** Which machine of a work centre, from 1. */
  unit?: number
  /** When it stands still within its people's shifts, because some have gone home. */
  pauses?: { from: number; to: number }[]
}

/** One job on one machine, or one share of it. */
export interface LogLine {
  day: string
  job: JobRecord
  option?: string
  machine: string
  /** The run time alone. */
  load: number
  /** Only on the clock. */
  timing?: LineTiming
}

/** Each column's cell, by its header. */
export type LogColumns<Line> = Record<string, (line: Line) => LogCell>

const fieldColumns = (fields: readonly JobField[]): LogColumns<LogLine> =>
  Object.fromEntries(fields.map((field) => [field, ({ job }: LogLine) => fieldCell(job, field)]))

/** The columns by which a log imports again. Programs read them by place, so they never move. */
const FIRST_COLUMNS: LogColumns<LogLine> = {
  day: ({ day }) => day,
  job: ({ job }) => job.id,
  ...fieldColumns(DETAIL_FIELDS.filter((field) => !JOB_FIELDS[field].clock)),
  option: ({ option }) => option,
  machine: ({ machine }) => machine,
  load: ({ load }) => load,
}

const TIMED_COLUMNS: LogColumns<LogLine> = {
  ...fieldColumns(['order', 'step']),
  start: ({ timing }) => timing && momentText(timing.start),
  end: ({ timing }) => timing && momentText(timing.end),
  changeover: ({ timing }) => timing?.changeover,
  late: ({ timing }) => timing?.late,
}

/** Each comes last, and only where some job fills it. */
const RARE_COLUMNS: LogColumns<LogLine> = {
  unit: ({ timing }) => timing?.unit,
  pauses: ({ timing }) =>
    timing?.pauses?.map(({ from, to }) => `${momentText(from)} to ${momentText(to)}`).join('; '),
}

/** The first columns, then the writer's own, then those of the clock if it is `timed`, then the other `fields`. */
export function logColumns<Line extends LogLine>(
  fields: readonly JobField[],
  own: LogColumns<Line> = {},
  timed = false,
): LogColumns<Line> {
  return {
    ...FIRST_COLUMNS,
    ...own,
    ...(timed && TIMED_COLUMNS),
    ...fieldColumns(CLOCK_FIELDS.filter((field) => fields.includes(field))),
  }
}

/** A log with its header. It has a column for each field that some job has. */
export function logTable<Line extends LogLine>(lines: readonly Line[], own?: LogColumns<Line>): LogCell[][] {
  return [...logRows(lines, own)]
}

/** The same, a row at a time. */
export function* logRows<Line extends LogLine>(
  lines: readonly Line[],
  own?: LogColumns<Line>,
): Generator<LogCell[]> {
  const columns = logColumns(
    fieldsIn(lines.map(({ job }) => job)),
    own,
    lines.some(({ timing }) => timing),
  )
  for (const [name, cell] of Object.entries(RARE_COLUMNS)) if (lines.some(cell)) columns[name] = cell
  const cells = Object.values(columns)
  yield Object.keys(columns)
  for (const line of lines) yield cells.map((cell) => cell(line))
}
