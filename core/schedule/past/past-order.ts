import { NONE, type Problem } from '../problem/problem'
import type { PastOrder, PastStep } from './past'

/** The order that begins with this job. `originMinute` is the time of day of the problem's minute 0. */
export function readOrder(problem: Problem, firstStep: number, originMinute: number): PastOrder {
  const { optionStart, optionMachine, machineCount } = problem
  const steps: PastStep[] = []
  for (let job = firstStep; job !== NONE; job = problem.nextStep[job]) {
    const machines = Array.from(optionMachine.subarray(optionStart[job], optionStart[job + 1]))
    const minutes = machines.map((i) => problem.minutes[job * machineCount + i])
    steps.push({ family: problem.family[job], machines, minutes })
  }
  const minute = originMinute + problem.arrival[firstStep]
  const dueIn = problem.due[firstStep] - problem.arrival[firstStep]
  const priority = problem.priority[firstStep]
  return dueIn < Infinity ? { minute, dueIn, priority, steps } : { minute, priority, steps }
}

/**
 * Writes an order into a problem's spare jobs, from the job `first` on, and gives the next spare job. Options are
 * packed, so the jobs after it must be written again too.
 */
export function writeOrder(problem: Problem, first: number, order: PastOrder, arrival: number): number {
  const { optionStart, optionMachine, machineCount, minutes } = problem
  const end = first + order.steps.length
  for (let job = first; job < end; job++) {
    const step = order.steps[job - first]
    const row = job * machineCount
    for (let i = 0; i < machineCount; i++) minutes[row + i] = Infinity
    for (let k = 0; k < step.machines.length; k++) {
      optionMachine[optionStart[job] + k] = step.machines[k]
      minutes[row + step.machines[k]] = step.minutes[k]
    }
    optionStart[job + 1] = optionStart[job] + step.machines.length
    problem.family[job] = step.family
    problem.release[job] = problem.arrival[job] = arrival
    problem.due[job] = arrival + (order.dueIn ?? Infinity)
    problem.priority[job] = order.priority
    problem.previousStep[job] = job > first ? job - 1 : NONE
    problem.nextStep[job] = job + 1 < end ? job + 1 : NONE
  }
  return end
}

/** A copy of the problem with `spare` more jobs at its end, for `writeOrder` to fill. */
export function withSpareJobs(problem: Problem, spare: number): Problem {
  const longer = <Items extends Int32Array | Float64Array>(items: Items, perJob = 1): Items => {
    const copy = new (items.constructor as new (length: number) => Items)(items.length + spare * perJob)
    copy.set(items)
    return copy
  }
  const { objective, machineCount, freeAt, setUpFor, calendars, changeovers } = problem
  return {
    objective,
    jobCount: problem.jobCount + spare,
    machineCount,
    optionStart: longer(problem.optionStart),
    optionMachine: longer(problem.optionMachine, machineCount),
    minutes: longer(problem.minutes, machineCount),
    release: longer(problem.release),
    previousStep: longer(problem.previousStep),
    nextStep: longer(problem.nextStep),
    family: longer(problem.family),
    arrival: longer(problem.arrival),
    due: longer(problem.due),
    priority: longer(problem.priority),
    freeAt,
    setUpFor,
    calendars,
    changeovers,
  }
}
