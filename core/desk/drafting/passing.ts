import type { Run, SetUp, Stop } from '../../events/standing'
import { familyOf, hasStarted, isWaiting, machineOf, minutesAt, type PlacedWork } from '../floor/work'
import { SAME_INSTANT } from '../timing/hours'
import type { Draft } from './draft'

/**
 * Brings a floor up to the present. Each stretch of time runs by the shifts and changeovers that held then, so an
 * edit changes only what comes after it.
 */
export function catchUp(draft: Draft, now: number): void {
  const { shops } = draft.setting
  if (draft.floor.asOf === 0)
    draft.change({ asOf: now, openedAt: now, shop: shops[shops.length - 1].version })
  for (const { version, since } of shops) {
    if (version <= draft.floor.shop) continue
    runAsPlanned(draft, Math.min(now, Math.max(since, draft.floor.asOf)))
    noteProgress(draft)
    draft.change({ shop: version })
  }
  runAsPlanned(draft, now)
  noteListedMachines(draft)
}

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
  const goOn = (work: PlacedWork, run: Run, end: number): void => {
    const isOver = end < until + SAME_INSTANT
    if (schedule.habitOf(machineOf(work))?.ends) {
      if (isOver || schedule.isOverrunning(work, run)) hold(work)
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
    if (isDue) hold(work)
    if (work.notBefore !== undefined) draft.put({ ...work, notBefore: undefined })
  }
  // Work that runs as planned leaves the plan of the rest as it was.
  draft.change({ asOf: until }, draft.isRewound || held.machines.size > 0 ? undefined : timing)
  draft.isRewound = false
}

/** Writes down how far each running job has come, so that only its rest is timed by new shifts. */
function noteProgress(draft: Draft): void {
  const { schedule, now } = draft
  for (const work of schedule.floor.jobs.values()) {
    if (!hasStarted(work) || work.run.ended || work.run.paused) continue
    const { run } = work
    const worked = schedule.hours.workedBy(machineOf(work), run, now)
    draft.put({
      ...work,
      run: { ...run, since: now, worked, left: Math.max(0, run.worked + run.left - worked) },
    })
  }
}

/** An edit of a machine's family or backlog counts from now. A backlog keeps the machine from other work. */
function noteListedMachines(draft: Draft): void {
  const { schedule, now, floor } = draft
  const noted = new Map(floor.setUps.map((setUp) => [setUp.machine, setUp]))
  const stops: Stop[] = [...floor.stops]
  const edited = draft.setting.machines.flatMap(({ name: machine, family, backlog, retired }): SetUp[] => {
    const listed = noted.get(machine)?.listed ?? { backlog: 0 }
    if (retired || (listed.family === family && listed.backlog === backlog)) return []
    const to = schedule.hours.after(machine, now, backlog - listed.backlog)
    if (to > now && to < Infinity)
      stops.push({ id: nextStopId(stops), machine, from: now, to, reason: 'Its backlog', planned: true })
    const isNew = family !== undefined && family !== listed.family
    return [
      {
        machine,
        since: now,
        family: isNew ? family : schedule.setUpFor(machine),
        listed: { family, backlog },
      },
    ]
  })
  if (edited.length === 0) return
  for (const setUp of edited) noted.set(setUp.machine, setUp)
  draft.change({ setUps: [...noted.values()], stops })
}

export function nextStopId(stops: readonly Stop[]): number {
  return 1 + Math.max(0, ...stops.map(({ id }) => id))
}
