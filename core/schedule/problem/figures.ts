import { NONE, type Problem } from './problem'
import type { Plan } from './timing'

/** How good a plan is. Times are minutes, and the first three are the objectives. */
export interface Figures {
  /** From the first arrival to the last end. */
  makespan: number
  /** Σ priority × (an order's end − its arrival). */
  flow: number
  /** Σ priority × the time by which an order is late. */
  tardiness: number
  orders: number
  lateOrders: number
  changeover: number
}

/** Times are shown to the second, so an order that is late by less than half of one is on time. */
const ON_TIME_MINUTES = 0.5 / 60

/** By how much the order of this job is late, if the job is its last step; otherwise 0. */
export function minutesLate({ nextStep, due }: Problem, { end }: Plan, job: number): number {
  const late = nextStep[job] === NONE ? end[job] - due[job] : 0
  return late > ON_TIME_MINUTES ? late : 0
}

export function figuresOf(problem: Problem, plan: Plan): Figures {
  const { arrival, priority, nextStep } = problem
  const figures = { makespan: 0, flow: 0, tardiness: 0, orders: 0, lateOrders: 0, changeover: 0 }
  let [first, last] = [Infinity, -Infinity]
  for (const line of plan.lines)
    for (const job of line) {
      first = Math.min(first, arrival[job])
      last = Math.max(last, plan.end[job])
      figures.changeover += plan.changeover[job]
      if (nextStep[job] !== NONE) continue
      const late = minutesLate(problem, plan, job)
      figures.orders++
      figures.flow += priority[job] * (plan.end[job] - arrival[job])
      figures.tardiness += priority[job] * late
      if (late > 0) figures.lateOrders++
    }
  return { ...figures, makespan: Math.max(0, last - first) }
}
