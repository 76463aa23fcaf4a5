import type { RunTimes } from '../../../core/estimate/run-times'
import type { Transaction } from '../../store/store'
import type { Batch } from './batches/batch'
import type { StoredDay } from './history'
import { matchMachinesToDays } from './machine-rows'
import { saveSetting } from './settings'

/** A change to the past days, worked out on a thread and then saved at once. */
export interface Revision {
  /** Only the days that change. One without parts is deleted. */
  days: StoredDay[]
  batches: Batch[]
  /** Set when the work logs changed; null when none is left. */
  estimate?: RunTimes | null
}

export function saveRevision(transaction: Transaction, { days, batches, estimate }: Revision): void {
  for (const { digest, kind, jobs, machines, data } of batches)
    if (!transaction.get('SELECT 1 FROM batches WHERE digest = ?', [digest]))
      transaction.run('INSERT INTO batches VALUES (?, ?, ?, ?, ?)', [
        digest,
        kind,
        jobs,
        JSON.stringify(machines),
        data,
      ])

  for (const { label, jobs, parts } of days) {
    transaction.run('DELETE FROM day_parts WHERE day = ?', [label])
    parts.forEach(({ importId, digest, replaces }, position) =>
      transaction.run('INSERT INTO day_parts VALUES (?, ?, ?, ?, ?)', [
        label,
        position,
        importId,
        digest,
        Number(replaces),
      ]),
    )
    if (parts.length === 0) transaction.run('DELETE FROM past_days WHERE label = ?', [label])
    else
      transaction.run(
        'INSERT INTO past_days (label, jobs) VALUES (?, ?) ON CONFLICT (label) DO UPDATE SET jobs = excluded.jobs',
        [label, jobs],
      )
  }
  transaction.run('DELETE FROM batches WHERE digest NOT IN (SELECT digest FROM day_parts)')
  matchMachinesToDays(transaction)

  if (estimate !== undefined) saveSetting(transaction, 'estimate', estimate && JSON.stringify(estimate))
}
