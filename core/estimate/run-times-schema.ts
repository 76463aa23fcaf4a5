import { z } from 'zod'
import type { RunTimes } from './run-times'

const name = z.string().min(1)
const amount = z.number().nonnegative()
const count = z.int().nonnegative()
const timing = z.object({ setup: amount, rate: amount })
const routeStep = z.object({
  step: z.number(),
  operation: name.optional(),
  timing: timing.optional(),
  perPiece: amount.optional(),
  after: name.optional(),
})
const route = z.object({
  type: name,
  steps: z.array(routeStep).min(1),
  seen: z.object({ orders: count, following: count }).optional(),
})
const changeover = z.object({ machine: name, from: name, to: name }).partial().extend({ minutes: amount })

export const runTimesSchema = z.object({
  types: z.array(
    z.object({
      type: name,
      usualQuantity: amount,
      quantities: z.tuple([amount, amount]).optional(),
      typical: timing.nullable(),
      cells: z.array(
        timing.extend({
          machine: name,
          rows: count,
          allowed: z.boolean(),
          edited: z.boolean(),
          needs: name.optional(),
        }),
      ),
      wait: amount.optional(),
      transfer: z.number().positive().optional(),
    }),
  ),
  machines: z.array(z.object({ name, pace: z.number().positive() })),
  error: z.object({ rows: count, estimator: amount, median: amount }).nullable(),
  means: z.literal(true).optional(),
  routes: z.array(route).optional(),
  families: z.array(z.object({ type: name, family: name })).optional(),
  changeovers: z.array(changeover).optional(),
}) satisfies z.ZodType<RunTimes>
