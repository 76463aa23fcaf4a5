import type { Availability } from '../estimate/availability'
import { JobTimer, logDays, unknownType } from '../estimate/job-timer'
import type { RunTimes } from '../estimate/run-times'
import { DayBuilder, type Day } from '../problem/day'
import { InputError, type Fault } from '../problem/input-error'
import type { Job } from '../problem/job'
import type { Link } from '../routing/link'
import { Network } from '../routing/network'
import type { Field } from './choices'
import { checkLimit } from './limits'
import type { Reading } from './reading'

export interface Days {
  days: Day[]
  /** The rows that could not become jobs. They are not in the days. */
  faults: Fault[]
  /** The types among them, whose times the user must give. */
  unknownTypes: string[]
}

/** Gives each job its options: from the run times for a log or orders, and from the links for requests. */
export function toDays(
  reading: Reading,
  { runTimes, links, available }: { runTimes?: RunTimes; links?: readonly Link[]; available?: Availability },
): Days {
  const { content, file, sheet } = reading
  const place = sheet === undefined ? { file } : { file, sheet }
  const placeOf = (field: Field, row?: number): Fault['place'] => ({
    ...place,
    row,
    column: reading.mapping.find((mapped) => mapped.field === field)?.header ?? undefined,
  })
  if (!content || content.layout === 'machines' || content.layout === 'links')
    throw new InputError(
      `It holds ${content?.layout ?? 'nothing that was read'}, not jobs.`,
      'Choose a file of jobs.',
      place,
    )
  if ('days' in content) return { days: content.days, faults: [], unknownTypes: [] }

  if (content.layout === 'requests') {
    if (!links?.length)
      throw new InputError('Requests need the links of their network.', 'Give the links first.', place)
    const network = new Network(links)
    const jobOf = (request: (typeof content.requests)[number]): Job => ({
      id: request.id,
      options: network.optionsFor(request),
    })
    const placed = ({ row, paths }: (typeof content.requests)[number]): Fault['place'] =>
      placeOf(paths ? 'path' : 'to', row)
    return { ...buildDays(content.requests, jobOf, placed), unknownTypes: [] }
  }

  if (!runTimes)
    throw new InputError(
      'Its jobs have types but no times, and there is no table of run times.',
      'Learn from a work log first, or give each job its times.',
      place,
    )
  const timer = new JobTimer(runTimes)
  const rows = content.layout === 'log' ? content.rows : content.orders
  const unknownTypes = [...new Set(rows.map(({ type }) => type))].filter((type) => !timer.knows(type))
  if (content.layout === 'orders')
    return {
      ...buildDays(
        content.orders,
        (order) => timer.job(order),
        ({ row }) => placeOf('type', row),
      ),
      unknownTypes,
    }
  const faults = unknownTypes.map((type) => ({ ...unknownType(type).fault, place: placeOf('type') }))
  return { days: logDays(content.rows, runTimes, available), faults, unknownTypes }
}

function buildDays<Row extends { day: string }>(
  rows: readonly Row[],
  jobOf: (row: Row) => Job,
  placeOf: (row: Row) => Fault['place'],
): Omit<Days, 'unknownTypes'> {
  const builders = new Map<string, DayBuilder>()
  const faults: Fault[] = []
  let amounts = 0
  for (const row of rows) {
    try {
      const job = jobOf(row)
      const builder = builders.get(row.day) ?? new DayBuilder(row.day)
      builders.set(row.day, builder)
      builder.add(job)
      for (const option of job.options) amounts += option.amounts.length
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      faults.push({ ...error.fault, place: placeOf(row) })
    }
    checkLimit('amounts', amounts)
  }
  return { days: [...builders.values()].map((builder) => builder.finish()), faults }
}
