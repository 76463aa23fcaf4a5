import { z } from 'zod'
import { isPlaced } from '../../../core/desk/floor/work'
import { queueOf } from '../../../core/desk/reports/queue'
import { InputError } from '../../../core/problem/input-error'
import { formatWall } from '../../../core/words/wall-time'
import type { Context } from '../context'
import { clockStandsAt, saveClockStandsAt } from '../data/shop-settings'
import { useCase } from '../use-case'
import { notifyingOnce } from '../events/notifying-once'
import { act, WriteSeries } from './action'
import { requested, wallSchema } from './inputs'
import { presentFloor } from './open-floor'

/** Moves a controlled clock to a wall time. With `assign`, each queued order is assigned at the moment it arrives. */
export async function playTo(context: Context, wall: number, { assign = false } = {}): Promise<void> {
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

export const timeUseCases = {
  /** Takes control of the clock, or moves it forward. */
  'clock.setTime': useCase(
    requested.extend({
      to: wallSchema.optional(),
      minutes: z.number().min(0).max(1e6).default(0),
      assign: z.boolean().default(false),
    }),
    async (context, { request, to, minutes, assign }) => {
      // The goal is settled once, so that a repeated request does not move the clock further.
      const goal = await act(context, { request }, () => ({ open: { desk }, now, transaction }) => {
        const { wallNow, floor, setting } = desk.present(now.instant)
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
        saveClockStandsAt(transaction, Math.min(wall, wallNow))
        return wall
      })
      await notifyingOnce(context, (quiet) => playTo(quiet, goal, { assign }))
      return { now: goal }
    },
  ),
}
