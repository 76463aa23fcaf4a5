import { Desk } from '../../../core/desk/desk'
import { Hindsight } from '../../../core/desk/reports/hindsight'
import { parseObjective } from '../../../core/problem/objective'
import { wordsFor } from '../../../core/words/words'
import type { Context } from '../context'
import { planMachines, unknownMachines } from '../data/machine-rows'
import { listMachines, namerOf, usualCapacity, type StoredMachine } from '../data/machines'
import { activeModel, activeModelId } from '../training/models'
import { drawSeed } from './seed'
import { machinesOf, nextJobNumber, readEvents, readJobs } from './stored-events'
import { workingDate } from './working-date'

/** The desk with what the workspace knows of it, kept in memory so that a decision reads no stored event. */
export interface OpenDay {
  desk: Desk
  hindsight: Hindsight
  machines: StoredMachine[]
  model: number | null
  /** The models that today's jobs were assigned by. */
  modelsUsed: Set<number | null>
}

const slot = (): { open?: OpenDay; madeFor?: string } => ({})

/** The open day, read again if the model or the machines have changed since it was last asked for. */
export function openDay(context: Context): OpenDay {
  const held = context.cached(slot)
  const machines = listMachines(context.store)
  const signature = JSON.stringify([context.kind, activeModelId(context.store), machines])
  if (!held.open || held.madeFor !== signature) {
    held.open = readDay(context, machines)
    held.madeFor = signature
  }
  return held.open
}

export function forgetDay(context: Context): void {
  context.forget(slot)
}

function readDay(context: Context, stored: StoredMachine[]): OpenDay {
  const { store, kind } = context
  const nameOf = namerOf(stored)
  const day =
    store.get<{ id: number; date: string }>('SELECT id, date FROM desk_days ORDER BY id DESC LIMIT 1') ?? null
  const events = day ? readEvents(store, day.id, nameOf) : []
  const jobs = readJobs(store, events, nameOf)
  // Undoing an import can take away a machine that today's jobs name.
  const gone = planMachines(
    stored,
    unknownMachines(stored, machinesOf(jobs.values())).map((name) => ({ name })),
  )
  const machines = [...stored, ...gone.map(({ after }) => after)]
  const active = activeModel(context)
  const desk = new Desk(
    {
      model: active?.model ?? null,
      objective: parseObjective(active?.model.objective ?? (kind === 'share' ? 'maxmin' : 'makespan')),
      machines,
      words: wordsFor(kind, usualCapacity(stored)),
    },
    { day, events, jobs, nextJob: nextJobNumber(store), seed: drawSeed(1, workingDate(context)) },
  )
  return {
    desk,
    hindsight: new Hindsight(desk),
    machines,
    model: active?.id ?? null,
    modelsUsed: new Set(events.filter(({ event }) => event.kind === 'assigned').map(({ model }) => model)),
  }
}
