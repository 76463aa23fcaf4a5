import { outOfDate } from '../../events/token'
import { InputError } from '../../problem/input-error'
import { formatWall } from '../../words/wall-time'
import { partMade, placedWork, type Made } from '../advice/moving'
import type { Draft } from '../drafting/draft'
import { isPrompt, noticeHabits } from '../drafting/habits'
import { afresh, endAt, endLowerSteps, endUnseen, reopen, runFrom, vacate, workedBy } from '../drafting/runs'
import { isOvertaken, isReported, stintsWithin, takeBack, takeBackAfter } from '../drafting/taking-back'
import { hasStarted, machineAt, machineOf, type PlacedWork, type StartedWork } from '../floor/work'
import { restOf } from '../timing/begun'

/** Two computers' clocks may differ by this many seconds. A report that far ahead counts as made now. */
const CLOCK_SKEW = 120
/** An older time than this many days is a slip in the date. */
const OLDEST_DAYS = 90
interface Report {
  job: number
  /** On the wall clock. Now, unless given. */
  at?: number
}

/** The instant of something that has happened. */
export function pastInstant({ setting, now }: Draft, wall?: number): number {
  const instant = wall === undefined ? now : setting.zone.instantOf(wall)
  if (instant > now + CLOCK_SKEW)
    throw new InputError(`${formatWall(wall ?? 0)} is still to come.`, 'Give a time that has passed.')
  if (instant < now - OLDEST_DAYS * 86_400)
    throw new InputError(`${formatWall(wall ?? 0)} is more than ${OLDEST_DAYS} days ago.`, 'Check the date.')
  return Math.min(instant, now)
}

function requireAfter(draft: Draft, { job }: PlacedWork, at: number, earlier: number, what: string): void {
  if (at < earlier - 1)
    throw new InputError(
      `${job.id} ${what} only at ${formatWall(draft.schedule.wall(earlier))}.`,
      'Give a later time.',
    )
}

function requireUnfinished({ job, run }: PlacedWork): void {
  if (run?.endReported)
    throw new InputError(`${job.id} is already done.`, 'Undo that first, if it was a mistake.')
}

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
  noticeHabits(draft)
}

/** The job on the machine that a report names. What was assumed of it elsewhere is taken back. */
function onMachine(draft: Draft, work: PlacedWork, option = work.option): PlacedWork {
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
    run: { ...runFrom(draft, work, at), startReported: true, startPrompt: isPrompt(draft, at) },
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
  draft.put({
    ...work,
    run: {
      ...run,
      ...progress,
      start: at,
      startReported: true,
      startPrompt: run.startPrompt ?? isPrompt(draft, at),
      ended,
    },
  })
}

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
  draft.isRewound = true
  const left = restOf(open, open.run, worked)
  return { ...open, run: { ...open.run, since: at, worked, left, confirmed: true } }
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
  { job, at: wall, option, untimed, ...made }: Report & Made & { option?: number; untimed?: true },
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
  const ended = afresh(draft, work) as StartedWork
  draft.put({
    ...ended,
    run: { ...ended.run, endPrompt: work.run?.endPrompt ?? (untimed ? undefined : isPrompt(draft, at)) },
  })
  draft.log({ kind: 'finished', job, choice, time })
  noticeHabits(draft)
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
