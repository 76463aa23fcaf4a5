import { z } from 'zod'
import type { RunTimes } from './run-times'

const name = z.string().min(1)
const amount = z.number().nonnegative()
const count = z.int().nonnegative()
const timing = z.object({ setup: amount, rate: amount })

export const runTimesSchema = z.object({
  types: z.array(
    z.object({
      type: name,
      usualQuantity: amount,
      typical: timing.nullable(),
      cells: z.array(
        timing.extend({ machine: name, rows: count, allowed: z.boolean(), edited: z.boolean() }),
      ),
    }),
  ),
  machines: z.array(z.object({ name, pace: z.number().positive() })),
  error: z.object({ rows: count, estimator: amount, median: amount }).nullable(),
}) satisfies z.ZodType<RunTimes>
