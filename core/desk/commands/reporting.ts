import { outOfDate } from '../../events/token'
import { InputError } from '../../problem/input-error'
import { formatWall } from '../../words/wall-time'
import { partMade, placedWork, type Made } from '../advice/moving'
import type { Draft } from '../drafting/draft'
import { isPrompt, noticeReport } from '../drafting/habits'
import { afresh, amend, begin, beginUnseen, end, interrupt, reopen, rejoin, workedBy } from '../drafting/runs'
import { noteWorking } from '../drafting/stops'
import { isOvertaken, isReported, stintsWithin, takeBack, takeBackAfter } from '../drafting/taking-back'
import { hasStarted, isDone, machineAt, machineOf } from '../floor/work'
import type { PlacedWork, StartedWork, Work } from '../floor/work'
import { restOf } from '../timing/begun'

// Reports come late and in any order. Each is refused only if it cannot be true beside what was reported of the same job.

/** Two computers' clocks may differ by this many seconds. A report that far ahead counts as made now. */
const CLOCK_SKEW = 120
/** An older time than this many days is a slip in the date. */
export const OLDEST_DAYS = 90

interface Report {
  job: number
  /** On the wall clock. Now, unless given. */
  at?: number
}

interface OnMachine {
  /** The machine that it really runs on. */
  option?: number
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

/** Times are given to the second. */
const isBefore = (a: number, b: number): boolean => a < b - 1

/** A start that gave no time may have been told late, so it gives way to any time since its order arrived. */
function requireStartedBy(draft: Draft, work: PlacedWork, at: number): void {
  const { job, run } = work
  const givesWay = run?.startUntimed && at >= draft.schedule.arrivalOf([work])
  if (run?.startReported && !givesWay && isBefore(at, run.start))
    throw new InputError(
      `${job.id} was reported to start only at ${formatWall(draft.schedule.wall(run.start))}.`,
      'Give a later time, or correct its start first.',
    )
}

function requireUnfinished({ job, run }: PlacedWork): void {
  if (run?.endReported)
    throw new InputError(`${job.id} is already done.`, 'Undo that first, if it was a mistake.')
}

/** Also confirms or corrects a start, and resumes a paused job. */
export function start(draft: Draft, { job, at: wall, option }: Report & OnMachine): void {
  const [given, at] = [placedWork(draft, job), pastInstant(draft, wall)]
  const left = given.parts?.at(-1)
  if (left?.ended && isBefore(at, left.ended.at) && !(given.run && isReported(given.run)))
    rejoin(draft, given)
  const before = afresh(draft, given)
  const hasMovedOn =
    hasStarted(before) && before.run.startReported && !before.run.ended && isBefore(before.run.start, at)
  if (hasMovedOn && (option ?? before.option) !== before.option) interrupt(draft, before, at)
  const work = onMachine(draft, afresh(draft, given), option)
  const { run } = work
  // Where the end's report gave no time, the end is only a guess, and gives way.
  const endGivesWay = run?.unmeasured && !run.startReported && !run.confirmed && wall !== undefined
  if (run?.ended && run.endReported && !endGivesWay && isBefore(run.ended.at, at))
    throw new InputError(
      `${work.job.id} had ended by ${formatWall(draft.schedule.wall(run.ended.at))}.`,
      'Give the time at which it started, or correct its end first.',
    )

  noteWorking(draft, machineOf(work), at)
  const goesOn = run?.confirmed && !run.endReported && !isBefore(at, run.since)
  if (goesOn) resume(draft, work as StartedWork, at)
  else {
    if (run?.confirmed) correctStart(draft, { ...work, run }, at)
    else restart(draft, work, at)
    const startPrompt = run?.startPrompt ?? isPrompt(draft, at)
    amend(draft, work, { startReported: true, startPrompt, startUntimed: wall === undefined || undefined })
  }
  draft.log({
    kind: 'started',
    job,
    choice: work.option,
    time: draft.schedule.wall(at),
    again: goesOn || undefined,
  })
  noticeReport(draft, machineOf(work))
}

/** Puts the job on the machine that a report names. What was reported of it goes along, and what was assumed is taken back. */
function onMachine(draft: Draft, work: PlacedWork, option = work.option): PlacedWork {
  if (option === work.option) return work
  if (!work.job.options[option]) throw outOfDate()
  const { run } = work
  takeBack(draft, [work])
  draft.put({ ...afresh(draft, work), run: undefined, notBefore: undefined, held: true })
  draft.putLast(work.number, machineAt(work, option))
  if (run?.startReported) {
    begin(draft, afresh(draft, work), run.start)
    amend(draft, work, { startPrompt: run.startPrompt, startUntimed: run.startUntimed })
  }
  if (run?.ended && run.endReported) {
    end(draft, afresh(draft, work), run.ended.at)
    amend(draft, work, { endPrompt: run.endPrompt, unmeasured: run.unmeasured })
  }
  return afresh(draft, work)
}

function resume(draft: Draft, work: StartedWork, at: number): void {
  const open = isOvertaken(draft.schedule, work) ? work : reopen(draft, work)
  const worked = workedBy(draft, open, at)
  amend(draft, work, { since: at, worked, left: restOf(open, open.run, worked), paused: undefined })
  draft.isRewound = true
}

/** Runs the job from another start, as if that had been reported first, and its end after it. */
function restart(draft: Draft, work: PlacedWork, at: number): void {
  const { run } = work
  if (run && !run.endReported) takeBackAfter(draft, { ...work, run }, at)
  draft.put({ ...afresh(draft, work), run: undefined })
  begin(draft, afresh(draft, work), at)
  if (!run?.ended || !run.endReported) return
  end(draft, afresh(draft, work), Math.max(at, run.ended.at))
  amend(draft, work, { endPrompt: run.endPrompt, unmeasured: run.unmeasured })
}

/** For a job whose progress was reported, so that only the time before that changes. */
function correctStart(draft: Draft, work: StartedWork, at: number): void {
  const { run } = work
  const gained = draft.schedule.hoursFrom(Math.min(at, run.start)).between(machineOf(work), at, run.start)
  const ended = run.ended && { ...run.ended, minutes: Math.max(0, run.ended.minutes + gained) }
  amend(draft, work, { worked: Math.max(0, run.worked + gained), start: at, ended })
}

/** The job still running, with an instant noted as how far it has come. */
function underWay(draft: Draft, work: StartedWork, at: number): StartedWork {
  const open = reopen(draft, work)
  const worked = workedBy(draft, open, at)
  draft.isRewound = true
  const left = restOf(open, open.run, worked)
  return { ...open, run: { ...open.run, since: at, worked, left, confirmed: true } }
}

/**
 * Takes in that a job was at work at an instant, and gives it as under way then. It is undefined where later word has
 * come of the job, or of what follows it, so that how it stood is only for the log.
 */
function seenAtWork(draft: Draft, given: PlacedWork, at: number): StartedWork | undefined {
  const isBehindUs = (work: Work): boolean =>
    hasStarted(work) && isDone(work) && (work.run.endReported ?? isOvertaken(draft.schedule, work))
  const { run } = given
  requireStartedBy(draft, given, at)
  if (isBehindUs(given) && !isBefore(run?.ended?.at ?? 0, at)) return undefined
  requireUnfinished(given)
  if (run?.confirmed && isBefore(at, run.since)) return undefined
  if (!run || isBefore(at, run.start) || isBehindUs(given)) beginUnseen(draft, given, at)
  const work = afresh(draft, given) as StartedWork
  return isBehindUs(work) ? undefined : underWay(draft, work, at)
}

/** The job keeps its machine, and the plan slides as if it went on at each moment. */
export function pause(draft: Draft, { job, at: wall, reason }: Report & { reason?: string }): void {
  const [work, at] = [placedWork(draft, job), pastInstant(draft, wall)]
  if (work.run?.paused) return
  const others = stintsWithin(draft.schedule, machineOf(work), at, at + 1)
  if (!work.run && others.some(({ run }) => isReported(run)))
    throw new InputError(`${work.job.id} has not started.`, 'Start it first.')
  const open = seenAtWork(draft, work, at)
  if (open) draft.put({ ...open, run: { ...open.run, paused: true } })
  else amend(draft, work, { unmeasured: true })
  draft.log({ kind: 'paused', job, choice: work.option, time: draft.schedule.wall(at), reason })
}

/** The whole job, unless a part is given. Also confirms or corrects an end. One that is `untimed` happened at some time before. */
export function finish(
  draft: Draft,
  { job, at: wall, option, untimed, ...made }: Report & Made & OnMachine & { untimed?: true },
): void {
  const [given, at] = [placedWork(draft, job), pastInstant(draft, wall)]
  const [part, time] = [partMade(given, made) ?? 1, draft.schedule.wall(at)]
  if (part < 1) {
    const work = onMachine(draft, given, option)
    const open = seenAtWork(draft, work, at)
    const left = (1 - part) * work.job.options[work.option].amounts[0].load
    if (open) draft.put({ ...open, run: { ...open.run, left } })
    return draft.log({ kind: 'progressed', job, choice: work.option, time, part })
  }
  if (wall === undefined) requireUnfinished(given)
  const left = given.parts?.at(-1)
  const wasPutAside = left?.ended !== undefined && isBefore(left.ended.at, at)
  const hasGoneOn = given.run && (isReported(given.run) || given.run.start < at)
  const rejoins = left && !hasGoneOn && (!wasPutAside || left.option === (option ?? given.option))
  if (rejoins) rejoin(draft, given)
  const { run } = afresh(draft, given)
  requireStartedBy(draft, afresh(draft, given), at)
  if (run?.startReported && isBefore(at, run.start)) draft.put({ ...afresh(draft, given), run: undefined })

  const work = onMachine(draft, afresh(draft, given), option)
  end(draft, work, at)
  // It may have stood aside for a while, or have changed machines on the way.
  const isBroken = (rejoins && wasPutAside) || (run?.startReported && run.option !== work.option)
  amend(draft, work, {
    endPrompt: run?.endPrompt ?? (untimed ? undefined : isPrompt(draft, at)),
    unmeasured: isBroken || undefined,
  })
  draft.log({ kind: 'finished', job, choice: work.option, time })
  noticeReport(draft, machineOf(work))
}

/** Takes back that a job was assumed to have started, or to have finished. */
export function notYet(
  draft: Draft,
  { job, what, minutesLeft }: { job: number; what: 'started' | 'finished'; minutesLeft?: number },
): void {
  const work = placedWork(draft, job)
  if (what === 'finished') {
    requireUnfinished(work)
    if (!hasStarted(work)) throw new InputError(`${work.job.id} has not started.`, 'Start it first.')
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
