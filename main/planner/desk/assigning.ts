import { z } from 'zod'
import { propose } from '../../../core/desk/advice/proposal'
import { queueOf } from '../../../core/desk/reports/queue'
import type { OrderProposal } from '../../../core/desk/views/advice'
import type { Context } from '../context'
import { orderWarnings } from '../data/new-jobs'
import { useCase } from '../use-case'
import { numberSchema, reasonSchema } from '../events/inputs'
import { actOnClock, changeFor } from './action'
import { orderEntrySchema, orderOfEntry, type OrderEntry } from './entry'
import { optionSchema, requested } from './inputs'
import { atFloor, clockNow, presentFloor } from './open-floor'

const questionSchema = z.object({
  entry: orderEntrySchema,
  options: z.array(optionSchema.nullable()).max(1000).optional(),
})

/** Says where and when an order would run, and changes nothing. Send the entry back to 'clock.assign'. */
export function proposeOrder(
  context: Context,
  { entry, options }: z.output<typeof questionSchema>,
): Promise<OrderProposal & { entry: OrderEntry; warnings: string[] }> {
  return atFloor(context, function* ({ desk, machines }) {
    const present = desk.present(clockNow(context, desk).instant)
    const order = orderOfEntry(context, present, machines, entry)
    const { proposal } = yield* propose(desk, { order, options }, present.now)
    const warnings = entry.kind === 'order' ? orderWarnings(context, { ...entry, id: proposal.order.id }) : []
    return { ...proposal, entry, warnings }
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
      actOnClock(context, { request }, (open, now) => {
        const order = orderOfEntry(context, open.desk.present(now.instant), open.machines, entry)
        return changeFor({ kind: 'assign', order, ...decision }, open, now)
      }),
  ),

  /** One round of the queue. Given the step of the round before, both are undone together. */
  'clock.assignQueue': useCase(
    requested.extend({ step: numberSchema.optional() }),
    (context, { request, step }) =>
      actOnClock(context, { request }, function* (open, now) {
        const change = yield* changeFor({ kind: 'assignQueue' }, open, now)
        return (action) => {
          action.step = step
          return { ...change(action), step: action.step }
        }
      }),
  ),
}
