import { z } from 'zod'
import { guardOf, pressureChart } from '../../../core/allocation/desk/view'
import { requestIdSchema } from '../once'
import { useCase } from '../use-case'
import { perform } from './action'
import { reasonSchema } from '../events/inputs'
import { readyDay } from './open-day'

export const guardUseCases = {
  'today.guard': useCase(z.void(), async (context) => guardOf((await readyDay(context)).desk)),

  'today.pressures': useCase(z.void(), async (context) => pressureChart((await readyDay(context)).desk)),

  'today.setFallback': useCase(
    z.object({ request: requestIdSchema, on: z.boolean(), reason: reasonSchema }),
    (context, { request, ...change }) => perform(context, request, { kind: 'setFallback', ...change }),
  ),

  'today.setSplitting': useCase(
    z.object({ request: requestIdSchema, allowed: z.boolean() }),
    (context, { request, allowed }) => perform(context, request, { kind: 'setSplitting', allowed }),
  ),
}
