import { z } from 'zod'
import { planRescue } from '../../../core/allocation/desk/advice'
import { requestIdSchema } from '../once'
import { useCase } from '../use-case'
import { perform } from './action'
import { amountSchema, nameSchema, reasonSchema } from '../events/inputs'
import { atDesk } from './open-day'
import { nowOf } from '../events/working-date'

const onMachine = z.object({ request: requestIdSchema, machine: nameSchema })

export const machineUseCases = {
  'today.setDown': useCase(
    onMachine.extend({ down: z.boolean(), reason: reasonSchema }),
    (context, { request, ...change }) => perform(context, request, { kind: 'setDown', ...change }),
  ),

  'today.setCapacity': useCase(
    onMachine.extend({ capacity: amountSchema.min(1e-9) }),
    (context, { request, ...change }) => perform(context, request, { kind: 'setCapacity', ...change }),
  ),

  'today.rescuePlan': useCase(z.object({ machine: nameSchema }), (context, { machine }) =>
    atDesk(context, ({ desk }) => planRescue(desk, machine, nowOf(context))),
  ),

  /** Makes the moves of the plan that was shown, but for the jobs to `keep` where they are. */
  'today.rescue': useCase(
    onMachine.extend({ token: z.string().max(100), keep: z.array(z.int()).default([]) }),
    (context, { request, ...rescue }) => perform(context, request, { kind: 'rescue', ...rescue }),
  ),
}
