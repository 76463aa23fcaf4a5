import type { Sliced } from '../../problem/sliced'
import type { Draft } from '../drafting/draft'
import { workOf } from '../floor/orders'
import { isWaiting } from '../floor/work'
import { isFrozen } from '../placing/engine-view'
import { place, type Wanted } from '../placing/place'
import { isBetter } from '../reports/figures'
import { SAME_INSTANT } from '../timing/hours'
import type { Schedule } from '../timing/schedule'

/**
 * Places one order behind the frozen jobs. If it would be late there, it may go ahead of them, where that makes both
 * the order less late and the plan better. The frozen jobs still keep their machines and their sequence.
 */
export function* placeOrder(draft: Draft, wanted: Wanted): Sliced<{ rule: string; isRushed: boolean }> {
  const [before, rush, [first]] = [draft.schedule, draft.fork(), wanted.keys()]
  const lateIn = (schedule: Schedule): number =>
    schedule.lateBy(schedule.orderWith(workOf(schedule.floor, first)))
  const rule = yield* place(draft, wanted)
  const usual = yield* draft.timedSchedule()
  if (lateIn(usual) === 0) return { rule, isRushed: false }
  const frozen = [...before.floor.jobs.values()].filter((work) => isWaiting(work) && isFrozen(before, work))
  if (frozen.length === 0) return { rule, isRushed: false }

  yield* place(rush, wanted, { isRush: true })
  const rushed = yield* rush.timedSchedule()
  const isRushed =
    frozen.some((work) => rushed.slotOf(work).start > before.slotOf(work).start + SAME_INSTANT) &&
    lateIn(rushed) < lateIn(usual) &&
    isBetter(rushed, usual)
  if (isRushed) draft.adopt(rush)
  return { rule, isRushed }
}
