import { seededRandom } from '../problem/random'
import { NameBook } from '../problem/name-book'
import { joinBookings } from './bookings'
import { learnChangeovers } from './changeovers'
import { learnFamilies } from './families'
import { fitRunTimes, rounded } from './fit'
import { median } from '../statistics/median'
import { withProductTimes } from './product-times'
import { learnRoutes } from './routes'
import {
  minutesFor,
  type HeldOutError,
  type Route,
  type RunTimes,
  type Timing,
  type TypeTimes,
} from './run-times'
import { meanFactors, missesOf } from './scatter'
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
  const timedRoutes = withProductTimes(routes, jobs, table.types)
  const factorOf = meanFactors(missesOf(jobs, { types: table.types, routes: timedRoutes }))
  return {
    ...table,
    types: table.types.map((times) => scaledRow(times, factorOf(times.type))),
    means: true,
    error: heldOutError(rows),
    ...(routes.length > 0 && { routes: timedRoutes.map((route) => scaledRoute(route, factorOf)) }),
    ...(families.length > 0 && { families }),
    ...(changeovers.length > 0 && { changeovers }),
  }
}

function scaled<Each extends Timing>(timing: Each, factor: number): Each {
  return { ...timing, setup: rounded(factor * timing.setup), rate: rounded(factor * timing.rate) }
}

function scaledRow(times: TypeTimes, factor: number): TypeTimes {
  const typical = times.typical && scaled(times.typical, factor)
  return { ...times, typical, cells: times.cells.map((cell) => scaled(cell, factor)) }
}

function scaledRoute(route: Route, factorOf: (type: string) => number): Route {
  const steps = route.steps.map((step) =>
    step.timing ? { ...step, timing: scaled(step.timing, factorOf(step.operation ?? '')) } : step,
  )
  return { ...route, steps }
}

/** Fits again without a fifth of the rows, and tries both that fit's middle times and plain medians on them. */
function heldOutError(rows: readonly LogRow[]): HeldOutError | null {
  const random = seededRandom(1)
  const [seen, unseen]: LogRow[][] = [[], []]
  for (const row of rows) if (row.load > 0 && !row.assumed) (random() < HELD_OUT ? unseen : seen).push(row)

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
