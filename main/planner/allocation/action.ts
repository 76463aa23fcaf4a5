import { decide, deciding, type AllocationCommand } from '../../../core/allocation/desk/commands'
import type { Committed, Decided, Now, Via } from '../../../core/events/events'
import { resultOf, type Sliced } from '../../../core/problem/sliced'
import type { Transaction } from '../../store/store'
import type { Context } from '../context'
import { earlierAnswer, writeOnce } from '../once'
import { encodeAhead, insertEvents } from '../events/insert-events'
import { atOpenDay, openDay, type OpenDay } from './open-day'
import { saveDay } from '../events/stored-events'
import { nowOf } from '../events/working-day'

/** Puts commands to the desk inside one write, and stores the events that they lead to. */
export class AllocationAction {
  readonly open: OpenDay
  readonly now: Now

  constructor(
    context: Context,
    readonly transaction: Transaction,
    private readonly via: Via = 'screen',
  ) {
    this.open = openDay(context)
    this.now = nowOf(context)
  }

  /** With a `step`, the events join that one, and are undone with it. */
  perform(command: AllocationCommand, step?: number): Committed[] {
    return this.commit(decide(this.open.desk, command, this.now), step)
  }

  commit(decided: readonly Decided[], step?: number): Committed[] {
    const { open, now, transaction } = this
    const { desk, model } = open
    const dayBefore = desk.day
    const committed = desk.commit(decided, now, step)
    if (desk.day && desk.day !== dayBefore) saveDay(transaction, desk.day)
    insertEvents(transaction, desk, committed, { model, via: this.via })
    if (committed.some(({ event }) => event.kind === 'assigned')) open.modelsUsed.add(model)
    return committed
  }
}

type AllocationChange<Answer> = (action: AllocationAction) => Answer

/**
 * Works a change out in slices, and then makes it in one write: once, however often the request comes. The day in
 * memory runs ahead of the disk only inside the write: if that fails, the cache that holds it is emptied.
 */
export function actOnDayAfter<Answer>(
  context: Context,
  request: string,
  prepare: (open: OpenDay, now: Now) => AllocationChange<Answer> | Sliced<AllocationChange<Answer>>,
  via?: Via,
): Promise<Answer> {
  return atOpenDay(context, function* (open) {
    const earlier = earlierAnswer<Answer>(context.store, request)
    if (earlier) return earlier.answer
    const change = yield* resultOf(prepare(open, nowOf(context)))
    yield
    const answer = writeOnce(context.store, request, (transaction) =>
      change(new AllocationAction(context, transaction, via)),
    )
    context.notify('today')
    return answer
  })
}

/** For a change that takes no long working out. */
export function actOnDay<Answer>(
  context: Context,
  request: string,
  change: AllocationChange<Answer>,
  via?: Via,
): Promise<Answer> {
  return actOnDayAfter(context, request, () => change, via)
}

/** For a request that is one command, and needs no answer. */
export function performOnDay(context: Context, request: string, command: AllocationCommand): Promise<void> {
  return actOnDayAfter(context, request, function* ({ desk }, now) {
    const decided = yield* deciding(desk, command, now)
    yield* encodeAhead(desk, decided)
    return (action) => void action.commit(decided)
  })
}
