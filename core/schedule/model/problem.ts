import type { Headcount } from '../../calendar/headcount'
import type { WorkingTime } from '../../calendar/working-time'
import type { ClockObjective } from '../../problem/clock-objective'
import type { Changeovers } from './changeovers'

/** Stands for no job, no option and no machine. */
export const NONE = -1
/** Stands for more than one job. */
export const SEVERAL = -2
export const NO_JOBS: readonly number[] = []
/** Times and amounts that are closer than this differ only by rounding. */
export const ROUNDING = 1e-6

/** How much of a resource a job holds while it runs, and how much during its changeover and setup, which is no less. */
export interface Hold {
  resource: number
  amount: number
  setupAmount: number
}

/** How much there is of a resource. */
export interface Supply {
  /** The most that is ever there. */
  count: number
  /** People have shifts, and are held only while the job is worked on. A tool has none, and stays on its job. */
  shifts: Headcount | null
}

/** Some of a resource that is held by work outside the problem. */
export interface Reservation {
  resource: number
  from: number
  to: number
  amount: number
}

/** A timed job whose pieces go on in batches. */
export interface Handover {
  /** The starts and ends of the stretches in which it is worked on. */
  stretches: readonly number[]
  /** The working minutes before its first piece is begun, and those that all pieces take. */
  lead: number
  run: number
  /** A batch's part of the pieces. */
  batch: number
  wait: number
}

/** A figure for each job. Times are minutes from the problem's origin. */
export interface JobFigures {
  /** The earliest start: its arrival, its material, or the end of a job that is not in the problem. */
  release: Float64Array
  /** The start that it must keep. Infinity unless it is pinned. */
  pinnedAt: Float64Array
  /** The minutes after its end before what follows may start. */
  wait: Float64Array
  /** The part of its pieces that go on together, or 0 if all do. */
  batch: Float64Array
  family: Int32Array
  // The order's figures, which each of its jobs repeats. They count once, when the order is ready.
  arrival: Float64Array
  /** Infinity without a due time. */
  due: Float64Array
  priority: Float64Array
  /** A number that the jobs of one order share. */
  order: Int32Array
  /** An order's last jobs form a ring, mostly of one. NONE for a job that another of its order waits for. */
  nextLast: Int32Array
  /** The job that it waits for, and the one that waits for it; or NONE, or SEVERAL. They spare hot loops the lists of links. */
  onlyBefore: Int32Array
  onlyAfter: Int32Array
}

/** A figure for each option: one way to do a job, on one machine and with one choice of people and tools. */
export interface OptionFigures {
  optionMachine: Int32Array
  optionMinutes: Float64Array
  /** The first of those minutes, which make no pieces. */
  optionSetup: Float64Array
  /** An index into `holds`. */
  optionHolds: Int32Array
}

/** The shop that jobs meet. Each machine of a work centre has a number of its own. */
export interface Plant {
  objective: ClockObjective
  machineCount: number
  /** When each machine has finished the work that is not in the problem, and the family that this leaves. */
  freeAt: Float64Array
  setUpFor: Int32Array
  calendars: WorkingTime[]
  changeovers: Changeovers
  /** The stand-in for a machine that takes all outside steps at once, or NONE. */
  outside: number
  supplies: Supply[]
  /** Each different set of holds. The first is empty. */
  holds: (readonly Hold[])[]
  reserved: readonly Reservation[]
}

/** Jobs as the engine sees them: by number, with every time in minutes from an origin. */
export interface Problem extends Plant, JobFigures, OptionFigures {
  jobCount: number
  /** Job j has the options from `optionStart[j]` up to `optionStart[j + 1]`. */
  optionStart: Int32Array
  /** By job: those that it waits for, and those that wait for it. */
  before: (readonly number[])[]
  after: (readonly number[])[]
  /** By job: the batches that it gets from jobs that are not in the problem. */
  handovers: Map<number, readonly Handover[]>
}

export const JOB_FIGURES = [
  'release',
  'pinnedAt',
  'wait',
  'batch',
  'family',
  'arrival',
  'due',
  'priority',
  'order',
  'nextLast',
  'onlyBefore',
  'onlyAfter',
] as const satisfies (keyof JobFigures)[]
export const OPTION_FIGURES = [
  'optionMachine',
  'optionMinutes',
  'optionSetup',
  'optionHolds',
] as const satisfies (keyof OptionFigures)[]

/** A problem with room for so many jobs and options, for the caller to fill. */
export function blankProblem(plant: Plant, jobCount: number, optionCount: number): Problem {
  return {
    objective: plant.objective,
    machineCount: plant.machineCount,
    freeAt: plant.freeAt,
    setUpFor: plant.setUpFor,
    calendars: plant.calendars,
    changeovers: plant.changeovers,
    outside: plant.outside,
    supplies: plant.supplies,
    holds: plant.holds,
    reserved: plant.reserved,
    jobCount,
    optionStart: new Int32Array(jobCount + 1),
    optionMachine: new Int32Array(optionCount),
    optionMinutes: new Float64Array(optionCount),
    optionSetup: new Float64Array(optionCount),
    optionHolds: new Int32Array(optionCount),
    release: new Float64Array(jobCount),
    pinnedAt: new Float64Array(jobCount).fill(Infinity),
    wait: new Float64Array(jobCount),
    batch: new Float64Array(jobCount),
    family: new Int32Array(jobCount),
    arrival: new Float64Array(jobCount),
    due: new Float64Array(jobCount),
    priority: new Float64Array(jobCount),
    order: new Int32Array(jobCount).fill(NONE),
    nextLast: new Int32Array(jobCount),
    onlyBefore: new Int32Array(jobCount),
    onlyAfter: new Int32Array(jobCount),
    before: new Array<readonly number[]>(jobCount).fill(NO_JOBS),
    after: new Array<readonly number[]>(jobCount).fill(NO_JOBS),
    handovers: new Map(),
  }
}

/** The same jobs in a plant that differs in these ways. Problems of one shape keep the engine's code fast. */
export function withPlant(problem: Problem, changes: Partial<Problem>): Problem {
  const copy = blankProblem(problem, 0, 0)
  for (const field of Object.keys(copy) as (keyof Problem)[])
    Object.assign(copy, { [field]: changes[field] ?? problem[field] })
  return copy
}

/** Fills in what follows from the links of an order's jobs. */
export function closeOrder(problem: Problem, jobs: readonly number[]): void {
  const { order, nextLast, before, after, onlyBefore, onlyAfter } = problem
  let first = NONE
  for (const job of jobs) order[job] = jobs[0]
  for (const job of jobs) {
    onlyBefore[job] = onlyOf(before[job])
    const next = (onlyAfter[job] = onlyOf(after[job]))
    nextLast[job] = NONE
    if (
      next === SEVERAL
        ? after[job].some((later) => order[later] === jobs[0])
        : next !== NONE && order[next] === jobs[0]
    )
      continue
    if (first === NONE) first = job
    else nextLast[job] = nextLast[first]
    nextLast[first] = job
  }
}

function onlyOf(jobs: readonly number[]): number {
  return jobs.length === 0 ? NONE : jobs.length === 1 ? jobs[0] : SEVERAL
}

/** These jobs, each after those of them that it waits for, and otherwise as listed. */
export function inLinkOrder({ before }: Pick<Problem, 'before'>, jobs: Iterable<number>): number[] {
  const left = new Set(jobs)
  const sorted: number[] = []
  const path: number[] = []
  for (const first of left) {
    left.delete(first)
    path.push(first)
    while (path.length > 0) {
      const earlier = before[path[path.length - 1]].find((job) => left.has(job))
      if (earlier === undefined) sorted.push(path.pop() as number)
      else if (left.delete(earlier)) path.push(earlier)
    }
  }
  return sorted
}

/** A job's run time in its quickest option. */
export function leastMinutes({ optionStart, optionMinutes }: Problem, job: number): number {
  let least = Infinity
  for (let k = optionStart[job]; k < optionStart[job + 1]; k++) least = Math.min(least, optionMinutes[k])
  return least
}

/** The job's quickest option on a machine, or NONE. */
export function optionOn(
  { optionStart, optionMachine, optionMinutes }: Problem,
  job: number,
  machine: number,
): number {
  let best = NONE
  for (let k = optionStart[job]; k < optionStart[job + 1]; k++)
    if (optionMachine[k] === machine && (best === NONE || optionMinutes[k] < optionMinutes[best])) best = k
  return best
}

/** The least time from a job's end until all that waits for it is done, given the same for those jobs. `order` limits it to one. */
export function tailOf(problem: Problem, job: number, tails: Float64Array, order?: number): number {
  let longest = 0
  // After batches, only the last one is sure to be left, and it may be a single piece.
  for (const next of problem.after[job])
    if (order === undefined || problem.order[next] === order)
      longest = Math.max(longest, (problem.batch[job] > 0 ? 0 : leastMinutes(problem, next)) + tails[next])
  return problem.wait[job] + longest
}
