import { median } from '../statistics/median'
import type { ForecastParameters } from './parameters'

/** The chance of each number of jobs in a day, before any job is seen. */
export interface LengthPrior {
  /** Cell c stands for the lengths above edges[c], up to and including edges[c + 1]. */
  edges: number[]
  mass: Float64Array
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
  const chanceUpTo = (length: number): number => {
    const at = Math.log(length + 0.5)
    const usual = logs.reduce((sum, log) => sum + logistic((at - log) / bandwidth), 0) / logs.length
    // Each half of the wide distribution has its own chance.
    const halves = 2 * logistic((at - centre) / outlierDeviation)
    return (1 - short - long) * usual + short * Math.min(1, halves) + long * Math.max(0, halves - 1)
  }

  const usualLength = Math.exp(centre)
  const edges = gridOf(Math.exp(Math.max(...logs)), Math.round(usualLength), parameters)
  const cumulative = edges.map(chanceUpTo)
  const mass = Float64Array.from(cumulative.slice(1), (upTo, c) => upTo - cumulative[c])
  return { edges, mass, usualLength }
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
