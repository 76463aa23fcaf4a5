import { stepOnFloor } from '../../../core/desk/commands/counted-steps'
import type { JobName } from '../../../core/desk/commands/finished-work'
import { ordersById } from '../../../core/desk/floor/orders'
import { nameKey } from '../../../core/problem/names'
import type { Context } from '../context'
import { presentFloor } from './open-floor'
import type { Feed } from './read-feed'

const UNCLEAR =
  'A row closes one of its steps, but does not tell which, so that row was not applied. Number the steps.'

export type Closing = Pick<Feed, 'reports' | 'cancelled'> & { unclear?: { id: string; what: string }[] }

/** Gives steps that were counted by row their numbers on the floor, and sets aside those that it cannot tell. */
export async function withFloorSteps(context: Context, feed: Closing): Promise<Closing> {
  if (![...feed.reports, ...feed.cancelled].some(({ signs }) => signs)) return feed
  const orders = ordersById((await presentFloor(context)).present.floor)
  const unclear = new Set<string>()
  const placed = <Name extends JobName>(name: Name): Name[] => {
    const order = orders.get(nameKey(name.id))
    if (!order || !name.signs || name.step === undefined) return [name]
    const step = stepOnFloor(order, name.step, name.signs)
    if (step === undefined) unclear.add(name.id)
    return step === undefined ? [] : [{ ...name, step }]
  }
  return {
    reports: feed.reports.flatMap(placed),
    cancelled: feed.cancelled.flatMap(placed),
    unclear: Array.from(unclear, (id) => ({ id, what: UNCLEAR })),
  }
}
