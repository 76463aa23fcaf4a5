import type { Day } from '../../problem/day'
import type { Job } from '../../problem/job'
import type { Sliced } from '../../problem/sliced'
import type { DayReport } from '../../events/figures'
import { packedDay } from '../../events/packed-day'
import { isFinishedToday } from '../floor/leaving'
import { orderId } from '../floor/orders'
import { isPlaced, machineOf, statusOf, type PlacedWork, type Work } from '../floor/work'
import type { Schedule } from '../timing/schedule'
import type { JobStatus } from '../views/orders'
import { floorFigures, machineUse, placedOrders } from './figures'

const LATE_SHOWN = 100

/** An order that was carried over brings its finished steps along, but an earlier day has counted them. */
export function belongsToDay({ floor }: Schedule, { run, carried, cancelled }: Work): boolean {
  return !cancelled && !(carried && run?.ended && run.ended.at <= floor.openedAt)
}

export function dayReport(schedule: Schedule, date: string): DayReport {
  const { floor, now, objective } = schedule
  const finished = placedOrders(schedule).filter((order) => isFinishedToday(floor, order))
  const works = [...floor.jobs.values()].filter((work) => belongsToDay(schedule, work))
  const count = (...statuses: JobStatus[]): number =>
    works.filter((work) => statuses.includes(statusOf(work))).length
  const machines = machineUse(schedule, now)
  return {
    date,
    objective,
    figures: floorFigures(schedule, finished, machines),
    jobs: {
      done: count('done'),
      assumed: works.filter(({ run }) => run?.ended && !run.endReported).length,
      running: count('running', 'paused'),
      waiting: count('waiting'),
      queued: count('queued'),
    },
    late: finished
      .map((order) => ({ id: orderId(order[0].job), late: schedule.lateBy(order) }))
      .filter(({ late }) => late > 0)
      .sort((a, b) => b.late - a.late)
      .slice(0, LATE_SHOWN),
    machines,
    fellBack: floor.fallenBack,
  }
}

/** The jobs that got their machines on this day, as the history keeps them. Null without any. */
export function* asPastDay(schedule: Schedule, date: string): Sliced<Day | null> {
  const own = [...schedule.floor.jobs.values()]
    .filter(isPlaced)
    .filter(({ carried, cancelled }) => !carried && !cancelled)
  own.sort((a, b) => (a.job.arrival ?? 0) - (b.job.arrival ?? 0))
  return own.length > 0 ? yield* packedDay(date, own, (work) => asReported(schedule, work)) : null
}

/** Only what was reported is kept as fact: the machine once the job was finished there, and its time if that was measured. */
function asReported(schedule: Schedule, work: PlacedWork): Job {
  const { job, run, option } = work
  if (!run?.endReported) return job
  const load = measuredMinutes(schedule, work)
  const options =
    load === undefined
      ? job.options
      : job.options.with(option, { amounts: [{ machine: machineOf(work), load }] })
  return { ...job, options, recorded: option }
}

/** The run time, where both ends were reported, within shifts, and no changeover of unknown length lies between. */
export function measuredMinutes({ hours }: Schedule, work: PlacedWork): number | undefined {
  const { run, parts } = work
  if (!run?.startReported || !run.endReported || !run.ended || parts || run.changeover > 0) return undefined
  if (run.unmeasured) return undefined
  const isInShift = [run.start, run.ended.at - 1].every((instant) => hours.isOpen(machineOf(work), instant))
  return isInShift && run.ended.minutes > 0 ? run.ended.minutes : undefined
}
