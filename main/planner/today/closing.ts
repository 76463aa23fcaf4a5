import { z } from 'zod'
import { asPastDay, progressOf } from '../../../core/desk/reports/summary'
import { addPastDays } from '../data/add-past-days'
import { dataChanged } from '../data/new-jobs'
import { requestIdSchema } from '../once'
import { useCase } from '../use-case'
import { act } from './action'
import { hindsightOf, settledDay, summarySoFar } from './figures'
import { forgetDay } from './open-day'
import { drawSeed } from './seed'
import { nowOf } from './working-date'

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
      const answer = act(context, request, (action) => {
        const { open, now, transaction } = action
        const past = asPastDay(open.desk)
        const seed = drawSeed((open.desk.day?.id ?? 0) + 1, now.date)
        action.perform({ kind: 'close', ...closing, hindsight: hindsightOf(open, now), seed })
        forgetDay(context)
        return { label: past && addPastDays(transaction, [past])[0] }
      })
      dataChanged(context)
      // A copy of the workspace file that is made after closing must have the day.
      await context.store.updateFile()
      return answer
    },
  ),
}
