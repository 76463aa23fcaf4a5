import { InputError } from '../../problem/input-error'
import { outOfDate } from '../../events/token'
import type { Departure, SetUp } from '../../events/standing'
import type { Decided } from '../../events/events'
import type { ClockDesk, ClockNow } from '../desk'
import { carriedHabits } from '../drafting/habits'
import { unheardOf } from '../drafting/silence'
import { changeBetween, EMPTY_FLOOR, type Floor } from '../floor/floor'
import { departureOf, leavesAtClosing } from '../floor/leaving'
import { orderPrints } from '../floor/order-names'
import { isDone, isPlaced, runsOf, type Work } from '../floor/work'
import { recordWith } from '../foresight/record'
import { carriedExperience } from '../measuring/experience'
import { dayReport } from '../reports/day-report'
import type { Schedule } from '../timing/schedule'

/** An export may go on listing a finished order for this long without its coming back as a new one. */
const REMEMBERED_SECONDS = 14 * 86_400

/** Reports the day, and opens the next with all but the finished orders. It is one step, so it can be undone. */
export function close(desk: ClockDesk, { revision }: { revision: number }, now: ClockNow): Decided[] {
  if (revision !== desk.revision) throw outOfDate()
  const { floor, schedule } = desk.present(now.instant)
  if (![...floor.jobs.values()].some(isPlaced))
    throw new InputError('Today has no jobs yet.', 'Assign one before you close the day.')
  const next = { ...carriedOver(desk, schedule), date: now.date }
  const leaving = [...schedule.orders.values()].filter((order) => leavesAtClosing(floor, order))
  return [...closingEvents(desk, now, departureOf(leaving, floor.stops)), ...opening(desk, next)]
}

export function closingEvents(desk: ClockDesk, now: ClockNow, left?: Departure): Decided[] {
  const [{ floor, schedule }, date] = [desk.present(now.instant), desk.dateOn(now)]
  return [
    { event: { kind: 'reported', report: dayReport(schedule, date) } },
    { event: { kind: 'planned', change: changeBetween(desk.state.floor, { ...floor, date }), left } },
  ]
}

/** The events that open the next day with this floor. */
export function opening({ nextDay }: ClockDesk, floor: Floor): Decided[] {
  return [
    { event: { kind: 'opened', clockDay: nextDay } },
    { event: { kind: 'planned', change: changeBetween(EMPTY_FLOOR, floor) } },
  ]
}

function carriedOver({ state }: ClockDesk, schedule: Schedule): Floor {
  const { floor, now, setting } = schedule
  const orders = [...schedule.orders.values()]
  const finished = orders.filter((order) => leavesAtClosing(floor, order))
  const works = orders
    .filter((order) => !leavesAtClosing(floor, order))
    .flatMap((order) =>
      order.every(isDone) ? order.map((work): Work => ({ ...work, counted: true })) : order,
    )
    .sort((a, b) => a.number - b.number)
  const staying = new Set(works.map(({ number }) => number))
  const silences = floor.silences.filter((silence) =>
    unheardOf(floor, silence).some(({ number }) => staying.has(number)),
  )
  const earliest = works.reduce(
    (first, work) => Math.min(first, runsOf(work)[0]?.start ?? first),
    silences.at(0)?.from ?? now,
  )
  const stops = floor.stops.filter(({ to }) => to === null || to > earliest)
  const setUps = setting.machines.flatMap(({ name: machine }): SetUp[] => {
    const [family, noted] = [
      schedule.setUpFor(machine),
      floor.setUps.findLast((setUp) => setUp.machine === machine),
    ]
    return noted || family ? [{ machine, since: now, family, listed: noted?.listed ?? { backlog: 0 } }] : []
  })
  const prints = finished.flatMap((order) =>
    [order.map(({ job }) => job), order.map(({ number }) => state.jobOf(number))].flatMap(orderPrints),
  )
  return {
    ...floor,
    jobs: new Map(
      works.map((work): [number, Work] => [work.number, isPlaced(work) ? { ...work, carried: true } : work]),
    ),
    stops,
    ...carriedExperience(schedule, stops),
    setUps,
    silences,
    returns: floor.returns.filter(({ at }) => at > now - REMEMBERED_SECONDS),
    habits: carriedHabits(schedule),
    promises: recordWith(schedule, finished),
    finished: [
      ...floor.finished.filter(({ at }) => at > now - REMEMBERED_SECONDS),
      { at: now, prints: [...new Set(prints)] },
    ],
  }
}
