import type { ClockDesk } from '../../../core/desk/desk'
import { isPlaced } from '../../../core/desk/floor/work'
import { Schedule } from '../../../core/desk/timing/schedule'
import type { Sliced } from '../../../core/problem/sliced'
import type { Reader } from '../../store/store'
import type { Context } from '../context'
import { readFloor } from './open-floor'

/** A closed day is corrected by the reports of so many days after it, which keeps reading a year of them quick. */
const CORRECTING_DAYS = 30

/** The last closing of a day is the one in force, unless the day is open again. */
export function lastClosing(reader: Reader, day: number): { id: number; detail: string } | undefined {
  return reader.get(
    `SELECT id, detail FROM events WHERE day = ? AND kind = 'reported' ORDER BY id DESC LIMIT 1`,
    [day],
  )
}

/** A day's desk as its closing left it, or as it stands if it is the open one. */
function* deskOf(context: Context, day: number): Sliced<ClockDesk> {
  const isClosed = context.store.get('SELECT 1 FROM desk_days WHERE id > ?', [day]) !== undefined
  // The event after the report brings the floor up to the moment of closing.
  const before = isClosed ? (lastClosing(context.store, day)?.id ?? 0) + 2 : undefined
  return (yield* readFloor(context, day, { before })).desk
}

/** A closed day, with the starts and ends that were reported of it afterwards. */
export function* readClosedDay(
  context: Context,
  day: number,
): Sliced<{ desk: ClockDesk; schedule: Schedule }> {
  const desk = yield* deskOf(context, day)
  const { floor } = desk.state
  const correcting = context.store.all<{ day: number }>(
    `SELECT DISTINCT day FROM events WHERE day BETWEEN ? AND ? AND kind IN ('started', 'finished')
     AND detail ->> 'time' <= ? AND job IN (SELECT value FROM json_each(?))
     AND day IN (SELECT id FROM desk_days) ORDER BY day`,
    [
      day + 1,
      day + CORRECTING_DAYS,
      desk.setting.zone.wallOf(floor.asOf),
      JSON.stringify([...floor.jobs.keys()]),
    ],
  )
  const jobs = new Map(floor.jobs)
  for (const later of correcting)
    for (const { number, option, run, parts, share } of (yield* deskOf(
      context,
      later.day,
    )).state.floor.jobs.values()) {
      const work = jobs.get(number)
      // Work that ended after the closing belongs to a later day.
      if (work && isPlaced(work) && run?.ended && run.ended.at <= floor.asOf)
        jobs.set(number, { ...work, option, run, parts, share })
    }
  yield
  return { desk, schedule: new Schedule({ ...floor, jobs }, desk.setting, floor.asOf) }
}

/** The closed days that gave machines to jobs whose work before its opening the open day has been told of. */
export function daysCorrectedBy(reader: Reader, { state, timeline, setting }: ClockDesk): number[] {
  const [day, opened] = [state.day?.id ?? 0, setting.zone.wallOf(state.floor.openedAt)]
  const jobs = timeline
    .inForce()
    .flatMap(({ event }) =>
      (event.kind === 'started' || event.kind === 'finished') && (event.time ?? Infinity) <= opened
        ? event.job
        : [],
    )
  if (jobs.length === 0) return []
  return reader
    .all<{ day: number }>(
      `SELECT DISTINCT day FROM events WHERE day BETWEEN ? AND ? AND kind = 'assigned'
       AND job IN (SELECT value FROM json_each(?))`,
      [day - CORRECTING_DAYS, day - 1, JSON.stringify(jobs)],
    )
    .map((row) => row.day)
}
