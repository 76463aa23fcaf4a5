import { z } from 'zod'
import type { Zone } from '../../../../core/calendar/zone'
import type { Forecast } from '../../../../core/desk/views/promises'
import { nameKey } from '../../../../core/problem/names'
import type { Reader } from '../../../store/store'
import type { DeskReader, LinkedOrder, LinkedStep } from '../desk/link'
import { givenOrder } from './given-orders'
import { ApiRefusal } from './refusal'
import { STATUSES } from './requests'
import { optionalTimeText, timeText, wallOf } from './times'

// A field that has no value is left out. Without a clock, that goes for every time but a due time.

const time = z.string().meta({ format: 'date-time' })
const late = z
  .number()
  .optional()
  .describe('The minutes by which the order misses its due time; 0 if it is in time.')
const ready = time
  .optional()
  .describe('When its last step ends. Left out in the queue, and if it cannot be finished.')
const forecast = {
  likely: time
    .optional()
    .describe('It is as likely to be ready before this as after, since times vary and other orders come.'),
  promise: time
    .optional()
    .describe(
      'It will be ready by then nine times in ten, or at the odds that the shop has set. A promise that became its due time stays as it was given.',
    ),
  chance: z.number().optional().describe('From 0 to 1: the chance of meeting its due time.'),
  basis: z
    .enum(['unchecked', 'young', 'checked'])
    .optional()
    .describe(
      'Whether promises are corrected by reported ends: not at all, by too few so far, or by enough.',
    ),
}
const warnings = z.array(z.string()).describe('Where the answer deserves doubt, in whole sentences.')
const slot = {
  step: z.number().optional(),
  machine: z.string().optional(),
  minutes: z.number().optional().describe('The run time alone.'),
  start: time.optional().describe('That of its changeover.'),
  end: time.optional(),
}

const stepSchema = z.object({
  id: z.string(),
  ...slot,
  status: z.enum(STATUSES),
  assumed: z
    .boolean()
    .optional()
    .describe('It has started or ended only by the plan, with nobody having said so.'),
  overrunning: z
    .literal(true)
    .optional()
    .describe('It should have ended, and is still running. Its end is only expected.'),
})

export const jobSchema = z.object({
  id: z.string(),
  type: z.string().optional(),
  quantity: z.number().optional(),
  due: z.string().optional().describe('As it was given, unless it has since been changed in another way.'),
  priority: z.number().optional(),
  assign: z.boolean().optional().describe('As it was given.'),
  status: z
    .enum([...STATUSES, 'cancelled', 'closed'])
    .describe('A closed order has left the desk: its day was closed, or a person cancelled or undid it.'),
  machine: z.string().optional().describe('That of its first unfinished step, or of its last.'),
  ready,
  late,
  ...forecast,
  steps: z.array(stepSchema),
})

export const savedJobSchema = jobSchema.extend({ outcome: z.enum(['added', 'changed', 'same']), warnings })
export const jobsSchema = z.object({ jobs: z.array(jobSchema) })

export const recommendationSchema = z.object({
  machine: z.string().describe('For its first step.'),
  ready,
  late,
  ...forecast,
  madeLate: z.array(z.string()).describe('The first ten orders that would be late because of it.'),
  why: z.string(),
  steps: z.array(z.object(slot)),
  warnings,
})

const plannedJobSchema = stepSchema.extend({
  order: z.string(),
  type: z.string().optional(),
  quantity: z.number().optional(),
  late,
})

export const planSchema = z.object({
  clock: z.boolean().describe('Whether the workspace runs on the clock.'),
  now: time,
  machines: z.array(
    z.object({
      machine: z.string(),
      down: z.boolean(),
      reporting: z
        .literal(true)
        .optional()
        .describe('It tells of its starts or ends as they happen, so those are never assumed.'),
      jobs: z.array(plannedJobSchema),
    }),
  ),
  silence: z
    .object({ from: time, to: time, machine: z.string().optional() })
    .optional()
    .describe(
      'A long time without word from the shop, or from one machine. No work is taken to have been done in it, unless POST /silence says that it was.',
    ),
})

export const downtimeSchema = z.object({ outcome: z.enum(['changed', 'same']) })

const eventSchema = z.object({
  id: z.int(),
  at: time,
  kind: z.string().describe('Such as queued, assigned, changed, started, finished, cancelled, down or up.'),
  what: z.string(),
  via: z.enum(['screen', 'file', 'folder', 'api']).optional().describe('The way by which it came in.'),
  job: z.string().optional(),
  order: z.string().optional(),
  machine: z.string().optional(),
  reason: z.string().optional(),
  undone: z.boolean(),
})

export const logSchema = z.object({
  events: z.array(eventSchema),
  next: z.int().describe('Give it as "after" to go on from here.'),
})

export const errorSchema = z.object({
  error: z.object({
    message: z.string(),
    field: z.string().optional(),
    cause: z.string(),
    remedy: z.string(),
  }),
})

type JobAnswer = z.input<typeof jobSchema>

export function knownOrder(desk: DeskReader, id: string): LinkedOrder {
  const order = desk.order(id)
  if (order) return order
  throw new ApiRefusal(
    404,
    `The desk has no order "${id}".`,
    'GET /api/v1/jobs lists those that it has.',
    'id',
  )
}

export function hundredths(minutes: number | null | undefined): number | undefined {
  return typeof minutes === 'number' ? Number(minutes.toFixed(2)) : undefined
}

export function stepAnswer(
  { job, status, machine, minutes, start, end, assumed, overrunning }: LinkedStep,
  zone: Zone,
): z.input<typeof stepSchema> {
  return {
    id: job.id,
    step: job.step,
    status,
    machine: machine ?? undefined,
    minutes: hundredths(minutes),
    start: optionalTimeText(start, zone),
    end: optionalTimeText(end, zone),
    assumed,
    overrunning,
  }
}

export function forecastAnswer(
  given: Forecast | undefined,
  zone: Zone,
): Pick<JobAnswer, keyof typeof forecast> {
  if (!given) return {}
  const { likely, promise, chance, basis } = given
  return {
    likely: timeText(likely, zone),
    promise: timeText(promise, zone),
    chance: chance === null ? undefined : Number(chance.toFixed(3)),
    basis,
  }
}

/** The same as `jobAnswer`, with its promise. The answer to a report goes without, to be quick. */
export function foreseenAnswer(reader: Reader, desk: DeskReader, order: LinkedOrder): JobAnswer {
  return { ...jobAnswer(reader, desk, order), ...forecastAnswer(desk.forecast?.(order), desk.zone) }
}

/** A field is returned as the program wrote it, unless the desk's value has changed since. */
export function jobAnswer(reader: Reader, { zone }: DeskReader, order: LinkedOrder): JobAnswer {
  const { steps, priority, status } = order
  const given = givenOrder(reader, order.id) ?? {}
  const isOwnType = steps.some(({ job }) =>
    [job.type, job.family].some((name) => name && nameKey(name) === nameKey(given.type ?? '')),
  )
  const isOwnDue = given.due && wallOf(given.due, zone) === order.due
  return {
    id: given.id ?? order.id,
    type: isOwnType ? given.type : order.type,
    quantity: order.quantity,
    due: isOwnDue ? (given.due ?? undefined) : optionalTimeText(order.due && zone.instantOf(order.due), zone),
    priority,
    assign: given.assign,
    status,
    machine: (steps.find((step) => step.status !== 'done') ?? steps[steps.length - 1]).machine ?? undefined,
    ready: optionalTimeText(order.ready, zone),
    late: hundredths(order.late),
    steps: steps.map((step) => stepAnswer(step, zone)),
  }
}
