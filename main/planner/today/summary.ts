import { isOverride } from '../../../core/desk/day/choice'
import type { DaySummary } from '../../../core/desk/day/events'
import type { Desk } from './desk'
import { hindsightNow } from './hindsight'
import { lanesOf } from './lanes'

export function summaryOf(desk: Desk): DaySummary {
  const status = desk.live.run.dispatcher.status()
  const { bound, earliestFinish } = hindsightNow(desk, status)
  const overridden = [...desk.live.state.placed.values()].filter(
    ({ decision }) => decision && isOverride(decision),
  )
  return {
    objective: desk.objective.name,
    jobs: status.jobs,
    overridden: overridden.length,
    value: status.value,
    bound,
    earliestFinish,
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
