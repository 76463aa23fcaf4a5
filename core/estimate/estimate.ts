import { seededRandom } from '../problem/random'
import { NameBook } from '../problem/name-book'
import { joinBookings } from './bookings'
import { learnChangeovers } from './changeovers'
import { learnFamilies } from './families'
import { fitRunTimes } from './fit'
import { median } from '../statistics/median'
import { withProductTimes } from './product-times'
import { learnRoutes } from './routes'
import { minutesFor, type HeldOutError, type RunTimes } from './run-times'
import type { LogRow } from '../problem/work-log'

const HELD_OUT = 0.2
const FEWEST_HELD_OUT = 10

/** The run times, routes and changeovers that a work log suggests, fitted to all of it. */
export function estimateRunTimes(log: readonly LogRow[]): RunTimes {
  const jobs = joinBookings(log)
  const { routes, rowOf } = learnRoutes(jobs)
  const rows = routes.length ? jobs.map((job) => ({ ...job, type: rowOf(job) })) : jobs
  const changeovers = learnChangeovers(jobs)
  const families = learnFamilies(jobs)
  const table = fitRunTimes(rows)
  return {
    ...table,
    error: heldOutError(rows),
    ...(routes.length > 0 && { routes: withProductTimes(routes, jobs, table.types) }),
    ...(families.length > 0 && { families }),
    ...(changeovers.length > 0 && { changeovers }),
  }
}

/** Fits again without a fifth of the rows, and tries both that fit and plain medians on them. */
function heldOutError(rows: readonly LogRow[]): HeldOutError | null {
  const random = seededRandom(1)
  const [seen, unseen]: LogRow[][] = [[], []]
  for (const row of rows) if (row.load > 0) (random() < HELD_OUT ? unseen : seen).push(row)

  const [types, machines] = [new NameBook(), new NameBook()]
  const keyOf = (type: string, machine: string): string =>
    `${types.indexOf(type)} ${machines.indexOf(machine)}`
  const loads = new Map<string, number[]>()
  for (const { type, machine, load } of seen)
    if (!loads.get(keyOf(type, machine))?.push(load)) loads.set(keyOf(type, machine), [load])
  const known = new Map(
    fitRunTimes(seen).types.flatMap(({ type, usualQuantity, cells }) =>
      cells.map((cell) => {
        const key = keyOf(type, cell.machine)
        return [key, { cell, usualQuantity, middle: median(loads.get(key) ?? []) }] as const
      }),
    ),
  )

  const sums = { rows: 0, estimator: 0, median: 0 }
  for (const { type, machine, quantity, load } of unseen) {
    const fit = known.get(keyOf(type, machine))
    if (!fit) continue
    sums.rows++
    sums.estimator += Math.abs(minutesFor(fit.cell, quantity ?? fit.usualQuantity) - load)
    sums.median += Math.abs(fit.middle - load)
  }
  if (sums.rows < FEWEST_HELD_OUT) return null
  return { rows: sums.rows, estimator: sums.estimator / sums.rows, median: sums.median / sums.rows }
}
