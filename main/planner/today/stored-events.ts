import type { DayEvent, Recorded } from '../../../core/desk/day/events'
import type { Logged } from '../../../core/desk/desk'
import type { Job } from '../../../core/problem/job'
import { nameKey } from '../../../core/problem/names'
import type { Reader, Transaction } from '../../store/store'
import type { Namer } from '../data/machines'
import type { SearchTerms } from './search-terms'
import { decodeJob, encodeJob } from './stored-job'

export interface StoredEvent extends Logged {
  model: number | null
}

export interface EventRow extends Omit<StoredEvent, 'event'> {
  kind: string
  job: number | null
  detail: string
}

export const EVENT_COLUMNS = 'events.id, day, step, at, kind, job, detail, policy, model, guard'

export function searchText(text: string): string {
  return text.normalize('NFKC').toLowerCase()
}

export function insertEvent(
  transaction: Transaction,
  { id, day, step, at, event, policy, model, guard }: StoredEvent,
  terms: SearchTerms,
): void {
  const { kind, job, ...detail }: DayEvent & { job?: number } = event
  const machines = ` ${terms.machines.map(nameKey).join(' ')} `
  transaction.run(
    `INSERT INTO events (id, day, step, at, kind, job, detail, policy, model, guard, machines, text)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    [
      id,
      day,
      step,
      at,
      kind,
      job ?? null,
      JSON.stringify(detail),
      policy,
      model,
      guard,
      machines,
      searchText(terms.text),
    ],
  )
}

/** An event, with its machine under the name that it has now. */
export function eventOfRow({ kind, job, detail, ...rest }: EventRow, nameOf: Namer): StoredEvent {
  const event = { kind, ...(job !== null && { job }), ...JSON.parse(detail) }
  if ('machine' in event) event.machine = nameOf(event.machine)
  return { ...rest, event }
}

export function saveDay(transaction: Transaction, { id, date }: { id: number; date: string }): void {
  transaction.run('REPLACE INTO desk_days (id, date) VALUES (?, ?)', [id, date])
}

export function insertJob(transaction: Transaction, number: number, job: Job): void {
  transaction.run('INSERT INTO desk_jobs (number, job) VALUES (?, ?)', [number, encodeJob(job)])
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

/** The jobs that some events name. */
export function readJobs(reader: Reader, events: readonly Recorded[], nameOf: Namer): Map<number, Job> {
  const numbers = new Set(events.flatMap(({ event }) => ('job' in event ? [event.job] : [])))
  const rows = reader.all<{ number: number; job: string }>(
    'SELECT number, job FROM desk_jobs WHERE number IN (SELECT value FROM json_each(?))',
    [JSON.stringify([...numbers])],
  )
  return new Map(rows.map(({ number, job }) => [number, renamed(decodeJob(job), nameOf)]))
}

export function readEvents(reader: Reader, day: number, nameOf: Namer): StoredEvent[] {
  return reader
    .all<EventRow>(`SELECT ${EVENT_COLUMNS} FROM events WHERE day = ? ORDER BY id`, [day])
    .map((row) => eventOfRow(row, nameOf))
}
