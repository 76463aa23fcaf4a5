import { NONE, type Problem } from '../model/problem'
import type { Plan } from '../timing/plan'

/** How good a plan is. Times are minutes, and the first three are the objectives. */
export interface Figures {
  /** From the first arrival until the last order is ready. */
  makespan: number
  /** Σ priority × (when an order is ready − its arrival). */
  flow: number
  /** Σ priority × the time by which an order is late. */
  tardiness: number
  orders: number
  lateOrders: number
  changeover: number
}

type Ends = Pick<Plan, 'end'>

/** Times are shown to the second, so an order that is late by less than half of one is on time. */
const ON_TIME_MINUTES = 0.5 / 60

/** When a job has ended and had its wait. */
export function doneAt({ wait }: Problem, { end }: Ends, job: number): number {
  return end[job] + wait[job]
}

/** Whether the job's order is ready just when the job is done. That holds for one job of each order. */
export function endsOrder(problem: Problem, plan: Ends, job: number): boolean {
  const { nextLast } = problem
  if (nextLast[job] === NONE) return false
  const done = doneAt(problem, plan, job)
  for (let other = nextLast[job]; other !== job; other = nextLast[other]) {
    const otherDone = doneAt(problem, plan, other)
    if (otherDone > done || (otherDone === done && other > job)) return false
  }
  return true
}

/** By how much an order is late, given the job that ends it. */
export function minutesLate(problem: Problem, plan: Ends, job: number): number {
  const late = doneAt(problem, plan, job) - problem.due[job]
  return late > ON_TIME_MINUTES ? late : 0
}

export function figuresOf(problem: Problem, plan: Pick<Plan, 'jobs' | 'end' | 'changeover'>): Figures {
  const { arrival, priority } = problem
  const figures = { makespan: 0, flow: 0, tardiness: 0, orders: 0, lateOrders: 0, changeover: 0 }
  let [first, last] = [Infinity, -Infinity]
  for (const job of plan.jobs) {
    const done = doneAt(problem, plan, job)
    first = Math.min(first, arrival[job])
    last = Math.max(last, done)
    figures.changeover += plan.changeover[job]
    if (!endsOrder(problem, plan, job)) continue
    const late = minutesLate(problem, plan, job)
    figures.orders++
    figures.flow += priority[job] * (done - arrival[job])
    figures.tardiness += priority[job] * late
    if (late > 0) figures.lateOrders++
  }
  return { ...figures, makespan: Math.max(0, last - first) }
}
