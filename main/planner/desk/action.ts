import type { ClockNow } from '../../../core/desk/desk'
import {
  decideOnClock,
  type Answers,
  type ClockCommand,
  type ClockCommandKind,
} from '../../../core/desk/commands/decide'
import type { Decided, Via } from '../../../core/events/events'
import { atOnce, resultOf, type Sliced } from '../../../core/problem/sliced'
import type { Transaction } from '../../store/store'
import type { Context } from '../context'
import { earlierAnswer, writeOnce } from '../once'
import { partOf, pause } from '../slices'
import { encodeAhead, insertEvents } from '../events/insert-events'
import { atFloor, clockNow, saveOpenDay, type OpenFloor } from './open-floor'

/** Who asks. Without a `request`, the change is made each time. */
export interface Source {
  request?: string
  /** The screen, unless given. */
  via?: Via
}

/** Puts commands to the desk on the clock inside one write, and stores the events that they lead to. */
export class Action {
  /** The step that its events make up. Set it first to continue that step, if nothing else has happened since. */
  step?: number

  constructor(
    readonly transaction: Transaction,
    readonly open: OpenFloor,
    readonly now: ClockNow,
    private readonly via: Via = 'screen',
  ) {}

  perform<K extends ClockCommandKind>(command: ClockCommand<K>): Answers[K] {
    const { decided, answer } = atOnce(decideOnClock(this.open.desk, command, this.now))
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

export type Change<Answer> = (action: Action) => Answer
/** Works a change out ahead of its write, in slices where that can take long. */
type Preparing<Answer> = (open: OpenFloor, now: ClockNow) => Change<Answer> | Sliced<Change<Answer>>

/** Makes the change once, however often the request comes. The answer must be small, plain JSON. */
export function act<Answer>(
  context: Context,
  { request, via }: Source,
  prepare: Preparing<Answer>,
): Promise<Answer> {
  return atFloor(context, function* (open) {
    const { store } = context
    const earlier = request === undefined ? undefined : earlierAnswer<Answer>(store, request)
    if (earlier) return earlier.answer
    const now = clockNow(context, open.desk)
    const change = yield* resultOf(prepare(open, now))
    yield
    const write = (transaction: Transaction): Answer => change(new Action(transaction, open, now, via))
    const answer = request === undefined ? store.write(write) : writeOnce(store, request, write)
    context.notify('today')
    return answer
  })
}

/** Decides a command, and gives the change that commits it. */
export function* changeFor<K extends ClockCommandKind>(
  command: ClockCommand<K>,
  { desk }: OpenFloor,
  now: ClockNow,
): Sliced<Change<Answers[K]>> {
  const { decided, answer } = yield* decideOnClock(desk, command, now)
  yield* encodeAhead(desk, decided)
  return (action) => {
    action.commit(decided)
    return answer
  }
}

/** For a request that is one command. */
export function perform<K extends ClockCommandKind>(
  context: Context,
  source: Source,
  command: ClockCommand<K>,
): Promise<Answers[K]> {
  return act(context, source, (open, now) => changeFor(command, open, now))
}

/** Writes that belong together, and are undone as one step unless another change comes between them. */
export class WriteSeries {
  private step?: number
  private writes = 0

  constructor(
    readonly context: Context,
    private readonly source: Source = {},
  ) {}

  perform<K extends ClockCommandKind>(command: ClockCommand<K>): Promise<Answers[K]> {
    return this.write((open, now) => changeFor(command, open, now))
  }

  /** After a crash, the same request passes over the writes that it had made, and gets their answers. */
  async write<Answer>(prepare: Preparing<Answer>): Promise<Answer> {
    const { request, via } = this.source
    await pause()
    const [source, before] = [{ request: request && partOf(request, this.writes++), via }, this.step]
    const { answer, step } = await act(this.context, source, function* (open, now) {
      const change = yield* resultOf(prepare(open, now))
      return (action) => {
        action.step = before
        return { answer: change(action), step: action.step }
      }
    })
    this.step = step
    return answer
  }
}
