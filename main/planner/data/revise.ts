import { estimateRunTimes } from '../../../core/estimate/estimate'
import { jobsIn, logRowsOf } from '../../../core/intake/day-content'
import { workingDays } from '../../../core/intake/file-days'
import { isIsoDate } from '../../../core/problem/iso-date'
import type { LogRow } from '../../../core/problem/work-log'
import type { OnProgress } from '../../../core/problem/progress'
import { packBatch, type Batch } from './batches/batch'
import { DayContents } from './day-contents'
import type { DayPart, History } from './history'
import type { Revision } from './save-revision'

/** The new parts of each day that changes, by label. */
export type NewParts = Map<string, DayPart[]>

export type HistoryChange =
  | { kind: 'undo-import'; importId: number }
  | { kind: 'delete-days'; labels: string[] }
  | { kind: 'day-start'; hour: number }
  /** The history has the machines as they are after the merge. */
  | { kind: 'machines-merged' }

/** `history` must hold every day, excluded ones too. */
export function revise(history: History, change: HistoryChange, onProgress?: OnProgress): Revision {
  if (change.kind === 'day-start') return regrouped(history, change.hour, onProgress)
  const changed: NewParts = new Map()
  if (change.kind === 'machines-merged')
    for (const { label, parts } of history.days) changed.set(label, parts)
  else if (change.kind === 'delete-days') for (const label of change.labels) changed.set(label, [])
  else
    for (const { label, parts } of history.days) {
      const kept = parts.filter(({ importId }) => importId !== change.importId)
      if (kept.length < parts.length) changed.set(label, kept)
    }
  return revisionOf(history, changed, [], onProgress)
}

/** Counts the changed days' jobs, and estimates the run times afresh if a work log is among them. */
export function revisionOf(
  history: History,
  changed: NewParts,
  batches: Batch[],
  onProgress?: OnProgress,
): Revision {
  const contents = new DayContents(history)
  for (const batch of batches) contents.add(batch)
  const days = Array.from(changed, ([label, parts]) => {
    const shown = contents.shown({ parts })
    return {
      label,
      parts,
      jobs: shown.length > 1 ? jobsIn(contents.of({ label, parts })) : (shown[0]?.jobs ?? 0),
    }
  })

  const isLog = (day: { parts: DayPart[] }): boolean => contents.shown(day)[0]?.kind === 'log'
  if (![...days, ...history.days.filter(({ label }) => changed.has(label))].some(isLog))
    return { days, batches }

  onProgress?.(0, 'Estimating run times')
  const logs = [...history.days.filter(({ label }) => !changed.has(label)), ...days].filter(isLog)
  const rows = logRowsOf(logs.map((day) => [day.label, contents.of(day)]))
  return { days, batches, estimate: rows.length ? estimateRunTimes(rows) : null }
}

/** Deals the rows of the work logs that have start times into days again, each import by itself. */
function regrouped(history: History, hour: number, onProgress?: OnProgress): Revision {
  const contents = new DayContents(history)
  const changed: NewParts = new Map()
  const dealt = new Map<
    string,
    { importId: number | null; label: string; replaces: boolean; rows: LogRow[] }
  >()
  history.days.forEach(({ label, parts }, d) => {
    onProgress?.(d / history.days.length, 'Sorting the work logs into days')
    const kept = parts.filter(({ importId, digest, replaces }) => {
      const batch = contents.batch(digest)
      // Any other label is one that a day got because the user wanted it kept apart.
      const content = batch.kind === 'log' && isIsoDate(label) ? contents.unpack(batch, label) : undefined
      if (content?.kind !== 'log' || content.rows.every(({ start }) => start === undefined)) return true
      for (const [day, rows] of workingDays(content.rows, hour)) {
        const earlier = dealt.get(`${importId} ${day}`)
        // A few night rows that move to the day before must not hide all of that day.
        const hides = (replaces && day === label) || Boolean(earlier?.replaces)
        dealt.set(`${importId} ${day}`, {
          importId,
          label: day,
          replaces: hides,
          rows: earlier?.rows.concat(rows) ?? rows,
        })
      }
      return false
    })
    if (kept.length < parts.length) changed.set(label, kept)
  })

  const before = new Map(history.days.map(({ label, parts }) => [label, parts]))
  const batches = Array.from(dealt.values(), ({ importId, label, replaces, rows }) => {
    const batch = packBatch({ kind: 'log', rows })
    const parts = [
      ...(changed.get(label) ?? before.get(label) ?? []),
      { importId, digest: batch.digest, replaces },
    ]
    changed.set(
      label,
      parts.sort((a, b) => (a.importId ?? 0) - (b.importId ?? 0)),
    )
    return batch
  })
  return revisionOf(history, changed, batches, onProgress)
}
