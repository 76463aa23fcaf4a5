import { hasType } from '../../core/estimate/like-types'
import type { RunTimes } from '../../core/estimate/run-times'
import { withoutStrays } from '../../core/estimate/strays'
import { intake, type Intake, type IntakeSettings } from '../../core/intake/intake'
import { understand, type Understood } from '../../core/intake/meaning/understand'
import { countOutside, withoutOutside } from '../../core/intake/outside'
import { hasColumn } from '../../core/intake/places'
import type { Day } from '../../core/problem/day'
import { InputError } from '../../core/problem/input-error'
import type { Machine } from '../../core/problem/job'
import { nameKey } from '../../core/problem/names'
import type { Shop } from '../../core/problem/shop'
import type { Content, Reading } from '../../core/tables/reading'
import { quoteAll } from '../../core/tables/sheet'
import { sum } from '../../core/statistics/mean'
import { formatCount } from '../../core/words/format'
import { handleFaults, note, readPath } from './reading-file'
import type { ReadingFlags } from './reading-flags'
import { describeEstimate, describeRoutes, describeStrays, tellUnderstanding } from './reading-meaning'
import { readEquipment, shopRules, type Equipment } from './reading-shop'

export { addReadingFlags, type ReadingFlags } from './reading-flags'
export { sideFiles } from './reading-shop'

export interface Input extends Pick<Equipment, 'machines' | 'backlogsOnly' | 'rates'>, Pick<Intake, 'log'> {
  days: Day[]
  /** The table that timed logs and orders, with any rates laid over it. */
  runTimes?: RunTimes
  /** Set exactly when the days are for the clock. */
  shop?: Shop
}

export interface ClockRequest {
  /** Asks for the clock, even if nothing in the files does. */
  clock?: boolean
  /** What a model remembers. It asks for the clock too, and each flag replaces its own part. */
  shop?: Shop
  /** The machines that a model knows. */
  machines?: readonly string[]
  /** The jobs are still to do, so a table that could be a work log or their options is the latter. */
  isToDo?: boolean
}

/** A type or a family is enough for a list of jobs to be taken for a log, whose times are then estimated by type. */
function couldBeOptions(reading: Reading): boolean {
  return (
    reading.layout === 'log' &&
    hasColumn(reading, 'job') &&
    !(['start', 'end', 'shift', 'status'] as const).some((field) => hasColumn(reading, field))
  )
}

export function readJobs(
  path: string,
  flags: ReadingFlags,
  machines?: readonly string[],
  prefersOptions = false,
): Understood & { content: Content } {
  const readAs = (layout: ReadingFlags['layout']): Reading =>
    readPath(path, { ...flags, layout, columns: flags.map }, flags, { machines })
  let table = readAs(flags.layout)
  if (prefersOptions && !flags.layout && couldBeOptions(table)) {
    note(
      path,
      'Nothing in it says that these jobs ran, so it is read again, and they keep their machines and times. To have those estimated, add --layout log.',
    )
    table = readAs('options')
  }
  const reading = understand(table, flags)
  tellUnderstanding(reading)
  return reading as Understood & { content: Content }
}

/**
 * Reads files of jobs into days. Logs and orders are timed by `runTimes`, or else by what the logs suggest.
 * The days are for the clock if it is asked for, if shifts, changeovers, resources, work centres or tools are
 * given, or if a job has one of its fields.
 */
export async function readInput(
  paths: string[],
  flags: ReadingFlags,
  runTimes?: RunTimes,
  asked: ClockRequest = {},
): Promise<Input> {
  const { links, rates, shifts, changeovers, resources, centreFields, ...equipment } = readEquipment(flags)
  const rules = shopRules({ machines: equipment.machines, centreFields, resources }, flags, asked.shop)
  const machines = [
    ...(asked.machines ?? []),
    ...equipment.machines.map(({ name }) => name),
    ...[...(shifts ?? []), ...(changeovers ?? [])].flatMap(({ machine }) => machine ?? []),
  ]
  const readings = paths.map((path) => readJobs(path, flags, machines, asked.isToDo && !runTimes && !rates))
  const clock = Boolean(asked.clock || asked.shop || shifts || changeovers || Object.keys(rules).length)
  // A model for the clock has its stray machines settled, and some may have been allowed since.
  const known = runTimes && clock && !asked.shop ? withoutStrays(runTimes) : runTimes
  const found = takeIn(readings, flags, { runTimes: known, rates, links, clock })
  if (flags.machines !== undefined && !links) noteUnlisted(flags.machines, equipment.machines, found.days)

  const input: Input = {
    days: found.days,
    log: found.log,
    rates,
    ...equipment,
    ...(found.runTimes && { runTimes: found.runTimes }),
  }
  if (found.clock)
    input.shop = {
      zone: flags.zone ?? asked.shop?.zone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone,
      shifts: shifts ?? asked.shop?.shifts ?? [],
      changeovers: changeovers ?? asked.shop?.changeovers ?? found.runTimes?.changeovers ?? [],
      ...rules,
    }
  return input
}

/** The days for a command that only adds up loads. It says so if they had steps that are sent away. */
export function loadDays(days: readonly Day[], { isSilent = false } = {}): Day[] {
  const count = sum(days.map(countOutside))
  const kept = withoutOutside(days)
  if (count > 0 && kept.length === 0)
    throw new InputError('Every job has a wait and no machine.', 'Give some of them a machine and a time.')
  if (count > 0 && !isSilent)
    console.error(
      `Only the loads count here, so ${formatCount(count, 'step')} with a wait and no machine ${count > 1 ? 'are' : 'is'} left out.`,
    )
  return kept
}

/** The intake, with its faults thrown and its findings told. */
export function takeIn(readings: readonly Reading[], flags: ReadingFlags, known: IntakeSettings): Intake {
  const { available, jobsPerDay, like: likes = [] } = flags
  const requests = readings.find(({ layout }) => layout === 'requests')
  if (requests && !known.links)
    throw new InputError('Requests need the links of their network.', 'Add --links FILE.', {
      file: requests.file,
    })
  const found = intake(readings, { ...known, available, jobsPerDay, likes })
  for (const { like } of likes)
    if (!found.runTimes || !hasType(found.runTimes, like))
      throw new InputError(
        `There are no run times of "${like}" to take.`,
        'Write --like NEW=KNOWN, with a type that has times after the sign.',
      )

  found.files.forEach(({ faults, warnings, repeats }, f) => {
    const { file } = readings[f]
    handleFaults(file, faults, faults.length, { skipBadRows: flags.skipBadRows && found.days.length > 0 })
    for (const warning of warnings) note(file, warning)
    if (repeats) note(file, `${repeats} of its rows are in an earlier file too, and count once.`)
  })
  const { file } = readings.find(({ layout }) => layout === 'log') ?? readings[0]
  const { estimate, availability, days, keptApart } = found
  if (estimate) note(file, describeEstimate(estimate))
  if (estimate?.routes) note(file, describeRoutes(estimate.routes))
  const strays = found.clock && found.runTimes && describeStrays(found.runTimes)
  if (strays) note(file, strays)
  if (availability && days.length > 1)
    note(file, `${availability.reason} (--available ${availability.value})`)
  if (days.some(({ arrivalsFromStarts }) => arrivalsFromStarts))
    note(file, "It does not say when orders arrived, so each order's first start stands in for its arrival.")
  if (keptApart.length)
    note(
      file,
      `Several files have other jobs on the days ${quoteAll(keptApart)}. Each file's day counts by itself.`,
    )
  return found
}

function noteUnlisted(file: string, machines: readonly Machine[], days: readonly Day[]): void {
  const listed = new Set(machines.map(({ name }) => nameKey(name)))
  const unlisted = [...new Set(days.flatMap((day) => day.machines))].filter(
    (name) => !listed.has(nameKey(name)),
  )
  if (unlisted.length)
    note(
      file,
      `It does not list ${quoteAll(unlisted)}. Each gets the median capacity, unless a model remembers its own.`,
    )
}
