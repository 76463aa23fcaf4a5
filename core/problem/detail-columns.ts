import { DETAIL_FIELDS, type JobDetails, type JobField } from './job-fields'

/** The details of many jobs, a column a field. The columns are sparse, since most files fill few of them. */
export type DetailColumns = { [Field in JobField]: JobDetails[Field][] }

export function emptyDetails(): DetailColumns {
  return Object.fromEntries(DETAIL_FIELDS.map((field) => [field, []])) as Record<JobField, never[]>
}

export function setDetails(columns: DetailColumns, t: number, details: JobDetails): void {
  for (const field of DETAIL_FIELDS) if (details[field] !== undefined) columns[field][t] = details[field]
}

export function detailsAt(columns: DetailColumns, t: number): JobDetails {
  const details: Record<string, unknown> = {}
  for (const field of DETAIL_FIELDS) if (columns[field][t] !== undefined) details[field] = columns[field][t]
  return details
}

export function detailColumnsOf(jobs: readonly JobDetails[]): DetailColumns {
  const columns = emptyDetails()
  jobs.forEach((job, t) => setDetails(columns, t, job))
  return columns
}

/** The fields that at least one job has. */
export function filledFields(columns: DetailColumns): JobField[] {
  return DETAIL_FIELDS.filter((field) => columns[field].length > 0)
}
