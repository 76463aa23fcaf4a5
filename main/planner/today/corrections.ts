import { z } from 'zod'
import type { Placed } from '../../../core/desk/day/placed'
import { describeStep } from '../../../core/desk/day/describe'
import type { Recorded } from '../../../core/desk/day/events'
import { InputError } from '../../../core/problem/input-error'
import { optionLabel } from '../../../core/problem/job'
import { requestIdSchema } from '../once'
import { useCase, type UseCase } from '../use-case'
import { act } from './action'
import { openDesk, type Desk } from './desk'
import { amountSchema, numberSchema, reasonSchema } from './inputs'
import { outOfDate, usableOptions } from './proposal'

const onJob = z.object({ request: requestIdSchema, job: numberSchema })
const onStep = z.object({ request: requestIdSchema, step: numberSchema })

export function stepName({ live, words }: Desk, step: readonly Recorded[]): string {
  return describeStep(step, (number) => live.state.jobOf(number), words)
}

function unfinished({ live, words }: Desk, number: number): Placed {
  const placed = live.state.placed.get(number)
  if (!placed) throw new InputError(`That ${words.job} is no longer assigned.`, 'Look it up in the log.')
  if (placed.done)
    throw new InputError(`${placed.job.id} is already done.`, 'Undo that first, if it was a mistake.')
  return placed
}

/** Names the step that the page showed, so that another tab's work is never taken back unseen. */
function stepping(kind: 'undone' | 'redone'): UseCase<typeof onStep, string> {
  return useCase(onStep, (context, { request, step }) =>
    act(context, request, (action) => {
      const { timeline } = action.desk.live
      const records = kind === 'undone' ? timeline.toUndo() : timeline.toRedo()
      if (records?.[0].step !== step) throw outOfDate()
      const what = stepName(action.desk, records)
      action.record({ kind, step, what })
      return what
    }),
  )
}

export const correctionUseCases = {
  'today.undo': stepping('undone'),
  'today.redo': stepping('redone'),

  /** Where else a job could go, best first. */
  'today.alternatives': useCase(z.object({ job: numberSchema }), (context, { job: number }) => {
    const desk = openDesk(context)
    const { job, choice } = unfinished(desk, number)
    if (!job.options.some(usableOptions(desk))) return []
    return desk.live
      .without([number])
      .dispatcher.recommend(job)
      .candidates.filter(({ option }) => option !== choice)
      .map(({ option, amount, loadAfter }) => ({
        option,
        label: optionLabel(job.options[option]),
        amount,
        loadAfter,
      }))
  }),

  'today.move': useCase(onJob.extend({ option: z.int().min(0), reason: reasonSchema }), (context, input) =>
    act(context, input.request, (action) => {
      const { job, choice } = unfinished(action.desk, input.job)
      const option = job.options.at(input.option)
      if (!option || !usableOptions(action.desk)(option) || choice === input.option) throw outOfDate()
      action.record({
        kind: 'moved',
        job: input.job,
        from: choice,
        choice: input.option,
        reason: input.reason,
      })
    }),
  ),

  /** `amount` is what the job really took. */
  'today.finish': useCase(onJob.extend({ amount: amountSchema.optional() }), (context, input) =>
    act(context, input.request, (action) => {
      const { job, choice } = unfinished(action.desk, input.job)
      if (
        input.amount !== undefined &&
        (typeof choice !== 'number' || job.options[choice].amounts.length > 1)
      )
        throw new InputError(
          `${job.id} is on several ${action.desk.words.machines}.`,
          'Mark it done without a real time.',
        )
      action.record({ kind: 'finished', job: input.job, choice, amount: input.amount })
    }),
  ),

  'today.cancel': useCase(onJob.extend({ reason: reasonSchema }), (context, { request, job, reason }) =>
    act(context, request, (action) => {
      const queued = action.desk.live.state.queue.has(job)
      const choice = queued ? undefined : unfinished(action.desk, job).choice
      action.record({ kind: 'cancelled', job, choice, reason })
    }),
  ),
}
