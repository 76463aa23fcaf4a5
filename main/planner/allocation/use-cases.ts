import { z } from 'zod'
import { alternativesFor, planRescue } from '../../../core/allocation/desk/advice'
import { decide } from '../../../core/allocation/desk/commands'
import { briefLanes } from '../../../core/allocation/desk/lanes'
import { asPastDay, progressOf } from '../../../core/allocation/desk/summary'
import { guardOf, pressureChart, viewOf } from '../../../core/allocation/desk/view'
import { stepsOf } from '../../../core/events/steps'
import { addPastDay } from '../data/add-past-day'
import { dataChanged } from '../data/new-jobs'
import { amountSchema, nameSchema, numberSchema, reasonSchema } from '../events/inputs'
import { encodeAhead } from '../events/insert-events'
import { drawSeed, nowOf, packedForHistory } from '../events/working-day'
import { requestIdSchema } from '../once'
import { useCase, type UseCase } from '../use-case'
import { actOnDay, actOnDayAfter, performOnDay } from './action'
import { assigningUseCases } from './assigning'
import { atOpenDay, forgetDay, hindsightOf, readyDay, settledDay, summarySoFar } from './open-day'
import { queueUseCases } from './queue'

const onJob = z.object({ request: requestIdSchema, job: numberSchema })
const onStep = z.object({ request: requestIdSchema, step: numberSchema })

/** Answers with what the step did, in a few words. */
function stepping(kind: 'undo' | 'redo'): UseCase<typeof onStep, Promise<string>> {
  return useCase(onStep, (context, { request, step }) =>
    actOnDay(context, request, (action) => {
      const what = stepsOf(action.open.desk)[kind]?.what ?? ''
      action.perform({ kind, step })
      return what
    }),
  )
}

const correctionUseCases = {
  'today.undo': stepping('undo'),
  'today.redo': stepping('redo'),

  /** Where else a job could go, best first. */
  'today.alternatives': useCase(z.object({ job: numberSchema }), (context, { job }) =>
    atOpenDay(context, ({ desk }) => alternativesFor(desk, job, nowOf(context))),
  ),

  'today.move': useCase(
    onJob.extend({ option: z.int().min(0), reason: reasonSchema }),
    (context, { request, ...move }) => performOnDay(context, request, { kind: 'move', ...move }),
  ),

  /** `amount` is what the job really took. */
  'today.finish': useCase(
    onJob.extend({ amount: amountSchema.optional() }),
    (context, { request, ...finish }) => performOnDay(context, request, { kind: 'finish', ...finish }),
  ),

  'today.cancel': useCase(onJob.extend({ reason: reasonSchema }), (context, { request, ...cancel }) =>
    performOnDay(context, request, { kind: 'cancel', ...cancel }),
  ),
}

const onMachine = z.object({ request: requestIdSchema, machine: nameSchema })

const machineUseCases = {
  'today.setDown': useCase(
    onMachine.extend({ down: z.boolean(), reason: reasonSchema }),
    (context, { request, ...change }) => performOnDay(context, request, { kind: 'setDown', ...change }),
  ),

  'today.setCapacity': useCase(
    onMachine.extend({ capacity: amountSchema.min(1e-9) }),
    (context, { request, ...change }) => performOnDay(context, request, { kind: 'setCapacity', ...change }),
  ),

  'today.rescuePlan': useCase(z.object({ machine: nameSchema }), (context, { machine }) =>
    atOpenDay(context, ({ desk }) => planRescue(desk, machine, nowOf(context))),
  ),

  /** Makes the moves of the plan that was shown, but for the jobs to `keep` where they are. */
  'today.rescue': useCase(
    onMachine.extend({ token: z.string().max(100), keep: z.array(z.int()).default([]) }),
    (context, { request, ...rescue }) => performOnDay(context, request, { kind: 'rescue', ...rescue }),
  ),
}

const guardUseCases = {
  'today.guard': useCase(z.void(), async (context) => guardOf((await readyDay(context)).desk)),

  'today.pressures': useCase(z.void(), async (context) => pressureChart((await readyDay(context)).desk)),

  'today.setFallback': useCase(
    z.object({ request: requestIdSchema, on: z.boolean(), reason: reasonSchema }),
    (context, { request, ...change }) => performOnDay(context, request, { kind: 'setFallback', ...change }),
  ),

  'today.setSplitting': useCase(
    z.object({ request: requestIdSchema, allowed: z.boolean() }),
    (context, { request, allowed }) => performOnDay(context, request, { kind: 'setSplitting', allowed }),
  ),
}

const closingUseCases = {
  'today.summary': useCase(z.void(), async (context) => {
    const open = await settledDay(context)
    return { ...summarySoFar(open, nowOf(context)), revision: open.desk.revision, ...progressOf(open.desk) }
  }),

  /** Gives the label under which the day joined the history, or null if it had no jobs of its own. */
  'today.close': useCase(
    z.object({ request: requestIdSchema, revision: z.int(), carryOver: z.boolean() }),
    async (context, { request, ...closing }) => {
      await settledDay(context)
      const answer = await actOnDayAfter(context, request, function* (open, now) {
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

const focusSchema = z.object({
  machine: z.string().max(1000).optional(),
  search: z.string().max(1000).optional(),
})

export const allocationUseCases = {
  /** With a `focus`, a long day's lanes are sent as blocks of several jobs, apart from what is in focus. */
  'today.view': useCase(z.object({ focus: focusSchema }).optional(), async (context, input) => {
    const { desk, hindsight, model, modelsUsed } = await readyDay(context)
    const view = viewOf(desk, hindsight, nowOf(context))
    // Some of today's jobs were assigned under another model, or none.
    const modelChanged = view.jobs > 0 && [...modelsUsed].some((used) => used !== model)
    return { ...view, lanes: input ? briefLanes(view.lanes, input.focus) : view.lanes, model, modelChanged }
  }),

  /** Afterwards the view is settled, unless the day has moved on. */
  'today.settle': useCase(z.void(), async (context) => void (await settledDay(context))),

  ...assigningUseCases,
  ...queueUseCases,
  ...correctionUseCases,
  ...machineUseCases,
  ...guardUseCases,
  ...closingUseCases,
}
