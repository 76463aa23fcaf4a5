import { recordOf, type Job } from '../../problem/job'
import { atOnce } from '../../problem/sliced'
import { ordersOf } from '../../schedule/model/links'
import { partsOf } from '../../events/choice'
import type { DayState } from '../../allocation/desk/day-state'
import type { DayEvent, Decided } from '../../events/events'
import { asOneOrder } from '../advice/new-orders'
import type { ClockDesk, ClockNow } from '../desk'
import { orderPrints } from '../floor/order-names'
import { isDone, isPlaced, machineOf, minutesAt, revised, type Work } from '../floor/work'
import { place } from '../placing/place'
import { knownMachine } from './downtime'
import { opening } from './closing'

/**
 * Opens a first day on the clock with the open jobs of a day without one. They arrive now, and keep their machines
 * and their order. A job that was split goes to the machine with its largest share.
 */
export function switchOn(desk: ClockDesk, { from }: { from: DayState }, now: ClockNow): Decided[] {
  const draft = desk.present(now.instant)
  const placed = [...from.placed.values()].filter(({ done }) => !done)
  const ranks = new Map(placed.map(({ number }, at) => [number, at + 1]))
  const numbers = [...ranks.keys(), ...from.queue.keys()].sort((a, b) => a - b)
  const works = ordersOf(numbers.map((number) => from.jobOf(number))).flatMap((places) =>
    asOneOrder(places.map((at) => from.jobOf(numbers[at]))).map((job, step): Work => {
      const number = numbers[places[step]]
      const { id: _id, ...details } = recordOf({ ...job, arrival: job.arrival ?? draft.wallNow })
      const revision = { details, loads: job.options.map(({ amounts }) => amounts[0].load) }
      const work = { number, order: numbers[places[0]], revision, job: revised(job, revision) }
      const choice = from.placed.get(number)?.choice
      if (choice === undefined) return work
      const [{ option }] = partsOf(choice).sort((a, b) => b.share - a.share)
      return { ...work, option, rank: ranks.get(number), carried: true }
    }),
  )
  for (const work of works.sort((a, b) => a.number - b.number)) draft.put(work)
  const stops = Array.from(from.down.values(), ({ name, reason }, at) => {
    const id = draft.floor.stops.length + at + 1
    return { id, machine: knownMachine(desk.setting, name), from: draft.now, to: null, reason }
  })
  const done = [...from.placed.values()].filter(({ done }) => done).map(({ number }) => from.jobOf(number))
  const finished = [...draft.floor.finished, { at: draft.now, prints: [...new Set(orderPrints(done))] }]
  draft.change({ stops: [...draft.floor.stops, ...stops], finished, date: now.date })
  // On the clock an order has machines for all of its steps or for none.
  const rest = [...draft.schedule.orders.values()]
    .filter((order) => order.some(isPlaced))
    .flat()
    .filter((work) => !isPlaced(work))
  if (rest.length > 0) atOnce(place(draft, new Map(rest.map(({ number }) => [number, null]))))
  return opening(desk, draft.floor)
}

/**
 * The events with which a day without the clock takes over the unfinished jobs, the queue and the machines that are
 * down. It knows no changed or half-made job, so each is stored anew as what is left of it.
 */
export function handOver(desk: ClockDesk, seed: number, now: ClockNow): Decided[] {
  const { floor, schedule } = desk.present(now.instant)
  const open = [...floor.jobs.values()].filter((work) => !isDone(work))
  open.sort((a, b) => schedule.slotOf(a).start - schedule.slotOf(b).start || a.number - b.number)
  const down = new Map(
    floor.stops
      .filter(({ from, to }) => from <= schedule.now && (to ?? Infinity) > schedule.now)
      .map((stop) => [stop.machine, stop.reason]),
  )
  const events: DayEvent[] = [
    { kind: 'opened', seed },
    ...Array.from(down, ([machine, reason]) => ({ kind: 'down', machine, reason }) as const),
  ]
  const jobs = open.map((work, at): Decided => {
    const { run } = work
    const left =
      run && isPlaced(work)
        ? run.worked + run.left - schedule.hours.workedBy(machineOf(work), run, schedule.now)
        : Infinity
    const part = Math.min(1, left / minutesAt(work, work.option ?? 0)) || 0
    const newJob: Job = {
      ...work.job,
      options: work.job.options.map(({ amounts }, k) => ({
        amounts: [{ ...amounts[0], load: part * minutesAt(work, k) }],
      })),
    }
    const job = desk.nextJob + at
    return {
      event: isPlaced(work) ? { kind: 'carried', job, choice: work.option } : { kind: 'queued', job },
      newJob,
    }
  })
  return [...events.map((event) => ({ event })), ...jobs]
}
