import { z } from 'zod'
import { choiceLabel } from '../../../core/desk/day/choice'
import type { Context } from '../context'
import { requestIdSchema } from '../once'
import { useCase } from '../use-case'
import { act } from './action'
import { openDesk } from './desk'
import { entrySchema, jobOfEntry, type Entry } from './entry'
import { numberSchema, reasonSchema } from './inputs'
import { advise, outOfDate, proposalOf, usableOptions, type Proposal } from './proposal'

/** A long queue goes in rounds, between which the app can answer and the operator can stop. */
const JOBS_A_ROUND = 200

/** What to show, with the entry to send back to 'today.assign'. */
function propose(context: Context, entry: Entry): Proposal & { entry: Entry } {
  const desk = openDesk(context)
  const job = jobOfEntry(context, desk, entry)
  return { ...proposalOf(job, advise(desk, job)), entry }
}

export const assigningUseCases = {
  'today.propose': useCase(entrySchema, propose),

  /** For the first job in the queue that can go somewhere. */
  'today.proposeNext': useCase(z.void(), (context) => {
    const desk = openDesk(context)
    const usable = usableOptions(desk)
    for (const [number, job] of desk.live.state.queue)
      if (job.options.some(usable)) return propose(context, { kind: 'queued', job: number })
    return null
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
    (context, { request, entry, token, option, reason }) =>
      act(context, request, (action) => {
        const job = jobOfEntry(context, action.desk, entry)
        const advice = advise(action.desk, job)
        const { candidates, rule } = advice.recommendation
        const offered = option === undefined || candidates.some((candidate) => candidate.option === option)
        if (proposalOf(job, advice).token !== token || !offered) throw outOfDate()

        const number = entry.kind === 'queued' ? entry.job : action.addJob(job)
        const choice = option ?? advice.choice
        action.record(
          { kind: 'assigned', job: number, choice, recommended: advice.choice, why: advice.why, reason },
          rule,
        )
        return { job: job.id, to: choiceLabel(job, choice) }
      }),
  ),

  /** One round of the queue. Given the step of the round before, both are undone together. */
  'today.assignQueue': useCase(
    z.object({ request: requestIdSchema, revision: z.int(), step: numberSchema.optional() }),
    (context, { request, revision, step }) =>
      act(context, request, (action) => {
        const { desk } = action
        if (revision !== desk.revision) throw outOfDate()
        if (step === desk.live.timeline.toUndo()?.[0].step) action.step = step

        const usable = usableOptions(desk)
        const ready = [...desk.live.state.queue].filter(([, job]) => job.options.some(usable))
        const round = ready.slice(0, JOBS_A_ROUND)
        for (const [number, job] of round) {
          const { choice, why, recommendation } = advise(desk, job)
          action.record(
            { kind: 'assigned', job: number, choice, recommended: choice, why },
            recommendation.rule,
          )
        }
        return {
          step: action.step,
          revision: desk.revision,
          assigned: round.length,
          left: ready.length - round.length,
          blocked: desk.live.state.queue.size - (ready.length - round.length),
        }
      }),
  ),
}
