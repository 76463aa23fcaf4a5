import type { Silence } from '../../events/standing'
import type { Floor } from '../floor/floor'
import { hasStarted, isDone, isPlaced, machineAt, machineOf, type PlacedWork, type Work } from '../floor/work'
import { restOf } from '../timing/begun'
import type { Schedule } from '../timing/schedule'
import { Draft } from './draft'
import { runAsPlanned } from './passing'
import { afresh, amend, endAt } from './runs'
import { isReported, takeBack } from './taking-back'

const DAY = 86_400
/**
 * A silence is long once a machine with work was open in so many whole days of it. A long weekend has three, even in
 * a shop that has entered no shifts, and a week's holiday has at least four.
 */
const LONG_DAYS = 4

function isLong(schedule: Schedule, machines: Iterable<string>, from: number, to: number): boolean {
  const hours = schedule.hoursFrom(from)
  return [...new Set(machines)].some((machine) => {
    let days = 0
    for (let day = from; day + DAY <= to && days < LONG_DAYS; day += DAY)
      if (hours.between(machine, day, day + DAY) > 0) days++
    return days === LONG_DAYS
  })
}

function unfinished({ jobs }: Floor): PlacedWork[] {
  return [...jobs.values()].filter(isPlaced).filter((work) => !isDone(work))
}

/** Whether the time from the floor's moment up to an instant is too long to be taken as having run to plan. */
export function isLongSilence({ floor, schedule }: Draft, to: number): boolean {
  return (
    to - floor.asOf >= LONG_DAYS * DAY && isLong(schedule, unfinished(floor).map(machineOf), floor.asOf, to)
  )
}

/** The work that is open now, to be run from `from` on if it turns out that it did. */
export function silenceOn({ floor }: Draft, from: number, to: number, machine?: string): Silence {
  const jobs = unfinished(floor).map(({ number, option, rank, run }) => ({ number, option, rank, run }))
  return { from, to, machine, jobs }
}

/** Takes the shop, or one machine, to have stood still through a silence, and keeps that as a question. */
export function hold(draft: Draft, silence: Silence): void {
  const { schedule, now } = draft
  for (const work of unfinished(draft.floor)) {
    if (!work.run || work.run.paused || (silence.machine ?? machineOf(work)) !== machineOf(work)) continue
    const worked = schedule.hours.workedBy(machineOf(work), work.run, now)
    amend(draft, work, { since: silence.to, worked, left: restOf(work, work.run, worked) })
  }
  draft.now = silence.to
  const awaited = silence.machine === undefined ? [] : draft.floor.awaited
  draft.change({ asOf: silence.to, awaited, silences: [...draft.floor.silences, silence] })
}

/** Lets the silences pass as planned which shifts or downtime, entered since, have made short, and drops those that reports have filled. */
export function settleSilences(draft: Draft): void {
  for (const silence of draft.floor.silences) {
    if (unheardOf(draft.floor, silence).length === 0) {
      drop(draft, silence)
      continue
    }
    const machines = silence.jobs.flatMap(({ number, option }) => {
      const work = draft.floor.jobs.get(number)
      return work ? machineAt(work, option) : []
    })
    if (silence.machine !== undefined || isLong(draft.schedule, machines, silence.from, silence.to)) continue
    drop(draft, silence)
    runThrough(draft, silence, [])
  }
}

export function drop(draft: Draft, silence: Silence): void {
  draft.change({ silences: draft.floor.silences.filter((each) => each !== silence) })
}

/** Whether a job is as it was when a silence began, but for what has been assumed of it since. */
function isUnheardOf(
  { run, parts, cancelled }: Work,
  then: Silence['jobs'][number],
  { from, to }: Silence,
): boolean {
  if (cancelled || parts?.some(({ ended }) => (ended?.at ?? 0) > from)) return false
  if (!run) return true
  if (run.endReported || (run.ended && run.ended.at <= from)) return false
  if (!isReported(run)) return true
  return run.start === then.run?.start && (!run.confirmed || run.since === to || run.since === then.run.since)
}

/** The jobs of a silence of which nothing has been reported since. */
export function unheardOf({ jobs }: Floor, silence: Silence): Work[] {
  return silence.jobs.flatMap((then) => {
    const work = jobs.get(then.number)
    return work && isUnheardOf(work, then, silence) ? work : []
  })
}

/**
 * Runs the plan that held when a silence began through it, and gives the jobs those runs. What has been reported since
 * stays. The machines that `failedToReport` are assumed to have worked, whatever their habits.
 */
export function runThrough(draft: Draft, silence: Silence, failedToReport: readonly string[]): void {
  const { floor, schedule, setting, now } = draft
  const { from, to } = silence
  const unheard = new Set(unheardOf(floor, silence).map(({ number }) => number))
  const standings = new Map(silence.jobs.map((then) => [then.number, then]))
  const jobs = new Map<number, Work>()
  for (const order of schedule.orders.values())
    for (const work of order) {
      const { option, rank, run } = standings.get(work.number) ?? work
      const notBefore = Math.max(from, schedule.arrivalOf(order))
      if (unheard.has(work.number)) jobs.set(work.number, { ...work, option, rank, run, notBefore })
      else if (work.run && work.run.start < to) jobs.set(work.number, work)
      else break
    }
  const habits = floor.habits.filter(({ machine }) => !failedToReport.includes(machine))
  const then = new Draft({ ...floor, jobs, habits, asOf: from }, setting, from, draft.nextJob)
  runAsPlanned(then, to)

  const ran = [...then.floor.jobs.values()].filter(hasStarted).filter(({ number }) => unheard.has(number))
  const since = [...new Set(ran.map(machineOf))].flatMap((machine) => schedule.stints.get(machine) ?? [])
  takeBack(
    draft,
    [...since.map(({ work }) => work), ...ran.map((work) => afresh(draft, work))].filter(
      ({ run }) => run && run.start >= to,
    ),
  )
  for (const work of ran)
    draft.put({ ...afresh(draft, work), option: work.option, run: work.run, notBefore: undefined })
  for (const work of ran.filter(({ run }) => !run.ended)) {
    const next = draft.schedule.stints.get(machineOf(work))?.find(({ run }) => run.start > work.run.start)
    if (next) endAt(draft, afresh(draft, work), next.run.start)
  }
  draft.isRewound = true
  runAsPlanned(draft, now)
}
