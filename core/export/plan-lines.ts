import { withoutFloatNoise } from '../problem/float-noise'
import { recordOf } from '../problem/job'
import { doneAt, endsOrder, minutesLate } from '../schedule/cost/figures'
import type { NamedProblem } from '../schedule/model/build'
import type { Plan } from '../schedule/timing/plan'
import type { LogLine } from './log-table'

/**
 * A plan as lines of the log, in the order of its jobs. Lateness stands at the job with which an order is ready. An
 * outside step has no machine, and ends when it is back.
 */
export function planLines(problem: NamedProblem, plan: Plan, dayOf: (job: number) => string): LogLine[] {
  const { clock, book, due, outside } = problem
  return problem.jobs.map((job, j) => {
    const [machine, option] = [plan.machine[j], plan.option[j]]
    const canBeLate = due[j] < Infinity && endsOrder(problem, plan, j)
    return {
      day: dayOf(j),
      job: { ...recordOf(job), needs: book.textOf(problem.optionHolds[option]) || undefined },
      machine: problem.machines[machine],
      load: machine === outside ? NaN : withoutFloatNoise(problem.optionMinutes[option]),
      timing: {
        start: clock.wallAt(plan.start[j]),
        end: clock.wallAt(machine === outside ? doneAt(problem, plan, j) : plan.end[j]),
        changeover: plan.changeover[j],
        late: canBeLate ? Number(minutesLate(problem, plan, j).toFixed(2)) : undefined,
        unit: book.unitOf(machine),
        pauses: plan.pauses
          .get(j)
          ?.map(({ from, to }) => ({ from: clock.wallAt(from), to: clock.wallAt(to) })),
      },
    }
  })
}
