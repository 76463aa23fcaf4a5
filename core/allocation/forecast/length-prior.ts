import { mean } from '../../statistics/mean'
import { median } from '../../statistics/median'
import type { ForecastParameters } from './parameters'

/** The chance of each number of jobs in a day, before any job is seen. */
export interface LengthPrior {
  /** Cell c stands for the lengths above edges[c], up to and including edges[c + 1]. */
  edges: number[]
  mass: Float64Array
  /** The part of each cell's mass that stands for days shorter than past ones suggest. */
  shortOutlierMass: Float64Array
  usualLength: number
}

/** Three equal days make it unlikely that their equality is chance. */
const FEWEST_BATCHES = 3
/** Narrow enough to put all the mass on one length. */
const BATCH_BANDWIDTH = 1e-6

/** A kernel density over the logarithms of past days' lengths, mixed with a wide one for outliers. */
export function lengthPrior(lengths: readonly number[], parameters: ForecastParameters): LengthPrior {
  const { latestDays, deviationPerMad, singleDayBandwidth, outlierDeviation } = parameters
  const logs = lengths.slice(-latestDays).map(Math.log)
  const centre = median(logs)
  const deviation = deviationPerMad * median(logs.map((log) => Math.abs(log - centre)))
  const isBatch = deviation === 0 && logs.length >= FEWEST_BATCHES
  const factor = isBatch ? parameters.batchOutlierFactor : 1
  const [short, long] = [factor * parameters.shortOutlierChance, factor * parameters.longOutlierChance]
  // The bandwidth follows Silverman's rule, and is widened where there are very few days.
  const bandwidth = isBatch
    ? BATCH_BANDWIDTH
    : Math.hypot(deviation * logs.length ** -0.2, singleDayBandwidth / logs.length ** 2)
  const usualUpTo = (at: number): number => mean(logs.map((log) => logistic((at - log) / bandwidth)))
  // Each half of the wide distribution has its own chance.
  const halvesUpTo = (at: number): number => 2 * logistic((at - centre) / outlierDeviation)
  const shortUpTo = (at: number): number => short * Math.min(1, halvesUpTo(at))
  const longUpTo = (at: number): number => long * Math.max(0, halvesUpTo(at) - 1)

  const usualLength = Math.exp(centre)
  const edges = gridOf(Math.exp(Math.max(...logs)), Math.round(usualLength), parameters)
  const mass = byCell(edges, (at) => (1 - short - long) * usualUpTo(at) + shortUpTo(at) + longUpTo(at))
  return { edges, mass, shortOutlierMass: byCell(edges, shortUpTo), usualLength }
}

/** Turns a distribution function of the logarithm of the length into a chance for each cell. */
function byCell(edges: readonly number[], chanceUpTo: (logLength: number) => number): Float64Array {
  const cumulative = edges.map((length) => chanceUpTo(Math.log(length + 0.5)))
  return Float64Array.from(cumulative.slice(1), (upTo, c) => upTo - cumulative[c])
}

/** A geometric grid. The usual length has a cell to itself, for shops whose days are batches of one size. */
function gridOf(longest: number, usual: number, { gridRatio, gridSpan }: ForecastParameters): number[] {
  const edges = new Set([0, usual - 1, usual])
  for (let edge = 1; edge < gridSpan * longest; edge = Math.max(edge + 1, Math.round(edge * gridRatio)))
    edges.add(edge)
  return [...edges].sort((a, b) => a - b)
}

/** The logistic distribution function, scaled to unit variance. Its tails are heavier than the normal's. */
function logistic(z: number): number {
  return 1 / (1 + Math.exp((-Math.PI / Math.sqrt(3)) * z))
}
