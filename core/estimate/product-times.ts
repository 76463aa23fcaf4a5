import { groupBy } from '../problem/group-by'
import { nameKey } from '../problem/names'
import type { LogRow } from '../problem/work-log'
import { mean, sum } from '../statistics/mean'
import { fitRunTimes } from './fit'
import { minutesFor, type Route, type Timing, type TypeTimes } from './run-times'

/** The scatter of log times that is assumed where no product had an operation twice. */
const UNKNOWN_NOISE = 0.25

/** A job's time on a machine of ordinary pace, with the timing of its operation. */
type Sample = LogRow & { quantity: number; shared: Timing }

/**
 * One operation may take ten times as long for one product as for another. So each step of a route of operations
 * gets the timing that its own product shows, once the pace of the machines that did it is taken out. That timing
 * leans on the operation's as far as products differ less than one product's jobs scatter (empirical Bayes).
 */
export function withProductTimes(
  routes: Route[],
  jobs: readonly LogRow[],
  types: readonly TypeTimes[],
): Route[] {
  if (routes.every(({ steps }) => steps[0].operation === undefined)) return routes
  const samples = samplesOf(jobs, types)
  const byKey = groupBy(samples, ({ type }) => type)
  const fits = fitRunTimes(samples).types.map(({ type, cells: [own] }) => {
    const rows = byKey.get(type) ?? []
    const errors = (timing: Timing): number[] =>
      rows.map(({ load, quantity }) => Math.log(load / (minutesFor(timing, quantity) || load)))
    const [{ shared }] = rows
    return {
      type,
      own,
      shared,
      count: rows.length,
      offset: mean(errors(shared)),
      scatter: sum(errors(own).map((error) => error ** 2)),
    }
  })
  const freedom = samples.length - fits.length
  const noise = freedom > 0 ? sum(fits.map(({ scatter }) => scatter)) / freedom : UNKNOWN_NOISE ** 2
  const spread = Math.max(0, mean(fits.map(({ offset, count }) => offset ** 2 - noise / count)))

  const timings = new Map(
    fits.map(({ type, own, shared, count }) => {
      const weight = spread / (spread + noise / count) || 0
      const blend = (part: keyof Timing): number =>
        Number((weight * own[part] + (1 - weight) * shared[part]).toPrecision(4))
      return [type, { setup: blend('setup'), rate: blend('rate') }]
    }),
  )
  return routes.map((route) => ({
    ...route,
    steps: route.steps.map((step) => ({ ...step, timing: timings.get(keyOf(route.type, step.operation)) })),
  }))
}

function keyOf(product = '', operation = ''): string {
  return nameKey(`${product}|${operation}`)
}

function samplesOf(jobs: readonly LogRow[], types: readonly TypeTimes[]): Sample[] {
  const operations = new Map(types.map((times) => [nameKey(times.type), times]))
  return jobs.flatMap((job) => {
    const times = operations.get(nameKey(job.type))
    const cell = times?.cells.find(({ machine }) => nameKey(machine) === nameKey(job.machine))
    if (!times?.typical || !cell || job.assumed) return []
    // Where the log has no quantities, 0 keeps the fit from making up a time a piece.
    const quantity = job.quantity ?? (times.quantities ? times.usualQuantity : 0)
    const load = (job.load * minutesFor(times.typical, quantity)) / minutesFor(cell, quantity)
    return load > 0 && load < Infinity
      ? { ...job, type: keyOf(job.product, job.type), machine: '', quantity, load, shared: times.typical }
      : []
  })
}
