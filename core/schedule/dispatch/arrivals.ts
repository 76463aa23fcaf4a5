import { inLinkOrder, type Problem } from '../model/problem'

/** The jobs of the orders that arrive at one moment, each after those that it waits for. */
export interface Arrival {
  time: number
  jobs: number[]
}

/**
 * In order of time, and within a moment as listed. An order is seen whole. One that waits for a job of a later order
 * cannot be placed without it, and so comes with that one.
 */
export function arrivalsOf(problem: Problem): Arrival[] {
  const { order, before, arrival, jobCount } = problem
  const seenAt: number[] = []
  for (let job = 0; job < jobCount; job++) seenAt.push(Math.max(0, arrival[job]))
  const across: [earlier: number, later: number][] = []
  let isInLinkOrder = true
  for (let job = 0; job < jobCount; job++)
    for (const earlier of before[job]) {
      if (order[earlier] !== order[job]) across.push([order[earlier], order[job]])
      isInLinkOrder &&= earlier < job && order[earlier] === order[job]
    }
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false
    for (const [earlier, later] of across)
      if (seenAt[earlier] > seenAt[later]) [seenAt[later], hasChanged] = [seenAt[earlier], true]
  }
  const arrivals: Arrival[] = []
  const byArrival = (a: number, b: number): number =>
    seenAt[order[a]] - seenAt[order[b]] || order[a] - order[b]
  const jobs: number[] = []
  for (let job = 0; job < jobCount; job++) jobs.push(job)
  // Training asks for thousands of days, which are in order already.
  if (jobs.some((job) => job > 0 && byArrival(job - 1, job) > 0)) jobs.sort(byArrival)
  for (const job of jobs) {
    const last = arrivals.at(-1)
    if (last?.time === seenAt[order[job]]) last.jobs.push(job)
    else arrivals.push({ time: seenAt[order[job]], jobs: [job] })
  }
  return isInLinkOrder
    ? arrivals
    : arrivals.map(({ time, jobs }) => ({ time, jobs: inLinkOrder(problem, jobs) }))
}
