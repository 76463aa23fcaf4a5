import { z } from 'zod'
import { Replan, type NewPlan } from '../../../core/desk/advice/replan'
import { InputError } from '../../../core/problem/input-error'
import { inSlices } from '../slices'
import { useCase } from '../use-case'
import { act, changeFor } from './action'
import { requested } from './inputs'
import { presentFloor } from './open-floor'

/** The latest plans are kept for accepting, as several pages may each have asked for one. */
const PLANS_KEPT = 4
const proposedPlans = (): Map<string, NewPlan> => new Map()

export const replanUseCases = {
  /** Changes nothing until its plan is accepted. */
  'clock.replan': useCase(
    z.object({ seconds: z.number().min(0.1).max(60).default(5) }).prefault({}),
    async (context, { seconds }) => {
      const replan = await inSlices(Replan.begin((await presentFloor(context)).present))
      const { requests } = replan
      const found = []
      for (const request of requests)
        found.push(await context.runTask('clock.search', { ...request, seconds: seconds / requests.length }))
      const { proposal, plan } = await inSlices(replan.conclude(found))
      const plans = context.cached(proposedPlans)
      if (plan && proposal.token) plans.set(proposal.token, plan)
      for (const token of [...plans.keys()].slice(0, -PLANS_KEPT)) plans.delete(token)
      return proposal
    },
  ),

  'clock.acceptReplan': useCase(
    requested.extend({ token: z.string().max(100) }),
    (context, { request, token }) =>
      act(context, { request }, (open, now) => {
        const plan = context.cached(proposedPlans).get(token)
        if (!plan)
          throw new InputError('That plan is no longer at hand, so nothing was moved.', 'Re-plan again.')
        return changeFor({ kind: 'acceptPlan', plan }, open, now)
      }),
  ),
}
