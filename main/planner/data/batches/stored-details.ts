import { emptyDetails, filledFields, type DetailColumns } from '../../../../core/problem/detail-columns'
import { DETAIL_FIELDS, JOB_FIELDS } from '../../../../core/problem/job-fields'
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
