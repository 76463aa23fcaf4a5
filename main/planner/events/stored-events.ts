import type { Logged, Recorded, Via } from '../../../core/events/events'
import type { Job, Option } from '../../../core/problem/job'
import { mapped, type Sliced } from '../../../core/problem/sliced'
import type { Reader, Transaction } from '../../store/store'
import { planMachines, unknownMachines } from '../data/machine-rows'
import type { Namer, StoredMachine } from '../data/machines'

/** Stored for ever. An unnamed option on one machine is a pair, as a job may have hundreds. */
type StoredJob = Omit<Job, 'options'> & { options: (Option | [machine: string, load: number])[] }

export function encodeJob(job: Job): string {
  const options = job.options.map((option): StoredJob['options'][number] => {
    const { name, amounts } = option
    return name === undefined && amounts.length === 1 ? [amounts[0].machine, amounts[0].load] : option
  })
  return JSON.stringify({ ...job, options })
}

export function decodeJob(text: string): Job {
  const job: StoredJob = JSON.parse(text)
  const options = job.options.map((option) =>
    Array.isArray(option) ? { amounts: [{ machine: option[0], load: option[1] }] } : option,
  )
  return { ...job, options }
}

export interface StoredEvent extends Logged {
  model: number | null
  /** Null for an event from before ways were recorded. */
  via: Via | null
}

export interface EventRow extends Omit<StoredEvent, 'event'> {
  kind: string
  job: number | null
  detail: string
}

export const EVENT_COLUMNS = 'events.id, day, step, at, kind, job, detail, policy, model, guard, via'

export function searchText(text: string): string {
  return text.normalize('NFKC').toLowerCase()
}

/** An event, with its machine under the name that it has now. */
export function eventOfRow({ kind, job, detail, ...rest }: EventRow, nameOf: Namer): StoredEvent {
  const event = { kind, ...(job !== null && { job }), ...JSON.parse(detail) }
  if ('machine' in event) event.machine = nameOf(event.machine)
  const {
    stops = [],
    setUps = [],
    habits = [],
    returns = [],
    changeoverPaces = [],
    awaited = [],
    silences = [],
    learned,
  } = event.change ?? {}
  for (const onMachine of [
    ...stops,
    ...setUps,
    ...habits,
    ...returns,
    ...awaited,
    ...silences,
    ...changeoverPaces,
    ...(learned?.effects ?? []),
  ])
    onMachine.machine &&= nameOf(onMachine.machine)
  return { event, ...rest }
}

export function saveDay(transaction: Transaction, { id, date }: { id: number; date: string }): void {
  transaction.run('REPLACE INTO desk_days (id, date) VALUES (?, ?)', [id, date])
}

export function nextJobNumber(reader: Reader): number {
  return (reader.get<{ last: number | null }>('SELECT max(number) AS last FROM desk_jobs')?.last ?? 0) + 1
}

/** The job with its machines under the names that they have now. */
export function renamed(job: Job, nameOf: Namer): Job {
  if (job.options.every(({ amounts }) => amounts.every(({ machine }) => nameOf(machine) === machine)))
    return job
  const options = job.options.map((option) => ({
    ...option,
    amounts: option.amounts.map(({ machine, load }) => ({ machine: nameOf(machine), load })),
  }))
  return { ...job, options }
}

export function machinesOf(jobs: Iterable<Job>): Set<string> {
  const machines = new Set<string>()
  for (const { options } of jobs)
    for (const { amounts } of options) for (const { machine } of amounts) machines.add(machine)
  return machines
}

/** The stored machines, and any others that the jobs name: undoing an import can take a machine away. */
export function machinesFor(stored: readonly StoredMachine[], jobs: Iterable<Job>): StoredMachine[] {
  const gone = unknownMachines(stored, machinesOf(jobs)).map((name) => ({ name }))
  return [...stored, ...planMachines(stored, gone).map(({ after }) => after)]
}

/** So many rows are read in well under 25 ms. */
export const ROWS_A_PAGE = 250

function jobsNamedBy({ event }: Recorded): number[] {
  if (event.kind === 'planned') return event.change.jobs?.map(({ number }) => number) ?? []
  return 'job' in event ? [event.job] : []
}

/** The jobs that some events name. */
export function readJobs(
  reader: Reader,
  events: readonly Recorded[],
  nameOf: Namer,
): Sliced<Map<number, Job>> {
  return readNumberedJobs(reader, [...new Set(events.flatMap(jobsNamedBy))], nameOf)
}

export function* readNumberedJobs(
  reader: Reader,
  numbers: readonly number[],
  nameOf: Namer,
): Sliced<Map<number, Job>> {
  const jobs = new Map<number, Job>()
  for (let from = 0; from < numbers.length; from += ROWS_A_PAGE) {
    const rows = reader.all<{ number: number; job: string }>(
      'SELECT number, job FROM desk_jobs WHERE number IN (SELECT value FROM json_each(?))',
      [JSON.stringify(numbers.slice(from, from + ROWS_A_PAGE))],
    )
    for (const { number, job } of rows) jobs.set(number, renamed(decodeJob(job), nameOf))
    yield
  }
  return jobs
}

/** The events of one day, or those from one id up to another, in their order. */
export function* readEvents(
  reader: Reader,
  range: { day: number } | { from: number; before: number },
  nameOf: Namer,
): Sliced<StoredEvent[]> {
  const [condition, value] = 'day' in range ? ['day = ?', range.day] : ['id < ?', range.before]
  const events: StoredEvent[] = []
  let from = 'from' in range ? range.from : 0
  for (;;) {
    const rows = reader.all<EventRow>(
      `SELECT ${EVENT_COLUMNS} FROM events WHERE ${condition} AND id >= ? ORDER BY id LIMIT ${ROWS_A_PAGE}`,
      [value, from],
    )
    // One event may hold the standing of every job.
    events.push(...(yield* mapped(rows, (row) => eventOfRow(row, nameOf))))
    if (rows.length < ROWS_A_PAGE) break
    from = rows[rows.length - 1].id + 1
  }
  // A day whose opening was undone leaves its events, and its number goes to the next that opens.
  return 'day' in range
    ? events.slice(
        Math.max(
          0,
          events.findLastIndex(({ event }) => event.kind === 'opened'),
        ),
      )
    : events
}

export function lastEventId(reader: Reader): number {
  return reader.get<{ id: number | null }>('SELECT max(id) AS id FROM events')?.id ?? 0
}
