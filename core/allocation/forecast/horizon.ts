import { lengthPrior } from './length-prior'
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
