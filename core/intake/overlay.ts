import { dayOf, jobsOf } from '../problem/day'
import type { Job } from '../problem/job'
import { DETAIL_FIELDS, type JobDetails } from '../problem/job-fields'
import { nameKey } from '../problem/names'
import { logRowKeys, type LogRow } from '../problem/work-log'
import { jobsIn, type DayContent, type PastRequest } from './day-content'

/** How the jobs of a later import stand to those that were there. */
export interface Tally {
  added: number
  changed: number
  same: number
}

/** Whether two exports of some days are of the same work: at least half of the smaller one's jobs agree. */
export function areAlike(same: number, jobsOfSmaller: number): boolean {
  return 2 * same >= jobsOfSmaller
}

/**
 * Lays a later export of a day over an earlier one. A job that both hold counts once, in its first
 * place and with its later figures. Jobs are matched by id, or by all they say where a file had no ids.
 * Days of different kinds have nothing to match by, so the later one stands alone.
 */
export function overlay(earlier: DayContent, later: DayContent): { content: DayContent; tally: Tally } {
  if (earlier.kind === 'log' && later.kind === 'log') {
    const { items, tally } = merge(earlier.rows, later.rows, logRowKeys, rowFigures, withEarlierMarks)
    return { content: { ...later, rows: items }, tally }
  }
  if (earlier.kind === 'options' && later.kind === 'options') {
    const named = earlier.named && later.named
    const { items, tally } = merge(
      [...jobsOf(earlier.day)],
      [...jobsOf(later.day)],
      keysBy(named, jobFigures),
      jobFigures,
    )
    return { content: { kind: 'options', named, day: dayOf(later.day.label, items) }, tally }
  }
  if (earlier.kind === 'requests' && later.kind === 'requests') {
    const named = earlier.named && later.named
    const { items, tally } = merge(
      earlier.requests,
      later.requests,
      keysBy(named, requestFigures),
      requestFigures,
    )
    return { content: { kind: 'requests', named, requests: items }, tally }
  }
  return { content: later, tally: { added: jobsIn(later), changed: 0, same: 0 } }
}

function merge<Item>(
  earlier: Item[],
  later: Item[],
  keysOf: (items: Item[]) => string[],
  figuresOf: (item: Item) => string,
  update: (before: Item, after: Item) => Item = (_, after) => after,
): { items: Item[]; tally: Tally } {
  const items = new Map(keysOf(earlier).map((key, t) => [key, earlier[t]]))
  const tally = { added: 0, changed: 0, same: 0 }
  keysOf(later).forEach((key, t) => {
    const before = items.get(key)
    if (before === undefined) tally.added++
    else tally[figuresOf(before) === figuresOf(later[t]) ? 'same' : 'changed']++
    items.set(key, before === undefined ? later[t] : update(before, later[t]))
  })
  return { items: [...items.values()], tally }
}

/** Repeats within one export are numbered, so that they all count. */
function keysBy<Item extends { id: string }>(named: boolean, figuresOf: (item: Item) => string) {
  return (items: Item[]): string[] => {
    const seen = new Map<string, number>()
    return items.map((item) => {
      const key = named ? item.id : figuresOf(item)
      seen.set(key, (seen.get(key) ?? 0) + 1)
      return `${seen.get(key)} ${key}`
    })
  }
}

/** An export that begins in the middle of a job, or just after a changeover, cannot know that it does. */
function withEarlierMarks(before: LogRow, after: LogRow): LogRow {
  // A plan says nothing against what was measured.
  if (after.assumed && !before.assumed) return before
  return {
    ...after,
    continues: after.continues ?? before.continues,
    changeover: after.changeover ?? before.changeover,
    stops: after.stops ?? before.stops,
  }
}

function rowFigures(row: LogRow): string {
  return JSON.stringify([detailFigures({ ...row, type: nameKey(row.type) }), rounded(row.load)])
}

function jobFigures(job: Job): string {
  const amounts = job.options.map((option) =>
    option.amounts.map(({ machine, load }) => `${nameKey(machine)} ${rounded(load)} ${option.needs}`).sort(),
  )
  return JSON.stringify([detailFigures(job), amounts.sort()])
}

function detailFigures(job: JobDetails): unknown[] {
  return DETAIL_FIELDS.map((field) => job[field])
}

function requestFigures({ from, to, amount, paths }: PastRequest): string {
  return JSON.stringify([nameKey(from), nameKey(to), rounded(amount), paths])
}

// The same time from a CSV file and from a workbook's time cell differs in its last bits.
function rounded(value: number): number {
  return Math.fround(value)
}
