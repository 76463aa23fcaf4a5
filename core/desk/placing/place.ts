import type { Sliced } from '../../problem/sliced'
import type { Layer } from '../../schedule/dispatch/learned'
import { inLinkOrder } from '../../schedule/model/problem'
import type { Draft } from '../drafting/draft'
import type { Order } from '../floor/orders'
import { retiredMachines } from '../floor/setting'
import { isPlaced, isWaiting, machineAt, minutesAt, type Work } from '../floor/work'
import type { Schedule } from '../timing/schedule'
import { liveOptions, takeSequence } from './engine-view'
import { situationOf } from './situation'

/** Placing a job times the waiting ones a few times. This much work took about 40 ms on 10,000 jobs with steps. */
const AT_ONCE = { most: 200, least: 10, work: 250_000 }

/** Jobs that are to get a place, by number. Each has the option that it must take, or null for the best. */
export type Wanted = ReadonlyMap<number, number | null>

/**
 * Has the engine put jobs in the lines, and tidy the lines round them. A job that is in a line already is placed
 * again. Gives the name of the rule that was used, and whether a new order went ahead of frozen jobs.
 */
export function* place(
  draft: Draft,
  wanted: Wanted,
  { mayRush = true } = {},
): Sliced<{ rule: Layer; isRushed: boolean }> {
  const schedule = yield* draft.timedSchedule()
  const { arriving, stranded } = sortOut(schedule, wanted)
  const { view, layer, isPinned, dispatcherWith } = situationOf(schedule, arriving)
  yield
  const dispatcher = dispatcherWith(view.sequence)
  const jobs = inLinkOrder(
    view.problem,
    [...view.works.keys()].filter((j) => arriving.has(view.works[j].number)),
  )
  yield
  const placing = { isPinned, mayRush: mayRush && jobs.length > 0 && stranded.length === 0 }
  const inserted = dispatcher.beginPlacing(jobs, placing)
  yield
  const isRushed = dispatcher.finishPlacing(inserted, placing)
  yield
  takeSequence(draft, schedule, view, dispatcher.sequence())
  for (const { number, machine } of stranded) draft.putLast(number, machine)
  return { rule: layer, isRushed }
}

/** From about this many waiting jobs on, placing one order and explaining it takes over 100 ms. */
const LARGE_FLOOR = 4000

export function isLarge({ timing }: Schedule): boolean {
  return timing.slots.size > LARGE_FLOOR
}

/** How many jobs can be placed at once, among those that wait, and leave the app free to answer in between. */
export function roomToPlace({ timing }: Schedule): number {
  return Math.max(AT_ONCE.least, Math.min(AT_ONCE.most, Math.floor(AT_ONCE.work / timing.slots.size)))
}

/**
 * The engine places an order's steps from one on, so the waiting steps after a wanted one go with it. From a step
 * that no machine will ever run, they are stranded: they join the ends of lines, and wait for a change.
 */
function sortOut(
  schedule: Schedule,
  wanted: Wanted,
): { arriving: Map<number, number[]>; stranded: { number: number; machine: string }[] } {
  const [arriving, stranded] = [new Map<number, number[]>(), [] as { number: number; machine: string }[]]
  const live = liveOptions(schedule)
  const orders = new Set<Order>()
  for (const number of wanted.keys()) orders.add(schedule.orderWith(schedule.floor.jobs.get(number) as Work))
  for (const order of orders) {
    const first = order.findIndex(({ number }) => wanted.has(number))
    const isEndless = (work: Work): boolean => isPlaced(work) && schedule.slotOf(work).end === Infinity
    let isStranded = order.some((work, at) => (at < first || !isWaiting(work)) && isEndless(work))
    for (const work of order.slice(first).filter(({ run }) => !run)) {
      const given = wanted.has(work.number) ? wanted.get(work.number) : work.option
      const options = live(work).filter((option) => option === (given ?? option))
      isStranded ||= options.length === 0
      if (!isStranded) arriving.set(work.number, options)
      else {
        const option = given ?? work.option ?? quickest(schedule, work, options)
        stranded.push({ number: work.number, machine: machineAt(work, option) })
      }
    }
  }
  return { arriving, stranded }
}

/** Of the live options, or failing those, of the machines that are not retired. */
function quickest({ setting }: Schedule, work: Work, live: readonly number[]): number {
  const retired = retiredMachines(setting)
  const all = [...work.job.options.keys()]
  const inUse = all.filter((option) => !retired.has(machineAt(work, option)))
  const options = [live, inUse].find(({ length }) => length > 0) ?? all
  return options.reduce((best, option) => (minutesAt(work, option) < minutesAt(work, best) ? option : best))
}
