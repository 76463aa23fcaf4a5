import { median, thinned } from '../statistics/median'

// A run time is level × (1 − slope + slope × size), where size is the quantity over the type's usual one.
// So the slope is the share of a usual job's time that grows with its quantity. Errors are taken as
// absolute differences of logarithms: a job left open overnight counts little more than any other.

export interface Observation {
  size: number
  logTime: number
}

export type Sample = readonly Observation[]

/** Keeps the logarithm finite for a quantity of zero. */
const STEEPEST = 1 - 1e-6
/** How far a slope is expected to lie from that of its group. */
const SLOPE_SPREAD = 0.3
const MOST_ROWS = 200
const GRID = 8
const REFINEMENTS = 22
const GOLDEN = (Math.sqrt(5) - 1) / 2

/** The logarithm of the level that each row suggests. */
export function logLevels(sample: Sample, slope: number): number[] {
  return sample.map(({ size, logTime }) => logTime - Math.log(1 - slope + slope * size))
}

/** The standard deviation of log times within a cell, from the differences of neighbouring rows. */
export function noiseOf(cells: readonly { sample: Sample; slope: number }[]): number | undefined {
  const differences = thinned(cells, 2000).flatMap(({ sample, slope }) => {
    const levels = logLevels(thinned(sample, MOST_ROWS), slope)
    return levels.slice(1).map((level, at) => Math.abs(level - levels[at]))
  })
  // The median distance between two normal draws is 0.954 standard deviations.
  return differences.length ? median(differences) / 0.954 : undefined
}

/** The one slope that suits these cells, each at its own level. It leaves the prior only on evidence. */
export function fitSlope(samples: readonly Sample[], prior: number, noise: number): number {
  const telling = samples.filter((sample) => sample.some(({ size }) => size !== sample[0].size))
  if (telling.length === 0) return prior
  const used = thinned(telling, 100).map((sample) => thinned(sample, MOST_ROWS))
  const cost = (slope: number): number => {
    let sum = (Math.max(noise, 1e-6) * Math.abs(slope - prior)) / SLOPE_SPREAD
    for (const sample of used) {
      const levels = logLevels(sample, slope)
      const middle = median(levels)
      for (const level of levels) sum += Math.abs(level - middle)
    }
    return sum
  }
  return leastOf(cost)
}

/** A coarse grid finds the valley, and golden sections its floor. */
function leastOf(cost: (slope: number) => number): number {
  const costs = Array.from({ length: GRID + 1 }, (_, step) => cost((STEEPEST * step) / GRID))
  const best = costs.indexOf(Math.min(...costs))
  let [low, high] = [Math.max(best - 1, 0), Math.min(best + 1, GRID)].map((step) => (STEEPEST * step) / GRID)
  let [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)]
  let [atLeft, atRight] = [cost(left), cost(right)]
  for (let step = 0; step < REFINEMENTS; step++) {
    if (atLeft < atRight) {
      ;[high, right, atRight] = [right, left, atLeft]
      atLeft = cost((left = high - GOLDEN * (high - low)))
    } else {
      ;[low, left, atLeft] = [left, right, atRight]
      atRight = cost((right = low + GOLDEN * (high - low)))
    }
  }
  return costs[best] <= atLeft ? (STEEPEST * best) / GRID : left
}
