import { InputError } from '../../problem/input-error'
import type { Sliced } from '../../problem/sliced'
import { makeMove, placedWork, type Move } from '../advice/moving'
import { floorPrint, movesBetween, type NewPlan } from '../advice/replan'
import type { Draft } from '../drafting/draft'
import { workOf } from '../floor/orders'
import { hasStarted, machineOf } from '../floor/work'
import { guardStatus } from '../placing/guard'

/** A job that a person has moved is pinned unless they say otherwise, or the next arrival might move it back. */
export function* move(
  draft: Draft,
  { pin = true, reason, ...wanted }: Move & { pin?: boolean; reason?: string },
): Sliced<void> {
  const { job, option } = wanted
  const from = placedWork(draft, job).option
  yield* makeMove(draft, wanted)
  const moved = placedWork(draft, job)
  draft.put({ ...moved, pinned: pin || undefined, held: from === option ? moved.held : true })
  draft.log({ kind: 'moved', job, from, choice: moved.option, reason })
}

/** Unpinning also frees a job from a machine that a person chose. */
export function pin(draft: Draft, { job, pinned }: { job: number; pinned: boolean }): void {
  const work = placedWork(draft, job)
  if (pinned && work.run)
    throw new InputError(`${work.job.id} has started.`, 'Only a waiting job needs a pin.')
  if (pinned === (work.pinned ?? false)) return
  draft.put({ ...work, pinned: pinned || undefined, held: pinned ? work.held : undefined })
  draft.log({ kind: 'pinned', job, choice: work.option, pinned })
}

export function* acceptPlan(draft: Draft, { plan }: { plan: NewPlan }): Sliced<void> {
  const before = draft.schedule
  if (plan.floor !== floorPrint(draft.floor))
    throw new InputError(
      'The floor has changed since this plan was made, so nothing was moved.',
      'Re-plan again.',
    )
  for (const [machine, jobs] of plan.lines) {
    const works = jobs.map((number) => workOf(draft.floor, number))
    const strayed = works.find(
      (work, at) => hasStarted(work) && (machineOf(work) !== machine || (at > 0 && !works[at - 1].run)),
    )
    if (strayed)
      throw new InputError(
        `${strayed.job.id} has started since this plan was made, and the plan would move it, so nothing was moved.`,
        'Re-plan again. A longer frozen time leaves longer to decide.',
      )
    draft.setLine(machine, jobs)
    yield
  }
  draft.setTurns(plan.turns)
  const schedule = yield* draft.timedSchedule()
  const moves = movesBetween(before, schedule).length
  draft.log({ kind: 'replanned', moves, gain: plan.gain })
}

export function setFallback(draft: Draft, { on, reason }: { on: boolean; reason?: string }): void {
  if (!draft.setting.model)
    throw new InputError('There is no model to fall back from.', 'Train one on the Training screen.')
  if (on !== (guardStatus(draft.schedule).state === 'fallen-back'))
    draft.log(on ? { kind: 'forced', reason } : { kind: 'resumed' })
}
