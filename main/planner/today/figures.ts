import type { DaySummary, Now } from '../../../core/desk/day/events'
import type { HindsightFigures } from '../../../core/desk/reports/hindsight'
import { summaryOf } from '../../../core/desk/reports/summary'
import type { Context } from '../context'
import { openDay, type OpenDay } from './open-day'
import { nowOf } from './working-date'

export function hindsightOf({ desk, hindsight }: OpenDay, now: Now): HindsightFigures {
  return hindsight.figures(desk.scheduler.status(desk.state, now))
}

export function summarySoFar(open: OpenDay, now: Now): DaySummary {
  return summaryOf(open.desk, hindsightOf(open, now), now)
}

/** The open day once a worker has looked back over it. It may have moved on meanwhile. */
export async function settledDay(context: Context): Promise<OpenDay> {
  const open = openDay(context)
  const { desk, hindsight } = open
  const status = desk.scheduler.status(desk.state, nowOf(context))
  if (hindsight.figures(status).settled) return open
  const { revision } = desk
  hindsight.remember(await context.runTask('today.lookBack', hindsight.daySoFar(status)), revision)
  return openDay(context)
}
