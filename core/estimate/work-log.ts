import { nameKey } from '../problem/names'

/** A job known by what it is, and not yet by how long it takes. */
export interface Order {
  id: string
  type: string
  quantity?: number
}

/** One job as it was really done. */
export interface LogRow {
  /** An ISO date, the file's own word for the day, or empty. */
  day: string
  /** Empty where the log names no jobs. Several rows may share one. */
  job: string
  type: string
  quantity?: number
  machine: string
  /** Minutes. */
  load: number
  /** Seconds since 1970 on the shop's own clock, where the log has start times. */
  start?: number
}

/**
 * Each row's identity, the same in every export that holds the row. Rows that are alike in one export
 * are numbered, so they all count. With a start time, a time or quantity corrected later is the same row.
 */
export function logRowKeys(rows: readonly LogRow[]): string[] {
  const seen = new Map<string, number>()
  return rows.map(({ day, job, type, quantity, machine, load, start }) => {
    const when = start ?? `${nameKey(day)}\t${quantity ?? ''}\t${load.toPrecision(6)}`
    const key = `${nameKey(job)}\t${nameKey(type)}\t${nameKey(machine)}\t${when}`
    const count = (seen.get(key) ?? 0) + 1
    seen.set(key, count)
    return `${key}\t${count}`
  })
}

/** The ISO date of the working day in which a start falls, when days begin at the hour `dayStart`. */
export function dayOfStart(start: number, dayStart: number): string {
  return new Date((start - dayStart * 3600) * 1000).toISOString().slice(0, 10)
}

/** Rows by label, in the order in which the labels first occur. */
export function groupByDay<Row>(rows: readonly Row[], labelOf: (row: Row) => string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>()
  for (const row of rows) {
    const label = labelOf(row)
    if (!groups.get(label)?.push(row)) groups.set(label, [row])
  }
  return groups
}
