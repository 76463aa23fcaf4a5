import { z } from 'zod'
import { LiveDay } from '../../../core/desk/live-day'
import { asItRan } from '../../../core/desk/day/placed'
import { dayOf } from '../../../core/problem/day'
import { InputError } from '../../../core/problem/input-error'
import { dataChanged } from '../data/new-jobs'
import { addPastDays } from '../data/past-days'
import { requestIdSchema } from '../once'
import { useCase } from '../use-case'
import { act, type Action } from './action'
import { forgetDesk } from './desk'
import { settledDesk } from './hindsight'
import { outOfDate } from './proposal'
import { summaryOf } from './summary'

/** The next day starts with the queue, the machines that are down and, if wanted, the unfinished jobs. */
function openNextDay(action: Action, carryOver: boolean): void {
  const { desk } = action
  const { setting, jobs, state } = desk.live
  desk.live = new LiveDay(setting, jobs, [])
  action.openDay()
  if (state.splitting) action.record({ kind: 'splitting', allowed: true })
  for (const { name, reason } of state.down.values()) action.record({ kind: 'down', machine: name, reason })
  for (const { number, choice, done } of state.placed.values())
    if (carryOver && !done) action.record({ kind: 'carried', job: number, choice })
  for (const job of state.queue.keys()) action.record({ kind: 'queued', job })
}

export const closingUseCases = {
  'today.summary': useCase(z.void(), async (context) => {
    const desk = await settledDesk(context)
    const { placed, queue } = desk.live.state
    const done = [...placed.values()].filter(({ done }) => done).length
    return {
      ...summaryOf(desk),
      revision: desk.revision,
      done,
      unfinished: placed.size - done,
      queued: queue.size,
    }
  }),

  /** Gives the label under which the day joined the history, or null if it had no jobs of its own. */
  'today.close': useCase(
    z.object({ request: requestIdSchema, revision: z.int(), carryOver: z.boolean() }),
    async (context, { request, revision, carryOver }) => {
      await settledDesk(context)
      const answer = act(context, request, (action) => {
        const { desk, transaction } = action
        if (revision !== desk.revision) throw outOfDate()
        if (!desk.day || desk.live.state.placed.size === 0)
          throw new InputError(`Today has no ${desk.words.jobs} yet.`, 'Assign one before you close the day.')

        const arrivals = desk.live.state.ownJobs().map(asItRan)
        action.record({ kind: 'closed', summary: summaryOf(desk) })
        const [label = null] = arrivals.length
          ? addPastDays(transaction, [dayOf(desk.day.date, arrivals)])
          : []
        openNextDay(action, carryOver)
        forgetDesk(context)
        return { label }
      })
      dataChanged(context)
      return answer
    },
  ),
}
