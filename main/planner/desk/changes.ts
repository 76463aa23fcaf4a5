import { z } from 'zod'
import { previewMove } from '../../../core/desk/advice/moving'
import type { ClockCommand, ClockCommandKind, Answers } from '../../../core/desk/commands/decide'
import { currentTimer } from '../data/new-jobs'
import { inSlices } from '../slices'
import { useCase, type UseCase } from '../use-case'
import { amountSchema, nameSchema, numberSchema, reasonSchema } from '../events/inputs'
import { WriteSeries, perform } from './action'
import { madeShape, onJob, optionSchema, prioritySchema, requested, wallSchema } from './inputs'
import { presentFloor } from './open-floor'

/** A use case whose input is a command's fields. */
function commanding<
  K extends ClockCommandKind,
  Schema extends z.ZodType<Omit<ClockCommand<K>, 'kind'> & { request: string }>,
>(kind: K, schema: Schema): UseCase<Schema, Promise<Answers[K]>> {
  return useCase(schema, (context, input) =>
    perform(context, input, { ...input, kind } as unknown as ClockCommand<K>),
  )
}

/** A long line is moved off in several writes. */
export async function takeDown(
  series: WriteSeries,
  stop: Omit<ClockCommand<'down'>, 'kind'>,
): Promise<{ moved: number; stuck: number }> {
  const { machine, moveJobs } = stop
  let last = await series.perform({ kind: 'down', ...stop })
  let { moved } = last
  while (last.pending.length > 0) {
    last = await series.perform({ kind: 'rescue', machine, moveJobs, jobs: last.pending })
    moved += last.moved
  }
  return { moved, stuck: last.stuck }
}

const moveSchema = z.object({
  job: numberSchema,
  option: optionSchema,
  before: numberSchema.nullable(),
  ...madeShape,
})
const reportSchema = onJob.extend({ at: wallSchema.optional() })

export const changeUseCases = {
  'clock.previewMove': useCase(moveSchema, async (context, move) =>
    inSlices(previewMove((await presentFloor(context)).present, move)),
  ),

  'clock.move': commanding(
    'move',
    requested.extend({ ...moveSchema.shape, pin: z.boolean().optional(), reason: reasonSchema }),
  ),

  'clock.pin': commanding('pin', onJob.extend({ pinned: z.boolean() })),

  'clock.changeOrder': useCase(
    onJob.extend({
      due: wallSchema.nullish(),
      priority: prioritySchema.nullish(),
      quantity: amountSchema.positive().optional(),
    }),
    (context, { request, ...change }) =>
      perform(context, { request }, { kind: 'changeOrder', ...change, timer: currentTimer(context) }),
  ),

  'clock.cancel': commanding(
    'cancel',
    requested.extend({ jobs: z.array(numberSchema).min(1).max(100_000), reason: reasonSchema }),
  ),

  'clock.clearQueue': commanding('clearQueue', requested.extend({ revision: z.int() })),

  'clock.start': commanding('start', reportSchema.extend({ option: optionSchema.optional() })),

  'clock.pause': commanding('pause', reportSchema.extend({ reason: reasonSchema })),

  'clock.finish': commanding(
    'finish',
    reportSchema.extend({ ...madeShape, option: optionSchema.optional() }),
  ),

  'clock.notYet': commanding(
    'notYet',
    onJob.extend({
      what: z.enum(['started', 'finished']),
      minutesLeft: z.number().positive().max(1e6).optional(),
    }),
  ),

  'clock.down': useCase(
    requested.extend({
      machine: nameSchema,
      from: wallSchema.optional(),
      to: wallSchema.nullish(),
      reason: reasonSchema,
      moveJobs: z.boolean().optional(),
    }),
    (context, { request, ...stop }) => takeDown(new WriteSeries(context, { request }), stop),
  ),

  'clock.up': commanding('up', requested.extend({ downtime: numberSchema, at: wallSchema.optional() })),

  'clock.answerSilence': commanding(
    'answerSilence',
    requested.extend({ ran: z.boolean(), from: wallSchema.optional() }),
  ),

  'clock.setFallback': commanding('setFallback', requested.extend({ on: z.boolean(), reason: reasonSchema })),
}
