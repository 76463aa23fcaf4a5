import { Dispatcher } from '../../assign/dispatcher'
import { bracketOptimum, hindsightBound } from '../../evaluate/optimum'
import { jobsOf, type Day } from '../../../problem/day'
import type { Machine } from '../../../problem/job'
import type { Objective } from '../../../problem/objective'

/** The day so far as it really was: with its real times, capacities and machines that were down. */
export interface DaySoFar {
  day: Day
  objective: Objective
  machines: Machine[]
  /** Whether some job was split, which can beat every plan of whole jobs. */
  split: boolean
}

export interface LookBack {
  /** What no plan could have beaten. */
  bound: number
  /** What that rule would have reached. The dispatcher's own figure knows only the planned times. */
  earliestFinish: number
}

export function lookBack({ day, objective, machines, split }: DaySoFar): LookBack {
  const bound =
    split && !objective.maximise
      ? bracketOptimum(day, objective, machines).lower
      : hindsightBound(day, objective, machines)
  const plain = new Dispatcher({
    model: null,
    objective: objective.name,
    machines,
    policy: 'earliest-finish',
  })
  for (const job of jobsOf(day)) plain.record(job, plain.choose(job).shares)
  return { bound, earliestFinish: plain.value() }
}
