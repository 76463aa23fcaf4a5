import { JobTimer, type Step } from '../estimate/job-timer'
import { timingWarnings } from '../estimate/timing-warnings'
import type { RunTimes } from '../estimate/run-times'
import { DayBuilder, type Day } from '../problem/day'
import { groupBy } from '../problem/group-by'
import { InputError, type Fault, type Place } from '../problem/input-error'
import { lineId } from '../problem/job'
import { checkLimit } from '../tables/limits'
import { lastSteps, Links } from '../tables/links'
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
  const byDay = groupBy(orders, ({ day }) => day)
  const lines = new Map(
    Array.from(byDay, ([day, rows]) => [day, groupBy(rows, ({ order, id }) => order ?? id)]),
  )
  const stepsOf = (row: OrderRow, after = row.after): Step[] =>
    namedSteps(row, after, lines.get(row.day)?.get(row.order ?? row.id) ?? [], timer, areNamed)
  // Whatever waits for an order that becomes several steps waits for the last of them.
  const links = orders.some(({ after }) => after !== undefined) ? new Links(orders) : undefined
  const namesOf = (target: OrderRow, isStep: boolean): string[] =>
    isStep ? [String(target.step)] : lastSteps(stepsOf(target)).map(({ id }) => id)

  const days = Array.from(byDay, ([label, rows]) => {
    const builder = new DayBuilder(label)
    for (const row of rows) {
      try {
        const after = links?.renamed(row, namesOf)
        for (const job of stepsOf(row, after).map((step) => timer.job(step))) {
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
  })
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
function namedSteps(
  row: OrderRow,
  after: string | undefined,
  lines: readonly OrderRow[],
  timer: JobTimer,
  areNamed: boolean,
): Step[] {
  const { id, order = id, type } = row
  const given = after === row.after ? row : { ...row, after }
  const steps = timer.stepsOf(given)
  if (steps.length < 2) return steps
  if (areNamed && id !== order) {
    const own = timer.stepsOf({ ...given, order: lineId(order, id) })
    return lines.length > 1 ? own : own.map((step) => ({ ...step, order }))
  }
  if (lines.length === 1) return steps
  const copy = lines.filter((line) => line.type === type).indexOf(row) + 1
  return timer.stepsOf({ ...given, order: lineId(order, copy > 1 ? `${type}-${copy}` : type) })
}
