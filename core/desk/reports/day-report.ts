import type { Day } from '../../problem/day'
import type { Job } from '../../problem/job'
import type { Sliced } from '../../problem/sliced'
import type { DayReport } from '../../events/figures'
import { packedDay } from '../../events/packed-day'
import { isFinishedToday } from '../floor/leaving'
import { orderId } from '../floor/orders'
import { isPlaced, statusOf, type PlacedWork, type Work } from '../floor/work'
import { uncorrected } from '../measuring/correcting'
import { measuredMinutes } from '../measuring/measured'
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

/**
 * Only what was reported is kept as fact: the machine once the job was finished there, and its time if that was measured.
 * The options keep the table's times, since whoever replays the day allows for what reports have taught.
 */
function asReported(schedule: Schedule, work: PlacedWork): Job {
  const job = uncorrected(schedule.setting, work)
  return work.run?.endReported
    ? { ...job, recorded: work.option, recordedLoad: measuredMinutes(schedule, work) }
    : job
}
