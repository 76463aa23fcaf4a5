import { z } from 'zod'
import { enteredId } from '../../../core/events/job-ids'
import { idsOn } from '../../../core/desk/advice/new-orders'
import type { Question } from '../../../core/desk/advice/proposal'
import type { Draft } from '../../../core/desk/drafting/draft'
import type { Context } from '../context'
import type { StoredMachine } from '../data/machines'
import { currentTimer } from '../data/new-jobs'
import { optionsOf } from '../allocation/entry'
import { amountSchema, nameSchema, numberSchema, optionalText } from '../events/inputs'
import { prioritySchema, wallSchema } from './inputs'

const shared = { id: optionalText(200), due: wallSchema.optional(), priority: prioritySchema.optional() }

/** The ways in which an order reaches the desk on the clock. */
export const orderEntrySchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('queued'), job: numberSchema }),
  z.object({ kind: z.literal('order'), ...shared, type: nameSchema, quantity: amountSchema.optional() }),
  z.object({
    kind: z.literal('amounts'),
    ...shared,
    type: optionalText(200),
    amounts: z.array(z.object({ machine: nameSchema, load: amountSchema })).max(10_000),
  }),
])

export type OrderEntry = z.output<typeof orderEntrySchema>

export function orderOfEntry(
  context: Context,
  present: Draft,
  machines: readonly StoredMachine[],
  entry: OrderEntry,
): Question['order'] {
  if (entry.kind === 'queued') return entry.job
  const { type, due, priority } = entry
  const order = { id: enteredId(idsOn(present), entry.id), type, due, priority }
  if (entry.kind === 'order')
    return currentTimer(context).jobs({ ...order, type: entry.type, quantity: entry.quantity })
  const family = type && currentTimer(context).familyOf(type)
  return [{ ...order, family, options: optionsOf(entry.amounts, machines, present.setting.words) }]
}
