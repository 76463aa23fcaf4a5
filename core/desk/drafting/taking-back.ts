import type { Run } from '../../events/standing'
import { hasStarted, machineAt, machineOf, runsOf, type StartedWork, type Work } from '../floor/work'
import type { Stint } from '../timing/begun'
import { SAME_INSTANT } from '../timing/hours'
import type { Schedule } from '../timing/schedule'
import type { Draft } from './draft'

export const isReported = ({ startReported, endReported, confirmed }: Run): boolean =>
  Boolean(startReported ?? endReported ?? confirmed)

/** Whether a person ended the stint, by moving the job's rest or by cancelling it. */
export const wasCutOff = ({ work, run }: Stint): boolean => run !== work.run || work.cancelled === true

export function laterSteps(schedule: Schedule, work: Work): readonly Work[] {
  const order = schedule.orderWith(work)
  return order.slice(order.findIndex(({ number }) => number === work.number) + 1)
}

/** The other jobs' stints that come after a job's present run on its machine. */
export function stintsAfter(schedule: Schedule, work: StartedWork): Stint[] {
  const stints = schedule.stints.get(machineOf(work)) ?? []
  return stints.slice(stints.findIndex(({ run }) => run === work.run) + 1)
}

/** Whether a report of a later step, or of a later job on its machine, shows that the job is behind us. */
export function isOvertaken(schedule: Schedule, work: StartedWork): boolean {
  return (
    stintsAfter(schedule, work).some((stint) => stays(schedule, stint)) || hasFirmLaterStep(schedule, work)
  )
}

/** Whether a report of the stint, or of a later step of its order, keeps it from being taken back. */
function stays(schedule: Schedule, stint: Stint): boolean {
  return wasCutOff(stint) || isReported(stint.run) || hasFirmLaterStep(schedule, stint.work)
}

function hasFirmLaterStep(schedule: Schedule, work: Work): boolean {
  return laterSteps(schedule, work).some((step) => step.parts !== undefined || runsOf(step).some(isReported))
}

/**
 * Puts jobs that had only been assumed to run back at the head of their lines, with all that was assumed to follow
 * them. They may run again from when they did. What a report has since confirmed stays.
 */
export function takeBack(draft: Draft, works: readonly Work[]): void {
  const { schedule } = draft
  const taken = new Set<number>()
  /** By machine: the place from which its stints have been taken back. */
  const cuts = new Map<string, number>()
  const pending = [...works]
  for (let work = pending.pop(); work; work = pending.pop()) {
    if (!work.run || taken.has(work.number)) continue
    const machine = machineAt(work, work.run.option)
    const stints = schedule.stints.get(machine) ?? []
    const place = stints.findIndex((stint) => stint.run === work.run)
    const following = stints.slice(place, cuts.get(machine))
    if (following.some((stint) => stays(schedule, stint))) continue
    cuts.set(machine, place)
    for (const stint of following) {
      taken.add(stint.work.number)
      pending.push(...laterSteps(schedule, stint.work))
    }
  }
  const lines = Array.from(cuts, ([machine, place]) => {
    const back = (schedule.stints.get(machine) ?? []).slice(place)
    return { machine, back, waiting: schedule.lineOf(machine) }
  })
  for (const { machine, back, waiting } of lines) {
    for (const { work, run } of back) draft.put({ ...work, run: undefined, notBefore: run.start })
    draft.setLine(
      machine,
      [...back.map(({ work }) => work), ...waiting].map(({ number }) => number),
    )
  }
  draft.isRewound = true
}

/**
 * Takes back what was assumed to follow a job, on its machine and in its order. A later step that was assumed to be
 * over before an instant at which the job was still worked on has yet to run, whatever its machine has done since.
 */
export function takeBackAfter(draft: Draft, work: StartedWork, workedAt = 0): void {
  const { schedule } = draft
  const later = laterSteps(schedule, work)
  takeBack(draft, [...stintsAfter(schedule, work).map((stint) => stint.work), ...later])
  if (hasFirmLaterStep(schedule, work)) return
  const steps = later.flatMap(({ number }) => draft.floor.jobs.get(number) ?? [])
  const first = steps.findIndex(({ run }) => run?.ended && run.ended.at <= workedAt)
  if (first < 0) return
  for (const step of steps.slice(first).filter(hasStarted)) {
    draft.put({ ...step, run: undefined })
    draft.putLast(step.number, machineOf(step))
  }
}

/** The stints of a machine that reach into the time from one instant to another, without those of one job's present run. */
export function stintsWithin(
  schedule: Schedule,
  machine: string,
  from: number,
  to: number,
  but?: Work,
): Stint[] {
  return (schedule.stints.get(machine) ?? []).filter(
    ({ run, end }) => run !== but?.run && end > from + SAME_INSTANT && run.start < to - SAME_INSTANT,
  )
}
