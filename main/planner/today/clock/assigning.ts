import { setImmediate } from 'node:timers/promises'
import { z } from 'zod'
import { PROPOSAL_PARTS, propose } from '../../../../core/desk/clock/advice/proposal'
import { queueOf } from '../../../../core/desk/clock/reports/queue'
import type { OrderProposal } from '../../../../core/desk/clock/views/advice'
import type { Context } from '../../context'
import { orderWarnings } from '../../data/new-jobs'
import { useCase } from '../../use-case'
import { numberSchema, reasonSchema } from '../inputs'
import { actOnClock } from './action'
import { orderEntrySchema, orderOfEntry, type OrderEntry } from './entry'
import { optionSchema, requested } from './inputs'
import { openFloor, presentFloor, type OpenFloor } from './open-floor'

const questionSchema = z.object({
  entry: orderEntrySchema,
  options: z.array(optionSchema.nullable()).max(1000).optional(),
})

/** Says where and when an order would run, and changes nothing. Send the entry back to 'clock.assign'. */
export async function proposeOrder(
  context: Context,
  { entry, options }: z.output<typeof questionSchema>,
): Promise<OrderProposal & { entry: OrderEntry; warnings: string[] }> {
  const ask = ({ desk, machines }: OpenFloor, instant: number): Parameters<typeof propose> => {
    const present = desk.present(instant)
    return [desk, { order: orderOfEntry(context, present, machines, entry), options }, present.now]
  }
  const { now } = await presentFloor(context)
  // Other calls are answered between the parts, and may change the floor.
  for (const part of PROPOSAL_PARTS) {
    part(...ask(openFloor(context), now.instant))
    await setImmediate()
  }
  const { proposal } = propose(...ask(openFloor(context), now.instant))
  const warnings = entry.kind === 'order' ? orderWarnings(context, { ...entry, id: proposal.order.id }) : []
  return { ...proposal, entry, warnings }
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
      actOnClock(context, { request }, (action) => {
        const { desk, machines } = action.open
        const order = orderOfEntry(context, desk.present(action.now.instant), machines, entry)
        return action.perform({ kind: 'assign', order, ...decision })
      }),
  ),

  /** One round of the queue. Given the step of the round before, both are undone together. */
  'clock.assignQueue': useCase(
    requested.extend({ step: numberSchema.optional() }),
    (context, { request, step }) =>
      actOnClock(context, { request }, (action) => {
        action.step = step
        return { ...action.perform({ kind: 'assignQueue' }), step: action.step }
      }),
  ),
}
