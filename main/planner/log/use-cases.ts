import { z } from 'zod'
import { atOnce } from '../../../core/problem/sliced'
import { listMachines, machineNamer } from '../data/machines'
import { nameSchema, numberSchema } from '../events/inputs'
import { useCase } from '../use-case'
import { reportOf } from './shop-day'
import { closingSummary, loggedDays, readLog } from './days'
import { countEntries, filterSchema, findEntries } from './entries'
import { exportLog, exportSchema } from './export'
import { timedJobs, timedJobsSchema } from './timed-jobs'
import { workLists } from './work-lists'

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
      entries: atOnce(findEntries(context, filter, range)),
    }),
  ),

  'log.jobs': useCase(timedJobsSchema, (context, input) => readLog(context, () => timedJobs(context, input))),

  /** Null for the open day. */
  'log.summary': useCase(
    z.object({ day: numberSchema }),
    ({ store }, { day }) => closingSummary(store, day, machineNamer(store)) ?? null,
  ),

  /** Of a day on the clock, as it was closed or so far. Null for any other day. */
  'log.report': useCase(z.object({ day: numberSchema }), (context, { day }) =>
    readLog(context, function* () {
      const logged = loggedDays(context.store).find(({ id, clock }) => id === day && clock)
      return logged ? yield* reportOf(context, logged, machineNamer(context.store)) : null
    }),
  ),

  'log.export': useCase(exportSchema, exportLog),

  /** A list for each machine that has jobs on the day. */
  'log.workLists': useCase(
    z.object({ day: numberSchema, machine: nameSchema.optional() }),
    (context, { day, machine }) => readLog(context, () => workLists(context, day, machine)),
  ),
}
