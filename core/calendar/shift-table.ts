import { groupBy } from '../problem/group-by'
import { nameKey } from '../problem/names'
import type { ShiftRow } from '../problem/shop'

export const WHOLE_WEEK = [0, 1, 2, 3, 4, 5, 6]

const ROUND_THE_CLOCK: ShiftRow = { days: WHOLE_WEEK, hours: { from: 0, to: 0 } }

export function isWeekly(row: ShiftRow): boolean {
  return typeof row.days !== 'string'
}

/** Rows with one key are edited and replaced together: a machine's week, or one of its dates. */
export function shiftKey({ machine = '', days }: ShiftRow): string {
  return `${nameKey(machine)}\t${typeof days === 'string' ? days : ''}`
}

/**
 * In a table of shifts, a machine that has only a row for a date is closed on every other day. Whoever enters a
 * holiday does not mean that, so this gives such a machine the usual week, or all hours where there is none.
 */
export function withWeeksFilledIn(rows: readonly ShiftRow[]): ShiftRow[] {
  const usual = rows.filter((row) => !row.machine && isWeekly(row))
  const week = usual.length ? usual : [ROUND_THE_CLOCK]
  const filled = [...groupBy(rows, ({ machine = '' }) => nameKey(machine)).values()]
    .filter((own) => !own.some(isWeekly))
    .flatMap(([{ machine }]) => week.map((row) => (machine ? { machine, ...row } : row)))
  return [...rows, ...filled]
}

/**
 * A file's rows, to be laid over `present`. Where it gives working hours only by date, and there is no week to go
 * by, it is a roster: a row is added that closes the other days.
 */
export function withRostersClosed(rows: readonly ShiftRow[], present: readonly ShiftRow[]): ShiftRow[] {
  const weeks = new Set(present.filter(isWeekly).map(({ machine = '' }) => nameKey(machine)))
  const closed = [...groupBy(rows, ({ machine = '' }) => nameKey(machine))]
    .filter(([key, own]) => !weeks.has('') && !weeks.has(key) && !own.some(isWeekly))
    .filter(([, own]) => own.some(({ hours }) => hours))
    .map(([, [{ machine }]]) => ({ machine, days: WHOLE_WEEK, hours: null }))
  return [...rows, ...closed]
}
