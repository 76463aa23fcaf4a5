import type { Day } from '../../../core/problem/day'
import type { Transaction } from '../../store/store'
import { packBatch } from './batches/batch'
import { claimLabel, listPastDays } from './past-days'
import { saveRevision } from './save-revision'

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
