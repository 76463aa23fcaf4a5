import { figuresOf } from '../cost/figures'
import { ROUNDING, type Problem } from '../model/problem'
import { windowsOf } from './chains'
import { changeoverShares } from './changeover-shares'
import { dualPrices, groupPrices } from './prices'
import { workloadBound } from './workload'

/** No plan has a shorter makespan, counted from the first arrival. Infinity if some job fits into no shift. */
export function makespanBound(problem: Problem): number {
  if (problem.jobCount === 0) return 0
  const windows = windowsOf(problem)
  let bound = windows.done.reduce((a, b) => Math.max(a, b))
  if (bound === Infinity) return bound
  const shares = changeoverShares(problem)
  for (const prices of groupPrices(problem)) bound = workloadBound(problem, windows, prices, shares, bound)
  if (problem.optionMachine.length > problem.jobCount && bound > 0)
    bound = workloadBound(problem, windows, dualPrices(problem, shares, bound), shares, bound)
  if (shares.areWhole && hasWholeMinutes(problem)) bound = Math.ceil(bound - ROUNDING)
  return Math.max(0, bound - problem.arrival.reduce((a, b) => Math.min(a, b)))
}

/** A bound on the problem's own objective. For flow and tardiness it is weak: each order has the shop to itself. */
export function lowerBound(problem: Problem): number {
  const { objective, wait } = problem
  if (objective === 'makespan') return makespanBound(problem)
  const end = windowsOf(problem).done.map((done, job) => done - wait[job])
  return figuresOf(problem, { jobs: Int32Array.from(end.keys()), end, changeover: end.map(() => 0) })[
    objective
  ]
}

export function meetsBound(value: number, bound: number): boolean {
  return value <= bound + ROUNDING
}

/** Then the best plan ends on a whole minute too. */
function hasWholeMinutes(problem: Problem): boolean {
  const {
    optionMinutes,
    optionSetup,
    release,
    wait,
    freeAt,
    batch,
    handovers,
    reserved,
    calendars,
    supplies,
  } = problem
  const isWhole = (value: number): boolean => value === Math.round(value)
  return (
    calendars.every(({ isAlwaysOpen }) => isAlwaysOpen) &&
    supplies.every(({ shifts }) => !shifts) &&
    handovers.size === 0 &&
    reserved.every(({ to }) => isWhole(to)) &&
    [optionMinutes, optionSetup, release, wait, freeAt, batch].every((all) => all.every(isWhole))
  )
}
