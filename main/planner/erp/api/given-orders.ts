import { nameKey } from '../../../../core/problem/names'
import type { Reader, Transaction } from '../../../store/store'
import type { NewJob } from './requests'

/** An order as a program last gave it. Null if a program cancelled it, and undefined if none has named it. */
export function givenOrder(reader: Reader, id: string): Partial<NewJob> | null | undefined {
  const row = reader.get<{ given: string | null }>('SELECT given FROM api_orders WHERE key = ?', [
    nameKey(id),
  ])
  return row && JSON.parse(row.given ?? 'null')
}

export function saveGivenOrder(transaction: Transaction, id: string, given: Partial<NewJob> | null): void {
  transaction.run('REPLACE INTO api_orders VALUES (?, ?)', [nameKey(id), given && JSON.stringify(given)])
}
