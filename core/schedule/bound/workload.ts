import type { Problem } from '../model/problem'
import type { Windows } from './chains'
import type { ChangeoverShares } from './changeover-shares'
import { cheapestPrices, minutesBy } from './prices'

/** How many values of `ready`, and of `tail`, are tried as thresholds. */
const THRESHOLDS = 12
/** Bisection narrows the end down to this many minutes. */
const PRECISION = 1e-7
/** Work that is not done in ten years never is. */
const HORIZON = 10 * 366 * 1440

/**
 * Raises `atLeast`, a time before which no plan ends, by counting work at a price a minute for each machine and resource.
 * The jobs that are ready at r or later, and have a tail of q or more, all run between r and the end less q. Each
 * costs at least its cheapest price, and the working minutes in between must be worth that much.
 * This holds for any prices that are not negative.
 */
export function workloadBound(
  problem: Problem,
  windows: Windows,
  prices: Float64Array,
  shares: ChangeoverShares,
  atLeast: number,
): number {
  const { ready, tail } = windows
  const cheapest = cheapestPrices(problem, prices, shares)
  const jobs = [...cheapest.keys()].filter((job) => cheapest[job] > 0)
  const priced = [...prices.keys()].filter((i) => prices[i] > 0)
  const saved = shares.saving.reduce((sum, minutes, i) => sum + prices[i] * minutes, 0)
  const tails = thresholdsOf(jobs.map((job) => tail[job]))
  const tailClass = jobs.map((job) => tails.findLastIndex((least) => tail[job] >= least))
  let bound = atLeast
  for (const from of thresholdsOf(jobs.map((job) => ready[job]))) {
    const done = priced.map((i) => minutesBy(problem, i, Math.max(from, problem.freeAt[i] ?? 0)))
    const worthBy = (time: number): number =>
      priced.reduce((sum, i, k) => sum + prices[i] * Math.max(0, minutesBy(problem, i, time) - done[k]), 0)
    const byTail = new Float64Array(tails.length)
    for (let k = 0; k < jobs.length; k++)
      if (ready[jobs[k]] >= from) byTail[tailClass[k]] += cheapest[jobs[k]]
    for (let at = tails.length - 2; at >= 0; at--) byTail[at] += byTail[at + 1]
    for (let at = 0; at < tails.length; at++) {
      const least = tails[at]
      // Shaving the sum keeps its rounding from carrying the bound over a night.
      const needed = (byTail[at] - saved) * (1 - 1e-12)
      if (needed > 0 && worthBy(bound - least) < needed)
        bound = least + lastShort(worthBy, needed, bound - least)
    }
  }
  return bound
}

/** Some of the distinct values, always with the least, and closer together near it. */
function thresholdsOf(values: number[]): number[] {
  const distinct = [...new Set(values)].sort((a, b) => a - b)
  if (distinct.length <= THRESHOLDS) return distinct
  return Array.from(
    { length: THRESHOLDS },
    (_, k) => distinct[Math.floor((k / THRESHOLDS) ** 2 * distinct.length)],
  )
}

/** The latest time at which the worth is still short of what is needed, as it is at `short`. */
function lastShort(worthBy: (time: number) => number, needed: number, short: number): number {
  let enough = Math.max(short, 0) + 1
  for (let stride = 2; worthBy(enough) < needed; stride *= 2) {
    if (enough > HORIZON) return enough
    enough += stride
  }
  while (enough - short > PRECISION) {
    const middle = (short + enough) / 2
    if (worthBy(middle) < needed) short = middle
    else enough = middle
  }
  return short
}
