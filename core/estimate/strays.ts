import { sum } from '../statistics/mean'
import type { RunTime, RunTimes, TypeTimes } from './run-times'

// A booking on the wrong machine is rare, but a plan on the clock would send work there whenever that machine is idle.

/** A judgement, not a fit: a machine that really stands in is seen in more than one row of a hundred, or several times. */
const NEGLIGIBLE_SHARE = 0.01
const MOST_STRAY_ROWS = 2
/** Where such machines have this share of the rows between them, work is just spread thinly. */
const THINLY_SPREAD = 0.05

/** The machines that have too few of a type's rows to show that they can do its work. */
export function straysOf({ cells }: TypeTimes): RunTime[] {
  const all = sum(cells.map(({ rows }) => rows))
  const strays = cells.filter(
    ({ rows, edited }) => !edited && rows > 0 && rows <= MOST_STRAY_ROWS && rows < NEGLIGIBLE_SHARE * all,
  )
  return sum(strays.map(({ rows }) => rows)) < THINLY_SPREAD * all ? strays : []
}

/** The table in which those machines keep their times, but are not allowed. */
export function withoutStrays(table: RunTimes): RunTimes {
  return markStrays(table, false)
}

/** The table for the jobs that the log did book there, whose record must still be replayed. */
export function withStrays(table: RunTimes): RunTimes {
  return markStrays(table, true)
}

function markStrays(table: RunTimes, allowed: boolean): RunTimes {
  const types = table.types.map((times) => {
    const strays = straysOf(times)
    const cells = times.cells.map((cell) => (strays.includes(cell) ? { ...cell, allowed } : cell))
    return cells.some((cell) => cell.allowed) ? { ...times, cells } : times
  })
  return { ...table, types }
}
