import { blankProblem, closeOrder, NO_JOBS, JOB_FIGURES, OPTION_FIGURES, type Problem } from './problem'

/** One job of a past order. The lists go together, an entry for each option. What is left out is the usual. */
export interface PastStep {
  family: number
  machines: number[]
  minutes: number[]
  setups?: number[]
  holds?: number[]
  wait?: number
  batch?: number
  /** The minutes from its order's arrival until it could start. */
  readyIn?: number
  /** The places in the order of the jobs that it waits for, where that is not just the one before. */
  before?: number[]
}

/** An order apart from its problem, so that it can come again at another time. Links to other orders are left out. */
export interface PastOrder {
  /** Its arrival, in minutes after its day's midnight. */
  minute: number
  /** The minutes from its arrival to its due time, if it had one. */
  dueIn?: number
  /** The same in the shop's working minutes, which do not depend on the day of the week. */
  workingDueIn?: number
  priority: number
  steps: PastStep[]
}

/** The orders of some past days, each day's in order of arrival. Machines and families go by number. */
export interface Past {
  families: string[]
  days: PastOrder[][]
}

/** Whether the order is one job that needs only a machine, and is ready when that ends. */
export function standsAlone({ steps: [step, second] }: PastOrder): boolean {
  return !second && !step.holds && !step.wait
}

/** The machines that some orders name, in order. */
export function machinesOf(orders: readonly PastOrder[]): number[] {
  const named = new Set<number>()
  for (const { steps } of orders) for (const { machines } of steps) for (const i of machines) named.add(i)
  return [...named].sort((a, b) => a - b)
}

/** `jobs` are an order's, each after those that it waits for. `originMinute` is the time of day of minute 0. */
export function readOrder(problem: Problem, jobs: readonly number[], originMinute: number): PastOrder {
  const { optionStart, arrival, due, priority, wait, batch, release } = problem
  const steps = jobs.map((job, at) => {
    // Lists of whole numbers are made apart from those of fractions, or they too would be stored as fractions.
    const step: PastStep = { family: problem.family[job], machines: [], minutes: [] }
    const [setups, holds]: number[][] = [[], []]
    for (let k = optionStart[job]; k < optionStart[job + 1]; k++) {
      step.machines.push(problem.optionMachine[k])
      step.minutes.push(problem.optionMinutes[k])
      setups.push(problem.optionSetup[k])
      holds.push(problem.optionHolds[k])
    }
    const before = problem.before[job].map((earlier) => jobs.indexOf(earlier)).filter((place) => place >= 0)
    if (setups.some(Boolean)) step.setups = setups
    if (holds.some(Boolean)) step.holds = holds
    if (wait[job] > 0) step.wait = wait[job]
    if (batch[job] > 0) step.batch = batch[job]
    if (release[job] > Math.max(0, arrival[job])) step.readyIn = release[job] - arrival[job]
    if (at > 0 && (before.length !== 1 || before[0] !== at - 1)) step.before = before
    return step
  })
  const [first] = jobs
  const order = { minute: originMinute + arrival[first], priority: priority[first], steps }
  return due[first] < Infinity ? { ...order, dueIn: due[first] - arrival[first] } : order
}

/**
 * Writes an order into a problem's spare jobs, from the job `first` on, and gives its jobs. Options are packed, so
 * the jobs after it must be written again too.
 */
export function writeOrder(problem: Problem, first: number, order: PastOrder, arrival: number): number[] {
  const { optionStart, optionMachine, optionMinutes, optionSetup, optionHolds, before, after } = problem
  const { steps, priority, dueIn = Infinity } = order
  const jobs = new Array<number>(steps.length)
  for (let at = 0; at < steps.length; at++) {
    const { family, machines, minutes, setups, holds, wait = 0, batch = 0, readyIn = 0 } = steps[at]
    const job = (jobs[at] = first + at)
    let k = optionStart[job]
    for (let own = 0; own < machines.length; own++, k++) {
      optionMachine[k] = machines[own]
      optionMinutes[k] = minutes[own]
      optionSetup[k] = setups ? setups[own] : 0
      optionHolds[k] = holds ? holds[own] : 0
    }
    optionStart[job + 1] = k
    problem.family[job] = family
    problem.wait[job] = wait
    problem.batch[job] = batch
    problem.release[job] = arrival + readyIn
    problem.arrival[job] = arrival
    problem.due[job] = arrival + dueIn
    problem.priority[job] = priority
    before[job] = steps[at].before?.map((place) => first + place) ?? (at > 0 ? [job - 1] : NO_JOBS)
    after[job] = NO_JOBS
    for (const earlier of before[job]) after[earlier] = [...after[earlier], job]
  }
  closeOrder(problem, jobs)
  return jobs
}

/** A copy of the problem with room for more jobs at its end, for `writeOrder` to fill. */
export function withSpareJobs(problem: Problem, jobs: number, options: number): Problem {
  const copy = blankProblem(problem, problem.jobCount + jobs, problem.optionMachine.length + options)
  for (const column of ['optionStart', ...JOB_FIGURES, ...OPTION_FIGURES] as const)
    copy[column].set(problem[column])
  for (let job = 0; job < problem.jobCount; job++) {
    copy.before[job] = problem.before[job]
    copy.after[job] = problem.after[job]
  }
  copy.handovers = problem.handovers
  return copy
}
