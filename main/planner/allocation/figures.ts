import type { DaySummary, Now } from '../../../core/events/events'
import type { HindsightFigures } from '../../../core/allocation/desk/hindsight'
import { summaryOf } from '../../../core/allocation/desk/summary'
import type { Context } from '../context'
import { atDesk, readyDay, type OpenDay } from './open-day'
import { nowOf } from '../events/working-date'

export function hindsightOf({ desk, hindsight }: OpenDay, now: Now): HindsightFigures {
  return hindsight.figures(desk.scheduler.status(desk.state, now))
}

export function summarySoFar(open: OpenDay, now: Now): DaySummary {
  return summaryOf(open.desk, hindsightOf(open, now), now)
}

/** The open day once a worker has looked back over it. It may have moved on meanwhile. */
export async function settledDay(context: Context): Promise<OpenDay> {
  const unsettled = await atDesk(context, function* ({ desk, hindsight }) {
    const status = desk.scheduler.status(desk.state, nowOf(context))
    if (hindsight.figures(status).settled) return null
    return { hindsight, revision: desk.revision, day: yield* hindsight.daySoFar(status) }
  })
  unsettled?.hindsight.remember(await context.runTask('today.lookBack', unsettled.day), unsettled.revision)
  return readyDay(context)
}
