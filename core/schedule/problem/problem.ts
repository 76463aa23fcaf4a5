import type { WorkingTime } from '../../calendar/working-time'
import type { ClockObjective } from '../../problem/clock-objective'
import type { Changeovers } from './changeovers'

/** Stands for no job, and for no machine. */
export const NONE = -1

/** Jobs on the clock, as the engine sees them: by number, with every time in minutes from an origin. */
export interface Problem {
  objective: ClockObjective
  jobCount: number
  machineCount: number

  /** Job j can run on `optionMachine[k]`, for k from `optionStart[j]` up to `optionStart[j + 1]`. */
  optionStart: Int32Array
  optionMachine: Int32Array
  /** The run time of job j on machine i is at `j * machineCount + i`. It is Infinity where j cannot run. */
  minutes: Float64Array
  /** The earliest start: the job's arrival, or the end of a lower step that is not in the problem. */
  release: Float64Array
  /** The steps of an order form a chain. NONE at its ends. */
  previousStep: Int32Array
  nextStep: Int32Array
  family: Int32Array
  // The order's figures, which each of its steps repeats. They count once, at the last step's end.
  arrival: Float64Array
  /** Infinity without a due time. */
  due: Float64Array
  priority: Float64Array

  /** When each machine has finished the work that is not in the problem, and the family that this leaves. */
  freeAt: Float64Array
  setUpFor: Int32Array
  calendars: WorkingTime[]
  changeovers: Changeovers
}

/** For each machine, its jobs in the order in which they run. */
export type Lines = number[][]

/** A job and the later steps of its order. */
export function stepsFrom({ nextStep }: Problem, first: number): number[] {
  const steps = []
  for (let job = first; job !== NONE; job = nextStep[job]) steps.push(job)
  return steps
}

/** A job's run time on its fastest machine. */
export function leastMinutes(
  { optionStart, optionMachine, minutes, machineCount }: Problem,
  job: number,
): number {
  let least = Infinity
  for (let k = optionStart[job]; k < optionStart[job + 1]; k++)
    least = Math.min(least, minutes[job * machineCount + optionMachine[k]])
  return least
}
