import { resultOf, type Sliced } from '../../problem/sliced'
import { outOfDate } from '../../events/token'
import type { Decided } from '../../events/events'
import type { ClockDesk, ClockNow } from '../desk'
import type { Draft } from '../drafting/draft'
import { runAsPlanned } from '../drafting/passing'
import { changeBetween } from '../floor/floor'
import { notePromises } from '../foresight/promising'
import { decideAgain, isNews } from '../foresight/next-jobs'
import { followReports } from '../measuring/correcting'
import { answerSilence, jump } from './answering'
import { acceptPlan, move, pin, setFallback } from './arranging'
import { assign, assignQueue } from './assigning'
import { cancel, cancelForGood, cancelNamed, clearQueue } from './cancelling'
import { changeOrder } from './changing'
import { down, rescue, up } from './downtime'
import { onAnyJob, reportWork } from './finished-work'
import { finish, notYet, pause, start } from './reporting'
import { updateOrders } from './updating'

const HANDLERS = {
  updateOrders,
  clearQueue,
  assign,
  assignQueue,
  move,
  pin,
  changeOrder,
  cancel: cancelForGood,
  // A system that withdraws its own order may send it again.
  withdraw: cancel,
  cancelNamed,
  start: onAnyJob(start),
  pause: onAnyJob(pause),
  finish: onAnyJob(finish),
  notYet: onAnyJob(notYet),
  reportWork,
  down,
  rescue,
  up,
  answerSilence,
  jump,
  acceptPlan,
  setFallback,
}

export type ClockCommandKind = keyof typeof HANDLERS
type Fields = { [K in ClockCommandKind]: Parameters<(typeof HANDLERS)[K]>[1] }
type Finished<Outcome> = Outcome extends Sliced<infer Result> ? Result : Outcome
export type Answers = { [K in ClockCommandKind]: Finished<ReturnType<(typeof HANDLERS)[K]>> }

/** Something that a person or another system asks of a day on the clock. */
export type ClockCommand<Of extends ClockCommandKind = ClockCommandKind> = {
  [K in Of]: { kind: K } & Fields[K]
}[Of]

/**
 * The events that a command leads to, and its answer. It changes nothing, and refuses a command with an InputError.
 * The last event holds all that has changed on the floor, with what ran as planned since the event before.
 * The desk must not change between two slices.
 */
export function* decideOnClock<K extends ClockCommandKind>(
  desk: ClockDesk,
  command: ClockCommand<K>,
  now: ClockNow,
): Sliced<{ decided: Decided[]; answer: Answers[K] }> {
  const handlers: {
    [H in ClockCommandKind]: (
      draft: Draft,
      command: Fields[H],
      desk: ClockDesk,
    ) => Answers[H] | Sliced<Answers[H]>
  } = HANDLERS
  const draft = desk.present(now.instant)
  const before = draft.schedule
  const answer = yield* resultOf<Answers[K]>(handlers[command.kind](draft, command, desk))
  if (draft.decided.length === 0) return { decided: [], answer }
  yield
  runAsPlanned(draft, draft.now)
  followReports(draft)
  yield
  const events = draft.decided.map(({ event }) => event)
  if (events.some((event) => isNews(before, event))) decideAgain(draft, before)
  yield
  notePromises(
    draft,
    events.flatMap((event) => (event.kind === 'assigned' ? event.job : [])),
  )
  const change = changeBetween(desk.state.floor, { ...draft.floor, date: desk.dateOn(now) })
  return { decided: [...draft.decided, { event: { kind: 'planned', change } }], answer }
}

/** The command names the step that was shown, so that another tab's work is never taken back unseen. */
export function stepBack(desk: ClockDesk, way: 'undo' | 'redo', step: number): Decided[] {
  const shown = desk.steps()[way]
  if (shown?.step !== step) throw outOfDate()
  return [{ event: { kind: way === 'undo' ? 'undone' : 'redone', ...shown } }]
}
