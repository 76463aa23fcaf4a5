import type { Day } from '../../../core/problem/day'
import type { Reader, Transaction } from '../../store/store'
import { packBatch } from './batches/batch'
import { saveRevision } from './save-revision'

export interface PastDay {
  label: string
  jobs: number
  excluded: boolean
}

export function isDated(label: string): boolean {
  return /^\d{4}-\d\d-\d\d/.test(label)
}

/** Days without a date in the order in which they came, then the others by date. */
export function listPastDays(reader: Reader): PastDay[] {
  const date = ({ label }: PastDay): string => (isDated(label) ? label.slice(0, 10) : '')
  return reader
    .all<{ label: string; jobs: number; excluded: number }>(
      'SELECT label, jobs, excluded FROM past_days ORDER BY id',
    )
    .map(({ label, jobs, excluded }) => ({ label, jobs, excluded: excluded === 1 }))
    .sort((a, b) => Number(date(a) > date(b)) - Number(date(a) < date(b)))
}

/** Takes the label, or else the first of "label (2)", "label (3)" and so on that is free. */
export function claimLabel(taken: Set<string>, wanted: string): string {
  let label = wanted
  for (let n = 2; taken.has(label); n++) label = `${wanted} (${n})`
  taken.add(label)
  return label
}

/** Adds each as a day of its own, and gives the labels that they got. */
export function addPastDays(transaction: Transaction, days: readonly Day[]): string[] {
  const taken = new Set(listPastDays(transaction).map(({ label }) => label))
  const batches = days.map((day) => packBatch({ kind: 'options', day, named: true }))
  const stored = batches.map(({ digest, jobs }, d) => ({
    label: claimLabel(taken, days[d].label || 'Day'),
    jobs,
    parts: [{ importId: null, digest, replaces: false }],
  }))
  saveRevision(transaction, { days: stored, batches })
  return stored.map(({ label }) => label)
}
