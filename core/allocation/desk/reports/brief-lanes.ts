import { withoutFloatNoise } from '../../../problem/float-noise'
import type { LaneJob } from '../day/work-lists'
import type { Lane } from './lanes'

/** Up to so many jobs, every one is sent. A longer day's lanes share about half as many blocks. */
const MOST_JOBS = 1600
const FOUND_A_LANE = 10

/** What the operator is looking at, which is sent in full. */
export interface LaneFocus {
  machine?: string
  search?: string
}

/** The lanes of a long day, with runs of jobs joined into blocks. Each lane's next job stands alone. */
export function briefLanes(lanes: Lane[], { machine, search = '' }: LaneFocus): Lane[] {
  const total = lanes.reduce((sum, { jobs }) => sum + jobs.length, 0)
  if (total <= MOST_JOBS) return lanes
  const words = search
    .toLowerCase()
    .split(/[\s·×]+/)
    .filter(Boolean)
  const isFound = ({ id, type, quantity, option }: LaneJob): boolean => {
    const text = [id, type, quantity, option].join(' ').toLowerCase()
    return words.every((word) => text.includes(word))
  }
  return lanes.map((lane) => {
    if (lane.name === machine) return lane
    const found = words.length > 0 ? lane.jobs.filter(isFound).slice(0, FOUND_A_LANE) : []
    const alone = new Set([lane.jobs.find(({ done }) => !done), ...found])
    return { ...lane, jobs: joined(lane.jobs, Math.ceil((2 * total) / MOST_JOBS), alone) }
  })
}

function joined(jobs: readonly LaneJob[], most: number, alone: ReadonlySet<LaneJob | undefined>): LaneJob[] {
  const runs: LaneJob[][] = []
  for (const job of jobs) {
    const run = runs.at(-1)
    if (run && run.length < most && run[0].done === job.done && !alone.has(job) && !alone.has(run[0]))
      run.push(job)
    else runs.push([job])
  }
  return runs.map((run) => {
    if (run.length === 1) return run[0]
    const sum = (part: (job: LaneJob) => number): number =>
      withoutFloatNoise(run.reduce((all, job) => all + part(job), 0))
    const [{ number, done }, count] = [run[0], run.length]
    return {
      number,
      id: '',
      done,
      count,
      amount: sum(({ amount }) => amount),
      share: sum(({ share = 1 }) => share),
    }
  })
}
