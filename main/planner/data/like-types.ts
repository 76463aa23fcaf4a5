import { hasType } from '../../../core/estimate/like-types'
import { InputError } from '../../../core/problem/input-error'
import { nameKey } from '../../../core/problem/names'
import type { Transaction } from '../../store/store'
import { listLikeTypes, readRunTimes } from './run-times'

/** Lets a new type take the times and the route of a known one, or with null, stop taking them. */
export function timeLike(transaction: Transaction, type: string, like: string | null): void {
  for (const earlier of listLikeTypes(transaction))
    if (nameKey(earlier.type) === nameKey(type))
      transaction.run('DELETE FROM like_types WHERE type = ?', [earlier.type])
  if (like === null) return
  const table = readRunTimes(transaction)
  if (!hasType(table, like))
    throw new InputError(
      `There are no run times of "${like}" to take.`,
      'Choose a type from the table of run times.',
    )
  if (hasType(table, type)) throw new InputError(`"${type}" has run times of its own.`, 'Edit those instead.')
  transaction.run('INSERT INTO like_types VALUES (?, ?)', [type, like])
}
