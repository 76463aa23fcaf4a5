import type { Span } from '../../calendar/open-spans'
import { NONE, type Problem } from '../model/problem'
import { Occupancy } from './occupancy'
import { Timer } from './timer'

/** All that is decided of some jobs. Their times follow from it. */
export interface Sequence {
  /** Each job comes after those that it waits for. Machines run them in this order, and people and tools go to the earlier first. */
  jobs: Int32Array
  /** By job. NONE for one that is not in the sequence. */
  option: Int32Array
}

/** A sequence with its times, by job. */
export interface Plan extends Sequence {
  machine: Int32Array
  /** A job starts with its changeover. A time that never comes, since no shift is left, is Infinity. */
  start: Float64Array
  end: Float64Array
  changeover: Float64Array
  /** Of the jobs that stand still within their people's shifts, because some have gone home. */
  pauses: Map<number, Span[]>
}

/** The whole evaluation of a sequence. Every short cut is checked against it. */
export function planOf(problem: Problem, sequence: Sequence): Plan {
  const [timer, occupancy] = [new Timer(problem), new Occupancy(problem)]
  for (const job of sequence.jobs) timer.add(occupancy, job, sequence.option[job])
  return planFrom(timer, sequence)
}

/** The plan of jobs that a timer has timed. */
export function planFrom(
  { problem, start, end, changeover, pauses }: Timer,
  { jobs, option }: Sequence,
): Plan {
  const spans = new Map<number, Span[]>()
  pauses.forEach((own, job) => {
    if (own && option[job] !== NONE)
      spans.set(
        job,
        own.flatMap((from, at) => (at % 2 === 0 ? { from, to: own[at + 1] } : [])),
      )
  })
  const machine = option.map((k) => (k === NONE ? NONE : problem.optionMachine[k]))
  return { jobs, option, machine, start, end, changeover, pauses: spans }
}

/** For each machine, its jobs in the order in which they run. */
export function linesOf({ machineCount, optionMachine }: Problem, { jobs, option }: Sequence): number[][] {
  const lines = Array.from({ length: machineCount }, (): number[] => [])
  for (const job of jobs) lines[optionMachine[option[job]]].push(job)
  return lines
}
