import { z } from 'zod'
import type { ChangeoverRow, ShiftRow, Shop } from './shop'

const name = z.string().max(1000).optional()
const minuteOfDay = z.number().min(0).max(1440)

export const shiftRowSchema = z.object({
  machine: name,
  days: z.union([z.iso.date(), z.array(z.int().min(0).max(6)).max(7)]),
  hours: z.object({ from: minuteOfDay, to: minuteOfDay }).nullable(),
  count: z.number().nonnegative().optional(),
}) satisfies z.ZodType<ShiftRow>

export const changeoverRowSchema = z.object({
  machine: name,
  from: name,
  to: name,
  minutes: z.number().nonnegative(),
}) satisfies z.ZodType<ChangeoverRow>

export const shopSchema = z.object({
  zone: z.string().max(100),
  shifts: z.array(shiftRowSchema),
  changeovers: z.array(changeoverRowSchema),
  resources: z.array(z.object({ name: z.string(), count: z.number().nonnegative() })).optional(),
  workCentres: z
    .array(z.object({ name: z.string(), count: z.int().positive().optional(), needs: z.string().optional() }))
    .optional(),
  tools: z.boolean().optional(),
}) satisfies z.ZodType<Shop>
