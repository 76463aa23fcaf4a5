import { DAY_SECONDS } from '../../calendar/zone'
import { Clock } from '../../calendar/clock'
import { GUARDED_JOBS } from '../../schedule/dispatch/guard'
import { guardOf } from '../../schedule/dispatch/replay'
import { buildProblem } from '../../schedule/model/build'
import type { Order } from '../floor/orders'
import { shopAt } from '../floor/setting'
import { isPlaced } from '../floor/work'
import type { Schedule } from '../timing/schedule'
import type { ClockGuardView } from '../views/overview'

/** The wall time at which the date of an instant began. */
export function midnightBefore(schedule: Schedule, instant: number): number {
  const wall = schedule.wall(instant)
  return wall - (wall % DAY_SECONDS)
}

/** The orders that got their machines on this day and arrived on today's date, in order of arrival: the latest, up to so many jobs. */
export function latestOrders(schedule: Schedule, jobs: number): Order[] {
  const [midnight, now] = [midnightBefore(schedule, schedule.now), schedule.wall(schedule.now)]
  const orders = [...schedule.orders.values()]
    .filter(
      ([first]) =>
        isPlaced(first) &&
        !first.carried &&
        (first.job.arrival ?? 0) >= midnight &&
        (first.job.arrival ?? 0) <= now,
    )
    .sort((a, b) => (b[0].job.arrival ?? 0) - (a[0].job.arrival ?? 0) || b[0].number - a[0].number)
  let room = jobs
  return orders.filter((order) => (room -= order.length) >= 0).reverse()
}

/** Whether the learned weights are followed. It depends on the floor alone, so a restart does not change it. */
export function guardStatus(schedule: Schedule): ClockGuardView {
  const { setting, floor, objective } = schedule
  const { model, zone, moves, tools, machines } = setting
  const unguarded = (reason: string): ClockGuardView => ({
    state: 'no-model',
    reason,
    forced: false,
    pressure: 0,
  })
  if (!model)
    return unguarded(
      'There is no model for the clock, so each order goes where the known orders suffer least.',
    )
  if (floor.fallenBack)
    return {
      state: 'fallen-back',
      reason: 'The operator switched to the rule that learns nothing.',
      forced: true,
      pressure: 0,
    }
  if (model.objective !== objective)
    return unguarded('The model was trained for another objective, so it is not used.')
  if (model.layer === 'plain')
    return unguarded('What the model learned did not prove itself on past days, so it is not used.')

  const midnight = midnightBefore(schedule, schedule.now)
  const orders = latestOrders(schedule, GUARDED_JOBS[tools ? 'holding' : 'plain']).filter(
    (order) => schedule.arrivalOf(order) > (floor.resumedAt ?? 0),
  )
  const problem = buildProblem(
    orders.flat().map(({ job }) => job),
    {
      objective,
      shop: { ...shopAt(setting, floor.shop), tools },
      clock: new Clock(zone, zone.instantOf(midnight)),
      machines: machines.map(({ name }) => ({ name })),
    },
  )
  if (orders.length === 0)
    return {
      state: 'following',
      reason: 'No order has come today to test the weights on.',
      forced: false,
      pressure: 0,
    }
  const { state, reason, forced, pressure } = guardOf(problem, { model, moves, midnight })
  return { state, reason, forced, pressure }
}
