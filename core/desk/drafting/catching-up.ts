import type { SetUp, Stop } from '../../events/standing'
import { shopAt } from '../floor/setting'
import { hasStarted, machineOf } from '../floor/work'
import { FloorHours } from '../timing/hours'
import type { Draft } from './draft'
import { forgetHabit } from './habits'
import { nextStopId, runAsPlanned } from './passing'
import { hold, isLongSilence, runThrough, settleSilences, silenceOn } from './silence'
import { unassume } from './stops'

/**
 * The working minutes for which a machine's report is waited for, by judgement: two shifts where it has reported before,
 * and two hours where it was only taken to do as the others do.
 */
const PATIENCE = { shown: 960, presumed: 120 }

/**
 * Brings a floor up to the present. Each stretch of time runs by the shifts and changeovers that held then, so an
 * edit changes only what comes after it.
 */
export function catchUp(draft: Draft, now: number): void {
  const { shops, isControlled } = draft.setting
  if (draft.floor.asOf === 0)
    draft.change({ asOf: now, openedAt: now, shop: shops[shops.length - 1].version })
  if (!isControlled && isLongSilence(draft, now)) hold(draft, silenceOn(draft, draft.floor.asOf, now))
  for (const { version, since } of shops) {
    if (version <= draft.floor.shop) continue
    runAsPlanned(draft, Math.min(now, Math.max(since, draft.floor.asOf)))
    noteProgress(draft, undoHolidays(draft, version))
    draft.change({ shop: version })
  }
  runAsPlanned(draft, now)
  settleSilences(draft)
  stopWaiting(draft)
  noteListedMachines(draft)
}

/**
 * An edit that closes a date which has passed is about the past. Takes back what was assumed from then on, and gives
 * the machines for which it did.
 */
function undoHolidays(draft: Draft, version: number): Set<string> {
  const { schedule, setting, floor } = draft
  const [before, after] = [floor.shop, version].map((each) => shopAt(setting, each).shifts)
  const known = new Set(before.map((row) => JSON.stringify(row)))
  const dates = after
    .flatMap((row) =>
      typeof row.days === 'string' && !row.hours && !known.has(JSON.stringify(row)) ? row.days : [],
    )
    .map((date) => [0, 86_400].map((seconds) => setting.zone.instantOf(Date.parse(date) / 1000 + seconds)))
    .filter(([, to]) => to <= draft.now)
    .sort(([a], [b]) => a - b)
  const machines = new Set<string>()
  if (dates.length === 0) return machines
  const [was, is] = [before, after].map((shifts) => new FloorHours(setting.zone, shifts, [], dates[0][0]))
  for (const machine of schedule.stints.keys())
    for (const [from, to] of dates)
      if (
        is.between(machine, from, to) < was.between(machine, from, to) &&
        unassume(draft, machine, from, to)
      )
        machines.add(machine)
  return machines
}

/**
 * A machine that has long kept the plan waiting no longer counts as reporting. If it never did report, it has run
 * as planned like any other. If it did, nobody knows whether it has fallen silent or idle, and the desk asks.
 */
function stopWaiting(draft: Draft): void {
  for (const { machine, since, minutes } of draft.floor.awaited) {
    const presumed = draft.schedule.habitOf(machine)?.presumed
    if (minutes < (presumed ? PATIENCE.presumed : PATIENCE.shown)) continue
    const silence = silenceOn(draft, since, draft.now, machine)
    if (presumed) runThrough(draft, silence, [machine])
    else hold(draft, silence)
    forgetHabit(draft, machine)
  }
}

/** Writes down how far each running job has come, so that only its rest is timed by new shifts. */
function noteProgress(draft: Draft, but: ReadonlySet<string>): void {
  const { schedule, now } = draft
  for (const work of schedule.floor.jobs.values()) {
    if (!hasStarted(work) || work.run.ended || work.run.paused || but.has(machineOf(work))) continue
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
