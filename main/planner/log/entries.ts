import { z } from 'zod'
import { choiceLabel, isOverride } from '../../../core/events/choice'
import { describeEvent } from '../../../core/events/describe'
import type { EventKind, Via } from '../../../core/events/events'
import type { Job } from '../../../core/problem/job'
import { detailsOf, type JobDetails } from '../../../core/problem/job-fields'
import { nameKey } from '../../../core/problem/names'
import { mapped, type Sliced } from '../../../core/problem/sliced'
import { wordsFor } from '../../../core/words/words'
import type { Reader, SqlValue } from '../../store/store'
import type { Context } from '../context'
import { listMachines, machineFinder, namerOf, usualCapacity, type StoredMachine } from '../data/machines'
import { nameSchema, numberSchema } from '../events/inputs'
import {
  EVENT_COLUMNS,
  eventOfRow,
  readJobs,
  ROWS_A_PAGE,
  searchText,
  type EventRow,
  type StoredEvent,
} from '../events/stored-events'

const GROUPS = {
  assignments: `kind = 'assigned'`,
  overrides: `(kind = 'moved' OR (kind = 'assigned' AND detail -> 'choice' <> detail -> 'recommended'))`,
  corrections: `kind IN ('moved', 'finished', 'cancelled', 'undone', 'redone', 'retracted', 'changed', 'pinned', 'replanned')`,
  machines: `kind IN ('down', 'up', 'capacity')`,
  fallback: `(kind IN ('forced', 'resumed') OR guard = 'fallen-back')`,
}

export const filterSchema = z.object({
  search: z.string().max(200).default(''),
  day: numberSchema.optional(),
  /** Only events with a larger id. */
  after: z.int().min(0).optional(),
  machine: nameSchema.optional(),
  group: z.enum(Object.keys(GROUPS) as (keyof typeof GROUPS)[]).optional(),
})

export type Filter = z.output<typeof filterSchema>

/** The condition on the events table. The user's text goes only into its values. */
export function conditionOf(
  { search, day, after, machine, group }: Filter,
  machines: readonly StoredMachine[],
): { where: string; values: SqlValue[] } {
  const [parts, values] = [[`kind <> 'planned'`], [] as SqlValue[]]
  const onMachine = (names: string[]): string => {
    values.push(JSON.stringify(names.map((name) => ` ${nameKey(name)} `)))
    return 'EXISTS (SELECT 1 FROM json_each(?) WHERE instr(machines, value))'
  }

  if (day !== undefined) {
    parts.push('day = ?')
    values.push(day)
  }
  if (after !== undefined) {
    parts.push('id > ?')
    values.push(after)
  }
  if (group) parts.push(GROUPS[group])
  if (machine !== undefined) {
    const known = machineFinder(machines)(machine)
    parts.push(onMachine(known ? [known.name, ...known.formerNames] : [machine]))
  }
  for (const word of searchText(search).split(/\s+/).filter(Boolean)) {
    // An event's text has the name that its machine had then, and the log shows the name that it has now.
    const former = machines.flatMap(({ name, formerNames }) =>
      searchText(name).includes(word) ? formerNames : [],
    )
    values.push(word)
    parts.push(former.length ? `(instr(text, ?) OR ${onMachine(former)})` : 'instr(text, ?)')
  }
  return { where: parts.join(' AND '), values }
}

/** An event as the log shows it. */
export interface EventEntry extends JobDetails {
  id: number
  day: number
  at: string
  kind: EventKind
  what: string
  job?: string
  machine?: string
  recommended?: string
  overridden: boolean
  reason?: string
  why?: string
  policy: string
  model: number | null
  guard: StoredEvent['guard']
  /** The way it came in. */
  via?: Via
  /** Taken back, and not redone. */
  undone: boolean
}

export function countEntries({ store }: Context, filter: Filter): number {
  const { where, values } = conditionOf(filter, listMachines(store))
  return (
    store.get<{ count: number }>(`SELECT count(*) AS count FROM events WHERE ${where}`, values)?.count ?? 0
  )
}

/** Newest first. Without a range, all that match. */
export function* findEntries(
  { store, kind }: Context,
  filter: Filter,
  { limit = Infinity, offset = 0 } = {},
): Sliced<EventEntry[]> {
  const machines = listMachines(store)
  const [nameOf, words] = [namerOf(machines), wordsFor(kind, usualCapacity(machines))]
  const { where, values } = conditionOf(filter, machines)
  const events: StoredEvent[] = []
  for (let isLast = false; !isLast && events.length < limit;) {
    const last = events.at(-1)
    const rows = store.all<EventRow>(
      `SELECT ${EVENT_COLUMNS} FROM events WHERE ${where} AND id < ? ORDER BY id DESC LIMIT ? OFFSET ?`,
      [
        ...values,
        last?.id ?? Number.MAX_SAFE_INTEGER,
        Math.min(ROWS_A_PAGE, limit - events.length),
        last ? 0 : offset,
      ],
    )
    for (const row of rows) events.push(eventOfRow(row, nameOf))
    isLast = rows.length < ROWS_A_PAGE
    yield
  }
  const jobs = yield* readJobs(store, events, nameOf)
  // Undoing a closing takes back the next day's opening too, and is logged on the day that it reopens.
  const undone = undoneSteps(store, new Set(events.flatMap(({ day }) => [day - 1, day])))

  return yield* mapped(events, ({ id, day, step, at, event, policy, model, guard, via }) => {
    const job = 'job' in event ? jobs.get(event.job) : undefined
    const choice = 'choice' in event ? event.choice : undefined
    const decision = event.kind === 'assigned' ? event : undefined
    return {
      id,
      day,
      at,
      kind: event.kind,
      what: describeEvent(event, () => job as Job, words),
      job: job?.id,
      ...detailsOf(job ?? {}),
      machine:
        'machine' in event
          ? event.machine
          : job && choice !== undefined
            ? choiceLabel(job, choice)
            : undefined,
      recommended: job && decision && choiceLabel(job, decision.recommended),
      overridden: decision !== undefined && isOverride(decision),
      reason: 'reason' in event ? event.reason : undefined,
      why: decision?.why,
      policy,
      model,
      guard,
      via: via ?? undefined,
      undone: undone.has(step),
    }
  })
}

function undoneSteps(reader: Reader, days: ReadonlySet<number>): Set<number> {
  const steps = new Set<number>()
  const rows = reader.all<{ kind: string; target: number }>(
    `SELECT kind, detail ->> 'step' AS target FROM events
     WHERE day IN (SELECT value FROM json_each(?)) AND kind IN ('undone', 'redone') ORDER BY id`,
    [JSON.stringify([...days])],
  )
  for (const { kind, target } of rows)
    if (kind === 'undone') steps.add(target)
    else steps.delete(target)
  return steps
}
