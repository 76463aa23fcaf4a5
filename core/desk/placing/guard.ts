import { DAY_SECONDS } from '../../calendar/zone'
import { Clock } from '../../calendar/clock'
import { KeptGuard } from '../../schedule/dispatch/kept-guard'
import type { Order } from '../floor/orders'
import { modelFor } from '../floor/serving-model'
import { shopAt, type ClockSetting } from '../floor/setting'
import { isPlaced } from '../floor/work'
import type { Schedule } from '../timing/schedule'
import type { ClockGuardView } from '../views/overview'

/** The wall time at which the date of an instant began. */
export function midnightBefore(schedule: Schedule, instant: number): number {
  const wall = schedule.wall(instant)
  return wall - (wall % DAY_SECONDS)
}

/** The orders that got their machines on this day and arrived on today's date, in order of arrival. */
function todaysOrders(schedule: Schedule): Order[] {
  const [midnight, now] = [midnightBefore(schedule, schedule.now), schedule.wall(schedule.now)]
  return [...schedule.orders.values()]
    .filter(
      ([first]) =>
        isPlaced(first) &&
        !first.carried &&
        (first.job.arrival ?? 0) >= midnight &&
        (first.job.arrival ?? 0) <= now,
    )
    .sort((a, b) => (a[0].job.arrival ?? 0) - (b[0].job.arrival ?? 0) || a[0].number - b[0].number)
}

/** The latest of today's orders, up to so many jobs. */
export function latestOrders(schedule: Schedule, jobs: number): Order[] {
  const orders = todaysOrders(schedule)
  let room = jobs
  return orders.slice(orders.findLastIndex((order) => (room -= order.length) < 0) + 1)
}

const keptGuards = new WeakMap<ClockSetting, { key: string; guard: KeptGuard }>()

/** One guard serves for as long as the setting, the shop, the date and the objective stay the same. */
function keptGuardOf(schedule: Schedule): KeptGuard {
  const { setting, floor, objective } = schedule
  const { zone, moves, tools, machines } = setting
  const midnight = midnightBefore(schedule, schedule.now)
  const [key, kept] = [`${floor.shop} ${midnight} ${objective}`, keptGuards.get(setting)]
  if (kept?.key === key) return kept.guard
  const guard = new KeptGuard(
    {
      objective,
      shop: { ...shopAt(setting, floor.shop), tools },
      clock: new Clock(zone, zone.instantOf(midnight)),
      machines: machines.map(({ name }) => ({ name })),
    },
    { model: modelFor(setting.model, objective), layer: 'weights', moves, midnight },
  )
  keptGuards.set(setting, { key, guard })
  return guard
}

/** Whether the learned weights are followed. It depends on the floor alone, so a restart does not change it. */
export function guardStatus(schedule: Schedule): ClockGuardView {
  const { setting, floor, objective } = schedule
  const model = modelFor(setting.model, objective)
  const unguarded = (reason: string): ClockGuardView => ({
    state: 'no-model',
    reason,
    forced: false,
    pressure: 0,
  })
  if (!setting.model)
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
  if (!model)
    return unguarded('The model was trained for another aim, so it is not used. Train it for this one.')
  // Where the floor reports, the rule that was tried on weeks chooses each next job.
  const weeks = setting.machines.some(({ name }) => schedule.isReporting(name)) ? model.weeks : undefined
  if (model.layer === 'plain' && !weeks?.rule.alphaPower)
    return unguarded(
      weeks?.kept === 'fitted'
        ? 'The weights did not prove themselves on past days, so next jobs are chosen without them, by the rule that was fitted to this shop.'
        : 'What the model learned did not prove itself on past days, so it is not used.',
    )

  const orders = todaysOrders(schedule).filter((order) => schedule.arrivalOf(order) > (floor.resumedAt ?? 0))
  if (orders.length === 0)
    return {
      state: 'following',
      reason: 'No order has come today to test the weights on.',
      forced: false,
      pressure: 0,
    }
  const { state, reason, forced, pressure } = keptGuardOf(schedule).statusAfter(
    orders.map((order) => order.map(({ job }) => job)),
  )
  const borrowed =
    objective === setting.model.objective
      ? ''
      : ' The model was trained for another aim, and its weights now serve due times.'
  const inPart =
    state !== 'fallen-back' && weeks?.rule.alphaPower === 0
      ? ' The weights only place new orders, since they did not help to choose next jobs.'
      : ''
  return { state, reason: reason + borrowed + inPart, forced, pressure }
}
