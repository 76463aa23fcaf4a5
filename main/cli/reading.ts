import { daySize, guessAvailability, type Availability } from '../../core/estimate/availability'
import { estimateRunTimes } from '../../core/estimate/estimate'
import type { RunTimes } from '../../core/estimate/run-times'
import { groupByDay, logRowKeys, type LogRow } from '../../core/problem/work-log'
import { dayOf, jobAt, type Day } from '../../core/problem/day'
import { InputError } from '../../core/problem/input-error'
import type { Machine } from '../../core/problem/job'
import { nameKey } from '../../core/problem/names'
import { linkMachines, type Link } from '../../core/routing/link'
import type { Choices } from '../../core/tables/choices'
import type { Content, Reading } from '../../core/tables/reading'
import { quoteAll } from '../../core/tables/sheet'
import { toDays } from '../../core/tables/to-days'
import { handleFaults, note, readPath } from './reading-file'
import type { ReadingFlags } from './reading-flags'

export { addReadingFlags, type ReadingFlags } from './reading-flags'

export interface Input {
  days: Day[]
  machines: Machine[]
  /** Whether the machines file has no column of capacities, and so says nothing of them. */
  backlogsOnly: boolean
  /** Only when they were estimated from a work log among the files. */
  runTimes?: RunTimes
}

export function readJobs(path: string, flags: ReadingFlags): Reading & { content: Content } {
  return readPath(path, { ...flags, columns: flags.map }, flags)
}

/** The files of `--machines` and `--links`. Flags that name a sheet, a row or a column are not about them. */
export function readEquipment(
  flags: ReadingFlags,
): Pick<Input, 'machines' | 'backlogsOnly'> & { links?: Link[] } {
  const choices: Choices = { unit: flags.unit, clock: flags.clock, decimal: flags.decimal }
  const read = (path: string | undefined, layout: 'machines' | 'links'): Reading | undefined =>
    path === undefined ? undefined : readPath(path, choices, { skipBadRows: flags.skipBadRows }, [layout])
  const [list, network] = [read(flags.machines, 'machines'), read(flags.links, 'links')]
  const links = network?.content?.layout === 'links' ? network.content.links : undefined
  const listed = list?.content?.layout === 'machines' ? list.content.machines : []
  const backlogsOnly =
    list?.mapping.some(({ field, header }) => field === 'capacity' && header === null) ?? false
  const machines = new Map(linkMachines(links ?? []).map((machine) => [nameKey(machine.name), machine]))
  for (const machine of listed) {
    const link = backlogsOnly ? machines.get(nameKey(machine.name)) : undefined
    machines.set(nameKey(machine.name), { ...machine, capacity: (link ?? machine).capacity })
  }
  return { machines: [...machines.values()], backlogsOnly: backlogsOnly && !links, links }
}

export function daysOf(reading: Reading, flags: ReadingFlags, known: Parameters<typeof toDays>[1]): Day[] {
  if (reading.layout === 'requests' && !known.links)
    throw new InputError('Requests need the links of their network.', 'Add --links FILE.', {
      file: reading.file,
    })
  const { days, faults } = toDays(reading, known)
  handleFaults(reading.file, faults, faults.length, { skipBadRows: flags.skipBadRows && days.length > 0 })
  const { jobsPerDay } = flags
  return jobsPerDay && reading.layout !== 'log'
    ? days.flatMap((day) => cutDay(day, jobsPerDay, reading.file))
    : days
}

function cutDay(day: Day, size: number, file: string): Day[] {
  checkHasNoDays([day.label], file)
  return Array.from({ length: Math.ceil(day.ids.length / size) }, (_, index) => {
    const first = index * size
    return dayOf(
      `Day ${index + 1}`,
      day.ids.slice(first, first + size).map((_, t) => jobAt(day, first + t)),
    )
  })
}

/** A log is cut before it is timed, since which machines a job may use depends on its day. */
function cutLog(rows: readonly LogRow[], size: number, file: string): LogRow[] {
  checkHasNoDays(
    rows.map(({ day }) => day),
    file,
  )
  return rows.map((row, t) => ({ ...row, day: `Day ${Math.floor(t / size) + 1}` }))
}

function checkHasNoDays(labels: readonly string[], file: string): void {
  if (labels.some(Boolean))
    throw new InputError('It has days of its own.', 'Leave out --jobs-per-day.', { file })
}

/** Reads files of jobs into days. Logs and orders are timed by `runTimes`, or else by what the logs suggest. */
export async function readInput(paths: string[], flags: ReadingFlags, runTimes?: RunTimes): Promise<Input> {
  const { links, ...equipment } = readEquipment(flags)
  const readings = paths.map((path) => readJobs(path, flags))
  const logs = readings.filter(({ layout }) => layout === 'log')
  const joined = joinLogs(logs)
  const rows = flags.jobsPerDay && logs.length ? cutLog(joined, flags.jobsPerDay, logs[0].file) : joined
  const estimated = logs.length > 0 && !runTimes ? estimateRunTimes(rows) : undefined
  if (estimated) note(logs[0].file, describeEstimate(estimated))
  // With a model's run times the log holds jobs to assign, and says nothing about who is there now.
  const available = flags.available ?? (estimated && guessAvailable(logs[0].file, rows))

  const days = readings.flatMap((reading) => {
    const { content } = reading
    if (content.layout === 'log' && reading !== logs[0]) return []
    const whole = content.layout === 'log' ? { ...reading, content: { ...content, rows } } : reading
    return daysOf(whole, flags, { runTimes: runTimes ?? estimated, links, available })
  })
  if (paths.length > 1) noteRepeatedDays(paths[0], days)
  if (flags.machines !== undefined && !links) noteUnlisted(flags.machines, equipment.machines, days)
  return estimated ? { days, ...equipment, runTimes: estimated } : { days, ...equipment }
}

/** Exports may overlap: a row that an earlier file had counts once. */
function joinLogs(logs: readonly Reading[]): LogRow[] {
  const seen = new Set<string>()
  return logs.flatMap(({ file, content }) => {
    const rows = content?.layout === 'log' ? content.rows : []
    if (logs.length === 1) return rows
    const keys = logRowKeys(rows)
    const fresh = rows.filter((_, at) => !seen.has(keys[at]))
    for (const key of keys) seen.add(key)
    if (fresh.length < rows.length)
      note(file, `${rows.length - fresh.length} of its rows are in an earlier file too, and count once.`)
    return fresh
  })
}

function guessAvailable(file: string, rows: readonly LogRow[]): Availability {
  const days = Array.from(
    groupByDay(rows, ({ day }) => day),
    (day) => daySize(...day),
  )
  const { value, reason } = guessAvailability(days)
  if (days.length > 1) note(file, `${reason} (--available ${value})`)
  return value
}

function describeEstimate({ types, machines, error }: RunTimes): string {
  const table = `Run times are estimated for ${types.length} types on ${machines.length} machines.`
  if (!error) return `${table} The log is too short to test them.`
  const [estimator, median] = [error.estimator, error.median].map((minutes) => Number(minutes.toPrecision(3)))
  return `${table} On ${error.rows} held-out rows they are off by ${estimator} minutes on average, and a plain median by ${median}.`
}

function noteRepeatedDays(file: string, days: readonly Day[]): void {
  const labels = days
    .map(({ label }) => label)
    .filter(Boolean)
    .sort()
  const repeated = labels.filter((label, at) => label === labels[at + 1] && label !== labels[at - 1])
  if (repeated.length)
    note(file, `Several files have the days ${quoteAll(repeated)}. Each file's day counts by itself.`)
}

function noteUnlisted(file: string, machines: readonly Machine[], days: readonly Day[]): void {
  const listed = new Set(machines.map(({ name }) => nameKey(name)))
  const unlisted = [...new Set(days.flatMap((day) => day.machines))].filter(
    (name) => !listed.has(nameKey(name)),
  )
  if (unlisted.length)
    note(
      file,
      `It does not list ${quoteAll(unlisted)}. Each gets a capacity of 1, except in "assign", which goes by the model or else by the median.`,
    )
}
