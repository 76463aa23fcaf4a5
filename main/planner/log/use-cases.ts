import { z } from 'zod'
import { workList } from '../../../core/desk/day/work-lists'
import { unknownMachines } from '../data/machine-rows'
import { listMachines, machineNamer, namerOf } from '../data/machines'
import { nameSchema, numberSchema } from '../today/inputs'
import { machinesOf } from '../today/stored-events'
import { useCase } from '../use-case'
import { closingSummary, foldDay, loggedDays } from './days'
import { countEntries, findEntries } from './entries'
import { exportLog, exportSchema } from './export'
import { filterSchema } from './filter'

export const logUseCases = {
  /** What the log can be filtered by. Days come newest first. */
  'log.choices': useCase(z.void(), ({ store }) => ({
    days: loggedDays(store).reverse(),
    machines: listMachines(store).map(({ name }) => name),
  })),

  'log.entries': useCase(
    z.object({
      filter: filterSchema.prefault({}),
      offset: z.int().min(0).default(0),
      limit: z.int().min(1).max(1000).default(100),
    }),
    (context, { filter, ...range }) => ({
      total: countEntries(context, filter),
      entries: findEntries(context, filter, range),
    }),
  ),

  /** Null for the open day. */
  'log.summary': useCase(
    z.object({ day: numberSchema }),
    ({ store }, { day }) => closingSummary(store, day, machineNamer(store)) ?? null,
  ),

  'log.export': useCase(exportSchema, exportLog),

  /** A list for each machine that has jobs on the day. */
  'log.workLists': useCase(
    z.object({ day: numberSchema, machine: nameSchema.optional() }),
    ({ store }, { day, machine }) => {
      const machines = listMachines(store)
      const nameOf = namerOf(machines)
      const { state } = foldDay(store, day, nameOf)
      const gone = unknownMachines(machines, machinesOf(Array.from(state.placed.values(), ({ job }) => job)))
      const names = machine === undefined ? [...machines.map(({ name }) => name), ...gone] : [nameOf(machine)]
      return names.map((name) => ({ name, jobs: workList(state, name) })).filter(({ jobs }) => jobs.length)
    },
  ),
}
