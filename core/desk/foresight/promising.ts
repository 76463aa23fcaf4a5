import type { Said } from '../../events/standing'
import type { Sliced } from '../../problem/sliced'
import { FORECAST } from '../../schedule/simulate/parameters'
import type { Draft } from '../drafting/draft'
import { orderOf, type Order } from '../floor/orders'
import { revisedWork } from '../floor/work'
import { liveOptions } from '../placing/engine-view'
import { place, type Wanted } from '../placing/place'
import type { Schedule } from '../timing/schedule'
import { forecasterOn, foreseen, instantsOf, queuedOn } from './forecasts'
import { calibrationOn, isChecked } from './record'
import { hoursFrom, sceneOf } from './scene'

/**
 * Places an order of the queue, and makes it due at the time that can be promised for it. A due time makes an order
 * more urgent and so sooner ready. So it aims at what it could keep if it were due now, and is promised what it keeps
 * with that target, in the places that it gets. One that cannot be finished keeps the due time that it had.
 */
export function* placeWithPromise(draft: Draft, wanted: Wanted): ReturnType<typeof place> {
  const [first] = wanted.keys()
  const [asked, { zone }] = [orderOf(draft.floor, first), draft.setting]
  const dueAt = (due: number | undefined, said?: Said): void =>
    orderOf(draft.floor, first).forEach((work, at) =>
      draft.put({ ...revisedWork(work, { ...work.job, due }), said: at === 0 ? said : undefined }),
    )
  const live = liveOptions(draft.schedule)
  const options = new Map(
    asked.map((work) => [
      work.number,
      live(work).filter((option) => option === (wanted.get(work.number) ?? option)),
    ]),
  )
  dueAt(draft.wallNow)
  const canRun = [...options.values()].every(({ length }) => length > 0)
  const target = canRun ? yield* promiseFor(draft.schedule, first, FORECAST.guessShare, options) : undefined
  dueAt(target ? zone.wallOf(target.promise) : asked[0].job.due)
  const placed = yield* place(draft, wanted, { mayRush: false })
  const given = target && (yield* promiseFor(yield* draft.timedSchedule(), first, FORECAST.promiseShare))
  if (target && given) {
    const due = zone.wallOf(given.promise)
    dueAt(due, {
      ...saidOf(draft, asked, given),
      due,
      target: { at: target.promise, minutes: target.minutes },
    })
  } else dueAt(asked[0].job.due)
  return placed
}

/** For the order of one job, as an instant and in working minutes. `options` are those of its jobs, if they have no machines yet. */
function* promiseFor(
  schedule: Schedule,
  number: number,
  share: number,
  options: ReadonlyMap<number, readonly number[]> = new Map(),
): Sliced<(Pick<Said, 'promise' | 'drawn'> & { minutes: number }) | undefined> {
  const scene = sceneOf(schedule, new Map([...queuedOn(schedule), ...options]))
  const jobs = orderOf(schedule.floor, number).map((step) => scene.works.indexOf(step))
  if (jobs.includes(-1)) return undefined
  yield
  const leadTimes = yield* forecasterOn(schedule, scene).leadTimesOf(scene.problem.order[jobs[0]], share)
  const range = calibrationOn(schedule).calibration.rangeOf(leadTimes)
  const { promise, drawn } = instantsOf(scene, range)
  return promise < Infinity ? { promise, drawn, minutes: range.promise } : undefined
}

/** Keeps what can be promised for these orders as they get their machines, to check it when they end. */
export function notePromises(draft: Draft, jobs: readonly number[]): void {
  const { schedule } = draft
  if (jobs.length === 0 || !isChecked(schedule)) return
  for (const number of jobs) {
    const work = schedule.floor.jobs.get(number)
    const order = work && schedule.orderWith(work)
    const own = order && order[0] === work && !work.said && foreseen(schedule, order)
    if (own) draft.put({ ...work, said: saidOf(draft, order, own) })
  }
}

/**
 * For a placed order that is about to get this due time. If that is its promise, the promise is given, and the order
 * stays as urgent as it was in the futures behind it.
 */
export function givenAt(draft: Draft, order: Order, due: number): Said | undefined {
  const { schedule, now } = draft
  const own = foreseen(schedule, order)
  if (!own || own.isGiven || schedule.wall(own.promise) !== due) return undefined
  const at = Math.min(own.promise, schedule.dueAt(order))
  const minutes = hoursFrom(schedule, now).workBy(Math.max(0, at - now) / 60)
  return { ...saidOf(draft, order, own), due, target: { at, minutes } }
}

function saidOf({ now }: Draft, order: Order, { promise, drawn }: Pick<Said, 'promise' | 'drawn'>): Said {
  const { quantity, due } = order[order.length - 1].job
  return { at: now, promise, drawn, quantity, due }
}
