import { DAY_SECONDS } from '../../../core/calendar/zone'
import { momentText } from '../../../core/problem/job-fields'
import { seededRandom } from '../../../core/problem/random'
import { writeCsv, type OutputRow } from '../../files/write-table'
import { workdaysBefore } from './sample'
import { CHANGEOVERS, PACES, SHIFTS } from './clock-catalogue'
import { ordersOfDay, type Order } from './clock-orders'
import { workedByEye } from './clock-work-log'

const PAST_DAYS = 15
/** Chosen among the first few for a morning on which every machine runs, two orders wait, and a re-plan helps. */
const SEEDS = { past: 1, coming: 6 }
const FIRST_NUMBER = 4101

const minuteText = (wall: number): string => momentText(wall).slice(0, 16)
const hourText = (minutes = 0): string => minuteText(60 * minutes).slice(11)

/**
 * The shop on the clock as CSV files: three weeks' work log before a Monday, and the orders of that day and the next.
 * Only the dates depend on `monday`, an ISO date.
 */
export function clockShopFiles(
  monday: string,
): Record<'machines' | 'shifts' | 'changeovers' | 'history' | 'orders', { name: string; text: string }> {
  const midnight = Date.parse(monday) / 1000
  const [pastRandom, comingRandom] = [seededRandom(SEEDS.past), seededRandom(SEEDS.coming)]
  const past = workdaysBefore(monday, PAST_DAYS).flatMap((date) => ordersOfDay(pastRandom, date))
  const tuesday = momentText(midnight + DAY_SECONDS).slice(0, 10)
  const coming = [monday, tuesday].flatMap((date) => ordersOfDay(comingRandom, date))

  const header = ['order', 'type', 'family', 'quantity', 'arrival', 'due', 'priority']
  const cellsOf = ({ product, quantity, arrival, due, priority }: Order, place: number): OutputRow => [
    ...[`WO-${FIRST_NUMBER + place}`, product.name, product.family, quantity],
    ...[minuteText(arrival), minuteText(due), priority],
  ]
  const steps = workedByEye(pastRandom, past)
  const unfinished = new Set(steps.filter(({ start }) => start >= midnight).map(({ order }) => order))
  const log = steps
    .filter(({ order }) => !unfinished.has(order))
    .sort((a, b) => a.start - b.start)
    .map(({ order, step, machine, start, minutes }) => [
      ...cellsOf(past[order], order),
      ...[step, machine, minuteText(start), minutes],
    ])

  const file = (name: string, head: OutputRow, rows: OutputRow[]): { name: string; text: string } => ({
    name: `clock-shop-${name}.csv`,
    text: writeCsv([head, ...rows]),
  })
  return {
    machines: file(
      'machines',
      ['machine', 'capacity'],
      Object.keys(PACES).map((name) => [name, 1]),
    ),
    shifts: file(
      'shifts',
      ['machine', 'days', 'from', 'to'],
      SHIFTS.map(({ machine, hours }) => [
        machine ?? null,
        'Mon-Fri',
        hourText(hours?.from),
        hourText(hours?.to),
      ]),
    ),
    changeovers: file(
      'changeovers',
      ['machine', 'from', 'to', 'minutes'],
      CHANGEOVERS.map(({ machine, from, to, minutes }) => [
        machine ?? null,
        from ?? null,
        to ?? null,
        minutes,
      ]),
    ),
    history: file('history', [...header, 'step', 'machine', 'start', 'load (min)'], log),
    orders: file(
      'orders',
      header,
      coming.map((order, at) => cellsOf(order, past.length + at)),
    ),
  }
}
