import { z } from 'zod'
import { InputError } from '../../../core/problem/input-error'
import type { Job } from '../../../core/problem/job'
import { nameKey } from '../../../core/problem/names'
import { capitalised } from '../../../core/words/format'
import type { Context } from '../context'
import { machineFinder } from '../data/machines'
import { jobOfOrder, jobOfRequest } from '../data/new-jobs'
import type { Desk } from './desk'
import { amountSchema, nameSchema, numberSchema, optionalText } from './inputs'
import { nextJobNumber } from './stored-events'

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

/** The ids of the jobs that are queued or on a machine today. */
export function idsInUse({ live: { state } }: Desk): Set<string> {
  const ids = new Set<string>()
  for (const { id } of state.queue.values()) ids.add(id)
  for (const { job } of state.placed.values()) ids.add(job.id)
  return ids
}

/** An id for a job that came without one, such as J17. */
export function freeId(context: Context, { words }: Desk, taken: ReadonlySet<string>): string {
  const letter = capitalised(words.job[0])
  let number = nextJobNumber(context.store)
  while (taken.has(letter + number)) number++
  return letter + number
}

export function jobOfEntry(context: Context, desk: Desk, entry: Entry): Job {
  const { words, live } = desk
  if (entry.kind === 'queued') {
    const job = live.state.queue.get(entry.job)
    if (job) return job
    throw new InputError(`That ${words.job} is no longer in the queue.`, 'Look at the queue again.')
  }

  const taken = idsInUse(desk)
  const id = entry.id ?? freeId(context, desk, taken)
  if (taken.has(id))
    throw new InputError(`Today already has the ${words.job} "${id}".`, 'Give another ID, or leave it empty.')
  if (entry.kind === 'order') return jobOfOrder(context, { id, type: entry.type, quantity: entry.quantity })
  if (entry.kind === 'request') return jobOfRequest(context, { ...entry, id })

  if (entry.amounts.length === 0)
    throw new InputError(
      `No ${words.machine} has a ${words.amount} for this ${words.job}.`,
      'Give at least one.',
    )
  const find = machineFinder(desk.machines)
  const seen = new Set<string>()
  const options = entry.amounts.map(({ machine, load }) => {
    const name = find(machine)?.name
    if (name === undefined)
      throw new InputError(`There is no ${words.machine} "${machine}".`, 'Add it on the Data screen.')
    if (seen.has(nameKey(name))) throw new InputError(`"${name}" is given twice.`, 'Give it once.')
    seen.add(nameKey(name))
    return { amounts: [{ machine: name, load }] }
  })
  return { id, type: entry.type, options }
}
