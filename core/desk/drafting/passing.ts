import type { Awaiting, Run, Stop } from '../../events/standing'
import { familyOf, hasStarted, isWaiting, machineOf, minutesAt, type PlacedWork } from '../floor/work'
import { SAME_INSTANT } from '../timing/hours'
import type { Schedule } from '../timing/schedule'
import type { Draft } from './draft'

/** Of the time between two actions, only so much counts against a machine: in a shop without shifts, the rest may be night. */
const MOST_UNATTENDED_MINUTES = 240

/**
 * Lets time pass: every job that the plan starts or ends by then is assumed to have done so. What a machine would
 * have reported is held back instead, with all that waits for it.
 */
export function runAsPlanned(draft: Draft, until: number): void {
  if (until === draft.floor.asOf && until === draft.now && !draft.isRewound) return
  const { hasPaused } = draft.schedule
  draft.now = until
  if (hasPaused) draft.change({})
  const { schedule } = draft
  const { timing, floor, setting } = schedule
  const held = {
    machines: new Set<string>(),
    orders: new Set<number>(),
    tools: new Set<string | undefined>(),
  }
  const hold = (work: PlacedWork): void => {
    held.machines.add(machineOf(work))
    held.orders.add(work.order)
    if (setting.tools && familyOf(work)) held.tools.add(familyOf(work))
  }
  const expected = new Map<string, { at: number; grace: number }>()
  const goOn = (work: PlacedWork, run: Run, end: number): void => {
    const isOver = end < until + SAME_INSTANT
    if (schedule.habitOf(machineOf(work))?.ends) {
      if (isOver || schedule.isOverrunning(work, run)) {
        const at = schedule.hours.after(machineOf(work), run.since, run.left)
        expected.set(machineOf(work), { at, grace: minutesAt(work, work.option) })
        hold(work)
      }
    } else if (isOver) run = { ...run, ended: { at: Math.min(end, until), minutes: run.worked + run.left } }
    if (run !== work.run) draft.put({ ...work, notBefore: undefined, run })
  }

  for (const work of floor.jobs.values())
    if (hasStarted(work) && !work.run.ended && !work.run.paused)
      goOn(work, work.run, schedule.endOf(work, work.run))
  for (const number of timing.turns) {
    const work = floor.jobs.get(number) as PlacedWork | undefined
    if (!work || !isWaiting(work)) continue
    const [machine, { start, end, changeover }] = [machineOf(work), schedule.slotOf(work)]
    const isDue = start <= until - SAME_INSTANT
    const isHeldUp =
      held.machines.has(machine) || held.orders.has(work.order) || held.tools.has(familyOf(work))
    if (isDue && !isHeldUp && !schedule.habitOf(machine)?.starts) {
      const { option } = work
      const left = changeover + minutesAt(work, option)
      goOn(work, { option, start, changeover, since: start, worked: 0, left, ended: undefined }, end)
      continue
    }
    if (isDue && !isHeldUp) expected.set(machine, { at: start, grace: 0 })
    if (isDue) hold(work)
    if (work.notBefore !== undefined) draft.put({ ...work, notBefore: undefined })
  }
  const isAwaiting = until > floor.asOf && expected.size + floor.awaited.length > 0
  const awaited = isAwaiting ? stillAwaited(schedule, expected, until) : floor.awaited
  // Work that runs as planned leaves the plan of the rest as it was.
  draft.change({ asOf: until, awaited }, draft.isRewound || held.machines.size > 0 ? undefined : timing)
  draft.isRewound = false
}

/**
 * Counts the working time for which machines have kept the plan waiting. `expected` has the instant at which each of
 * those that do so now should have reported, and the minutes of grace that it gets.
 */
function stillAwaited(
  schedule: Schedule,
  expected: ReadonlyMap<string, { at: number; grace: number }>,
  until: number,
): Awaiting[] {
  const { floor, hours } = schedule
  return Array.from(expected, ([machine, { at, grace }]) => {
    const before = floor.awaited.find((each) => each.machine === machine)
    const passed = Math.max(0, hours.between(machine, Math.max(at, floor.asOf), until))
    const counted = schedule.habitOf(machine)?.presumed ? passed : Math.min(passed, MOST_UNATTENDED_MINUTES)
    return { machine, since: before?.since ?? at, minutes: (before?.minutes ?? -grace) + counted }
  })
}

export function nextStopId(stops: readonly Stop[]): number {
  return 1 + Math.max(0, ...stops.map(({ id }) => id))
}
