import { z } from 'zod'
import { readyJobs } from '../../../core/desk/advice/availability'
import { advise, proposalOf, type Proposal } from '../../../core/desk/advice/proposal'
import { nextRound } from '../../../core/desk/commands/queue-round'
import { choiceLabel } from '../../../core/desk/day/choice'
import type { Context } from '../context'
import { orderWarnings } from '../data/new-jobs'
import { requestIdSchema } from '../once'
import { useCase } from '../use-case'
import { act } from './action'
import { entrySchema, jobOfEntry, type Entry } from './entry'
import { numberSchema, reasonSchema } from './inputs'
import { openDay } from './open-day'
import { nowOf } from './working-date'

/** What to show, with the entry to send back to 'today.assign'. */
function propose(context: Context, entry: Entry): Proposal & { entry: Entry; warnings: string[] } {
  const open = openDay(context)
  const job = jobOfEntry(context, open, entry)
  const warnings = entry.kind === 'order' ? orderWarnings(context, { ...job, type: entry.type }) : []
  return { ...proposalOf(job, advise(open.desk, job, nowOf(context))), entry, warnings }
}

export const assigningUseCases = {
  'today.propose': useCase(entrySchema, propose),

  /** For the first job in the queue that can go somewhere. */
  'today.proposeNext': useCase(z.void(), (context) => {
    const [first] = readyJobs(openDay(context).desk)
    return first ? propose(context, { kind: 'queued', job: first[0] }) : null
  }),

  /** Without an option, accepts the recommendation. */
  'today.assign': useCase(
    z.object({
      request: requestIdSchema,
      entry: entrySchema,
      token: z.string().max(100),
      option: z.int().min(0).optional(),
      reason: reasonSchema,
    }),
    (context, { request, entry, ...decision }) =>
      act(context, request, (action) => {
        const { desk } = action.open
        const isQueued = entry.kind === 'queued'
        const number = isQueued ? entry.job : desk.nextJob
        action.perform({
          kind: 'assign',
          job: isQueued ? number : jobOfEntry(context, action.open, entry),
          ...decision,
        })
        const { job, choice } = desk.state.placedJob(number)
        return { job: job.id, to: choiceLabel(job, choice) }
      }),
  ),

  /** One round of the queue. Given the step of the round before, both are undone together. */
  'today.assignQueue': useCase(
    z.object({ request: requestIdSchema, revision: z.int(), step: numberSchema.optional() }),
    (context, { request, ...shown }) =>
      act(context, request, (action) => {
        const { desk } = action.open
        const round = nextRound(desk, shown)
        const { commands, left, blocked } = round
        let { step } = round
        for (const command of commands) [{ step }] = action.perform(command, step)
        return { step, revision: desk.revision, assigned: commands.length, left, blocked }
      }),
  ),
}
