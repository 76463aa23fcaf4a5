import { groupBy } from '../../problem/group-by'
import {
  blankProblem,
  closeOrder,
  JOB_FIGURES,
  NO_JOBS,
  NONE,
  OPTION_FIGURES,
  ROUNDING,
  type Problem,
} from '../model/problem'
import { Occupancy } from './occupancy'
import { planOf, type Sequence } from './plan'
import { Timer } from './timer'

/** Some of a problem's jobs, as a problem of their own. */
export interface Part {
  problem: Problem
  /** The number that each of its jobs has in the whole problem. */
  jobs: number[]
  /** Its jobs as they stood. */
  sequence: Sequence
  /** The whole problem's sequence: the jobs that stay, followed by this sequence of the part. */
  join(sequence: Sequence): Sequence
}

/**
 * Marks the jobs that stay. To keep its machine and its start, a job needs those that hold it up to keep theirs: in its
 * line, through its links, and with its people and tools.
 */
export function keptJobs(
  problem: Problem,
  { jobs, option }: Sequence,
  start: ArrayLike<number>,
  stays: (job: number) => boolean,
): Uint8Array {
  const { before, optionMachine, optionHolds, holds, outside } = problem
  const isKept = new Uint8Array(problem.jobCount)
  const isLineKept = new Uint8Array(problem.machineCount)
  const keptUntil = new Float64Array(problem.supplies.length)
  for (let at = jobs.length - 1; at >= 0; at--) {
    const job = jobs[at]
    const machine = optionMachine[option[job]]
    const held = holds[optionHolds[option[job]]]
    const holdsUp =
      held.length > 0 && held.some(({ resource }) => start[job] < keptUntil[resource] - ROUNDING)
    if (!isKept[job] && !isLineKept[machine] && !holdsUp && !stays(job)) continue
    isKept[job] = 1
    if (machine !== outside) isLineKept[machine] = 1
    for (const earlier of before[job]) isKept[earlier] = 1
    for (const { resource } of held) keptUntil[resource] = Math.max(keptUntil[resource], start[job])
  }
  return isKept
}

/** What is left to plan from `now` on, round the jobs that stay. A pinned job has only the option that it stands in. */
export function openPart(
  whole: Problem,
  sequence: Sequence,
  now: number,
  stays: (job: number) => boolean,
): Part {
  const isKept = keptJobs(whole, sequence, planOf(whole, sequence).start, stays)
  const [kept, open] = [1, 0].map((flag) => sequence.jobs.filter((job) => isKept[job] === flag))
  const [timer, occupancy] = [new Timer(whole), new Occupancy(whole)]
  for (const job of kept) timer.add(occupancy, job, sequence.option[job])
  occupancy.passTo(now)
  const jobs = Array.from(open)
  const options = jobs.flatMap((job) => {
    const [first, end] = [whole.optionStart[job], whole.optionStart[job + 1]]
    return whole.pinnedAt[job] < Infinity
      ? sequence.option[job]
      : Array.from({ length: end - first }, (_, k) => first + k)
  })
  const problem = blankProblem({ ...whole, ...occupancy.asPlant() }, jobs.length, options.length)
  for (const column of JOB_FIGURES) jobs.forEach((job, j) => (problem[column][j] = whole[column][job]))
  for (const column of OPTION_FIGURES)
    options.forEach((option, k) => (problem[column][k] = whole[column][option]))

  const numberOf = new Int32Array(whole.jobCount).fill(NONE)
  jobs.forEach((job, j) => (numberOf[job] = j))
  const within = (links: readonly number[]): readonly number[] =>
    links.length > 0 ? links.map((job) => numberOf[job]).filter((j) => j !== NONE) : NO_JOBS
  const option = new Int32Array(jobs.length)
  jobs.forEach((job, j) => {
    const first = problem.optionStart[j]
    problem.optionStart[j + 1] =
      first + (whole.pinnedAt[job] < Infinity ? 1 : whole.optionStart[job + 1] - whole.optionStart[job])
    option[j] = options.indexOf(sequence.option[job], first)
    problem.before[j] = within(whole.before[job])
    problem.after[j] = within(whole.after[job])
    // Only the jobs that stay have been timed, so the others add nothing to these.
    problem.release[j] = timer.readyAt(job)
    const handovers = timer.handoversOf(job)
    if (handovers.length > 0) problem.handovers.set(j, handovers)
  })
  problem.order.fill(NONE)
  for (const order of groupBy(jobs.keys(), (j) => whole.order[jobs[j]]).values()) closeOrder(problem, order)
  return {
    problem,
    jobs,
    sequence: { jobs: Int32Array.from(jobs.keys()), option },
    join(found) {
      const joined = sequence.option.slice()
      jobs.forEach((job, j) => (joined[job] = options[found.option[j]]))
      return { jobs: Int32Array.from([...kept, ...found.jobs.map((j) => jobs[j])]), option: joined }
    },
  }
}
