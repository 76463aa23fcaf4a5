import { z } from 'zod'
import { idsOn } from '../../../core/desk/advice/new-orders'
import { propose, type Question } from '../../../core/desk/advice/proposal'
import type { Draft } from '../../../core/desk/drafting/draft'
import { orderOf } from '../../../core/desk/floor/orders'
import { forecastOf, foresee } from '../../../core/desk/foresight/forecasts'
import { queueOf } from '../../../core/desk/reports/queue'
import type { OrderProposal } from '../../../core/desk/views/advice'
import { enteredId } from '../../../core/events/job-ids'
import type { Context } from '../context'
import type { StoredMachine } from '../data/machines'
import { currentTimer, orderWarnings } from '../data/new-jobs'
import {
  amountSchema,
  amountsSchema,
  nameSchema,
  numberSchema,
  optionalText,
  optionsOf,
  reasonSchema,
} from '../events/inputs'
import { useCase } from '../use-case'
import { act, changeFor } from './action'
import { optionSchema, prioritySchema, requested, wallSchema } from './inputs'
import { atFloor, clockNow, presentFloor } from './open-floor'

const shared = { id: optionalText(200), due: wallSchema.optional(), priority: prioritySchema.optional() }

/** The ways in which an order reaches the desk on the clock. */
const orderEntrySchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('queued'), job: numberSchema }),
  z.object({ kind: z.literal('order'), ...shared, type: nameSchema, quantity: amountSchema.optional() }),
  z.object({
    kind: z.literal('amounts'),
    ...shared,
    type: optionalText(200),
    amounts: amountsSchema,
  }),
])

type ParsedOrderEntry = z.output<typeof orderEntrySchema>

function orderOfEntry(
  context: Context,
  present: Draft,
  machines: readonly StoredMachine[],
  entry: ParsedOrderEntry,
): Question['order'] {
  if (entry.kind === 'queued') return entry.job
  const { type, due, priority } = entry
  const order = { id: enteredId(idsOn(present), entry.id), type, due, priority }
  if (entry.kind === 'order')
    return currentTimer(context).jobs({ ...order, type: entry.type, quantity: entry.quantity })
  const family = type && currentTimer(context).familyOf(type)
  return [{ ...order, family, options: optionsOf(entry.amounts, machines, present.setting.words) }]
}

const questionSchema = z.object({
  entry: orderEntrySchema,
  options: z.array(optionSchema.nullable()).max(1000).optional(),
  promise: z.boolean().optional(),
})

/** Says where and when an order would run, and changes nothing. Send the entry back to 'clock.assign'. */
function proposeOrder(
  context: Context,
  { entry, ...choices }: z.output<typeof questionSchema>,
): Promise<OrderProposal & { entry: ParsedOrderEntry; warnings: string[] }> {
  return atFloor(context, function* ({ desk, machines }) {
    const present = desk.present(clockNow(context, desk).instant)
    const order = orderOfEntry(context, present, machines, entry)
    const { proposal, trial } = yield* propose(desk, { order, ...choices }, present.now)
    yield* foresee(trial.schedule)
    const forecast = forecastOf(trial.schedule, orderOf(trial.floor, proposal.order.job))
    const warnings = entry.kind === 'order' ? orderWarnings(context, { ...entry, id: proposal.order.id }) : []
    return { ...proposal, forecast, entry, warnings }
  })
}

export const assigningUseCases = {
  'clock.propose': useCase(questionSchema, proposeOrder),

  /** For the first order in the queue that can go somewhere. */
  'clock.proposeNext': useCase(z.void(), async (context) => {
    const { arrived, isBlocked } = queueOf((await presentFloor(context)).present.schedule)
    const first = arrived.find((order) => !isBlocked(order))
    return first ? proposeOrder(context, { entry: { kind: 'queued', job: first[0].number } }) : null
  }),

  'clock.assign': useCase(
    requested.extend({ ...questionSchema.shape, token: z.string().max(100), reason: reasonSchema }),
    (context, { request, entry, ...decision }) =>
      act(context, { request }, (open, now) => {
        const order = orderOfEntry(context, open.desk.present(now.instant), open.machines, entry)
        return changeFor({ kind: 'assign', order, ...decision }, open, now)
      }),
  ),

  /** One round of the queue. Given the step of the round before, both are undone together. */
  'clock.assignQueue': useCase(
    requested.extend({ step: numberSchema.optional() }),
    (context, { request, step }) =>
      act(context, { request }, function* (open, now) {
        const change = yield* changeFor({ kind: 'assignQueue' }, open, now)
        return (action) => {
          action.step = step
          return { ...change(action), step: action.step }
        }
      }),
  ),
}
