import { setImmediate } from 'node:timers/promises'
import type { ClockNow } from '../../../../core/desk/clock/clock-desk'
import {
  decideOnClock,
  type Answers,
  type ClockCommand,
  type ClockCommandKind,
} from '../../../../core/desk/clock/commands/decide'
import type { Via } from '../../../../core/desk/day/events'
import type { Decided } from '../../../../core/desk/desk'
import type { Transaction } from '../../../store/store'
import type { Context } from '../../context'
import { writeOnce } from '../../once'
import { partOf } from '../slices'
import { insertEvents } from '../stored-events'
import { clockNow, openFloor, presentFloor, type OpenFloor } from './open-floor'
import { saveOpenDay } from './stored-days'

/** Who asks. Without a `request`, the change is made each time. */
export interface Source {
  request?: string
  /** The screen, unless given. */
  via?: Via
}

/** Puts commands to the desk on the clock inside one write, and stores the events that they lead to. */
export class ClockAction {
  readonly now: ClockNow
  /** The step that its events make up. Set it first to continue that step, if nothing else has happened since. */
  step?: number

  constructor(
    context: Context,
    readonly transaction: Transaction,
    private readonly via: Via = 'screen',
    readonly open: OpenFloor = openFloor(context),
  ) {
    this.now = clockNow(context, open.desk)
  }

  perform<K extends ClockCommandKind>(command: ClockCommand<K>): Answers[K] {
    const { decided, answer } = decideOnClock(this.open.desk, command, this.now)
    this.commit(decided)
    return answer
  }

  commit(decided: readonly Decided[]): void {
    if (decided.length === 0) return
    const { desk, model } = this.open
    const committed = desk.commit(decided, this.now, desk.timeline.continuing(this.step))
    this.step = committed[committed.length - 1].step
    saveOpenDay(this.transaction, desk, this.now.date)
    insertEvents(this.transaction, desk, committed, { model, via: this.via })
  }
}

/** Does it once, however often the request comes. The answer must be small, plain JSON. */
export async function actOnClock<Answer>(
  context: Context,
  { request, via }: Source,
  change: (action: ClockAction) => Answer,
): Promise<Answer> {
  await presentFloor(context)
  const write = (transaction: Transaction): Answer => change(new ClockAction(context, transaction, via))
  const answer = request === undefined ? context.store.write(write) : writeOnce(context.store, request, write)
  context.notify('today')
  return answer
}

/** For a request that is one command. */
export function performOnClock<K extends ClockCommandKind>(
  context: Context,
  source: Source,
  command: ClockCommand<K>,
): Promise<Answers[K]> {
  return actOnClock(context, source, (action) => action.perform(command))
}

/** Writes that belong together, and are undone as one step unless another change comes between them. */
export class Batch {
  private step?: number
  private writes = 0

  constructor(
    readonly context: Context,
    private readonly source: Source = {},
  ) {}

  /** After a crash, the same request passes over the writes that it had made, and gets their answers. */
  async write<Answer>(change: (action: ClockAction) => Answer): Promise<Answer> {
    const { request, via } = this.source
    await setImmediate()
    const source = { request: request && partOf(request, this.writes++), via }
    const { answer, step } = await actOnClock(this.context, source, (action) => {
      action.step = this.step
      return { answer: change(action), step: action.step }
    })
    this.step = step
    return answer
  }
}
