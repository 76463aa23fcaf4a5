import { NONE, type Problem } from '../problem/problem'

/** Orders that arrive at one moment, each given by its first step. */
export interface Arrival {
  time: number
  orders: number[]
}

/** In order of time, and within a moment as listed. An order is seen whole when its first step arrives. */
export function arrivalsOf({ jobCount, previousStep, release }: Problem): Arrival[] {
  const orders: number[] = []
  for (let job = 0; job < jobCount; job++) if (previousStep[job] === NONE) orders.push(job)
  const arrivals: Arrival[] = []
  for (const first of orders.sort((a, b) => release[a] - release[b])) {
    const last = arrivals.at(-1)
    if (last?.time === release[first]) last.orders.push(first)
    else arrivals.push({ time: release[first], orders: [first] })
  }
  return arrivals
}
