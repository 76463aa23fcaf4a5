import type { Availability } from '../estimate/availability'
import { withFamilies } from '../estimate/families'
import type { RunTimes } from '../estimate/run-times'
import { dayOf, type Day } from '../problem/day'
import { InputError } from '../problem/input-error'
import type { Job } from '../problem/job'
import type { Link } from '../problem/link'
import { Network } from '../allocation/network'
import { checkLimit } from '../tables/limits'
import { hasClockFields, logRowsOf, type LabelledDay, type PastRequest } from './day-content'
import { logDays } from './log-days'

export interface TimingSettings {
  /** For work logs. */
  runTimes?: RunTimes
  available?: Availability
  /** Whether a log's days are for the clock. Unless given, they are if some job has one of the clock's fields. */
  clock?: boolean
  /** For requests. */
  links?: readonly Link[]
}

/**
 * Gives each job its options: a log's from the run times, and a request's from the links. A job that is left
 * with none is left out. The days of all logs stand where the first of them stood.
 */
export function timeDays(contents: readonly LabelledDay[], settings: TimingSettings): Day[] {
  const { runTimes, available, links = [] } = settings
  const network = new Network(links)
  const firstLog = contents.findIndex(([, { kind }]) => kind === 'log')
  let amounts = 0
  const days = contents.flatMap(([label, content], d) => {
    if (content.kind === 'options') return withFamilies({ ...content.day, label }, runTimes?.families)
    if (content.kind === 'requests') {
      const day = dayOf(
        label,
        content.requests.flatMap((request) => routed(request, network)),
      )
      checkLimit('amounts', (amounts += day.load.length))
      return day
    }
    if (d !== firstLog || !runTimes) return []
    const clock = settings.clock ?? contents.some(([, content]) => hasClockFields(content))
    return logDays(logRowsOf(contents), runTimes, { available, clock })
  })
  return days.filter(({ ids }) => ids.length > 0)
}

function routed(request: PastRequest, network: Network): Job[] {
  const optionsOver = (paths?: string[][]): Job['options'] => {
    try {
      return network.optionsFor({ ...request, paths })
    } catch (error) {
      // The request was sound when it was read, so a link that it needs has been retired since.
      if (error instanceof InputError) return []
      throw error
    }
  }
  const all = optionsOver(request.paths)
  const options = all.length ? all : (request.paths ?? []).flatMap((path) => optionsOver([path]))
  return options.length ? [{ id: request.id, options }] : []
}
