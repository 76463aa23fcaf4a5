import { z } from 'zod'
import { knownMachine } from '../../../core/desk/commands/downtime'
import { orderOf } from '../../../core/desk/floor/orders'
import { foresee } from '../../../core/desk/foresight/forecasts'
import { promisesOn } from '../../../core/desk/foresight/record'
import { guardStatus } from '../../../core/desk/placing/guard'
import { dayReport } from '../../../core/desk/reports/day-report'
import { findOrders, orderView } from '../../../core/desk/reports/order-view'
import { overviewOf } from '../../../core/desk/reports/overview'
import { reportedTimes } from '../../../core/desk/reports/reported-times'
import { lineJob, timelineRows } from '../../../core/desk/reports/timeline'
import type { OrderView } from '../../../core/desk/views/orders'
import type { ClockView } from '../../../core/desk/views/overview'
import type { TimelineView } from '../../../core/desk/views/timeline'
import { clockStandsAt, isOnClock } from '../data/shop-settings'
import { inSlices } from '../slices'
import { useCase } from '../use-case'
import { nameSchema, numberSchema } from '../events/inputs'
import { wallSchema } from './inputs'
import { presentFloor } from './open-floor'

const LONGEST_WINDOW_SECONDS = 370 * 86_400

const windowSchema = z
  .object({
    from: wallSchema,
    to: wallSchema,
    machines: z.array(nameSchema).max(10_000).optional(),
    pixels: z.number().min(1).max(20_000).default(1200),
  })
  .refine(
    ({ from, to }) => to > from && to - from <= LONGEST_WINDOW_SECONDS,
    'the window must end after it begins, and within a year',
  )

export const viewUseCases = {
  'clock.view': useCase(z.void(), async (context): Promise<ClockView> => {
    const { desk, present, now } = await presentFloor(context)
    const date = desk.dateOn(now)
    return {
      revision: desk.revision,
      day: desk.state.day?.id ?? null,
      date,
      overnight: date < now.date,
      controlled: clockStandsAt(context.store) !== null,
      ...desk.steps(),
      // Last, since the desk may change while this waits.
      ...(await inSlices(overviewOf(present.schedule))),
    }
  }),

  /** A machine that has gone since the page last looked is left out. */
  'clock.timeline': useCase(
    windowSchema,
    async (context, { machines, pixels, ...window }): Promise<TimelineView> => {
      const { desk, present } = await presentFloor(context)
      const names = new Set(desk.setting.machines.map(({ name }) => name))
      const { revision } = desk
      const rows = await inSlices(
        timelineRows(
          present.schedule,
          machines?.filter((name) => names.has(name)) ?? [...names],
          window,
          pixels,
        ),
      )
      return { ...window, revision, now: present.wallNow, rows }
    },
  ),

  'clock.order': useCase(z.object({ job: numberSchema }), async (context, { job }): Promise<OrderView> => {
    const { desk, present } = await presentFloor(context)
    const order = orderOf(present.floor, job)
    await inSlices(foresee(present.schedule))
    return { ...orderView(present.schedule, order), why: desk.state.decisions.get(order[0].number)?.why }
  }),

  'clock.promises': useCase(z.void(), async (context) =>
    promisesOn((await presentFloor(context)).present.schedule),
  ),

  'clock.find': useCase(z.object({ search: z.string().max(200) }), async (context, { search }) =>
    findOrders((await presentFloor(context)).present.schedule, search),
  ),

  'clock.line': useCase(
    z.object({
      machine: nameSchema,
      offset: z.int().min(0).default(0),
      limit: z.int().min(1).max(1000).default(200),
    }),
    async (context, { machine, offset, limit }) => {
      const { schedule, setting } = (await presentFloor(context)).present
      const line = schedule.lineOf(knownMachine(setting, machine))
      return {
        count: line.length,
        jobs: line.slice(offset, offset + limit).map((work) => lineJob(schedule, work)),
      }
    },
  ),

  /** `note` is the operator's reason for forcing the fallback. */
  'clock.guard': useCase(z.void(), async (context) => {
    const { desk, present } = await presentFloor(context)
    return { ...guardStatus(present.schedule), note: desk.state.note }
  }),

  /** Null for a workspace without the clock, where nothing is measured. */
  'clock.reportedTimes': useCase(z.void(), async (context) =>
    isOnClock(context.store) ? reportedTimes((await presentFloor(context)).present.schedule) : null,
  ),

  /** What closing the day would report. Send its revision to 'clock.close'. */
  'clock.report': useCase(z.void(), async (context) => {
    const { desk, present, now } = await presentFloor(context)
    return { ...dayReport(present.schedule, desk.dateOn(now)), revision: desk.revision }
  }),
}
