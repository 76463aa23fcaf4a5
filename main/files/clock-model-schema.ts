import { z } from 'zod'
import { CLOCK_OBJECTIVES } from '../../core/problem/clock-objective'
import { shopSchema } from '../../core/problem/shop-schema'
import { LAYERS, type ClockModel } from '../../core/schedule/dispatch/learned'
import type { PastOrder, PastStep } from '../../core/schedule/model/past-order'
import { NO_FAMILY } from '../../core/schedule/model/changeovers'
import { WEEK_RUNGS } from '../../core/schedule/dispatch/rule'

const amount = z.number().nonnegative()
const size = z.number().positive()

const isAmount = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0
const isIndex = (value: unknown, least = 0): boolean => Number.isInteger(value) && (value as number) >= least

function isPastStep(step: Partial<PastStep> | null): boolean {
  const { family, machines, minutes } = step ?? {}
  if (!Array.isArray(machines) || !Array.isArray(minutes) || machines.length === 0) return false
  return isIndex(family, NO_FAMILY) && machines.every((i) => isIndex(i)) && minutes.every(isAmount)
}

/** A model holds up to 60,000 past orders, which a schema of objects would take several times as long to check. */
const pastOrder = z.custom<PastOrder>((order) => {
  const { minute, dueIn = 0, workingDueIn = 0, priority, steps } = (order ?? {}) as Partial<PastOrder>
  const hasSteps = Array.isArray(steps) && steps.length > 0 && steps.every(isPastStep)
  return (
    hasSteps && isAmount(minute) && isAmount(priority) && Number.isFinite(dueIn) && isAmount(workingDueIn)
  )
}, 'it is not an order with steps')

const weeks = z.object({
  rule: z.object({
    slack: size,
    onward: amount,
    changeover: amount,
    alphaPower: amount,
    fit: amount,
    nextQueue: amount,
    thrift: amount,
    queueAhead: amount,
  }),
  kept: z.enum(WEEK_RUNGS),
  ladder: z.array(z.object({ rung: z.enum(WEEK_RUNGS), cost: amount })),
})

const shape = z.object({
  objective: z.enum(CLOCK_OBJECTIVES),
  moves: z.boolean(),
  shop: shopSchema,
  days: z.int().positive(),
  jobs: z.int().positive(),
  arrivalsFromStarts: z.boolean(),
  machines: z.array(z.string()),
  alpha: z.array(size),
  resources: z.array(z.object({ name: z.string(), alpha: amount })).optional(),
  pricing: z.object({
    minute: amount,
    depth: amount,
    congestion: amount,
    horizon: size,
    overtaking: amount,
    leadTime: amount,
    changeover: amount,
    softness: amount,
    softnessAhead: amount,
  }),
  profile: z.object({ work: z.array(amount), jobMinutes: size, priority: size, machines: size }),
  past: z.object({ families: z.array(z.string()), days: z.array(z.array(pastOrder)).min(1) }),
  daysApart: z.number().min(1).optional(),
  layer: z.enum(LAYERS),
  ladder: z.array(z.object({ layer: z.enum(LAYERS), cost: amount })),
  usualCost: amount,
  usualLag: amount,
  weeks: weeks.optional(),
  checks: z.array(z.tuple([z.number(), z.number()])).optional(),
}) satisfies z.ZodType<ClockModel>

export const clockModelSchema = shape
  .refine(({ machines, alpha }) => alpha.length === machines.length, {
    path: ['alpha'],
    message: 'there must be one for each machine',
  })
  .refine(({ objective, pricing }) => objective !== 'makespan' || pricing.softness > 0, {
    path: ['pricing', 'softness'],
    message: 'makespan needs one above zero',
  })
  .refine(
    ({ machines: { length }, past: { families, days } }) =>
      days.every((day) =>
        day.every(({ steps }) =>
          steps.every(
            ({ family, machines, minutes }) =>
              family < families.length &&
              machines.length === minutes.length &&
              machines.length <= length &&
              machines.every((i) => i < length),
          ),
        ),
      ),
    { path: ['past'], message: 'it does not fit the machines and families' },
  )
