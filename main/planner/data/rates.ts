import type { Rate } from '../../../core/estimate/rates'
import type { Reader, Transaction } from '../../store/store'
import type { Namer } from './machines'

interface RateRow {
  type: string
  step: number | null
  machine: string
  minutes_each: number
  setup: number | null
}

/** Earliest first, under the machines' present names. */
export function listRates(reader: Reader, nameOf: Namer): Rate[] {
  return reader.all<RateRow>('SELECT * FROM rates ORDER BY rowid').map((row) => ({
    type: row.type,
    step: row.step ?? undefined,
    machine: nameOf(row.machine),
    minutesEach: row.minutes_each,
    setup: row.setup ?? undefined,
  }))
}

export function saveRates(transaction: Transaction, importId: number, rates: readonly Rate[]): void {
  for (const { type, step = null, machine, minutesEach, setup = null } of rates)
    transaction.run('INSERT INTO rates VALUES (?, ?, ?, ?, ?, ?)', [
      importId,
      type,
      step,
      machine,
      minutesEach,
      setup,
    ])
}

export function deleteRates(transaction: Transaction, importId: number): void {
  transaction.run('DELETE FROM rates WHERE import_id = ?', [importId])
}
