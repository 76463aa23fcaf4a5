import { z } from 'zod'
import { InputError } from '../../../core/problem/input-error'
import { requestIdSchema } from '../once'
import { useCase } from '../use-case'
import { act } from './action'
import { openDesk } from './desk'
import { reasonSchema } from './inputs'

const CHART_POINTS = 400

/** At most so many points, each the highest of the jobs that it stands for. */
function thinned(pressures: readonly number[]): { job: number; pressure: number }[] {
  const stride = Math.ceil(pressures.length / CHART_POINTS)
  const points = []
  for (let start = 0; start < pressures.length; start += stride) {
    const part = pressures.slice(start, start + stride)
    points.push({ job: start + part.length, pressure: Math.max(...part) })
  }
  return points
}

export const guardUseCases = {
  'today.guard': useCase(z.void(), (context) => {
    const { run, state } = openDesk(context).live
    return { ...run.dispatcher.guard(), since: run.fellBackAt, note: state.forced?.reason }
  }),

  'today.pressures': useCase(z.void(), (context) => thinned(openDesk(context).live.run.pressures)),

  'today.setFallback': useCase(
    z.object({ request: requestIdSchema, on: z.boolean(), reason: reasonSchema }),
    (context, { request, on, reason }) =>
      act(context, request, (action) => {
        const { state } = action.desk.live.run.dispatcher.guard()
        if (state === 'no-model')
          throw new InputError('There is no model to fall back from.', 'Train one on the Training screen.')
        if (on !== (state === 'fallen-back'))
          action.record(on ? { kind: 'forced', reason } : { kind: 'resumed' })
      }),
  ),

  'today.setSplitting': useCase(
    z.object({ request: requestIdSchema, allowed: z.boolean() }),
    (context, input) =>
      act(context, input.request, (action) => {
        if (action.desk.live.state.splitting !== input.allowed)
          action.record({ kind: 'splitting', allowed: input.allowed })
      }),
  ),
}
