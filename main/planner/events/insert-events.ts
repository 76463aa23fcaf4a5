import { amountsOf } from '../../../core/events/choice'
import { describeEvent } from '../../../core/events/describe'
import type { Choice, Committed, DayEvent, Decided } from '../../../core/events/events'
import type { WithSteps } from '../../../core/events/steps'
import { nameKey } from '../../../core/problem/names'
import { mapped, type Sliced } from '../../../core/problem/sliced'
import type { SqlValue, Transaction } from '../../store/store'
import { chunksOf } from '../slices'
import { encodeJob, searchText, type StoredEvent } from './stored-events'

/** What the log finds an event by. */
interface SearchTerms {
  machines: string[]
  text: string
}

function searchTermsOf(event: DayEvent, { state, setting }: WithSteps): SearchTerms {
  const fields: DayEvent & {
    job?: number
    choice?: Choice
    from?: Choice
    machine?: string
    reason?: string
  } = event
  const job = fields.job === undefined ? undefined : state.jobOf(fields.job)
  const machinesIn = (choice?: Choice): string[] =>
    job && choice !== undefined ? amountsOf(job, choice).map(({ machine }) => machine) : []
  const machines = fields.machine
    ? [fields.machine]
    : machinesIn(fields.choice).concat(machinesIn(fields.from))
  const described = describeEvent(event, (number) => state.jobOf(number), setting.words)
  return { machines, text: [described, job?.type, fields.reason].filter(Boolean).join('\n') }
}

type Source = Pick<StoredEvent, 'model' | 'via'>

/** The columns in which the events of one action mostly agree, and the others. */
const SHARED = ['day', 'step', 'at', 'kind', 'policy', 'guard', 'model', 'via']
const OWN = ['id', 'job', 'detail', 'machines', 'text']

/** Closing a long day stores thousands of events in one write. So many at a time take half as long as one by one. */
const EVENTS_AT_ONCE = 50

/** It takes the shared values once, and then each event's own. */
function insertOf(events: number): string {
  const slots = (columns: readonly string[], before: number): string =>
    columns.map((_, at) => `?${before + at + 1}`).join()
  const rows = Array.from(
    { length: events },
    (_, row) => `(${slots(SHARED, 0)},${slots(OWN, SHARED.length + row * OWN.length)})`,
  )
  return `INSERT INTO events (${[...SHARED, ...OWN].join()}) VALUES ${rows.join()}`
}

const [INSERT_ONE, INSERT_MANY] = [1, EVENTS_AT_ONCE].map(insertOf)

function sharedValues(
  { day, step, at, event, policy, guard }: Committed,
  { model, via }: Source,
): SqlValue[] {
  return [day, step, at, event.kind, policy, guard, model, via]
}

/** The values of its own columns after the id. */
function ownValues(event: DayEvent, desk: WithSteps): SqlValue[] {
  const { kind: _kind, job, ...detail }: DayEvent & { job?: number } = event
  const { machines, text } = searchTermsOf(event, desk)
  return [job ?? null, JSON.stringify(detail), ` ${machines.map(nameKey).join(' ')} `, searchText(text)]
}

/** The values of events that are decided and not yet stored. */
const encoded = new WeakMap<DayEvent, SqlValue[]>()

/** Puts events into words ahead of their write, which for thousands of them is a third of its work. */
export function* encodeAhead(desk: WithSteps, decided: readonly Decided[]): Sliced<void> {
  // The desk knows new jobs only once they are committed, and they come in small writes.
  if (decided.some(({ newJob }) => newJob)) return
  yield* mapped(decided, ({ event }) => encoded.set(event, ownValues(event, desk)))
}

/** Stores what a desk of either kind has committed. */
export function insertEvents(
  transaction: Transaction,
  desk: WithSteps,
  committed: readonly Committed[],
  source: Source,
): void {
  for (const { event, newJob } of committed)
    if (newJob && 'job' in event)
      transaction.run('INSERT INTO desk_jobs (number, job) VALUES (?, ?)', [event.job, encodeJob(newJob)])
  for (const chunk of chunksOf(committed, EVENTS_AT_ONCE)) {
    const shared = chunk.map((each) => sharedValues(each, source))
    const own = chunk.map(({ id, event }) => [id, ...(encoded.get(event) ?? ownValues(event, desk))])
    for (const { event } of chunk) encoded.delete(event)
    const areAlike = shared.every((values) => values.every((value, at) => value === shared[0][at]))
    if (areAlike && chunk.length === EVENTS_AT_ONCE) transaction.run(INSERT_MANY, shared[0].concat(...own))
    else shared.forEach((values, at) => transaction.run(INSERT_ONE, values.concat(own[at])))
  }
}
