import { jobName } from '../shared/job-name'
import type { Lane, LaneJob } from '../today/types'

export interface TrackLayout {
  /** The load at a track's right end, and its width in pixels. */
  top: number
  width: number
  bound?: number
  /** What the job under consideration would add. */
  coming?: number
  search: string
}

/** A stretch of a lane: one job, or several that are each too short to see. */
interface Block {
  look: 'backlog' | 'done' | 'next' | 'waiting'
  amount: number
  jobs: LaneJob[]
  found: boolean
}

/** In a long day, one entry of a lane may stand for several jobs. */
export function countOf(jobs: readonly LaneJob[]): number {
  return jobs.reduce((sum, { count = 1 }) => sum + count, 0)
}

export function isFound(job: LaneJob, search: string): boolean {
  return search !== '' && !job.count && jobName(job).toLowerCase().includes(search)
}

/** Jobs are joined until a block reaches `least`. The next job and those searched for stand alone. */
export function blocksOf(
  { backlog, jobs }: Lane,
  least: number,
  next: LaneJob | undefined,
  search: string,
): Block[] {
  const blocks: Block[] = backlog > 0 ? [{ look: 'backlog', amount: backlog, jobs: [], found: false }] : []
  for (const job of jobs) {
    const look = job.done ? 'done' : job === next ? 'next' : 'waiting'
    const found = isFound(job, search)
    const last = blocks.at(-1)
    if (last?.look === look && last.found === found && last.amount < least && job.amount < least) {
      last.amount += job.amount
      last.jobs.push(job)
    } else blocks.push({ look, amount: job.amount, jobs: [job], found })
  }
  return blocks
}
