import { recordOf } from '../../problem/job'
import type { LaneJob } from '../../allocation/desk/lanes'
import { isAssumed, isDone, isPlaced, minutesAt, statusOf, type Work } from '../floor/work'
import type { Schedule } from '../timing/schedule'
import type { JobStatus } from '../views/orders'
import { belongsToDay } from './day-report'

/** What a work list says of a job on the clock. Its times are null if it cannot be finished as things stand. */
export interface ListedTimes {
  status: JobStatus
  start: number | null
  end: number | null
  changeover: number
  /** The minutes by which its order will be late, if that has a due time and will be ready. */
  late?: number
  /** It has started or ended only by the plan. */
  assumed?: true
}

function lateOf(schedule: Schedule, work: Work): number | undefined {
  const order = schedule.orderWith(work)
  const isKnown = work.job.due !== undefined && schedule.readyAt(order) < Infinity
  return isKnown ? Number(schedule.lateBy(order).toFixed(2)) : undefined
}

/** An order's lateness stands at its last step, so that a sum over jobs counts it once. */
export function lateAtEnd(schedule: Schedule, work: Work): number | undefined {
  return schedule.orderWith(work).at(-1) === work ? lateOf(schedule, work) : undefined
}

/** A machine's jobs in the order in which they run. */
export function timedWorkList(schedule: Schedule, machine: string): (LaneJob & ListedTimes)[] {
  const begun = (schedule.stints.get(machine) ?? []).flatMap(({ work, run }) =>
    run === work.run ? work : [],
  )
  return [...begun.filter(isPlaced), ...schedule.lineOf(machine)]
    .filter((work) => belongsToDay(schedule, work))
    .map((work) => {
      const { number, job, option, run, carried, held } = work
      const { start, end, changeover } = schedule.slotOf(work)
      return {
        number,
        ...recordOf(job),
        amount: minutesAt(work, option),
        done: isDone(work) || undefined,
        carried,
        overruled: held,
        status: statusOf(work),
        start: run || end < Infinity ? schedule.wall(start) : null,
        end: schedule.wallOrNull(end),
        changeover,
        late: lateOf(schedule, work),
        assumed: (run && isAssumed(run)) || undefined,
      }
    })
}
