import { z } from 'zod'
import {
  BOOKING_READINGS,
  CLOCKS,
  DATE_ORDERS,
  DECIMAL_MARKS,
  FIELDS,
  LAYOUTS,
  PRIORITY_ORDERS,
  RATE_UNITS,
  ROW_KINDS,
  SEPARATORS,
  STEP_READINGS,
  STOP_READINGS,
  TYPE_READINGS,
  UNITS,
  type Choices,
} from './choices'

export const choicesSchema = z
  .object({
    sheet: z.string(),
    encoding: z.string(),
    separator: z.enum(SEPARATORS),
    headerRow: z.int().min(1),
    layout: z.enum(LAYOUTS),
    rows: z.enum(ROW_KINDS),
    columns: z.partialRecord(z.enum(FIELDS), z.string().nullable()),
    ignore: z.array(z.string()),
    keep: z.array(z.string()),
    where: z.array(z.object({ header: z.string(), value: z.string(), exclude: z.boolean().optional() })),
    unit: z.enum(UNITS),
    clock: z.enum(CLOCKS),
    decimal: z.enum(DECIMAL_MARKS),
    dates: z.enum(DATE_ORDERS),
    types: z.enum(TYPE_READINGS),
    priorities: z.enum(PRIORITY_ORDERS),
    rateUnit: z.enum(RATE_UNITS),
    stops: z.enum(STOP_READINGS),
    steps: z.enum(STEP_READINGS),
    bookings: z.enum(BOOKING_READINGS),
    dayStart: z.number().min(0).lt(24),
  })
  .partial() satisfies z.ZodType<Choices>
