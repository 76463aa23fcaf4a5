import { z } from 'zod'
import type { Job } from '../../../core/problem/job'
import { choicesSchema } from '../../../core/tables/choices-schema'
import type { Context } from '../context'
import { putMachines, unknownMachines } from '../data/machine-rows'
import { namerOf } from '../data/machines'
import { readArrivals } from '../importing/arrivals'
import { requestIdSchema } from '../once'
import { useCase } from '../use-case'
import { act, Action, perform } from './action'
import { machinesOf, renamed } from './stored-events'

interface Queued {
  added: number
  /** Jobs that today already has, and that were left out. */
  known: number
  /** Machines that the jobs name and the workspace did not have. */
  newMachines: string[]
}

function enqueue(action: Action, jobs: readonly Job[]): Queued {
  const { machines } = action.open
  const nameOf = namerOf(machines)
  const added = action
    .perform({ kind: 'enqueue', jobs: jobs.map((job) => renamed(job, nameOf)) })
    .flatMap(({ newJob }) => newJob ?? [])
  const newMachines = unknownMachines(machines, machinesOf(added))
  putMachines(
    action.transaction,
    newMachines.map((name) => ({ name })),
  )
  return { added: added.length, known: jobs.length - added.length, newMachines }
}

/** Puts jobs at the end of today's queue, in one step. */
export function queueJobs(context: Context, jobs: readonly Job[]): void {
  context.store.write((transaction) => enqueue(new Action(context, transaction), jobs))
  context.notify('today')
}

export const queueUseCases = {
  /** Queues nothing while the file has types without run times. */
  'today.queueFile': useCase(
    z.object({
      request: requestIdSchema,
      upload: z.string().max(100),
      choices: choicesSchema.optional(),
      recall: z.boolean().optional(),
      skipBadRows: z.boolean().optional(),
    }),
    async (context, { request, upload, ...options }) => {
      const { jobs, named, unknownTypes } = await readArrivals(context, upload, options)
      if (unknownTypes.length) return { added: 0, known: 0, newMachines: [], unknownTypes }
      const arrivals = named ? jobs : jobs.map((job) => ({ ...job, id: '' }))
      return { ...act(context, request, (action) => enqueue(action, arrivals)), unknownTypes }
    },
  ),

  'today.clearQueue': useCase(
    z.object({ request: requestIdSchema, revision: z.int() }),
    (context, { request, revision }) => perform(context, request, { kind: 'clearQueue', revision }),
  ),
}
