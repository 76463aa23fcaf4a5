import type { Reader, SqlValue, Transaction } from '../../store/store'

/** The hour, from 0 up to 24, at which a working day starts. */
export function dayStartHour(reader: Reader): number {
  return reader.get<{ day_start: number }>('SELECT day_start FROM history_settings')?.day_start ?? 0
}

export function saveSetting(
  transaction: Transaction,
  name: 'day_start' | 'available' | 'estimate',
  value: SqlValue,
): void {
  transaction.run('INSERT OR IGNORE INTO history_settings (id) VALUES (1)')
  transaction.run(`UPDATE history_settings SET ${name} = ?`, [value])
}
