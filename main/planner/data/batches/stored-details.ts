import { emptyDetails, filledFields, type DetailColumns } from '../../../../core/problem/detail-columns'
import { DETAIL_FIELDS, JOB_FIELDS } from '../../../../core/problem/job-fields'
import type { LogRow } from '../../../../core/problem/work-log'
import type { ColumnReader, ColumnWriter } from './columns'

/**
 * A batch is known by the digest of its bytes. Type and quantity have had their places since format 1; any
 * other field is written after them and only where a job has it, so a file without it keeps its digest.
 */
export function writeLaterDetails(columns: ColumnWriter, details: DetailColumns): void {
  for (const field of filledFields(details)) {
    if (field === 'type' || field === 'quantity') continue
    if (JOB_FIELDS[field].kind === 'name') columns.texts(field, details[field] as string[])
    else columns.numbers(field, details[field] as number[])
  }
}

export function readDetails(columns: ColumnReader): DetailColumns {
  const details: Record<string, unknown[]> = emptyDetails()
  for (const field of DETAIL_FIELDS)
    details[field] =
      JOB_FIELDS[field].kind === 'name' ? columns.optionalTexts(field) : columns.optionalNumbers(field)
  return details as DetailColumns
}

/** What a log's rows have beside a job's details. These too are written only where some row has them. */
export function writeMarks(columns: ColumnWriter, rows: readonly LogRow[]): void {
  const has = (name: keyof LogRow): boolean => rows.some((row) => row[name] !== undefined)
  if (has('product'))
    columns.texts(
      'product',
      rows.map(({ product }) => product),
    )
  if (has('continues'))
    columns.numbers(
      'continues',
      rows.map(({ continues }) => continues && 1),
    )
  if (has('changeover'))
    columns.numbers(
      'changeover',
      rows.map(({ changeover }) => changeover),
    )
  if (has('assumed'))
    columns.numbers(
      'assumed',
      rows.map(({ assumed }) => assumed && 1),
    )
  if (has('end'))
    columns.numbers(
      'end',
      rows.map(({ end }) => end),
    )
  if (has('stops'))
    columns.texts(
      'stops',
      rows.map(({ stops }) => stops && JSON.stringify(stops)),
    )
}

export function withMarks(rows: LogRow[], columns: ColumnReader): LogRow[] {
  columns.optionalTexts('product').forEach((product, t) => (rows[t].product = product))
  columns.optionalNumbers('continues').forEach((_, t) => (rows[t].continues = true))
  columns.optionalNumbers('changeover').forEach((minutes, t) => (rows[t].changeover = minutes))
  columns.optionalNumbers('assumed').forEach((_, t) => (rows[t].assumed = true))
  columns.optionalNumbers('end').forEach((end, t) => (rows[t].end = end))
  columns.optionalTexts('stops').forEach((stops, t) => (rows[t].stops = JSON.parse(stops ?? '[]')))
  return rows
}
