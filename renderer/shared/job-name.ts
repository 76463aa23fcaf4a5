import type { CallOutput } from './client'
import { formatNumber, formatPercent } from './format'

type LaneJob = CallOutput<'today.view'>['lanes'][number]['jobs'][number]

/** "Bracket × 40", or as much of that as the job has. */
export function jobContents({ type, quantity }: { type?: string; quantity?: number }): string {
  return [type, quantity !== undefined && `× ${formatNumber(quantity)}`].filter(Boolean).join(' ')
}

/** All that is known of a job on a machine, but for its id and amount. */
export function jobDetails(job: LaneJob): string {
  const share = job.share !== undefined && `${formatPercent(job.share)} of it`
  return [jobContents(job), job.option, share, job.carried && 'carried over'].filter(Boolean).join(' · ')
}

export function jobName(job: { id: string; type?: string; quantity?: number }): string {
  return [job.id, jobContents(job)].filter(Boolean).join(' · ')
}
