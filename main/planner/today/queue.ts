import { z } from 'zod'
import { stepId, type Job } from '../../../core/problem/job'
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

/**
 * The desk names the jobs of a file without ids. An order that took its name from such a job's place in the file
 * is numbered afresh too, or its steps would join those of the same place in an earlier file.
 */
function withoutIds(jobs: readonly Job[], nextJob: number): Job[] {
  const numbers = new Map<string, number>()
  return jobs.map((job, t) => {
    const { order = '', step } = job
    if (step === undefined || !/^J\d+$/.test(order)) return { ...job, id: '' }
    const renumbered = `J${numbers.get(order) ?? numbers.set(order, nextJob + t).get(order)}`
    return { ...job, id: stepId(renumbered, step), order: renumbered }
  })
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
      const { jobs, named, ...doubts } = await readArrivals(context, upload, options)
      if (doubts.unknownTypes.length) return { added: 0, known: 0, newMachines: [], ...doubts }
      const queue = (action: Action): Queued =>
        enqueue(action, named ? jobs : withoutIds(jobs, action.open.desk.nextJob))
      return { ...act(context, request, queue), ...doubts }
    },
  ),

  'today.clearQueue': useCase(
    z.object({ request: requestIdSchema, revision: z.int() }),
    (context, { request, revision }) => perform(context, request, { kind: 'clearQueue', revision }),
  ),
}
