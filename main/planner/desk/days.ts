import { z } from 'zod'
import type { ClockNow } from '../../../core/desk/desk'
import { close } from '../../../core/desk/commands/closing'
import { stepBack } from '../../../core/desk/commands/decide'
import { asPastDay } from '../../../core/desk/reports/day-report'
import type { Sliced } from '../../../core/problem/sliced'
import type { Reader, Transaction } from '../../store/store'
import type { Context } from '../context'
import { addPastDay, savePastDay, type NewPastDay } from '../data/add-past-day'
import { dataChanged } from '../data/new-jobs'
import { saveRevision } from '../data/save-revision'
import { useCase, type UseCase } from '../use-case'
import { numberSchema } from '../events/inputs'
import { encodeAhead } from '../events/insert-events'
import { packedForHistory } from '../events/working-day'
import { act, Action, type Change } from './action'
import { daysCorrectedBy, readClosedDay } from './closed-days'
import { requested } from './inputs'
import { forgetFloor, readFloor, type OpenFloor } from './open-floor'

const onStep = requested.extend({ step: numberSchema })

export function pastDayOf({ desk }: OpenFloor, now: ClockNow): Sliced<NewPastDay | null> {
  return packedForHistory(asPastDay(desk.present(now.instant).schedule, desk.dateOn(now)))
}

/** Adds a day that has just been closed to the history, and gives its label there. */
export function joinHistory(transaction: Transaction, day: number, past: NewPastDay | null): string | null {
  const label = past && addPastDay(transaction, past)
  transaction.run('UPDATE desk_days SET past_day = ? WHERE id = ?', [label, day])
  return label
}

/** The label under which a closed day is in the history, unless an import has since been laid over that day. */
function ownLabel(reader: Reader, day: number): string | undefined {
  return reader.get<{ label: string }>(
    `SELECT past_day AS label FROM desk_days WHERE id = ? AND past_day IN (SELECT label FROM past_days)
     AND NOT EXISTS (SELECT 1 FROM day_parts WHERE day = past_day AND import_id IS NOT NULL)`,
    [day],
  )?.label
}

/** Takes out what the closing added. */
function leaveHistory(transaction: Transaction, day: number): void {
  const label = ownLabel(transaction, day)
  if (label) saveRevision(transaction, { days: [{ label, jobs: 0, parts: [] }], batches: [] })
}

/** The earlier days of the history as the open day's late reports have corrected them. */
function* correctedHistory(context: Context, { desk }: OpenFloor): Sliced<NewPastDay[]> {
  const days: NewPastDay[] = []
  for (const day of daysCorrectedBy(context.store, desk)) {
    const label = ownLabel(context.store, day)
    if (!label) continue
    const past = yield* packedForHistory(asPastDay((yield* readClosedDay(context, day)).schedule, label))
    if (past) days.push(past)
  }
  return days
}

/** The change answers with what the step did, in a few words, and whether it opened or reopened a day. */
function* step(
  context: Context,
  open: OpenFloor,
  now: ClockNow,
  { way, shown }: { way: 'undo' | 'redo'; shown: number },
): Sliced<Change<{ what: string; isNewDay: boolean }>> {
  const { desk } = open
  const [day, what] = [desk.state.day?.id ?? 0, desk.steps()[way]?.what ?? '']
  const decided = stepBack(desk, way, shown)
  const reopens = way === 'undo' && !desk.timeline.toUndo()
  const closes = way === 'redo' && desk.timeline.toRedo()?.[0].event.kind === 'reported'
  const reopened = reopens ? yield* readFloor(context, day - 1) : undefined
  const past = closes ? yield* pastDayOf(open, now) : null
  return (action) => {
    const { transaction } = action
    if (reopened) {
      leaveHistory(transaction, day - 1)
      new Action(transaction, reopened, now).commit(decided)
    } else action.commit(decided)
    if (closes) joinHistory(transaction, day, past)
    if (reopens || closes) forgetFloor(context)
    return { what, isNewDay: reopens || closes }
  }
}

function stepping(way: 'undo' | 'redo'): UseCase<typeof onStep, Promise<string>> {
  return useCase(onStep, async (context, { request, step: shown }) => {
    const { what, isNewDay } = await act(context, { request }, (open, now) =>
      step(context, open, now, { way, shown }),
    )
    if (isNewDay) dataChanged(context)
    return what
  })
}

export const dayUseCases = {
  'clock.undo': stepping('undo'),
  'clock.redo': stepping('redo'),

  /** Gives the label under which the day joined the history, or null if it had no jobs of its own. */
  'clock.close': useCase(requested.extend({ revision: z.int() }), async (context, { request, revision }) => {
    const label = await act(context, { request }, function* (open, now) {
      const [day, decided] = [open.desk.state.day?.id ?? 0, close(open.desk, { revision }, now)]
      yield* encodeAhead(open.desk, decided)
      const past = yield* pastDayOf(open, now)
      const corrected = yield* correctedHistory(context, open)
      return (action) => {
        action.commit(decided)
        forgetFloor(context)
        for (const earlier of corrected) savePastDay(action.transaction, earlier)
        return joinHistory(action.transaction, day, past)
      }
    })
    dataChanged(context)
    // A copy of the workspace file that is made after closing must have the day.
    await context.store.updateFile()
    return { label }
  }),
}
