import type { Day } from '../../../core/problem/day'
import type { Transaction } from '../../store/store'
import { packBatch, type Batch } from './batches/batch'
import { claimLabel, listPastDays } from './past-days'
import { saveRevision } from './save-revision'

/** A day that is packed for the history, which takes long enough to be done ahead of the write. */
export interface NewPastDay {
  label: string
  batch: Batch
}

export function newPastDay(day: Day): NewPastDay {
  return { label: day.label, batch: packBatch({ kind: 'options', day, named: true }) }
}

/** Adds it as a day of its own, and gives the label that it got. */
export function addPastDay(transaction: Transaction, { label: wanted, batch }: NewPastDay): string {
  const label = claimLabel(new Set(listPastDays(transaction).map(({ label }) => label)), wanted || 'Day')
  savePastDay(transaction, { label, batch })
  return label
}

/** Makes it all that the history has under its label. */
export function savePastDay(transaction: Transaction, { label, batch }: NewPastDay): void {
  const parts = [{ importId: null, digest: batch.digest, replaces: false }]
  saveRevision(transaction, { days: [{ label, jobs: batch.jobs, parts }], batches: [batch] })
}
