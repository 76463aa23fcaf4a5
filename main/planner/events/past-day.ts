import type { Day } from '../../../core/problem/day'
import type { Sliced } from '../../../core/problem/sliced'
import { newPastDay, type NewPastDay } from '../data/add-past-day'

/** A desk's day, ready to join the history. Null if it had no jobs of its own. */
export function* packedForHistory(asPastDay: Sliced<Day | null>): Sliced<NewPastDay | null> {
  const day = yield* asPastDay
  yield
  return day && newPastDay(day)
}
