import { DayState } from '../../../core/allocation/desk/day-state'
import type { DaySummary } from '../../../core/events/events'
import { Timeline } from '../../../core/events/timeline'
import { mapped, type Sliced } from '../../../core/problem/sliced'
import type { Reader } from '../../store/store'
import { atOpenDay } from '../allocation/open-day'
import type { Context } from '../context'
import type { Namer } from '../data/machines'
import { claimLabel } from '../data/past-days'
import { isOnClock } from '../data/shop-settings'
import { atFloor } from '../desk/open-floor'
import { readEvents, readJobs, type StoredEvent } from '../events/stored-events'

export interface LoggedDay {
  id: number
  /** Its date, with "(2)" for the second day of one date. */
  label: string
  open: boolean
  clock: boolean
}

/** Oldest first. */
export function loggedDays(reader: Reader): LoggedDay[] {
  const taken = new Set<string>()
  const rows = reader.all<{ id: number; date: string; opening: number | null }>(
    'SELECT id, date, opening FROM desk_days ORDER BY id',
  )
  return rows.map(({ id, date, opening }, place) => ({
    id,
    label: claimLabel(taken, date),
    open: place === rows.length - 1,
    clock: opening !== null,
  }))
}

/** A day's events, and the state in which they left it. */
export function* foldDay(
  reader: Reader,
  day: number,
  nameOf: Namer,
): Sliced<{ events: StoredEvent[]; state: DayState }> {
  const events = yield* readEvents(reader, { day }, nameOf)
  const jobs = yield* readJobs(reader, events, nameOf)
  const state = new DayState(jobs, [])
  yield* mapped(new Timeline(events).inForce(), (record) => state.apply(record))
  return { events, state }
}

/** How a closed day ended. */
export function closingSummary(reader: Reader, day: number, nameOf: Namer): DaySummary | undefined {
  const last = reader.get<{ kind: string; detail: string }>(
    'SELECT kind, detail FROM events WHERE day = ? ORDER BY id DESC LIMIT 1',
    [day],
  )
  if (last?.kind !== 'closed') return undefined
  const summary: DaySummary = JSON.parse(last.detail).summary
  return {
    ...summary,
    machines: summary.machines.map((machine) => ({ ...machine, name: nameOf(machine.name) })),
  }
}

/** Reads much of the log in slices. It takes a turn at the desk, so that all of it is of one moment. */
export function readLog<Result>(context: Context, read: () => Sliced<Result>): Promise<Result> {
  return isOnClock(context.store) ? atFloor(context, read) : atOpenDay(context, read)
}
