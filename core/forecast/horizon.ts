import { median } from '../statistics/median'

const STEP = 1.015
/** The chance that today is unlike any past day in length, and the spread of its logarithm then. */
const [SURPRISE, SURPRISE_SPREAD] = [0.06, 0.8]
/** Neighbouring jobs tell much the same story, so a day counts as at most this many witnesses. */
const WITNESSES = 150
/** Stages do not keep their length from day to day, so evidence fades within this part of a day. */
const MEMORY = 1 / 15
const MOST_DAYS = 100

/** Beliefs about how many jobs today will have, over a geometric grid of lengths. */
export class Horizon {
  /** Cell c stands for the lengths from edges[c] up to edges[c + 1]. */
  private readonly edges: number[] = [0]
  private readonly mass: Float64Array
  private readonly evidenceWeight: number
  private readonly memory: number
  private readonly prior: Float64Array
  private readonly evidence: Float64Array
  private seen = 0
  private first = 0

  constructor(
    lengths: readonly number[],
    private readonly stages: number,
  ) {
    const logs = lengths.slice(-MOST_DAYS).map(Math.log)
    const centre = median(logs)
    // Each past length is blurred by the days' scatter. Few days say little, so they are blurred more.
    const scatter = 1.5 * median(logs.map((log) => Math.abs(log - centre)))
    const isBatch = scatter === 0 && logs.length >= 3
    const blur = isBatch ? 1e-6 : Math.hypot(scatter * logs.length ** -0.2, 0.25 / logs.length ** 2)
    const below = (length: number): number => {
      const at = Math.log(length + 0.5)
      const usual = logs.reduce((sum, log) => sum + logistic((at - log) / blur), 0) / logs.length
      return (1 - SURPRISE) * usual + SURPRISE * logistic((at - centre) / SURPRISE_SPREAD)
    }
    for (
      let edge = 1;
      edge < 30 * Math.exp(Math.max(...logs));
      edge = Math.max(edge + 1, Math.round(edge * STEP))
    )
      this.edges.push(edge)
    // Where days are batches of one size, that size needs a cell to itself.
    const usualLength = Math.round(Math.exp(centre))
    this.edges = [...new Set([...this.edges, usualLength - 1, usualLength])].sort((a, b) => a - b)
    const cumulative = this.edges.map(below)
    this.mass = Float64Array.from(cumulative.slice(1), (upTo, c) => upTo - cumulative[c])
    this.evidenceWeight = Math.min(1, WITNESSES / Math.exp(centre))
    this.memory = Math.exp(-1 / (MEMORY * Math.exp(centre)))
    this.prior = this.mass.slice()
    this.evidence = new Float64Array(this.mass.length)
  }

  /** Takes in one job, given how usual it is at each stage. Returns how usual it was expected to be. */
  observe(liftAt: (stage: number) => number): number {
    const { edges, mass, stages } = this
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
      this.evidence[c] = this.memory * this.evidence[c] + tempered[stage]
      mass[c] = this.prior[c] * Math.exp(this.evidence[c])
    }
    if (!(total > 0)) return 1
    return expected / total
  }

  /** For rising quantiles, how many jobs will follow the one that arrives next. */
  remaining(quantiles: readonly number[]): number[] {
    const { edges, mass, seen } = this
    const open = (c: number): number =>
      (mass[c] * (edges[c + 1] - Math.max(edges[c], seen))) / (edges[c + 1] - edges[c])
    let total = 0
    for (let c = this.first; c < mass.length; c++) total += open(c)
    if (!(total > 0)) return quantiles.map((quantile) => Math.floor(-seen * 0.5 * Math.log(1 - quantile)))

    let [c, passed] = [this.first, 0]
    return quantiles.map((quantile) => {
      while (c < mass.length - 1 && passed + open(c) <= quantile * total) passed += open(c++)
      const from = Math.max(edges[c], seen)
      return Math.floor(from - seen + ((edges[c + 1] - from) * (quantile * total - passed)) / open(c))
    })
  }
}

/** A bell's distribution function, with unit variance and heavier tails than the normal's. */
function logistic(z: number): number {
  return 1 / (1 + Math.exp(-1.814 * z))
}
