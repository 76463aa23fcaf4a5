import { mean } from '../../statistics/mean'
import { median } from '../../statistics/median'
import type { ForecastParameters } from './parameters'

/** The posterior over how many jobs today will have, given how many have come and of what kinds. */
export class Horizon {
  private readonly edges: number[]
  private readonly prior: Float64Array
  private readonly mass: Float64Array
  private readonly shortOutlierMass: Float64Array
  /** By cell: the log likelihood of the latest jobs, were the day that long. */
  private readonly evidence: Float64Array
  private readonly usualLength: number
  private readonly evidenceWeight: number
  private readonly evidenceDecay: number
  private seen = 0
  /** The first cell that today has not outlasted. */
  private first = 0

  constructor(
    lengths: readonly number[],
    private readonly stages: number,
    private readonly parameters: ForecastParameters,
  ) {
    const { edges, mass, shortOutlierMass, usualLength } = lengthPrior(lengths, parameters)
    this.edges = edges
    this.usualLength = usualLength
    this.prior = mass
    this.shortOutlierMass = shortOutlierMass
    this.mass = mass.slice()
    this.evidence = new Float64Array(mass.length)
    this.evidenceWeight = Math.min(1, parameters.effectiveSampleSize / usualLength)
    this.evidenceDecay = Math.exp(-1 / (parameters.evidenceMemory * usualLength))
  }

  /** Takes in one job, given its lift at each stage, and returns its lift averaged over today's stage. */
  observe(liftAt: (stage: number) => number = () => 1): number {
    const { edges, mass, stages, evidence } = this
    this.seen++
    while (this.first < mass.length && edges[this.first + 1] <= this.seen) this.first++
    if (stages === 1) return 1

    const lifts = Array.from({ length: stages }, (_, stage) => liftAt(stage))
    const tempered = lifts.map((lift) => Math.log(lift) * this.evidenceWeight)
    let [total, expected] = [0, 0]
    for (let c = this.first; c < mass.length; c++) {
      const stage = Math.floor(((this.seen - 0.5) / edges[c + 1]) * stages)
      total += mass[c]
      expected += mass[c] * lifts[stage]
      evidence[c] = this.evidenceDecay * evidence[c] + tempered[stage]
      mass[c] = this.prior[c] * Math.exp(evidence[c])
    }
    return total > 0 ? expected / total : 1
  }

  /** The part of a usual day that is still to come. */
  get usualPartLeft(): number {
    return Math.max(0, 1 - this.seen / this.usualLength)
  }

  /**
   * The chance that today is a short outlier, and that at most so many jobs follow the next one.
   * It takes no evidence of the stage into account, so it holds for days without an order.
   */
  chanceOfEarlyEnd(jobs: number): number {
    const total = this.massAhead(this.prior)
    return total > 0 ? this.massAhead(this.shortOutlierMass, this.seen + 1 + jobs) / total : 0
  }

  /** For rising quantiles, how many jobs will follow the one that arrives next. */
  remaining(quantiles: readonly number[]): number[] {
    const { edges, mass, seen } = this
    const cellMass = (c: number): number => mass[c] * this.partAhead(c)
    const total = this.massAhead(mass)
    if (!(total > 0))
      return quantiles.map((quantile) =>
        Math.floor(-seen * this.parameters.overrunMean * Math.log(1 - quantile)),
      )

    let [c, passed] = [this.first, 0]
    return quantiles.map((quantile) => {
      while (c < mass.length - 1 && passed + cellMass(c) <= quantile * total) passed += cellMass(c++)
      const from = Math.max(edges[c], seen)
      return Math.floor(from - seen + ((edges[c + 1] - from) * (quantile * total - passed)) / cellMass(c))
    })
  }

  /** The sum of a mass over the lengths that today has not outlasted, up to `longest`. */
  private massAhead(mass: Float64Array, longest = Infinity): number {
    let total = 0
    for (let c = this.first; c < mass.length && this.edges[c] < longest; c++)
      total += mass[c] * this.partAhead(c, longest)
    return total
  }

  private partAhead(cell: number, longest = Infinity): number {
    const { edges, seen } = this
    return (
      (Math.min(edges[cell + 1], longest) - Math.max(edges[cell], seen)) / (edges[cell + 1] - edges[cell])
    )
  }
}

/** The chance of each number of jobs in a day, before any job is seen. */
interface LengthPrior {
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
function lengthPrior(lengths: readonly number[], parameters: ForecastParameters): LengthPrior {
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
