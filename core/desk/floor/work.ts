import { productOf, type Job } from '../../problem/job'
import { detailsOf, type JobDetails } from '../../problem/job-fields'
import type { Run, Standing } from '../../events/standing'
import type { JobStatus } from '../views/orders'

/** A job on the floor. It is never changed: a change makes a new one. */
export interface Work extends Standing {
  number: number
  /** With its revision. Each option has one machine. */
  job: Job
  /** Only within a command: a start that was assumed and has been taken back, from which it may run again. */
  notBefore?: number
}

export type PlacedWork = Work & { option: number }
export type StartedWork = PlacedWork & { run: Run }

export const isPlaced = (work: Work): work is PlacedWork => work.option !== undefined
export const hasStarted = (work: Work): work is StartedWork => work.run !== undefined
export const isWaiting = (work: Work): boolean => work.option !== undefined && !work.run
export const isDone = (work: Work): boolean => work.run?.ended !== undefined
/** Whether any of it has been worked on. */
export const isTouched = ({ run, parts }: Work): boolean => run !== undefined || parts !== undefined

/** Whether the latest that has happened to a run, its start or its end, has happened only by the plan. */
export function isAssumed({ ended, endReported, startReported, confirmed }: Run): boolean {
  return !(ended ? endReported : (startReported ?? confirmed))
}

export function statusOf({ option, run }: Work): JobStatus {
  if (!run) return option === undefined ? 'queued' : 'waiting'
  return run.ended ? 'done' : run.paused ? 'paused' : 'running'
}

export function machineAt({ job }: Work, option: number): string {
  return job.options[option].amounts[0].machine
}

export function machineOf(work: PlacedWork): string {
  return machineAt(work, work.option)
}

/** The run time of what earlier parts have left of it. */
export function minutesAt({ job, share = 1 }: Work, option: number): number {
  return share * job.options[option].amounts[0].load
}

export function familyOf({ job }: Work): string | undefined {
  return job.family ?? job.type
}

/** Its parts, and then its present run. */
export function runsOf({ parts = [], run }: Work): readonly Run[] {
  return run ? [...parts, run] : parts
}

export function revised(job: Job, revision: Standing['revision']): Job {
  if (!revision) return job
  const options = job.options.map(({ amounts }, k) => ({
    amounts: [{ machine: amounts[0].machine, load: revision.loads[k] }],
  }))
  return { id: job.id, ...revision.details, ...productOf(job), options }
}

/** The job with new details, and with each option's run time as it is unless `loads` gives others. */
export function revisedWork(
  work: Work,
  details: JobDetails,
  loads = work.job.options.map(({ amounts }) => amounts[0].load),
): Work {
  const revision = { details: detailsOf(details), loads }
  return { ...work, revision, job: revised(work.job, revision) }
}

export function standingOf({
  job: _job,
  notBefore: _notBefore,
  ...standing
}: Work): Standing & { number: number } {
  return standing
}

/** Every job gets every field, in one order. Jobs of many shapes would make each pass over the floor several times slower. */
export function workFrom(standing: Standing & { number: number }, job: Job, notBefore?: number): Work {
  return {
    number: standing.number,
    order: standing.order,
    revision: standing.revision,
    corrected: standing.corrected,
    option: standing.option,
    rank: standing.rank,
    run: standing.run,
    parts: standing.parts,
    share: standing.share,
    pinned: standing.pinned,
    held: standing.held,
    cancelled: standing.cancelled,
    carried: standing.carried,
    counted: standing.counted,
    exported: standing.exported,
    said: standing.said,
    job,
    notBefore,
  } satisfies Record<keyof Work, unknown>
}
