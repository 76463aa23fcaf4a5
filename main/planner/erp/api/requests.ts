import { z } from 'zod'
import { DATE_OR_TIME, hasTimeOfDay, isRealTime } from './times'

// A field's `error` is the remedy that a program gets for a wrong value.

const text = (longest: number, example: string): z.ZodString =>
  z
    .string({ error: `Give text of 1 to ${longest} characters, such as "${example}".` })
    .max(longest)
    .regex(/\S/)

const TIME = 'Give a time such as "2026-03-02T14:30:00", with or without an offset.'
const time = z
  .string({ error: TIME })
  .regex(DATE_OR_TIME)
  .refine((given) => isRealTime(given) && hasTimeOfDay(given), TIME)

const DUE =
  'Give a date such as "2026-03-02", or a time such as "2026-03-02T14:30:00", with or without an offset.'
const due = z
  .string({ error: DUE })
  .regex(DATE_OR_TIME)
  .refine(isRealTime, DUE)
  .nullish()
  .describe(
    "A date alone means the end of that day, and a time without an offset is the shop's own. Null is none.",
  )

export const id = text(200, 'WO-1001').describe(
  "The order's id. Letter case and spaces do not tell two apart.",
)
const type = text(1000, 'Bracket').describe('A type that has run times or a route in the workspace.')
const machine = text(1000, 'Mill 1')
export const reason = text(1000, 'Spindle bearing').optional().describe('Shown in the log.')
const quantity = z.number({ error: 'Give a number above 0, without quotes.' }).positive().max(1e15)
const priority = z
  .number({ error: 'Give a number from 0 to 1000000, without quotes.' })
  .min(0)
  .max(1e6)
  .nullish()
  .describe('A weight: a larger one counts more. Null is none, which counts as 1.')
const assign = z
  .boolean({ error: 'Give true or false, without quotes.' })
  .optional()
  .describe('True gives it its machines at once. Otherwise a new order waits in the queue.')

const promise = z
  .boolean({ error: 'Give true or false, without quotes.' })
  .optional()
  .describe('True assigns it, and makes the time that can be promised its due time. Give no "due" with it.')

export const newJobSchema = z.strictObject({ id, type, quantity, due, priority, assign, promise })
export type NewJob = z.output<typeof newJobSchema>

export const jobChangeSchema = z.strictObject({
  quantity: quantity.optional(),
  due,
  priority,
  assign,
  promise,
})
export const questionSchema = z.strictObject({
  type,
  quantity,
  due,
  priority,
  promise: promise.describe('True asks what could be promised if that became its due time.'),
})

export const reportSchema = z.strictObject({
  step: z
    .number({ error: 'Give the number of a step, such as 10.' })
    .optional()
    .describe('Unless given, a start is of the first step and a finish is of the whole order.'),
  machine: machine.optional().describe('Where it really ran, if not as planned.'),
  at: time.optional().describe('Now, unless given. It may not be in the future.'),
})

export const downSchema = z.strictObject({
  machine,
  from: time.optional().describe('Now, unless given.'),
  to: time.optional().describe('Until further notice, unless given.'),
  reason,
})

export const upSchema = z.strictObject({ machine, at: time.optional().describe('Now, unless given.') })

export const STATUSES = ['queued', 'waiting', 'running', 'paused', 'done'] as const

export const jobFilterSchema = z.strictObject({
  status: z.enum(STATUSES, { error: `Give one of ${STATUSES.join(', ')}.` }).optional(),
})

export const logRangeSchema = z.strictObject({
  after: z.coerce
    .number({ error: 'Give the "next" of the last answer, or 0.' })
    .int()
    .min(0)
    .default(0)
    .describe('Only events with a larger id.'),
  limit: z.coerce
    .number({ error: 'Give a whole number from 1 to 1000.' })
    .int()
    .min(1)
    .max(1000)
    .default(1000),
})
