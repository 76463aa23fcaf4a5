import { NONE, type Problem } from '../problem/problem'
import { earliestTimes, minutesAfter, shortestMinutes } from './chains'
import { changeoverShares } from './changeover-shares'
import { dualPrices, groupPrices } from './prices'
import { workloadBound } from './workload'

/** Minutes that are lost in rounding. */
const ROUNDING = 1e-6

/** No plan has a shorter makespan, counted from the first arrival. Infinity if some job fits into no shift. */
export function makespanBound(problem: Problem): number {
  if (problem.jobCount === 0) return 0
  const { ready, end } = earliestTimes(problem)
  let bound = end.reduce((a, b) => Math.max(a, b))
  if (bound === Infinity) return bound

  const windows = { ready, tail: minutesAfter(problem, shortestMinutes(problem)) }
  const shares = changeoverShares(problem)
  for (const prices of groupPrices(problem)) bound = workloadBound(problem, windows, prices, shares, bound)
  if (problem.optionMachine.length > problem.jobCount && bound > 0)
    bound = workloadBound(problem, windows, dualPrices(problem, shares, bound), shares, bound)
  if (shares.areWhole && hasWholeMinutes(problem)) bound = Math.ceil(bound - ROUNDING)
  return Math.max(0, bound - problem.arrival.reduce((a, b) => Math.min(a, b)))
}

/** A bound on the problem's own objective. For flow and tardiness it is weak: each order has the shop to itself. */
export function lowerBound(problem: Problem): number {
  const { objective, nextStep, priority } = problem
  if (objective === 'makespan') return makespanBound(problem)
  const since = objective === 'flow' ? problem.arrival : problem.due
  return earliestTimes(problem).end.reduce(
    (sum, end, job) =>
      nextStep[job] === NONE && end > since[job] ? sum + priority[job] * (end - since[job]) : sum,
    0,
  )
}

export function meetsBound(value: number, bound: number): boolean {
  return value <= bound + ROUNDING
}

/** Then the best plan ends on a whole minute too. */
function hasWholeMinutes({ minutes, release, freeAt, calendars }: Problem): boolean {
  const isWhole = (value: number): boolean => value === Math.round(value)
  return (
    calendars.every(({ isAlwaysOpen }) => isAlwaysOpen) &&
    [minutes, release, freeAt].every((all) => all.every(isWhole))
  )
}
