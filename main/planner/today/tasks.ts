import { bracketOptimum, hindsightBound } from '../../../core/evaluate/optimum'
import type { Day } from '../../../core/problem/day'
import type { Machine } from '../../../core/problem/job'
import type { Objective } from '../../../core/problem/objective'

export interface BoundInput {
  day: Day
  objective: Objective
  machines: Machine[]
  /** Whether some job was split, which can beat every plan of whole jobs. */
  split: boolean
}

export function tightBound({ day, objective, machines, split }: BoundInput): number {
  return split && !objective.maximise
    ? bracketOptimum(day, objective, machines).lower
    : hindsightBound(day, objective, machines)
}

export const todayTasks = { 'today.bound': tightBound }
