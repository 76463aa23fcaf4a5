import { inOrderOfDate } from './day'
import { groupBy } from './group-by'
import type { JobRecord } from './job'
import { nameKey } from './names'

/** A job known by its type, and not yet by how long it takes. */
export interface TypedJob extends JobRecord {
  type: string
}

/** One job as it was really done. Its `id` is empty where the log names no jobs, and several rows may share one. */
export interface LogRow extends TypedJob {
  /** An ISO date, the file's own word for the day, or empty. */
  day: string
  machine: string
  /** Minutes. */
  load: number
  /** Seconds since 1970 on the shop's own clock, where the log has start times. */
  start?: number
  /** Likewise, where the log has end times. */
  end?: number
  /** What was being made, in a log whose types are operations. */
  product?: string
  /** Set on a further booking of the job that the last row with the same names began. */
  continues?: true
  /** The minutes of the changeover that was booked just before it. */
  changeover?: number
  /** Its time comes from one of Loadline's own plans, and nobody measured it. */
  assumed?: true
  /** The stops that were booked on its machine since the row before, each with its start where the log has one. */
  stops?: { start?: number; minutes: number }[]
}

/**
 * Each row's identity, the same in every export that holds the row. Rows that are alike in one export
 * are numbered, so they all count. With a start time, a time or quantity corrected later is the same row.
 */
export function logRowKeys(rows: readonly LogRow[]): string[] {
  const seen = new Map<string, number>()
  return rows.map(({ day, id, type, quantity, machine, load, start }) => {
    const when = start ?? `${nameKey(day)}\t${quantity ?? ''}\t${load.toPrecision(6)}`
    const key = `${nameKey(id)}\t${nameKey(type)}\t${nameKey(machine)}\t${when}`
    const count = (seen.get(key) ?? 0) + 1
    seen.set(key, count)
    return `${key}\t${count}`
  })
}

/** The ISO date of the working day in which a start falls, when days begin at the hour `dayStart`. */
export function dayOfStart(start: number, dayStart: number): string {
  return new Date((start - dayStart * 3600) * 1000).toISOString().slice(0, 10)
}

/** By start if all have one. Otherwise by day, and within a day by start if all have one there. */
export function inOrderOfTime<Row extends Pick<LogRow, 'day' | 'start'>>(rows: readonly Row[]): Row[] {
  const haveStarts = (own: readonly Row[]): boolean => own.every(({ start }) => start !== undefined)
  const byStart = (own: readonly Row[]): Row[] => own.toSorted((a, b) => (a.start ?? 0) - (b.start ?? 0))
  if (haveStarts(rows)) return byStart(rows)
  return inOrderOfDate(groupBy(rows, ({ day }) => day)).flatMap(([, own]) =>
    haveStarts(own) ? byStart(own) : own,
  )
}

/** Whether every row has a name of its own. Such a log has no steps and no job in parts, and needs no search for them. */
export function namesAreUnique(rows: readonly LogRow[]): boolean {
  const seen = new Set<string>()
  return rows.every(({ id, order = id }, at) => order !== '' && seen.add(order).size > at)
}
