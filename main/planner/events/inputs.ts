import { z } from 'zod'
import { InputError } from '../../../core/problem/input-error'
import type { Amount, Option } from '../../../core/problem/job'
import { nameKey } from '../../../core/problem/names'
import type { Words } from '../../../core/words/words'
import { machineFinder, type StoredMachine } from '../data/machines'

export const numberSchema = z.int().positive()
export const nameSchema = z.string().trim().min(1).max(1000)
export const amountSchema = z.number().min(0).max(1e15)
export const amountsSchema = z.array(z.object({ machine: nameSchema, load: amountSchema })).max(10_000)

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

/** A job's options from the amounts that were typed for its machines. */
export function optionsOf(
  amounts: readonly Amount[],
  machines: readonly StoredMachine[],
  words: Words,
): Option[] {
  if (amounts.length === 0)
    throw new InputError(
      `No ${words.machine} has a ${words.amount} for this ${words.job}.`,
      'Give at least one.',
    )
  const find = machineFinder(machines)
  const seen = new Set<string>()
  return amounts.map(({ machine, load }) => {
    const name = find(machine)?.name
    if (name === undefined)
      throw new InputError(`There is no ${words.machine} "${machine}".`, 'Add it on the Data screen.')
    if (seen.has(nameKey(name))) throw new InputError(`"${name}" is given twice.`, 'Give it once.')
    seen.add(nameKey(name))
    return { amounts: [{ machine: name, load }] }
  })
}
