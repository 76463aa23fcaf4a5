import { InputError } from '../../problem/input-error'
import { momentText } from '../../problem/job-fields'
import type { NamedProblem } from '../model/build'
import type { Plan } from './plan'

/** A job that ends later than this, ten years on, has a run time in the wrong unit or no shift to run in. */
const LATEST_END_MINUTES = 10 * 366 * 1440
const MACHINES_NAMED = 5

/** Refuses a plan in which a job never ends, naming the first, which is not merely waiting for another. */
export function requireRunnable(problem: NamedProblem, plan: Plan): void {
  const { release, wait, optionStart, optionMachine, optionMinutes, optionHolds, book } = problem
  const job = plan.jobs.find((j) => !(plan.end[j] + wait[j] < LATEST_END_MINUTES))
  if (job === undefined) return
  const [{ id }, option] = [problem.jobs[job], plan.option[job]]
  if (wait[job] > LATEST_END_MINUTES / 10)
    throw new InputError(`${id} would wait for years.`, 'Check the unit of its wait.')
  if (optionMinutes[option] > LATEST_END_MINUTES / 10)
    throw new InputError(`${id} would take years.`, 'Check its quantity, and the unit of its run time.')
  const from = momentText(problem.clock.wallAt(release[job]))
  if (release[job] >= LATEST_END_MINUTES)
    throw new InputError(`${id} cannot start before ${from}.`, 'Check its arrival and its earliest start.')
  const names = [
    ...new Set(
      Array.from(optionMachine.subarray(optionStart[job], optionStart[job + 1]), (i) => problem.machines[i]),
    ),
  ]
  const shown =
    names.slice(0, MACHINES_NAMED).join(', ') + (names.length > MACHINES_NAMED ? ' and others' : '')
  const people = optionHolds[option] === 0 ? '' : ` with ${book.textOf(optionHolds[option])}`
  throw new InputError(
    `${id} cannot be finished: from ${from} on, too little shift time is left on ${shown}${people}.`,
    'Add shifts for later days, or let another machine run it. A machine with shift rows of its own does not get the general weekly ones.',
  )
}
