import { JobTimer } from '../estimate/job-timer'
import { timingWarnings } from '../estimate/timing-warnings'
import type { RunTimes } from '../estimate/run-times'
import { DayBuilder, type Day } from '../problem/day'
import { groupBy } from '../problem/group-by'
import { InputError, type Fault, type Place } from '../problem/input-error'
import { checkLimit } from '../tables/limits'
import type { OrderRow } from '../tables/reading'

interface OrderDays {
  days: Day[]
  faults: Fault[]
  unknownTypes: string[]
  warnings: string[]
}

/** Times new orders by the table. An order whose type has a route becomes its steps. */
export function orderDays(
  orders: readonly OrderRow[],
  runTimes: RunTimes,
  placeOf: (row: number) => Place,
): OrderDays {
  const timer = new JobTimer(runTimes)
  const faults: Fault[] = []
  const unknownTypes = new Set<string>()
  let amounts = 0
  const days = Array.from(
    groupBy(orders, ({ day }) => day),
    ([label, rows]) => {
      const builder = new DayBuilder(label)
      const lines = groupBy(rows, ({ order }) => order)
      for (const row of rows) {
        // The lines of one customer's order each follow their own route, and do not wait for one another.
        const isLine =
          row.order !== undefined && lines.get(row.order)?.length !== 1 && timer.stepsOf(row).length > 1
        try {
          for (const job of timer.jobs(isLine ? { ...row, order: lineName(row, lines) } : row)) {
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

function lineName(row: OrderRow, lines: Map<string | undefined, OrderRow[]>): string {
  return `${row.order}-${(lines.get(row.order) ?? []).indexOf(row) + 1}`
}
