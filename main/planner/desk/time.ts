import { z } from 'zod'
import { isPlaced } from '../../../core/desk/floor/work'
import { queueOf } from '../../../core/desk/reports/queue'
import type { Schedule } from '../../../core/desk/timing/schedule'
import { InputError } from '../../../core/problem/input-error'
import { formatWall } from '../../../core/words/wall-time'
import type { Context } from '../context'
import { clockStandsAt, saveClockStandsAt } from '../data/shop-settings'
import { notifyingOnce } from '../events/notifying-once'
import { act, WriteSeries } from './action'
import { requested, wallSchema } from './inputs'
import { presentFloor } from './open-floor'

/** Moves a controlled clock to a wall time. With `assign`, each queued order is assigned at the moment it arrives. */
async function playTo(context: Context, wall: number, { assign = false } = {}): Promise<void> {
  const series = new WriteSeries(context)
  for (let isThere = false; !isThere;) {
    if (assign) while ((await series.perform({ kind: 'assignQueue' })).left > 0);
    const { present } = await presentFloor(context)
    const next = assign ? (queueOf(present.schedule).expected[0]?.[0].job.arrival ?? Infinity) : Infinity
    isThere = next > wall
    context.store.write((transaction) =>
      saveClockStandsAt(transaction, Math.max(present.wallNow, Math.min(next, wall))),
    )
  }
  context.notify('today')
}

/** The first wall time from this one on at which an order arrives, or a machine that has work is open. */
function nextActivity(schedule: Schedule, wall: number): number {
  const { setting, stints, hours } = schedule
  const [from, { arrived, expected }] = [setting.zone.instantOf(wall), queueOf(schedule)]
  const openings = setting.machines
    .filter(({ name }) => schedule.lineOf(name).length > 0 || stints.get(name)?.some(({ run }) => !run.ended))
    .map(({ name }) => hours.nextOpen(name, from))
  const arrivals = [...arrived.slice(0, 1), ...expected.slice(0, 1)].map((order) => schedule.arrivalOf(order))
  return schedule.wallOrNull(Math.max(from, Math.min(...openings, ...arrivals))) ?? wall
}

export const setTimeSchema = requested.extend({
  to: wallSchema.optional(),
  minutes: z.number().min(0).max(1e6).default(0),
  assign: z.boolean().default(false),
  /** Whether to go on from there, over any time in which nothing can happen. */
  skipIdle: z.boolean().default(false),
})

/** Takes control of the clock, or moves it forward. `play` lets the time pass. */
export async function setTime(
  context: Context,
  { request, to, minutes, assign, skipIdle }: z.output<typeof setTimeSchema>,
  play = playTo,
): Promise<{ now: number }> {
  // The goal is settled once, so that a repeated request does not move the clock further.
  const goal = await act(context, { request }, () => (action) => {
    const [{ desk }, { now, transaction }] = [action.open, action]
    const { wallNow, floor, setting, schedule } = desk.present(now.instant)
    const wall = to ?? Math.round(wallNow + 60 * minutes)
    if (clockStandsAt(transaction) === null && [...floor.jobs.values()].some(isPlaced))
      throw new InputError(
        "This shop follows the computer's clock, and has work under way.",
        'Try the sample shop, whose clock can be played.',
      )
    if (wall < wallNow && desk.revision > 0)
      throw new InputError(
        `The clock stands at ${formatWall(setting.zone.wallOf(now.instant))}, and cannot go back.`,
        'Give a later time.',
      )
    // Time that is played through, with arrivals or reports on the way, is no silence.
    const jumps = !assign && play === playTo
    if (jumps) action.perform({ kind: 'jump', to: wall })
    saveClockStandsAt(transaction, jumps ? wall : Math.min(wall, wallNow))
    return skipIdle ? nextActivity(schedule, wall) : wall
  })
  await notifyingOnce(context, (quiet) => play(quiet, goal, { assign }))
  return { now: goal }
}
