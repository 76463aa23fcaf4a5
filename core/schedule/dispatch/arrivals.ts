import { groupBy } from '../../problem/group-by'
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
  const { order, before, arrival } = problem
  const jobs = [...order.keys()].sort((a, b) => order[a] - order[b])
  const seenAt = arrival.map((time) => Math.max(0, time))
  const across = inLinkOrder(problem, jobs).flatMap((job) =>
    before[job].flatMap((earlier) => (order[earlier] === order[job] ? [] : [[order[earlier], order[job]]])),
  )
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false
    for (const [earlier, later] of across)
      if (seenAt[earlier] > seenAt[later]) [seenAt[later], hasChanged] = [seenAt[earlier], true]
  }
  return Array.from(
    groupBy(jobs, (job) => seenAt[order[job]]),
    ([time, own]) => ({ time, jobs: own.length > 1 ? inLinkOrder(problem, own) : own }),
  ).sort((a, b) => a.time - b.time)
}
