import { z } from 'zod'
import { requestIdSchema } from '../once'
import { amountSchema, numberSchema } from '../events/inputs'

/** Seconds since 1970 on the shop's wall clock, up to the year 2200. */
export const wallSchema = z.number().min(0).max(7_258_118_400).transform(Math.round)
export const prioritySchema = z.number().min(0).max(1e6)
export const optionSchema = z.int().min(0)

export const requested = z.object({ request: requestIdSchema })
export const onJob = requested.extend({ job: numberSchema })

/** How much of a job has been made in all. */
export const madeShape = {
  partDone: z.number().min(0).max(1).optional(),
  quantityDone: amountSchema.optional(),
}
