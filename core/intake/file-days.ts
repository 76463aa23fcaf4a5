import { groupBy } from '../problem/group-by'
import { InputError, type Fault } from '../problem/input-error'
import { dayOfStart, type LogRow } from '../problem/work-log'
import type { Link } from '../problem/link'
import { Network } from '../allocation/network'
import type { Reading, RequestRow } from '../tables/reading'
import type { RunTimes } from '../estimate/run-times'
import type { DayContent } from './day-content'
import { orderDays } from './order-days'
import { hasColumn, headerOf, placeOf } from './places'
import { wholeOrderDays } from './whole-orders'

export interface FileDays {
  /** By label, in the file's order. */
  days: Map<string, DayContent>
  /** The rows that could not become jobs. They are not in the days. */
  faults: Fault[]
  /** The types among them, whose times the user must give. */
  unknownTypes: string[]
  /** What the user should know of how its orders were timed, in whole sentences. */
  warnings: string[]
}

export interface FileSettings {
  /** For orders. */
  runTimes?: RunTimes
  /** For requests. */
  links?: readonly Link[]
  /** The hour at which a log's days start, unless the reading has applied it. */
  dayStart?: number
}

/** A file's good rows, day by day. Throws if it holds no jobs, or if what they need is not there. */
export function fileDays(reading: Reading, { runTimes, links, dayStart = 0 }: FileSettings): FileDays {
  const { content } = reading
  const named = hasColumn(reading, 'job', 'request')
  const areByArrival =
    hasColumn(reading, 'arrival') && headerOf(reading, 'day') === headerOf(reading, 'arrival')
  const found: FileDays = { days: new Map(), faults: [], unknownTypes: [], warnings: [] }
  const refusal = (cause: string, remedy: string): InputError =>
    new InputError(cause, remedy, placeOf(reading))
  switch (content?.layout) {
    case 'matrix':
    case 'options':
      for (const day of wholeOrderDays(content.days, areByArrival))
        found.days.set(day.label, { kind: 'options', day, named })
      return found
    case 'log':
      for (const [label, rows] of workingDays(content.rows, dayStart))
        found.days.set(label, { kind: 'log', rows })
      return found
    case 'orders': {
      if (!runTimes)
        throw refusal(
          'Its jobs have types but no times, and there is no table of run times.',
          'Learn from a work log first, give a table of rates, or give each job its times.',
        )
      const { days, ...rest } = orderDays(
        content.orders,
        runTimes,
        (row) => placeOf(reading, 'type', row),
        hasColumn(reading, 'job'),
      )
      for (const day of wholeOrderDays(days, areByArrival))
        found.days.set(day.label, { kind: 'options', day, named })
      return { ...found, ...rest }
    }
    case 'requests': {
      if (!links?.length) throw refusal('Requests need the links of their network.', 'Give the links first.')
      const routable = routableRequests(reading, content.requests, new Network(links), found.faults)
      for (const [label, requests] of groupBy(routable, ({ day }) => day))
        found.days.set(label, { kind: 'requests', requests, named })
      return found
    }
    default:
      throw refusal(
        `It holds ${content?.layout ?? 'nothing that was read'}, not jobs.`,
        'Choose a file of jobs.',
      )
  }
}

/** A log's own day holds until the user sets an hour at which days start. Then the start time decides. */
export function workingDays(rows: readonly LogRow[], hour: number): Map<string, LogRow[]> {
  return groupBy(rows, ({ day, start }) => (hour > 0 && start !== undefined ? dayOfStart(start, hour) : day))
}

function routableRequests(
  reading: Reading,
  requests: RequestRow[],
  network: Network,
  faults: Fault[],
): RequestRow[] {
  return requests.filter((request) => {
    try {
      return network.optionsFor(request).length > 0
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      faults.push({ ...error.fault, place: placeOf(reading, request.paths ? 'path' : 'to', request.row) })
      return false
    }
  })
}
