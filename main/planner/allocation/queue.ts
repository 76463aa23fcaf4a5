import { z } from 'zod'
import { stepId, type Job } from '../../../core/problem/job'
import { choicesSchema } from '../../../core/tables/choices-schema'
import type { Context } from '../context'
import { putMachines, unknownMachines } from '../data/machine-rows'
import { listMachines, namerOf } from '../data/machines'
import { readArrivals } from '../importing/arrivals'
import { requestIdSchema } from '../once'
import { chunksOf, partOf, pause } from '../slices'
import { useCase } from '../use-case'
import { actOnDay, AllocationAction, performOnDay } from './action'
import { notifyingOnce } from '../events/notifying-once'
import { readyDay } from './open-day'
import { machinesOf, renamed } from '../events/stored-events'

/** A long file is queued in writes of so many jobs, between which other calls are answered. */
const JOBS_A_WRITE = 500

interface Queued {
  added: number
  /** Jobs that today already has, and that were left out. */
  known: number
  /** Machines that the jobs name and the workspace did not have. */
  newMachines: string[]
}

/** How far a file has come: its step, and the number that its first job got. */
interface Progress extends Queued {
  step?: number
  firstJob?: number
}

function enqueue(
  action: AllocationAction,
  jobs: readonly Job[],
  sofar: Progress = { added: 0, known: 0, newMachines: [] },
): Progress {
  const { machines, desk } = action.open
  const nameOf = namerOf(machines)
  const { firstJob = desk.nextJob } = sofar
  const committed = action.perform(
    { kind: 'enqueue', jobs: jobs.map((job) => renamed(job, nameOf)), knownBelow: firstJob },
    desk.timeline.continuing(sofar.step),
  )
  const added = committed.flatMap(({ newJob }) => newJob ?? [])
  const newMachines = unknownMachines(listMachines(action.transaction), machinesOf(added))
  putMachines(
    action.transaction,
    newMachines.map((name) => ({ name })),
  )
  return {
    added: sofar.added + added.length,
    known: sofar.known + jobs.length - added.length,
    newMachines: [...sofar.newMachines, ...newMachines],
    step: committed.at(-1)?.step ?? sofar.step,
    firstJob,
  }
}

/** After a crash, the same request passes over the writes that it had made. */
async function enqueueFile(context: Context, request: string, jobs: readonly Job[]): Promise<Queued> {
  let progress: Progress = { added: 0, known: 0, newMachines: [] }
  for (const [write, chunk] of [...chunksOf(jobs, JOBS_A_WRITE)].entries()) {
    await pause()
    progress = await actOnDay(
      context,
      partOf(request, write),
      (action) => enqueue(action, chunk, progress),
      'file',
    )
  }
  const { added, known, newMachines } = progress
  return { added, known, newMachines }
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
  context.store.write((transaction) => enqueue(new AllocationAction(context, transaction), jobs))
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
      const { nextJob } = (await readyDay(context)).desk
      const arrivals = named ? jobs : withoutIds(jobs, nextJob)
      return {
        ...(await notifyingOnce(context, (quiet) => enqueueFile(quiet, request, arrivals))),
        ...doubts,
      }
    },
  ),

  'today.clearQueue': useCase(
    z.object({ request: requestIdSchema, revision: z.int() }),
    (context, { request, revision }) => performOnDay(context, request, { kind: 'clearQueue', revision }),
  ),
}
