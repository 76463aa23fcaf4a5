import type { Run, SetUp, Stop } from '../../events/standing'
import { hasStarted, isPlaced, machineOf, minutesAt } from '../floor/work'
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

/** Lets time pass: every job that the plan starts or ends by then is assumed to have done so. */
export function runAsPlanned(draft: Draft, until: number): void {
  if (until === draft.floor.asOf && until === draft.now && !draft.isRewound) return
  const { hasPaused } = draft.schedule
  draft.now = until
  if (hasPaused) draft.change({})
  const { schedule } = draft
  const { timing } = schedule
  for (const work of schedule.floor.jobs.values()) {
    if (!isPlaced(work) || work.run?.ended || work.run?.paused) continue
    const { start, end, changeover } = schedule.slotOf(work)
    if (!work.run && start > until - SAME_INSTANT) {
      if (work.notBefore !== undefined) draft.put({ ...work, notBefore: undefined })
      continue
    }
    const { option } = work
    const left = changeover + minutesAt(work, option)
    const run: Run = work.run ?? {
      option,
      start,
      changeover,
      since: start,
      worked: 0,
      left,
      ended: undefined,
    }
    const ended =
      end < until + SAME_INSTANT ? { at: Math.min(end, until), minutes: run.worked + run.left } : undefined
    if (ended || !work.run) draft.put({ ...work, notBefore: undefined, run: { ...run, ended } })
  }
  // Work that runs as planned leaves the plan of the rest as it was.
  draft.change({ asOf: until }, draft.isRewound ? undefined : timing)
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
      stops.push({ id: nextStopId(stops), machine, from: now, to, reason: 'Its backlog' })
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
