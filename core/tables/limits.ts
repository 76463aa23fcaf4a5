import { InputError, type Place } from '../problem/input-error'

export const LIMITS = {
  /** Of a text file, unpacked. */
  megabytes: 500,
  /** Of a workbook, unpacked. All of it is in memory while it is read. */
  workbookMegabytes: 200,
  workbookCells: 10_000_000,
  rows: 10_000_000,
  columns: 16_384,
  jobs: 2_000_000,
  amounts: 50_000_000,
  machines: 2_000,
  /** More are counted, but not listed. */
  faults: 10_000,
}

type Limit = Exclude<keyof typeof LIMITS, 'faults'>

const COUNTED: Record<Limit, string> = {
  megabytes: 'MB of text',
  workbookMegabytes: 'MB once unpacked',
  workbookCells: 'cells',
  rows: 'rows',
  columns: 'columns',
  jobs: 'jobs',
  amounts: 'times or amounts',
  machines: 'machines',
}

const REMEDIES: Partial<Record<Limit, string>> = {
  workbookMegabytes: 'Save the sheet as CSV, or export a shorter period.',
  workbookCells: 'Save the sheet as CSV, or export a shorter period.',
  columns: 'Check the separator, and that each job has a row of its own.',
  machines: 'Check that the right columns are read as machines.',
}

export function overLimit(limit: Limit, place?: Place): InputError {
  return new InputError(
    `It holds more than ${LIMITS[limit].toLocaleString('en')} ${COUNTED[limit]}, which is the most that can be read.`,
    REMEDIES[limit] ?? 'Export a shorter period, or split the file.',
    place,
  )
}

export function checkLimit(limit: Limit, count: number, place?: Place): void {
  if (count > LIMITS[limit]) throw overLimit(limit, place)
}
