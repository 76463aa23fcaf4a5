import { NONE, type Lines, type Problem } from './problem'

/** Lines with their times, by job. Every job starts as soon as it can. */
export interface Plan {
  lines: Lines
  /** NONE for a job that is in no line. */
  machine: Int32Array
  /** A job starts with its changeover. Both times are Infinity where its machine has no shift left. */
  start: Float64Array
  end: Float64Array
  changeover: Float64Array
}

/** What timing needs of a problem, apart from the run times. */
export type Timeable = Omit<Problem, 'minutes'>
export type RunTime = (job: number, machine: number) => number

const runTimeIn =
  ({ minutes, machineCount }: Problem): RunTime =>
  (job, machine) =>
    minutes[job * machineCount + machine]

/** Throws if the lines wait for each other in a circle; `timeLines` gives null instead. */
export function planOf(problem: Problem, lines: Lines): Plan {
  return requirePlan(timeLines(problem, lines))
}

export function requirePlan(plan: Plan | null): Plan {
  if (!plan) throw new Error('The lines wait for each other in a circle.')
  return plan
}

/** Null if the lines cannot be run, because a step stands before one that it has to wait for. */
export function timeLines(problem: Problem, lines: Lines): Plan | null {
  return timeLinesBy(runTimeIn(problem), problem, lines)
}

/** The same without a table of every job's time on every machine, which is large and mostly empty. */
export function timeLinesBy(runTime: RunTime, problem: Timeable, lines: Lines): Plan | null {
  const { jobCount, machineCount, previousStep, nextStep, family, calendars } = problem
  const machine = new Int32Array(jobCount).fill(NONE)
  lines.forEach((line, i) => line.forEach((job) => (machine[job] = i)))
  const [start, end, changeover] = [0, 1, 2].map(() => new Float64Array(jobCount))
  const isTimed = new Uint8Array(jobCount)
  const timedOn = new Int32Array(machineCount)

  const machinesToTime = [...lines.keys()]
  for (let i = machinesToTime.pop(); i !== undefined; i = machinesToTime.pop()) {
    const line = lines[i]
    for (; timedOn[i] < line.length; timedOn[i]++) {
      const job: number = line[timedOn[i]]
      const lowerStep: number = previousStep[job]
      if (lowerStep !== NONE && !isTimed[lowerStep]) break
      const ahead = timedOn[i] > 0 ? line[timedOn[i] - 1] : NONE
      const free = ahead === NONE ? problem.freeAt[i] : end[ahead]
      const ready = Math.max(free, problem.release[job], lowerStep === NONE ? 0 : end[lowerStep])
      const setUpFor = ahead === NONE ? problem.setUpFor[i] : family[ahead]
      changeover[job] = problem.changeovers.minutes(i, setUpFor, family[job])
      start[job] = calendars[i].nextOpen(ready)
      end[job] = calendars[i].after(ready, changeover[job] + runTime(job, i))
      isTimed[job] = 1
      const next: number = nextStep[job] === NONE ? NONE : machine[nextStep[job]]
      if (next !== NONE && next !== i) machinesToTime.push(next)
    }
  }
  return lines.every((line, i) => timedOn[i] === line.length)
    ? { lines, machine, start, end, changeover }
    : null
}
