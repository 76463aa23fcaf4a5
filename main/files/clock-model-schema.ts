import { z } from 'zod'
import { CLOCK_OBJECTIVES } from '../../core/problem/clock-objective'
import { shopSchema } from '../../core/problem/shop-schema'
import { LAYERS, type ClockModel } from '../../core/schedule/live/model'
import { NO_FAMILY } from '../../core/schedule/problem/changeovers'

const amount = z.number().nonnegative()
const size = z.number().positive()

const pastOrder = z.object({
  minute: amount,
  dueIn: z.number().optional(),
  priority: amount,
  steps: z
    .array(
      z.object({
        family: z.int().min(NO_FAMILY),
        machines: z.array(z.int().nonnegative()).min(1),
        minutes: z.array(amount),
      }),
    )
    .min(1),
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
  layer: z.enum(LAYERS),
  ladder: z.array(z.object({ layer: z.enum(LAYERS), cost: amount })),
  usualCost: amount,
  usualLag: amount,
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
      days
        .flat()
        .flatMap(({ steps }) => steps)
        .every(
          ({ family, machines, minutes }) =>
            family < families.length &&
            machines.length === minutes.length &&
            machines.length <= length &&
            machines.every((i) => i < length),
        ),
    { path: ['past'], message: 'it does not fit the machines and families' },
  )
