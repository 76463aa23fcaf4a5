import { z } from 'zod'
import { alternativesFor } from '../../../core/allocation/desk/advice'
import { stepsOf } from '../../../core/events/steps'
import { requestIdSchema } from '../once'
import { useCase, type UseCase } from '../use-case'
import { act, perform } from './action'
import { amountSchema, numberSchema, reasonSchema } from '../events/inputs'
import { atDesk } from './open-day'
import { nowOf } from '../events/working-date'

const onJob = z.object({ request: requestIdSchema, job: numberSchema })
const onStep = z.object({ request: requestIdSchema, step: numberSchema })

/** Answers with what the step did, in a few words. */
function stepping(kind: 'undo' | 'redo'): UseCase<typeof onStep, Promise<string>> {
  return useCase(onStep, (context, { request, step }) =>
    act(context, request, (action) => {
      const what = stepsOf(action.open.desk)[kind]?.what ?? ''
      action.perform({ kind, step })
      return what
    }),
  )
}

export const correctionUseCases = {
  'today.undo': stepping('undo'),
  'today.redo': stepping('redo'),

  /** Where else a job could go, best first. */
  'today.alternatives': useCase(z.object({ job: numberSchema }), (context, { job }) =>
    atDesk(context, ({ desk }) => alternativesFor(desk, job, nowOf(context))),
  ),

  'today.move': useCase(
    onJob.extend({ option: z.int().min(0), reason: reasonSchema }),
    (context, { request, ...move }) => perform(context, request, { kind: 'move', ...move }),
  ),

  /** `amount` is what the job really took. */
  'today.finish': useCase(
    onJob.extend({ amount: amountSchema.optional() }),
    (context, { request, ...finish }) => perform(context, request, { kind: 'finish', ...finish }),
  ),

  'today.cancel': useCase(onJob.extend({ reason: reasonSchema }), (context, { request, ...cancel }) =>
    perform(context, request, { kind: 'cancel', ...cancel }),
  ),
}
