import { shiftKey, WHOLE_WEEK } from '../../../../core/calendar/shift-table'
import { InputError } from '../../../../core/problem/input-error'
import type { ShiftRow } from '../../../../core/problem/shop'
import { layOver } from './tables'

type Hours = NonNullable<ShiftRow['hours']>

/** A machine's name, or undefined for all machines. */
type Owner = string | undefined

/** From the first date to the last, both included. */
export interface DateSpan {
  first: string
  last: string
}

const DAY_MS = 86_400_000
/** A longer span is more likely a mistyped year than a holiday. */
const MOST_DATES = 366

/** With null, machines go back to the usual week, and the usual week to all hours. With no shifts, they never work. */
export function withWeek(
  rows: readonly ShiftRow[],
  owners: readonly Owner[],
  shifts: readonly { days: number[]; hours: Hours }[] | null,
): ShiftRow[] {
  const closed = owners.map((machine) => ({ machine, days: WHOLE_WEEK, hours: null }))
  if (shifts === null) return without(rows, closed)
  return layOver(
    rows,
    shifts.length ? owners.flatMap((machine) => shifts.map((shift) => ({ machine, ...shift }))) : closed,
  )
}

/** With no hours the dates are holidays. With null they follow the week again. */
export function withDates(
  rows: readonly ShiftRow[],
  owners: readonly Owner[],
  span: DateSpan,
  hours: readonly Hours[] | null,
): ShiftRow[] {
  const dated = owners.flatMap((machine) =>
    datesOf(span).flatMap((days) =>
      (hours?.length ? hours : [null]).map((each) => ({ machine, days, hours: each })),
    ),
  )
  return hours ? layOver(rows, dated) : without(rows, dated)
}

export function dayAfter(date: string): string {
  return new Date(Date.parse(date) + DAY_MS).toISOString().slice(0, 10)
}

function datesOf({ first, last }: DateSpan): string[] {
  if (last < first)
    throw new InputError(
      `The last day, ${last}, is before the first, ${first}.`,
      'Swap them, or give one day.',
    )
  if ((Date.parse(last) - Date.parse(first)) / DAY_MS >= MOST_DATES)
    throw new InputError(
      `From ${first} to ${last} is more than a year.`,
      'Check the years. To stop using a machine, retire it.',
    )
  const dates = [first]
  for (let date = first; date < last;) dates.push((date = dayAfter(date)))
  return dates
}

function without(rows: readonly ShiftRow[], gone: readonly ShiftRow[]): ShiftRow[] {
  const keys = new Set(gone.map(shiftKey))
  return rows.filter((row) => !keys.has(shiftKey(row)))
}
