import type { Day } from '../../problem/day'
import type { Sliced } from '../../problem/sliced'
import { isOverride } from '../../events/choice'
import type { DaySummary, Now } from '../../events/events'
import { packedDay } from '../../events/packed-day'
import { asItRan } from './day-state'
import type { AllocationDesk } from './desk'
import { lanesOf } from './lanes'
import type { LookBack } from './hindsight'

export function summaryOf(desk: AllocationDesk, { bound, earliestFinish }: LookBack, now: Now): DaySummary {
  const status = desk.scheduler.status(desk.state, now)
  const overridden = [...desk.state.placed.values()].filter(
    ({ decision, choice }) => decision && isOverride({ ...decision, choice }),
  )
  return {
    objective: desk.setting.objective.name,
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

export function progressOf({ state: { placed, queue } }: AllocationDesk): {
  done: number
  unfinished: number
  queued: number
} {
  const done = [...placed.values()].filter(({ done }) => done).length
  return { done, unfinished: placed.size - done, queued: queue.size }
}

/** The day as the history keeps it, or null if all of its jobs were carried over from an earlier one. */
export function* asPastDay({ day, state }: AllocationDesk): Sliced<Day | null> {
  return day && state.ownCount > 0 ? yield* packedDay(day.date, state.ownJobs(), asItRan) : null
}
