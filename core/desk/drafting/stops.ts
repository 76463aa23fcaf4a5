import type { Stop } from '../../events/standing'
import { hasStarted } from '../floor/work'
import type { Draft } from './draft'
import { afresh, amend, reopen } from './runs'
import { isOvertaken, stintsWithin, takeBack, wasCutOff } from './taking-back'

export function covers({ machine, from, to }: Stop, name: string, instant: number): boolean {
  return machine === name && from <= instant && instant < (to ?? Infinity)
}

/** Gives the floor other downtime on one machine. The jobs that it has finished have then worked for more or fewer minutes. */
export function changeStops(draft: Draft, machine: string, stops: readonly Stop[]): void {
  const before = draft.schedule
  draft.change({ stops })
  const { hours } = draft.schedule
  for (const stint of before.stints.get(machine) ?? []) {
    const { start, ended, endReported } = stint.run
    if (!ended || !endReported || wasCutOff(stint)) continue
    const more = hours.between(machine, start, ended.at) - before.hours.between(machine, start, ended.at)
    if (Math.abs(more) > 1 / 60)
      amend(draft, stint.work, { ended: { ...ended, minutes: Math.max(0, ended.minutes + more) } })
  }
  draft.isRewound = true
}

/** Ends a machine's downtime at an instant, or withdraws that which had not begun by then. */
export function endStops(draft: Draft, ending: readonly Stop[], at: number): void {
  if (ending.length === 0) return
  const stops = draft.floor.stops.flatMap((stop) =>
    !ending.includes(stop) ? stop : at > stop.from ? { ...stop, to: at } : [],
  )
  changeStops(draft, ending[0].machine, stops)
}

/** A machine that starts a job is back, if it is still noted as down. */
export function noteWorking(draft: Draft, machine: string, at: number): void {
  const lasting = draft.floor.stops.filter(
    (stop) => covers(stop, machine, at) && stop.from < at && (stop.to ?? Infinity) > draft.now,
  )
  endStops(draft, lasting, at)
}

/** The first moment after an instant at which a machine is known to have been in order. */
export function knownBack({ schedule, floor }: Draft, machine: string, after: number): number | null {
  const starts = (schedule.stints.get(machine) ?? []).flatMap(({ run }) =>
    run.startReported ? run.start : [],
  )
  const returns = floor.returns.flatMap((back) => (back.machine === machine ? back.at : []))
  const later = [...starts, ...returns].filter((instant) => instant > after)
  return later.length > 0 ? later.reduce((a, b) => Math.min(a, b)) : null
}

/** Takes back what a machine was assumed to do in a time for which it turns out to have stood still. Gives whether there was any. */
export function unassume(draft: Draft, machine: string, from: number, to: number): boolean {
  const first = from < to ? stintsWithin(draft.schedule, machine, from, to).at(0) : undefined
  if (!first || wasCutOff(first)) return false
  if (first.run.start >= from) takeBack(draft, [first.work])
  const work = afresh(draft, first.work)
  if (hasStarted(work) && !work.run.endReported && !isOvertaken(draft.schedule, work)) reopen(draft, work)
  draft.isRewound = true
  return true
}
