import { Clock } from '../../../calendar/clock'
import type { Span } from '../../../calendar/open-spans'
import { Zone } from '../../../calendar/zone'
import type { ClockObjective } from '../../../problem/clock-objective'
import type { Job } from '../../../problem/job'
import type { Shop } from '../../../problem/shop'
import { buildProblem, type NamedProblem } from '../../../schedule/problem/build'

/** Jobs that have not started, and all that bears on them. It is plain data, so a thread can be sent it. */
export interface OpenWork {
  objective: ClockObjective
  shop: Shop
  /** The instant of minute 0. */
  origin: number
  /** Each with the family that the work which has started leaves it in, and the minute at which that ends. */
  machines: { name: string; family?: string; freeAt: number }[]
  downtime: (Span & { machine: string })[]
  jobs: Job[]
  /** By job: the minute before which it cannot start, whenever it arrived. */
  release: number[]
}

export function problemOf(open: OpenWork, zone = new Zone(open.shop.zone)): NamedProblem {
  const problem = buildProblem(open.jobs, { ...open, clock: new Clock(zone, open.origin) })
  open.machines.forEach(({ freeAt }, i) => (problem.freeAt[i] = freeAt))
  open.release.forEach((minute, j) => (problem.release[j] = Math.max(problem.release[j], minute)))
  return problem
}
