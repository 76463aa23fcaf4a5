import { z } from 'zod'
import { decide } from '../../../core/allocation/desk/commands'
import { asPastDay, progressOf } from '../../../core/allocation/desk/summary'
import { addPastDay } from '../data/add-past-day'
import { dataChanged } from '../data/new-jobs'
import { requestIdSchema } from '../once'
import { useCase } from '../use-case'
import { actAfter } from './action'
import { hindsightOf, settledDay, summarySoFar } from './figures'
import { encodeAhead } from '../events/insert-events'
import { forgetDay } from './open-day'
import { packedForHistory } from '../events/past-day'
import { drawSeed } from '../events/seed'
import { nowOf } from '../events/working-date'

export const closingUseCases = {
  'today.summary': useCase(z.void(), async (context) => {
    const open = await settledDay(context)
    return { ...summarySoFar(open, nowOf(context)), revision: open.desk.revision, ...progressOf(open.desk) }
  }),

  /** Gives the label under which the day joined the history, or null if it had no jobs of its own. */
  'today.close': useCase(
    z.object({ request: requestIdSchema, revision: z.int(), carryOver: z.boolean() }),
    async (context, { request, ...closing }) => {
      await settledDay(context)
      const answer = await actAfter(context, request, function* (open, now) {
        const { desk } = open
        const seed = drawSeed((desk.day?.id ?? 0) + 1, now.date)
        const decided = decide(
          desk,
          { kind: 'close', ...closing, hindsight: hindsightOf(open, now), seed },
          now,
        )
        yield* encodeAhead(desk, decided)
        const past = yield* packedForHistory(asPastDay(desk))
        return (action) => {
          action.commit(decided)
          forgetDay(context)
          return { label: past && addPastDay(action.transaction, past) }
        }
      })
      dataChanged(context)
      // A copy of the workspace file that is made after closing must have the day.
      await context.store.updateFile()
      return answer
    },
  ),
}
