import { UNMEASURED } from '../../core/problem/variation'
import { USUAL_RULE } from '../../core/schedule/dispatch/rule'
import { EARLIEST_FINISH, firstComeFirstServed } from '../../core/schedule/dispatch/replay'
import type { NamedProblem } from '../../core/schedule/model/build'
import { NO_DEMAND, NOT_BEGUN, shopHours, type Scene } from '../../core/schedule/simulate/scene'

/** A floor on which nothing has begun, whose lists are first come, first served. */
export function sceneFor(problem: NamedProblem, spread: number, changes: Partial<Scene> = {}): Scene {
  const { jobCount, book, machines, clock } = problem
  return {
    problem,
    now: 0,
    hours: shopHours(book.setting.shop.shifts, machines, clock),
    sequence: firstComeFirstServed(problem, EARLIEST_FINISH),
    isFirm: new Uint8Array(jobCount),
    worked: new Float64Array(jobCount).fill(NOT_BEGUN),
    spread: new Float64Array(jobCount).fill(spread),
    keys: Int32Array.from(problem.jobs.keys()),
    variation: { ...UNMEASURED, runs: 1e9, spread },
    demand: NO_DEMAND,
    rule: USUAL_RULE,
    alpha: machines.map(() => 1),
    ...changes,
  }
}
