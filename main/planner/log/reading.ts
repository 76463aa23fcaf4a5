import type { Sliced } from '../../../core/problem/sliced'
import type { Context } from '../context'
import { isOnClock } from '../data/shop-settings'
import { atFloor } from '../desk/open-floor'
import { atDesk } from '../allocation/open-day'

/** Reads much of the log in slices. It takes a turn at the desk, so that all of it is of one moment. */
export function readLog<Result>(context: Context, read: () => Sliced<Result>): Promise<Result> {
  return isOnClock(context.store) ? atFloor(context, read) : atDesk(context, read)
}
