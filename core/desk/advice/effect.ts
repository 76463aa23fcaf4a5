import { capitalised, formatMinutes } from '../../words/format'
import { orderId } from '../floor/orders'
import { orderFigures, placedOrders } from '../reports/figures'
import type { Schedule } from '../timing/schedule'
import type { Effect } from '../views/advice'

const NAMED = 10
/** Smaller differences, in minutes, are not worth a phrase. */
const NOTICEABLE = 0.5

/** What a change does to the orders that were in the plan before it. */
export function effectOf(before: Schedule, after: Schedule): Effect {
  const earlier = placedOrders(before)
  const later = earlier.map(([work]) => after.orderWith(work))
  const madeLate = later
    .filter((order, at) => after.lateBy(order) > 0 && before.lateBy(earlier[at]) === 0)
    .map((order) => ({ job: order[0].number, id: orderId(order[0].job), late: after.lateBy(order) }))
    .sort((a, b) => b.late - a.late || 0)
  const [was, is] = [orderFigures(before, earlier), orderFigures(after, later)]
  const differences = {
    lateOrders: is.lateOrders - was.lateOrders,
    stuckOrders: is.stuckOrders - was.stuckOrders,
    lateness: is.lateness - was.lateness,
    changeover: is.changeover - was.changeover,
    leadTime: is.leadTime === null || was.leadTime === null ? 0 : is.leadTime - was.leadTime,
    doneBy: is.doneBy === null || was.doneBy === null ? 0 : (is.doneBy - was.doneBy) / 60,
  }
  // Priorities can make a plan the better one although its plain sums are no less.
  const [plain, weighted] =
    after.objective === 'tardiness' && was.tardiness > 0
      ? [differences.lateness, is.tardiness - was.tardiness]
      : [differences.leadTime, (is.flow - was.flow) / Math.max(1, later.length)]
  const favoursUrgent = weighted <= -NOTICEABLE && plain > -NOTICEABLE && differences.stuckOrders === 0
  return {
    ...differences,
    isGain: favoursUrgent || Object.values(differences).some((difference) => difference <= -NOTICEABLE),
    madeLate: madeLate
      .slice(0, NAMED)
      .map((order) => ({ ...order, late: order.late < Infinity ? order.late : null })),
    madeLateCount: madeLate.length,
    summary: summaryOf(differences, favoursUrgent),
  }
}

function summaryOf(
  by: Omit<Effect, 'madeLate' | 'madeLateCount' | 'summary' | 'isGain'>,
  favoursUrgent: boolean,
): string {
  type Phrase = { text: string; isGain: boolean }
  const orders = (count: number, what: string): Phrase[] =>
    count === 0
      ? []
      : [{ text: `${Math.abs(count)} ${count < 0 ? 'fewer' : 'more'} ${what}`, isGain: count < 0 }]
  const time = (minutes: number, phrase: (length: string, isLess: boolean) => string): Phrase[] =>
    Math.abs(minutes) < NOTICEABLE
      ? []
      : [{ text: phrase(formatMinutes(Math.abs(minutes)), minutes < 0), isGain: minutes < 0 }]
  const stuck = orders(by.stuckOrders, 'that cannot be finished')
  // The times leave out the orders that never end, so they compare only while those are the same.
  if (stuck.length > 0) return stuck[0].text
  const phrases = [
    ...orders(by.lateOrders, 'late'),
    ...time(by.lateness, (length, isLess) => `${length} ${isLess ? 'less' : 'more'} lateness`),
    ...time(by.changeover, (length, isLess) => `${length} ${isLess ? 'less' : 'more'} changeover`),
    ...time(by.doneBy, (length, isLess) => `done ${length} ${isLess ? 'sooner' : 'later'}`),
    ...time(by.leadTime, (length, isLess) => `lead time ${length} ${isLess ? 'shorter' : 'longer'}`),
    ...(favoursUrgent ? [{ text: 'orders of higher priority ready sooner', isGain: true }] : []),
  ]
  const [gains, costs] = [true, false].map((wanted) =>
    phrases.flatMap(({ text, isGain }) => (isGain === wanted ? text : [])).join(', '),
  )
  return capitalised([gains, costs].filter(Boolean).join('; but ')) || 'No change'
}
