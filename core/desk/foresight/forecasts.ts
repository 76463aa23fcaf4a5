import type { Said } from '../../events/standing'
import { atOnce, type Sliced } from '../../problem/sliced'
import type { LeadRange } from '../../schedule/simulate/calibration'
import { Forecaster } from '../../schedule/simulate/forecast'
import { FURTHEST_DUE } from '../../schedule/simulate/scene'
import type { Order } from '../floor/orders'
import { isDone, isPlaced } from '../floor/work'
import { liveOptions } from '../placing/engine-view'
import type { Schedule } from '../timing/schedule'
import type { Forecast } from '../views/promises'
import { calibrationOn, isChecked } from './record'
import { targetOf, sceneOf, type FloorScene } from './scene'

/** A forecast whose times are instants. */
export type Foreseen = Forecast & Pick<Said, 'drawn'>

const known = new WeakMap<Schedule, Map<number, Foreseen>>()

/** Undefined for an order that is queued or done, or that may never be finished. */
export function foreseen(schedule: Schedule, order: Order): Foreseen | undefined {
  if (order.every(isDone) || schedule.readyAt(order) === Infinity) return undefined
  return atOnce(foresee(schedule)).get(order[0].order)
}

/** Draws the futures of a floor, unless that has been done. On a large floor, a view does this in slices before it asks. */
export function* foresee(schedule: Schedule): Sliced<ReadonlyMap<number, Foreseen>> {
  const all = known.get(schedule) ?? (yield* foreseeAll(schedule))
  known.set(schedule, all)
  return all
}

/** The same in wall time, for a screen. */
export function forecastOf(schedule: Schedule, order: Order): Forecast | undefined {
  const own = foreseen(schedule, order)
  if (!own) return undefined
  const { drawn: _drawn, soonest, likely, promise, ...rest } = own
  return {
    ...rest,
    soonest: schedule.wall(soonest),
    likely: schedule.wall(likely),
    promise: schedule.wall(promise),
  }
}

function* foreseeAll(schedule: Schedule): Sliced<Map<number, Foreseen>> {
  const scene = sceneOf(schedule, queuedOn(schedule))
  yield
  const forecaster = forecasterOn(schedule, scene)
  yield
  const { calibration, basis } = calibrationOn(schedule)
  const all = new Map<number, Foreseen>()
  for (const [first, leadTimes] of yield* forecaster.leadTimes()) {
    const order = schedule.orderWith(scene.works[first])
    if (!order.every(isPlaced)) continue
    const range = instantsOf(scene, calibration.rangeOf(leadTimes))
    if (!(range.promise < Infinity)) continue
    const due = schedule.dueAt(order)
    const isGiven = targetOf(order) !== undefined
    const allowed = due < schedule.now ? -1 : scene.hours.workBy(Math.min((due - schedule.now) / 60, FAR))
    all.set(order[0].order, {
      ...range,
      promise: isGiven ? due : range.promise,
      odds: calibration.odds,
      chance: due < Infinity ? calibration.chanceOf(leadTimes, allowed) : null,
      isGiven,
      basis,
    })
  }
  return all
}

export function forecasterOn(schedule: Schedule, scene: FloorScene): Forecaster {
  return new Forecaster(scene, isChecked(schedule) && schedule.floor.byRule === true)
}

/** The queue's jobs with their options. They have no machines yet, but they will compete for them. */
export function queuedOn(schedule: Schedule): Map<number, readonly number[]> {
  const live = liveOptions(schedule)
  const queued = [...schedule.orders.values()]
    .filter((order) => !order.some(isPlaced) && schedule.arrivalOf(order) - schedule.now < 60 * FURTHEST_DUE)
    .map((order) => order.map((work) => [work.number, live(work)] as const))
  return new Map(queued.filter((order) => order.every(([, options]) => options.length > 0)).flat())
}

/** Five years, in minutes. Counting the shifts up to a due time beyond that would take long and change nothing. */
const FAR = 5 * 365 * 1440

/** A promise is rounded up to the minute, as it is shown. */
export function instantsOf({ hours, problem }: FloorScene, { drawn, ...range }: LeadRange): LeadRange {
  const [soonest, likely, promise] = [range.soonest, range.likely, range.promise].map((minutes) =>
    minutes < Infinity ? problem.clock.origin + 60 * hours.after(0, minutes) : Infinity,
  )
  const { zone } = problem.clock
  let shown = 60 * Math.ceil(promise / 60)
  // A due time is on the wall clock, where the hour that autumn repeats means its first pass.
  while (shown < Infinity && zone.instantOf(zone.wallOf(shown)) < shown) shown += 60
  return { soonest, likely, promise: shown, drawn }
}
