import { InputError } from '../../problem/input-error'
import { partMade, placedWork, type Made } from '../advice/moving'
import type { Draft } from '../drafting/draft'
import { afresh, endAt, endLowerSteps, endUnseen, reopen, workedBy } from '../drafting/runs'
import { stintsWithin, takeBack, takeBackAfter } from '../drafting/taking-back'
import { hasStarted, machineOf, minutesAt, type PlacedWork, type StartedWork } from '../floor/work'
import { type Report, pastInstant, requireAfter, requireUnfinished } from './report-checks'
import { onMachine } from './starting'

/** A job that runs over, by an unknown time, is given this part of its run time more. */
const OVERRUN = 0.25

/** The job under way at an instant, with that noted as how far it has come. */
function underWay(draft: Draft, work: PlacedWork, at: number): StartedWork {
  requireUnfinished(work)
  if (!hasStarted(work)) throw new InputError(`${work.job.id} has not started.`, 'Start it first.')
  requireAfter(
    draft,
    work,
    at,
    work.run.confirmed ? work.run.since : work.run.start,
    work.run.confirmed ? 'was last reported' : 'started',
  )
  const open = reopen(draft, work)
  const worked = workedBy(draft, open, at)
  const left = open.run.worked + open.run.left - worked
  draft.isRewound = true
  const rest = left > 0 ? left : OVERRUN * minutesAt(work, work.option)
  return { ...open, run: { ...open.run, since: at, worked, left: rest, confirmed: true } }
}

/** The job keeps its machine, and the plan slides as if it went on at each moment. */
export function pause(draft: Draft, { job, at: wall, reason }: Report & { reason?: string }): void {
  const at = pastInstant(draft, wall)
  if (placedWork(draft, job).run?.paused) return
  const work = underWay(draft, placedWork(draft, job), at)
  draft.put({ ...work, run: { ...work.run, paused: true } })
  draft.log({ kind: 'paused', job, choice: work.option, time: draft.schedule.wall(at), reason })
}

/** The whole job, unless a part is given. Also confirms or corrects an end. */
export function finish(
  draft: Draft,
  { job, at: wall, option, ...made }: Report & Made & { option?: number },
): void {
  const work = onMachine(draft, placedWork(draft, job), option)
  const [at, part, choice] = [pastInstant(draft, wall), partMade(work, made) ?? 1, work.option]
  const time = draft.schedule.wall(at)
  if (part < 1) {
    const open = underWay(draft, work, at)
    draft.put({ ...open, run: { ...open.run, left: (1 - part) * work.job.options[choice].amounts[0].load } })
    return draft.log({ kind: 'progressed', job, choice, time, part })
  }
  if (work.run?.endReported && wall === undefined) requireUnfinished(work)
  if (work.run?.startReported) requireAfter(draft, work, at, work.run.start, 'was reported to start')
  if (work.run?.confirmed) requireAfter(draft, work, at, work.run.since, 'was last reported')
  end(draft, work, at)
  draft.log({ kind: 'finished', job, choice, time })
}

function end(draft: Draft, work: PlacedWork, at: number): void {
  if (hasStarted(work) && at > draft.schedule.endOf(work, work.run)) takeBackAfter(draft, work)
  else if (work.run && at < work.run.start) takeBack(draft, [work])
  endLowerSteps(draft, work, at)
  const present = afresh(draft, work)
  if (hasStarted(present)) return endAt(draft, present, at, true)
  // Whatever the plan had on its machine at that time cannot have been running.
  takeBack(
    draft,
    stintsWithin(draft.schedule, machineOf(work), at, Infinity)
      .slice(0, 1)
      .map((stint) => stint.work),
  )
  endUnseen(draft, afresh(draft, work), at, true)
}

/** Takes back that a job was assumed to have started, or to have finished. */
export function notYet(
  draft: Draft,
  { job, what, minutesLeft }: { job: number; what: 'started' | 'finished'; minutesLeft?: number },
): void {
  const work = placedWork(draft, job)
  if (what === 'finished') {
    const open = underWay(draft, work, draft.now)
    draft.put({ ...open, run: { ...open.run, left: minutesLeft ?? open.run.left } })
  } else {
    if (!work.run) return
    takeBack(draft, [work])
    if (afresh(draft, work).run)
      throw new InputError(
        `${work.job.id}, or work that comes after it, has been reported.`,
        'Undo that report first.',
      )
    draft.put({ ...afresh(draft, work), notBefore: undefined })
  }
  draft.log({ kind: 'retracted', job, choice: work.option, what })
}
