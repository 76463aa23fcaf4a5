import { AllocationDesk } from '../../../core/allocation/desk/desk'
import { Hindsight, type HindsightFigures } from '../../../core/allocation/desk/hindsight'
import { summaryOf } from '../../../core/allocation/desk/summary'
import type { DaySummary, Now } from '../../../core/events/events'
import { InputError } from '../../../core/problem/input-error'
import { parseObjective } from '../../../core/problem/objective'
import type { Sliced } from '../../../core/problem/sliced'
import { wordsFor } from '../../../core/words/words'
import type { Context } from '../context'
import { listMachines, namerOf, usualCapacity, type StoredMachine } from '../data/machines'
import { isOnClock } from '../data/shop-settings'
import { keptDesk } from '../events/kept'
import { lastEventId, machinesFor, nextJobNumber, readEvents, readJobs } from '../events/stored-events'
import { drawSeed, nowOf, workingDate } from '../events/working-day'
import { activeModel, activeModelId } from '../training/models'

/** The desk with what the workspace knows of it. */
export interface OpenDay {
  desk: AllocationDesk
  hindsight: Hindsight
  machines: StoredMachine[]
  model: number | null
  /** The models that today's jobs were assigned by. */
  modelsUsed: Set<number | null>
}

export const {
  open: openDay,
  ready: readyDay,
  inTurn: atOpenDay,
  forget: forgetDay,
} = keptDesk<OpenDay>({
  check: requireNoClock,
  madeFor: ({ kind, store }) => [kind, activeModelId(store), listMachines(store)],
  read: readDay,
  prepare: ({ desk }) => desk.prepare(),
})

function requireNoClock({ store }: Context): void {
  if (isOnClock(store))
    throw new InputError(
      'This workspace runs on the clock, and that request is for a desk without one.',
      'Reload the page. A program can use the "clock." calls, or switch the clock off on the Data screen.',
    )
}

function* readDay(context: Context): Sliced<OpenDay> {
  const { store, kind } = context
  const stored = listMachines(store)
  const nameOf = namerOf(stored)
  const day =
    store.get<{ id: number; date: string }>('SELECT id, date FROM desk_days ORDER BY id DESC LIMIT 1') ?? null
  // The last day is one on the clock only at the moment of switching off, when the next is about to open.
  const isOwn = day && store.get('SELECT 1 FROM desk_days WHERE id = ? AND opening IS NULL', [day.id])
  const events = isOwn ? yield* readEvents(store, { day: day.id }, nameOf) : []
  const jobs = yield* readJobs(store, events, nameOf)
  const machines = machinesFor(stored, jobs.values())
  yield
  const active = yield* activeModel(context)
  yield
  const desk = new AllocationDesk(
    {
      model: active?.model ?? null,
      objective: parseObjective(active?.model.objective ?? (kind === 'share' ? 'maxmin' : 'makespan')),
      machines,
      words: wordsFor(kind, usualCapacity(stored)),
    },
    { day, events, jobs, nextJob: nextJobNumber(store), seed: drawSeed(1, workingDate(context)) },
  )
  desk.revision = lastEventId(store)
  return {
    desk,
    hindsight: new Hindsight(desk),
    machines,
    model: active?.id ?? null,
    modelsUsed: new Set(events.filter(({ event }) => event.kind === 'assigned').map(({ model }) => model)),
  }
}

export function hindsightOf({ desk, hindsight }: OpenDay, now: Now): HindsightFigures {
  return hindsight.figures(desk.scheduler.status(desk.state, now))
}

export function summarySoFar(open: OpenDay, now: Now): DaySummary {
  return summaryOf(open.desk, hindsightOf(open, now), now)
}

/** The open day once a worker has looked back over it. It may have moved on meanwhile. */
export async function settledDay(context: Context): Promise<OpenDay> {
  const unsettled = await atOpenDay(context, function* ({ desk, hindsight }) {
    const status = desk.scheduler.status(desk.state, nowOf(context))
    if (hindsight.figures(status).settled) return null
    return { hindsight, revision: desk.revision, day: yield* hindsight.daySoFar(status) }
  })
  unsettled?.hindsight.remember(await context.runTask('today.lookBack', unsettled.day), unsettled.revision)
  return readyDay(context)
}
