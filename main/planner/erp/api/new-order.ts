import type { Job } from '../../../../core/problem/job'
import type { TypedJob } from '../../../../core/problem/work-log'
import type { Context } from '../../context'
import { currentTimer, orderWarnings } from '../../data/new-jobs'
import type { DeskReader, OrderChange } from '../desk/link'
import { blaming } from './refusal'
import type { NewJob } from './requests'
import { wallOf } from './times'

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
  return warnings
}
