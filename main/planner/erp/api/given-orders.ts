import type { Job } from '../../../../core/problem/job'
import { nameKey } from '../../../../core/problem/names'
import type { TypedJob } from '../../../../core/problem/work-log'
import type { Reader, Transaction } from '../../../store/store'
import type { Context } from '../../context'
import { currentTimer, orderWarnings } from '../../data/new-jobs'
import type { DeskReader, OrderChange } from '../desk/link'
import { ApiRefusal, blaming } from './refusal'
import type { NewJob } from './requests'
import { wallOf } from './times'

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

type Given = Pick<NewJob, 'type' | 'quantity' | 'due' | 'priority'>

export function changeOf({ quantity, due, priority }: Partial<Given>, { zone }: DeskReader): OrderChange {
  return { quantity, priority, due: typeof due === 'string' ? wallOf(due, zone) : due }
}

function typed(id: string, given: Given, desk: DeskReader): TypedJob {
  const { quantity, due, priority } = changeOf(given, desk)
  return {
    id: id.trim(),
    type: given.type.trim(),
    quantity,
    due: due ?? undefined,
    priority: priority ?? undefined,
  }
}

/** An order's jobs, one for each step of its type's route. */
export function jobsOf(context: Context, desk: DeskReader, id: string, given: Given): Job[] {
  return blaming('type', () => currentTimer(context).jobs(typed(id, given, desk)))
}

export function warningsOf(context: Context, desk: DeskReader, id: string, given: Partial<Given>): string[] {
  const { type, quantity, due, priority } = given
  const warnings = type && quantity ? orderWarnings(context, typed(id, { type, quantity }, desk)) : []
  if (!desk.clock && (due ?? priority ?? null) !== null)
    warnings.push(
      'This workspace does not run on the clock, so due times and priorities are kept but not planned for.',
    )
  if (desk.silence)
    warnings.push(
      'After a long silence, no work is taken to have been done in it. GET /api/v1/plan shows when it was.',
    )
  return warnings
}

export function requirePromisable({ clock }: DeskReader, { due, assign }: Partial<NewJob>): void {
  const refusal = (cause: string, remedy: string): ApiRefusal => new ApiRefusal(400, cause, remedy, 'promise')
  if (!clock) throw refusal('A promise needs the clock.', 'Switch it on, on the Data screen.')
  if (due)
    throw refusal(
      'The promise would replace the due time that is given.',
      'Give "due" or "promise", not both.',
    )
  if (assign === false)
    throw refusal('An order that stays in the queue cannot be promised.', 'Leave "assign" out.')
}
