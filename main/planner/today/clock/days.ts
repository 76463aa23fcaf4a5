import { z } from 'zod'
import { close } from '../../../../core/desk/clock/commands/closing'
import { stepBack } from '../../../../core/desk/clock/commands/decide'
import { asPastDay } from '../../../../core/desk/clock/reports/day-report'
import type { Day } from '../../../../core/problem/day'
import type { Transaction } from '../../../store/store'
import type { Context } from '../../context'
import { addPastDays } from '../../data/add-past-days'
import { dataChanged } from '../../data/new-jobs'
import { saveRevision } from '../../data/save-revision'
import { useCase, type UseCase } from '../../use-case'
import { numberSchema } from '../inputs'
import { atOnce } from '../slices'
import { actOnClock, ClockAction } from './action'
import { requested } from './inputs'
import { forgetFloor, readFloor } from './open-floor'

const onStep = requested.extend({ step: numberSchema })

export function pastDayOf({ open: { desk }, now }: ClockAction): Day | null {
  return asPastDay(desk.present(now.instant).schedule, desk.dateOn(now))
}

/** Adds a day that has just been closed to the history, and gives its label there. */
export function joinHistory(transaction: Transaction, day: number, past: Day | null): string | null {
  const label = past && addPastDays(transaction, [past])[0]
  transaction.run('UPDATE desk_days SET past_day = ? WHERE id = ?', [label, day])
  return label
}

/** Takes out what the closing added, unless an import has since been laid over that day. */
function leaveHistory(transaction: Transaction, day: number): void {
  const own = transaction.get<{ label: string }>(
    `SELECT past_day AS label FROM desk_days WHERE id = ? AND past_day IS NOT NULL
     AND NOT EXISTS (SELECT 1 FROM day_parts WHERE day = past_day AND import_id IS NOT NULL)`,
    [day],
  )
  if (own) saveRevision(transaction, { days: [{ label: own.label, jobs: 0, parts: [] }], batches: [] })
}

/** Gives what the step did, in a few words, and whether it opened or reopened a day. */
function step(
  context: Context,
  action: ClockAction,
  way: 'undo' | 'redo',
  shown: number,
): { what: string; isNewDay: boolean } {
  const { transaction, open } = action
  const { desk } = open
  const [day, what] = [desk.state.day?.id ?? 0, desk.steps()[way]?.what ?? '']
  const decided = stepBack(desk, way, shown)
  if (way === 'undo' && !desk.timeline.toUndo()) {
    leaveHistory(transaction, day - 1)
    new ClockAction(context, transaction, 'screen', atOnce(readFloor(context, day - 1))).commit(decided)
  } else if (way === 'redo' && desk.timeline.toRedo()?.[0].event.kind === 'reported') {
    const past = pastDayOf(action)
    action.commit(decided)
    joinHistory(transaction, day, past)
  } else {
    action.commit(decided)
    return { what, isNewDay: false }
  }
  forgetFloor(context)
  return { what, isNewDay: true }
}

function stepping(way: 'undo' | 'redo'): UseCase<typeof onStep, Promise<string>> {
  return useCase(onStep, async (context, { request, step: shown }) => {
    const { what, isNewDay } = await actOnClock(context, { request }, (action) =>
      step(context, action, way, shown),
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
    const label = await actOnClock(context, { request }, (action) => {
      const { desk } = action.open
      const [day, past] = [desk.state.day?.id ?? 0, pastDayOf(action)]
      action.commit(close(desk, { revision }, action.now))
      forgetFloor(context)
      return joinHistory(action.transaction, day, past)
    })
    dataChanged(context)
    // A copy of the workspace file that is made after closing must have the day.
    await context.store.updateFile()
    return { label }
  }),
}
