import { InputError } from '../../problem/input-error'
import { formatWall } from '../../words/wall-time'
import { outOfDate } from '../../events/token'
import { placedWork } from '../advice/moving'
import type { Draft } from '../drafting/draft'
import { afresh, endAt, endLowerSteps, runFrom, vacate } from '../drafting/runs'
import { isOvertaken, isReported, stintsWithin, takeBack, takeBackAfter } from '../drafting/taking-back'
import { machineAt, machineOf, type PlacedWork, type StartedWork } from '../floor/work'
import { type Report, pastInstant, requireAfter } from './report-checks'

/** Also confirms or corrects a start, and resumes a paused job. `option` is the machine that it really runs on. */
export function start(draft: Draft, { job, at: wall, option }: Report & { option?: number }): void {
  const work = onMachine(draft, placedWork(draft, job), option)
  const [at, machine, { run }] = [pastInstant(draft, wall), machineOf(work), work]
  const stop = draft.floor.stops.find(
    (each) => each.machine === machine && each.from <= at && at < (each.to ?? Infinity),
  )
  if (stop) throw new InputError(`${machine} is down at that time.`, 'Bring it back first, or move the job.')
  if (work.parts) requireAfter(draft, work, at, work.parts.at(-1)?.ended?.at ?? 0, 'left its last machine')

  if (!run) begin(draft, work, at)
  else if (run.paused) {
    requireAfter(draft, work, at, run.since, 'was paused')
    draft.put({ ...work, run: { ...run, since: at, paused: undefined } })
    draft.isRewound = true
  } else if (run.endReported ?? run.confirmed ?? isOvertaken(draft.schedule, { ...work, run }))
    correctStart(draft, { ...work, run }, at)
  else {
    takeBackAfter(draft, { ...work, run })
    draft.put({ ...work, run: undefined })
    begin(draft, afresh(draft, work), at)
  }
  draft.log({ kind: 'started', job, choice: work.option, time: draft.schedule.wall(at), again: run?.paused })
}

/** The job on the machine that a report names. What was assumed of it elsewhere is taken back. */
export function onMachine(draft: Draft, work: PlacedWork, option = work.option): PlacedWork {
  if (option === work.option) return work
  if (!work.job.options[option]) throw outOfDate()
  if (work.run && isReported(work.run))
    throw new InputError(
      `${work.job.id} was reported to run on ${machineOf(work)}.`,
      'Move its rest, or undo that report.',
    )
  takeBack(draft, [work])
  draft.put({ ...afresh(draft, work), run: undefined, notBefore: undefined, held: true })
  draft.putLast(work.number, machineAt(work, option))
  return afresh(draft, work)
}

function begin(draft: Draft, work: PlacedWork, at: number): void {
  endLowerSteps(draft, work, at)
  vacate(draft, machineOf(work), at)
  const begun: StartedWork = {
    ...afresh(draft, work),
    notBefore: undefined,
    run: { ...runFrom(draft, work, at), startReported: true },
  }
  const next = stintsWithin(draft.schedule, machineOf(work), at, Infinity).find(({ run }) => run.start > at)
  draft.put(begun)
  // Later work on its machine has been reported, so it had ended by then.
  if (next) endAt(draft, begun, Math.min(next.run.start, draft.schedule.endOf(begun, begun.run)))
  draft.isRewound = true
}

/** For a job whose end or progress is settled, so that only the time before that changes. */
function correctStart(draft: Draft, work: StartedWork, at: number): void {
  const { run } = work
  const known = run.confirmed ? run.since : (run.ended?.at ?? at)
  if (at > known)
    throw new InputError(
      `${work.job.id} had ${run.confirmed ? 'begun' : 'ended'} by ${formatWall(draft.schedule.wall(known))}.`,
      'Give the time at which it started.',
    )
  const gained = draft.schedule.hoursFrom(Math.min(at, run.start)).between(machineOf(work), at, run.start)
  const ended = run.ended && { ...run.ended, minutes: Math.max(0, run.ended.minutes + gained) }
  const progress = run.since > run.start ? { worked: Math.max(0, run.worked + gained) } : { since: at }
  draft.put({ ...work, run: { ...run, ...progress, start: at, startReported: true, ended } })
}
