import { z } from 'zod'
import { timedWorkList, type ListedTimes } from '../../../core/desk/clock/reports/work-lists'
import { workList, type LaneJob } from '../../../core/desk/day/work-lists'
import { unknownMachines } from '../data/machine-rows'
import { listMachines, machineNamer, namerOf } from '../data/machines'
import { nameSchema, numberSchema } from '../today/inputs'
import { machinesOf } from '../today/stored-events'
import { useCase } from '../use-case'
import { reportOf, scheduleOf } from './clock-day'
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

  /** Of a day on the clock, as it was closed or so far. Null for any other day. */
  'log.report': useCase(z.object({ day: numberSchema }), (context, { day }) => {
    const logged = loggedDays(context.store).find(({ id, clock }) => id === day && clock)
    return logged ? reportOf(context, logged, machineNamer(context.store)) : null
  }),

  'log.export': useCase(exportSchema, exportLog),

  /** A list for each machine that has jobs on the day. */
  'log.workLists': useCase(
    z.object({ day: numberSchema, machine: nameSchema.optional() }),
    (context, { day, machine }): { name: string; jobs: (LaneJob & Partial<ListedTimes>)[] }[] => {
      const { store } = context
      const machines = listMachines(store)
      const nameOf = namerOf(machines)
      const onClock = loggedDays(store).find(({ id, clock }) => id === day && clock)
      if (onClock) {
        const schedule = scheduleOf(context, onClock)
        const names =
          machine === undefined ? schedule.setting.machines.map(({ name }) => name) : [nameOf(machine)]
        return names
          .map((name) => ({ name, jobs: timedWorkList(schedule, name) }))
          .filter(({ jobs }) => jobs.length)
      }
      const { state } = foldDay(store, day, nameOf)
      const gone = unknownMachines(machines, machinesOf(Array.from(state.placed.values(), ({ job }) => job)))
      const names = machine === undefined ? [...machines.map(({ name }) => name), ...gone] : [nameOf(machine)]
      return names.map((name) => ({ name, jobs: workList(state, name) })).filter(({ jobs }) => jobs.length)
    },
  ),
}
