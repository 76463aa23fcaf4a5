import { InputError } from '../../problem/input-error'
import { NameBook } from '../../problem/name-book'
import { Changeovers, NO_FAMILY } from '../../schedule/model/changeovers'
import type { Run } from '../../events/standing'
import { workOf } from '../floor/orders'
import { changeoversOn } from '../floor/setting'
import { familyOf, hasStarted, isPlaced, machineOf, minutesAt } from '../floor/work'
import type { PlacedWork, StartedWork, Work } from '../floor/work'
import { restOf } from '../timing/begun'
import { SAME_INSTANT } from '../timing/hours'
import type { Draft } from './draft'
import {
  isOvertaken,
  isReported,
  laterSteps,
  stintsWithin,
  takeBack,
  takeBackAfter,
  wasCutOff,
} from './taking-back'

/** The job as it stands now, after changes that may have touched it. */
export function afresh<Kind extends Work>(draft: Draft, work: Kind): Kind {
  return workOf(draft.floor, work.number) as Kind
}

/** Changes some fields of a job's present run. */
export function amend(draft: Draft, work: Work, change: Partial<Run>): void {
  const present = afresh(draft, work) as StartedWork
  draft.put({ ...present, run: { ...present.run, ...change } })
}

/** A run that begins at an instant, with the changeover that its machine needs then. */
function runFrom({ schedule, setting, floor }: Draft, work: PlacedWork, start: number): Run {
  const [machine, families] = [machineOf(work), new NameBook()]
  const changeovers = new Changeovers(changeoversOn(setting, floor), [machine], families)
  const [from, to] = [schedule.setUpFor(machine, start), familyOf(work)].map((family) =>
    family ? families.indexOf(family) : NO_FAMILY,
  )
  const changeover = changeovers.minutes(0, from, to)
  const { option } = work
  return { option, start, changeover, since: start, worked: 0, left: changeover + minutesAt(work, option) }
}

export function workedBy({ schedule }: Draft, work: StartedWork, instant: number): number {
  return schedule.hoursFrom(Math.min(work.run.start, instant)).workedBy(machineOf(work), work.run, instant)
}

export function endAt(draft: Draft, work: StartedWork, at: number, endReported?: true): void {
  // A run that was held through a silence has its progress noted at the end of that, which this may come before.
  const { since, confirmed } = work.run
  const run = at < since && !confirmed ? { ...work.run, since: work.run.start, worked: 0 } : work.run
  const ended = { at, minutes: workedBy(draft, { ...work, run }, at) }
  const start = Math.min(work.run.start, at)
  draft.put({
    ...work,
    notBefore: undefined,
    run: { ...work.run, start, paused: undefined, ended, endReported, unmeasured: undefined },
  })
}

/** From 0 to 1: how much of the whole job is made by an instant, going by the time that it has run. */
export function partDoneBy(draft: Draft, work: StartedWork, instant: number): number {
  const { run, option, job, share = 1 } = work
  const whole = job.options[option].amounts[0].load
  const worked = workedBy(draft, work, instant)
  const isOver = draft.schedule.isOverrunning(work, run)
  const left = isOver ? restOf(work, run, worked) : run.worked + run.left - worked
  return whole > 0 ? 1 - Math.min(share, Math.max(0, left) / whole) : 1 - share
}

/** Takes a job off its machine unfinished. Its rest waits at the head of that line. */
export function interrupt(
  draft: Draft,
  work: StartedWork,
  at: number,
  partDone = partDoneBy(draft, work, at),
): void {
  const { run, parts = [] } = work
  const waiting = draft.schedule.lineOf(machineOf(work)).map(({ number }) => number)
  const ended = { at: run.paused ? Math.min(run.since, at) : at, minutes: workedBy(draft, work, at) }
  const part = { ...run, paused: undefined, ended }
  draft.put({ ...work, run: undefined, parts: [...parts, part], share: 1 - partDone })
  draft.setLine(machineOf(work), [work.number, ...waiting])
}

/** Undoes the last interruption of a job, since a report turns out to be about the run that it ended. */
export function rejoin(draft: Draft, work: PlacedWork): void {
  takeBack(draft, [work])
  const { parts = [], job } = work
  const run = parts[parts.length - 1]
  const whole = job.options[run.option].amounts[0].load
  const share = Math.min(1, (run.worked + run.left - run.changeover) / whole) || 0
  const earlier =
    parts.length > 1 ? { parts: parts.slice(0, -1), share } : { parts: undefined, share: undefined }
  draft.put({ ...afresh(draft, work), ...earlier, option: run.option, run, notBefore: undefined })
}

/** Makes a job that was only assumed to have ended go on. */
export function reopen(draft: Draft, work: StartedWork): StartedWork {
  if (!work.run.ended) return work
  if (isOvertaken(draft.schedule, work))
    throw new InputError(
      `Work that comes after ${work.job.id} has been reported, so it cannot still be running.`,
      'Report when it finished, or undo the later report.',
    )
  takeBackAfter(draft, work)
  draft.put({ ...work, run: { ...work.run, ended: undefined } })
  return afresh(draft, work)
}

/**
 * Makes room for a job that is reported to have begun on a machine at an instant. The job that was running there
 * is taken to have ended then if it was at least half made. Otherwise it has been put aside, or never began.
 */
function vacate(draft: Draft, machine: string, at: number): void {
  const [first, second] = stintsWithin(draft.schedule, machine, at, Infinity)
  const isAcross =
    first !== undefined && first.run.start < at + (isReported(first.run) ? SAME_INSTANT : -SAME_INSTANT)
  const later = isAcross ? second : first
  if (later) takeBack(draft, [later.work])
  if (!isAcross || wasCutOff(first) || first.run.endReported) return

  const work = afresh(draft, first.work) as StartedWork
  const isNearlyDone =
    !work.run.paused && (draft.schedule.isOverrunning(work, work.run) || partDoneBy(draft, work, at) >= 0.5)
  if (!isNearlyDone && !isReported(work.run)) takeBack(draft, [work])
  if (!hasStarted(afresh(draft, work))) return
  if (isNearlyDone || isOvertaken(draft.schedule, work)) return endAt(draft, work, at)
  takeBackAfter(draft, work)
  interrupt(draft, work, at)
}

/** A step that is reported to run shows that the lower steps had ended by then, though nobody said when. */
function endLowerSteps(draft: Draft, work: Work, by: number): void {
  const order = draft.schedule.orderWith(work)
  for (const { number } of order) {
    const step = workOf(draft.floor, number)
    // Jobs of one step, or of none, are planned in turn, but may be done in any order.
    if (step.job.step === work.job.step) return
    if (!isPlaced(step)) continue
    const end = step.run ? draft.schedule.endOf(step, step.run) : Infinity
    if (step.run?.ended && end < by + SAME_INSTANT) continue
    // Steps may overlap, as when the first pallets go ahead, or be done out of turn, so two reports are both believed.
    if (step.run?.endReported ?? (step.run?.startReported && step.run.start > by)) continue
    const left = step.parts?.at(-1)?.ended
    if (!step.run && left && left.at > by - SAME_INSTANT) rejoin(draft, step)
    const present = afresh(draft, step)
    if (!hasStarted(present)) endUnseen(draft, present, by)
    else endAt(draft, present, present.run.startReported ? Math.max(by, present.run.start) : by)
  }
}

/** The run of a job that was at work by an instant, and was never seen to start. It gets what free time its machine had before that. */
function unseenRun(draft: Draft, work: PlacedWork, at: number): Run {
  const { schedule } = draft
  const order = schedule.orderWith(work)
  const before = (schedule.stints.get(machineOf(work)) ?? []).filter(({ run }) => run.start < at)
  const lowerEnds = order.map(({ run }) => run?.ended?.at ?? 0).filter((end) => end <= at)
  const earliest = Math.max(at - 60 * minutesAt(work, work.option), schedule.arrivalOf(order), ...lowerEnds)
  const start = Math.min(
    at,
    before.reduce((latest, { end }) => Math.max(latest, end), earliest),
  )
  return { ...runFrom(draft, work, start), changeover: 0 }
}

function endUnseen(draft: Draft, work: PlacedWork, at: number, endReported?: true): void {
  endAt(draft, { ...work, run: unseenRun(draft, work, at) }, at, endReported)
}

/** Whatever the plan had on a machine when another job was at work there cannot have been running. */
function clearFor(draft: Draft, work: PlacedWork, at: number): void {
  const [first] = stintsWithin(draft.schedule, machineOf(work), at, Infinity)
  if (!first) return
  takeBack(draft, [first.work])
  const other = afresh(draft, first.work)
  // One that was seen to start before that had ended by then.
  if (
    !wasCutOff(first) &&
    hasStarted(other) &&
    !other.run.ended &&
    !other.run.paused &&
    other.run.start < at
  ) {
    const planned = draft.schedule.hours.after(machineOf(other), other.run.since, other.run.left)
    endAt(draft, other, Math.min(at, planned))
  }
}

/**
 * Starts a job that is reported to have been under way at an instant, though nobody said since when. An earlier run
 * of it that was reported stays as a part.
 */
export function beginUnseen(draft: Draft, work: PlacedWork, at: number): void {
  const { run, parts = [] } = work
  const isPart = run?.ended && isReported(run) && run.start < at
  takeBack(draft, [work])
  draft.put({ ...afresh(draft, work), run: undefined, ...(isPart && { parts: [...parts, run] }) })
  open(draft, work, at, () => unseenRun(draft, work, at))
}

/** Starts a waiting job at an instant that was reported. */
export function begin(draft: Draft, work: PlacedWork, at: number): void {
  open(draft, work, at, () => ({ ...runFrom(draft, work, at), startReported: true }))
}

/** Gives a waiting job a run that was under way at an instant, once there is room for it. */
function open(draft: Draft, work: PlacedWork, at: number, runOf: () => Run): void {
  endLowerSteps(draft, work, at)
  vacate(draft, machineOf(work), at)
  const begun: StartedWork = { ...afresh(draft, work), notBefore: undefined, run: runOf() }
  const { schedule } = draft
  const laterOnMachine = (schedule.stints.get(machineOf(work)) ?? []).flatMap(({ run }) =>
    run.start > at || !run.ended ? Math.max(at, run.start) : [],
  )
  const laterInOrder = laterSteps(schedule, work)
    .flatMap(({ run }) => (run?.startReported ? run.start : run?.endReported ? (run.ended?.at ?? []) : []))
    .filter((instant) => instant > at)
  const next = [...laterOnMachine, ...laterInOrder].reduce((a, b) => Math.min(a, b), Infinity)
  draft.put(begun)
  // Later work has been reported, so it had ended by then.
  if (next < Infinity)
    endAt(draft, begun, Math.max(at, Math.min(next, draft.schedule.endOf(begun, begun.run))))
  draft.isRewound = true
}

/** Ends a job at an instant that was reported. */
export function end(draft: Draft, work: PlacedWork, at: number): void {
  if (hasStarted(work) && at > draft.schedule.endOf(work, work.run)) takeBackAfter(draft, work, at)
  else if (work.run && at < work.run.start) takeBack(draft, [work])
  endLowerSteps(draft, work, at)
  const present = afresh(draft, work)
  if (hasStarted(present)) return endAt(draft, present, at, true)
  clearFor(draft, present, at)
  endUnseen(draft, afresh(draft, work), at, true)
}
