import { LiveDay } from '../../../core/desk/live-day'
import type { LookBack } from '../../../core/desk/reports/look-back'
import { nameKey } from '../../../core/problem/names'
import { parseObjective, type Objective } from '../../../core/problem/objective'
import { wordsFor, type Words } from '../../../core/words/words'
import type { Context } from '../context'
import { planMachines, unknownMachines } from '../data/machine-rows'
import { listMachines, namerOf, usualCapacity, type StoredMachine } from '../data/machines'
import { activeModel } from '../training/models'
import { machinesOf, readEvents, readJobs } from './stored-events'

/** The open day, kept in memory so that a decision reads nothing of earlier days. */
export interface Desk {
  /** Null until the workspace's first event. */
  day: { id: number; date: string } | null
  /** The id of the last event. */
  revision: number
  live: LiveDay
  machines: StoredMachine[]
  objective: Objective
  words: Words
  model: number | null
  /** The models that today's jobs were assigned by. */
  modelsUsed: Set<number | null>
  /** The revision of the last event that did more than add a job. */
  correctedAt: number
  /** As last worked out. */
  lookedBack?: LookBack & { revision: number }
}

const slot = (): { desk?: Desk; madeFor?: string } => ({})

/** The open day, replayed if the model or the machines have changed since it was last asked for. */
export function openDesk(context: Context): Desk {
  const held = context.cached(slot)
  const machines = listMachines(context.store)
  const signature = JSON.stringify([context.kind, activeModel(context)?.id, machines])
  if (!held.desk || held.madeFor !== signature) {
    held.desk = readDesk(context, machines)
    held.madeFor = signature
  }
  return held.desk
}

export function forgetDesk(context: Context): void {
  context.forget(slot)
}

function readDesk(context: Context, machines: StoredMachine[]): Desk {
  const { store, kind } = context
  const nameOf = namerOf(machines)
  const day = store.get<{ id: number; date: string }>(
    'SELECT id, date FROM desk_days ORDER BY id DESC LIMIT 1',
  )
  const events = day ? readEvents(store, day.id, nameOf) : []
  const jobs = readJobs(store, events, nameOf)
  // Undoing an import can take away a machine that today's jobs name.
  const gone = planMachines(
    machines,
    unknownMachines(machines, machinesOf(jobs.values())).map((name) => ({ name })),
  )
  const all = [...machines, ...gone.map(({ after }) => after)]
  const active = activeModel(context)
  const objective = active?.model.objective ?? (kind === 'share' ? 'maxmin' : 'makespan')
  const setting = {
    model: active?.model ?? null,
    objective,
    machines: all,
    retired: machines.filter(({ retired }) => retired).map(({ name }) => nameKey(name)),
  }
  return {
    day: day ?? null,
    revision: events.at(-1)?.id ?? 0,
    live: new LiveDay(setting, jobs, events),
    machines: all,
    objective: parseObjective(objective),
    words: wordsFor(kind, usualCapacity(machines)),
    model: active?.id ?? null,
    modelsUsed: new Set(events.filter(({ event }) => event.kind === 'assigned').map(({ model }) => model)),
    correctedAt: 0,
  }
}
