import { DAY_SECONDS } from '../../../core/calendar/zone'
import type { ClockCommand } from '../../../core/desk/commands/decide'
import { familyOf, isDone, minutesAt, type PlacedWork } from '../../../core/desk/floor/work'
import { queueOf } from '../../../core/desk/reports/queue'
import type { Schedule } from '../../../core/desk/timing/schedule'
import { mixHash, seededRandom } from '../../../core/problem/random'
import type { Context } from '../context'
import { saveClockStandsAt } from '../data/shop-settings'
import { WriteSeries } from '../desk/action'
import { presentFloor } from '../desk/open-floor'
import { BREAKDOWNS, realMinutes } from './shop-files'

/** Something that will happen at an instant, if nothing else comes first. Without a command, it is only worth a look. */
interface Happening {
  at: number
  command?: ClockCommand
}

/**
 * Moves the sample's clock to a wall time, while its floor works by the lists and reports as a real one would. The
 * floor keeps no state of its own, so it follows whatever a person changes or undoes, and plays the same after a restart.
 */
export async function playFloor(context: Context, wall: number, { assign = false } = {}): Promise<void> {
  const series = new WriteSeries(context)
  for (;;) {
    const { schedule, now, wallNow, setting } = (await presentFloor(context)).present
    const happenings = [
      ...ends(schedule),
      ...breakdowns(schedule),
      ...(assign ? arrivals(schedule) : []),
      ...starts(schedule),
    ]
    const due = happenings.find(({ at }) => at <= now)?.command
    if (due) await series.perform(due)
    else if (wallNow >= wall) return context.notify('today')
    else {
      const next = Math.min(setting.zone.instantOf(wall), ...happenings.map(({ at }) => Math.ceil(at)))
      context.store.write((transaction) => saveClockStandsAt(transaction, schedule.wall(next)))
    }
  }
}

/** A job's real run time is drawn from its number and its machine, and so is the same whenever it is asked for. */
function ends(schedule: Schedule): Happening[] {
  return [...schedule.stints].flatMap(([machine, stints]) =>
    stints
      .filter(({ run }) => !run.ended && !run.paused)
      .map(({ work, run }): Happening => {
        const random = seededRandom(mixHash(work.number, run.option))
        const left = run.changeover + realMinutes(random, minutesAt(work, run.option)) - run.worked
        const at = 60 * Math.ceil(Math.floor(schedule.hours.after(machine, run.since, left)) / 60)
        return {
          at,
          command: { kind: 'finish', job: work.number, at: schedule.wall(Math.min(at, schedule.now)) },
        }
      }),
  )
}

function breakdowns(schedule: Schedule): Happening[] {
  const { now, setting, floor } = schedule
  const today = Math.floor(schedule.wall(now) / DAY_SECONDS)
  const weekday = (new Date(1000 * schedule.wall(now)).getUTCDay() + 6) % 7
  return BREAKDOWNS.flatMap(({ day, machine, minute, minutes, reason }): Happening[] => {
    const from = (today + ((day - weekday + 7) % 7)) * DAY_SECONDS + 60 * minute
    const at = setting.zone.instantOf(from)
    const isKnown = setting.machines.some(({ name, retired }) => name === machine && !retired)
    const isDown = floor.stops.some(
      (stop) => stop.machine === machine && stop.from <= at && (stop.to ?? Infinity) >= at,
    )
    if (at < now || !isKnown || isDown) return []
    return [{ at, command: { kind: 'down', machine, to: from + 60 * minutes, reason } }]
  })
}

/** An order that comes without a due time is promised one. Those that have one go first, so that the promise counts them. */
function arrivals(schedule: Schedule): Happening[] {
  const { arrived, expected, isBlocked } = queueOf(schedule)
  const ready = arrived.filter((order) => !isBlocked(order))
  if (ready.length === 0) return expected.slice(0, 1).map((order) => ({ at: schedule.arrivalOf(order) }))
  const dated = ready.filter(([{ job }]) => job.due !== undefined)
  const [[first]] = dated.length > 0 ? dated : ready
  const command: ClockCommand =
    dated.length === ready.length
      ? { kind: 'assignQueue' }
      : { kind: 'assign', order: first.number, promise: dated.length === 0 }
  return [{ at: schedule.now, command }]
}

/** Each free machine takes the first job on its list that is there. */
function starts(schedule: Schedule): Happening[] {
  const { now, setting, stints, hours } = schedule
  const running = [...stints.values()].flat().filter(({ run }) => !run.ended)
  const isThere = (work: PlacedWork): boolean => {
    const order = schedule.orderWith(work)
    const tool = setting.tools ? familyOf(work) : undefined
    return (
      order.slice(0, order.indexOf(work)).every(isDone) &&
      Math.max(work.job.arrival ?? 0, work.job.earliest ?? 0) <= schedule.wall(now) &&
      !running.some((other) => tool !== undefined && familyOf(other.work) === tool)
    )
  }
  return setting.machines.flatMap(({ name }): Happening[] => {
    const next = !stints.get(name)?.some(({ run }) => !run.ended) && schedule.lineOf(name).find(isThere)
    return next
      ? [{ at: Math.round(hours.nextOpen(name, now)), command: { kind: 'start', job: next.number } }]
      : []
  })
}
