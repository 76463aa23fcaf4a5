import { z } from 'zod'

export const numberSchema = z.int().positive()
export const nameSchema = z.string().trim().min(1).max(1000)
export const amountSchema = z.number().min(0).max(1e15)

/** Blank counts as absent. */
export function optionalText(longest: number): z.ZodOptional<z.ZodType<string | undefined, string>> {
  return z
    .string()
    .trim()
    .max(longest)
    .transform((text) => text || undefined)
    .optional()
}

export const reasonSchema = optionalText(1000)
