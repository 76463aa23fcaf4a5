import { InputError } from '../../problem/input-error'
import { momentText } from '../../problem/job-fields'
import type { NamedProblem } from './build'
import { NONE } from './problem'
import type { Plan } from './timing'

/** A job that ends later than this, ten years on, has a run time in the wrong unit or no shift to run in. */
const LATEST_END_MINUTES = 10 * 366 * 1440
const MACHINES_NAMED = 5

/** Refuses a plan in which a job never ends, naming the first that is not merely waiting for a lower step. */
export function requireRunnable(problem: NamedProblem, plan: Plan): void {
  const { previousStep, release, optionStart, optionMachine } = problem
  const neverEnds = (job: number): boolean => job !== NONE && !(plan.end[job] < LATEST_END_MINUTES)
  const stuck = plan.lines.flatMap((line) => line.find(neverEnds) ?? [])
  if (stuck.length === 0) return
  const job = stuck.find((j) => !neverEnds(previousStep[j])) ?? stuck[0]
  const { id } = problem.jobs[job]
  if (problem.minutes[job * problem.machineCount + plan.machine[job]] > LATEST_END_MINUTES / 10)
    throw new InputError(`${id} would take years.`, 'Check its quantity, and the unit of its run time.')
  const names = Array.from(
    optionMachine.subarray(optionStart[job], optionStart[job + 1]),
    (i) => problem.machines[i],
  )
  const shown =
    names.slice(0, MACHINES_NAMED).join(', ') + (names.length > MACHINES_NAMED ? ' and others' : '')
  throw new InputError(
    `${id} cannot be finished: from ${momentText(problem.clock.wallAt(release[job]))} on, too little shift time is left on ${shown}.`,
    'Add shifts for later days, or let another machine run it. A machine with shift rows of its own does not get the general weekly ones.',
  )
}
