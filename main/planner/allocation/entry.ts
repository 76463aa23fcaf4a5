import { z } from 'zod'
import { enteredId } from '../../../core/events/job-ids'
import { queuedJob } from '../../../core/allocation/desk/advice'
import { InputError } from '../../../core/problem/input-error'
import type { Amount, Job, Option } from '../../../core/problem/job'
import { nameKey } from '../../../core/problem/names'
import type { Words } from '../../../core/words/words'
import type { Context } from '../context'
import { machineFinder, type StoredMachine } from '../data/machines'
import { jobOfOrder, jobOfRequest } from '../data/new-jobs'
import { amountSchema, nameSchema, numberSchema, optionalText } from '../events/inputs'
import type { OpenDay } from './open-day'

const id = optionalText(200)

/** The ways in which a job reaches the desk. */
export const entrySchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('queued'), job: numberSchema }),
  z.object({ kind: z.literal('order'), id, type: nameSchema, quantity: amountSchema.optional() }),
  z.object({
    kind: z.literal('amounts'),
    id,
    type: optionalText(200),
    amounts: z.array(z.object({ machine: nameSchema, load: amountSchema })).max(10_000),
  }),
  z.object({ kind: z.literal('request'), id, from: nameSchema, to: nameSchema, amount: amountSchema }),
])

export type Entry = z.output<typeof entrySchema>

export function jobOfEntry(context: Context, { desk, machines }: OpenDay, entry: Entry): Job {
  if (entry.kind === 'queued') return queuedJob(desk, entry.job)
  const { words } = desk.setting
  const id = enteredId(desk, entry.id)
  if (entry.kind === 'order') return jobOfOrder(context, { id, type: entry.type, quantity: entry.quantity })
  if (entry.kind === 'request') return jobOfRequest(context, { ...entry, id })

  return { id, type: entry.type, options: optionsOf(entry.amounts, machines, words) }
}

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
