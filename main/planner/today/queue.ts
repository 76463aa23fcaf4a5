import { recordOf, type Job } from '../../../core/problem/job'
import type { Context } from '../context'
import { putMachines, unknownMachines } from '../data/machine-rows'
import { namerOf } from '../data/machines'
import { claimLabel } from '../data/past-days'
import { Action } from './action'
import { openDesk } from './desk'
import { freeId, idsInUse } from './entry'
import { machinesOf, renamed } from './stored-events'

export interface Queued {
  added: number
  /** Jobs that today already has, and that were left out. */
  known: number
  /** Machines that the jobs name and the workspace did not have. */
  newMachines: string[]
}

/**
 * A job with an empty id gets one. One that today already has is left out, so loading a file twice
 * doubles nothing; a different job with a used id becomes "id (2)".
 */
export function enqueue(action: Action, jobs: readonly Job[]): Queued {
  const { desk, context } = action
  const { queue, placed } = desk.live.state
  const nameOf = namerOf(desk.machines)
  const taken = idsInUse(desk)
  const present = new Set([...queue.values(), ...Array.from(placed.values(), ({ job }) => job)].map(identity))
  const fresh = jobs
    .map((job) => renamed({ ...recordOf(job), options: job.options }, nameOf))
    .filter((job) => !job.id || present.size === 0 || !present.has(identity(job)))
  const newMachines = unknownMachines(desk.machines, machinesOf(fresh))
  putMachines(
    action.transaction,
    newMachines.map((name) => ({ name })),
  )
  for (const job of fresh) {
    const id = claimLabel(taken, job.id || freeId(context, desk, taken))
    action.record({ kind: 'queued', job: action.addJob({ ...job, id }) })
  }
  return { added: fresh.length, known: jobs.length - fresh.length, newMachines }
}

/** Puts jobs at the end of today's queue, in one step. */
export function queueJobs(context: Context, jobs: readonly Job[]): void {
  context.store.write((transaction) => enqueue(new Action(context, transaction, openDesk(context)), jobs))
  context.notify('today')
}

/** An order stays the same job when the table of run times changes. */
function identity({ id, type, quantity, options }: Job): string {
  return JSON.stringify([id.replace(/ \(\d+\)$/, ''), type, quantity, type === undefined && options])
}
