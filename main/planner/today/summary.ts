import { isOverride } from '../../../core/day/choice'
import type { DaySummary } from '../../../core/day/events'
import type { Context } from '../context'
import { boundNow, tighten } from './bound'
import { openDesk, type Desk } from './desk'
import { lanesOf } from './lanes'

export function summaryOf(desk: Desk): DaySummary {
  const status = desk.live.run.dispatcher.status()
  const overridden = [...desk.live.state.placed.values()].filter(
    ({ decision }) => decision && isOverride(decision),
  )
  return {
    objective: desk.objective.name,
    jobs: status.jobs,
    overridden: overridden.length,
    value: status.value,
    bound: boundNow(desk, status).value,
    earliestFinish: status.earliestFinish,
    fellBack: status.guard.state === 'fallen-back',
    machines: lanesOf(desk, status).map(({ name, jobs, amount, capacity, load }) => ({
      name,
      jobs: jobs.length,
      amount,
      capacity,
      load,
    })),
  }
}

/** The desk once its tight bound has been worked out. It may have moved on meanwhile. */
export async function tightDesk(context: Context): Promise<Desk> {
  await tighten(context, openDesk(context))
  return openDesk(context)
}
