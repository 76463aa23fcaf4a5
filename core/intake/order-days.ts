import { JobTimer } from '../estimate/job-timer'
import { timingWarnings } from '../estimate/timing-warnings'
import type { RunTimes } from '../estimate/run-times'
import { DayBuilder, type Day } from '../problem/day'
import { groupBy } from '../problem/group-by'
import { InputError, type Fault, type Place } from '../problem/input-error'
import { lineId, type Job } from '../problem/job'
import { checkLimit } from '../tables/limits'
import type { OrderRow } from '../tables/reading'

interface OrderDays {
  days: Day[]
  faults: Fault[]
  unknownTypes: string[]
  warnings: string[]
}

/** Times new orders by the table. An order whose type has a route becomes its steps. `areNamed` says that the file gave the job ids. */
export function orderDays(
  orders: readonly OrderRow[],
  runTimes: RunTimes,
  placeOf: (row: number) => Place,
  areNamed = false,
): OrderDays {
  const timer = new JobTimer(runTimes)
  const faults: Fault[] = []
  const unknownTypes = new Set<string>()
  let amounts = 0
  const days = Array.from(
    groupBy(orders, ({ day }) => day),
    ([label, rows]) => {
      const builder = new DayBuilder(label)
      const lines = groupBy(rows, ({ order, id }) => order ?? id)
      for (const row of rows) {
        try {
          for (const job of jobsOf(row, lines.get(row.order ?? row.id) ?? [], timer, areNamed)) {
            builder.add(job)
            amounts += job.options.length
          }
        } catch (error) {
          if (!(error instanceof InputError)) throw error
          faults.push({ ...error.fault, place: placeOf(row.row) })
          unknownTypes.add(timer.missingTimes(row) ?? row.type)
        }
        checkLimit('amounts', amounts)
      }
      return builder.finish()
    },
  )
  return {
    days: days.filter(({ ids }) => ids.length > 0),
    faults,
    unknownTypes: [...unknownTypes],
    warnings: timingWarnings(orders, timer),
  }
}

/**
 * The lines of one customer's order each follow their own route, and do not wait for one another. A line is named by
 * its job id or its product, not by its place, since a later export may list fewer. An only line keeps the order's id.
 */
function jobsOf(row: OrderRow, lines: readonly OrderRow[], timer: JobTimer, areNamed: boolean): Job[] {
  const { id, order = id, type } = row
  if (timer.stepsOf(row).length < 2) return timer.jobs(row)
  if (areNamed && id !== order) {
    const jobs = timer.jobs({ ...row, order: lineId(order, id) })
    return lines.length > 1 ? jobs : jobs.map((job) => ({ ...job, order }))
  }
  if (lines.length === 1) return timer.jobs(row)
  const copy = lines.filter((line) => line.type === type).indexOf(row) + 1
  return timer.jobs({ ...row, order: lineId(order, copy > 1 ? `${type}-${copy}` : type) })
}
