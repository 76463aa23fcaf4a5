import { groupBy } from '../problem/group-by'
import type { TypedJob } from '../problem/work-log'
import { formatCount, formatNumber } from '../words/format'
import type { JobTimer } from './job-timer'
import { minutesFor, type RunTime, type TypeTimes } from './run-times'

/** A line through the log's quantities is trusted up to this many times beyond the nearest of them. */
const FAR = 3

/** A machine is not believed to be this many times as quick as a better-known one on this few jobs. */
const [QUICKER, FEW_ROWS] = [2, 2]
/** Against this many times as many jobs on another machine, so few are more likely slips in booking. */
const STRAY = 20

type Trouble = 'ignored' | 'missing' | 'far' | 'thin' | 'by-family' | 'unsteady'

/** Where the times of these new orders deserve doubt: a sentence for each kind of doubt, with an example. */
export function timingWarnings(orders: readonly TypedJob[], timer: JobTimer): string[] {
  const troubled = orders.flatMap((order) => {
    const steps = timer.stepsOf(order).flatMap((job) => {
      const times = timer.timesOf(job)
      return times?.cells.length ? { job, times } : []
    })
    // A step such as drying takes as long for any quantity, which is no fault while another step counts it.
    const counted = steps.filter(({ times }) => times.cells.some(({ rate }) => rate > 0) || times.quantities)
    const seen = timer.routeOf(order)?.seen
    const found = {
      unsteady: seen && 2 * seen.following < seen.orders && steps[0],
      ignored: order.quantity !== undefined && counted.length === 0 && steps[0],
      missing: order.quantity === undefined && counted[0],
      far: counted.find(({ job, times }) => isFar(job.quantity, times)),
      thin: counted.find(({ job, times }) => thinlyQuick(job.quantity, times)),
      'by-family': steps.find(({ job }) => !timer.timesOf({ ...job, family: undefined })),
    }
    return Object.entries(found).flatMap(([trouble, step]) =>
      step ? { trouble: trouble as Trouble, order, ...step } : [],
    )
  })
  return Array.from(
    groupBy(troubled, ({ trouble }) => trouble),
    ([trouble, cases]) => {
      const [{ order, job, times }] = cases
      const who =
        cases.length > 1 ? `${formatCount(cases.length, 'order')}, such as "${order.id}"` : `"${order.id}"`
      const [type, amount] = [`"${order.type}"`, formatNumber]
      switch (trouble) {
        case 'ignored':
          return `The quantity is ignored for ${who}: nothing says how the time of ${type} grows with it. Choose the log's column of quantities, or give a time a piece.`
        case 'missing':
          return `The quantity is missing for ${who}: ${type} is timed for a quantity of ${amount(times.usualQuantity)}.`
        case 'far':
          return `The quantity is far outside the log's for ${who}: ${amount(job.quantity ?? 0)} of ${type}, where the log has ${[...new Set(times.quantities)].map((end) => amount(end)).join(' to ')}. Its time is a guess.`
        case 'thin':
          return `A time looks too short for ${who}: "${thinlyQuick(job.quantity, times)?.machine}" seems quicker at "${times.type}" than the usual machine, but the log has only one or two such jobs there. Check its run time, or forbid it.`
        case 'unsteady':
          return `The route is a guess for ${who}: most of the log's orders of ${type} had other steps than its usual ones. Give its steps in a table of rates.`
        case 'by-family':
          return `The family gives the times for ${who}: ${type} has none of its own, and takes those of "${order.family}".`
      }
    },
  )
}

function isFar(quantity: number | undefined, { quantities, cells }: TypeTimes): boolean {
  // The shop's own rates hold for any quantity.
  if (cells.every(({ edited }) => edited)) return false
  return !!quantity && !!quantities && (quantity * FAR < quantities[0] || quantity > FAR * quantities[1])
}

/** A plan seeks out the quickest machine, so one lucky or tiny job in the log can draw a large order to it. */
function thinlyQuick(given: number | undefined, { cells, usualQuantity }: TypeTimes): RunTime | undefined {
  const quantity = given ?? usualQuantity
  const usual = cells.reduce((a, b) => (b.rows > a.rows ? b : a))
  return cells.find(
    (cell) =>
      !cell.edited &&
      cell.rows <= FEW_ROWS &&
      cell.rows < usual.rows &&
      (usual.rows >= STRAY * cell.rows ? 1 : QUICKER) * minutesFor(cell, quantity) <
        minutesFor(usual, quantity),
  )
}
