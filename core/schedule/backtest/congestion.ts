import { groupBy } from '../../problem/group-by'
import type { NamedProblem } from '../model/build'
import { doneAt } from '../cost/figures'
import { linesOf, type Plan } from '../timing/plan'
import { sum } from '../../statistics/mean'

/** One machine under a plan, in minutes of its own working time. */
export interface Congestion {
  machine: string
  /** With changeovers. */
  busy: number
  /** From the first arrival until the shop's last job ends. */
  open: number
  /** Of all its jobs, from when each could have started. */
  waiting: number
}

/** Nothing for a plan that outlasts the shifts. */
export function congestionOf(problem: NamedProblem, plan: Plan): Congestion[] {
  const { machines, calendars, release, before, outside } = problem
  const lastEnd = plan.end.reduce((latest, end) => Math.max(latest, end), 0)
  if (lastEnd === Infinity) return []
  const readyAt = (job: number): number =>
    Math.min(
      plan.start[job],
      Math.max(release[job], ...before[job].map((earlier) => doneAt(problem, plan, earlier))),
    )
  return linesOf(problem, plan).flatMap((line, i) => {
    if (i === outside) return []
    const between = (from: number, to: number): number => calendars[i].workBy(to) - calendars[i].workBy(from)
    return {
      machine: machines[i],
      busy: sum(line.map((job) => between(plan.start[job], plan.end[job]))),
      open: between(0, lastEnd),
      waiting: sum(line.map((job) => between(readyAt(job), plan.start[job]))),
    }
  })
}

/** Each machine's minutes over several days. */
export function totalCongestion(days: readonly Congestion[]): Congestion[] {
  return Array.from(
    groupBy(days, ({ machine }) => machine),
    ([machine, own]) => {
      const [busy, open, waiting] = (['busy', 'open', 'waiting'] as const).map((part) =>
        sum(own.map((day) => day[part])),
      )
      return { machine, busy, open, waiting }
    },
  )
}
