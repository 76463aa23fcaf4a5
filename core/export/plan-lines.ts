import { withoutFloatNoise } from '../problem/float-noise'
import { recordOf } from '../problem/job'
import type { NamedProblem } from '../schedule/problem/build'
import { minutesLate } from '../schedule/problem/figures'
import { NONE } from '../schedule/problem/problem'
import type { Plan } from '../schedule/problem/timing'
import type { LogLine } from './log-table'

/** A plan as lines of the log, in the order of its jobs. Lateness stands at an order's last step. */
export function planLines(problem: NamedProblem, plan: Plan, dayOf: (job: number) => string): LogLine[] {
  const { clock, machineCount, nextStep, due } = problem
  return problem.jobs.map((job, j) => {
    const machine = plan.machine[j]
    const canBeLate = nextStep[j] === NONE && due[j] < Infinity
    return {
      day: dayOf(j),
      job: recordOf(job),
      machine: problem.machines[machine],
      load: withoutFloatNoise(problem.minutes[j * machineCount + machine]),
      timing: {
        start: clock.wallAt(plan.start[j]),
        end: clock.wallAt(plan.end[j]),
        changeover: plan.changeover[j],
        late: canBeLate ? Number(minutesLate(problem, plan, j).toFixed(2)) : undefined,
      },
    }
  })
}
