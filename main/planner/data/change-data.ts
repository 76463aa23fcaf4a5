import { InputError } from '../../../core/problem/input-error'
import type { Reader, Transaction } from '../../store/store'
import type { Context } from '../context'
import { readWholeHistory, type History } from './history'
import { dataChanged } from './new-jobs'
import type { HistoryChange } from './revise'
import { saveRevision } from './save-revision'

/** Enough for a few imports that overlap. More would only keep the user waiting behind a stream of changes. */
const MOST_TRIES = 5

export function changeData<Result>(context: Context, change: (transaction: Transaction) => Result): Result {
  const result = context.store.write(change)
  dataChanged(context)
  return result
}

/**
 * Has a change to the past days worked out in the background, then saves it at once. If the days changed
 * meanwhile, it is worked out again from what they have become.
 */
export async function changeHistory<Plan, Result>(
  context: Context,
  work: (history: History) => Promise<Plan>,
  save: (transaction: Transaction, plan: Plan) => Result,
): Promise<Result> {
  for (let tried = 0; tried < MOST_TRIES; tried++) {
    const before = stampOf(context.store)
    const plan = await work(readWholeHistory(context.store))
    if (stampOf(context.store) === before)
      return changeData(context, (transaction) => save(transaction, plan))
  }
  throw new InputError(
    'The past days kept changing while this was worked out, so nothing was saved.',
    'Wait until the other imports or edits have ended, and try again.',
  )
}

/** `alsoSave` shares the revision's transaction. */
export function reviseHistory(
  context: Context,
  change: HistoryChange,
  alsoSave?: (transaction: Transaction) => void,
): Promise<void> {
  return changeHistory(
    context,
    (history) => context.runTask('data.revise', { history, change }),
    (transaction, revision) => {
      saveRevision(transaction, revision)
      alsoSave?.(transaction)
    },
  )
}

function stampOf(reader: Reader): string {
  const tables = ['* FROM day_parts', 'id FROM imports', 'day_start FROM history_settings']
  return JSON.stringify(tables.map((columns) => reader.all(`SELECT ${columns}`)))
}
