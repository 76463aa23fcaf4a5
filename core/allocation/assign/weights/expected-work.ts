import { Horizon } from '../../forecast/horizon'
import type { ForecastParameters } from '../../forecast/parameters'
import type { Model } from '../../model/model'
import { profileOf } from '../../model/profile'
import { sharesOf } from '../../../learn/share-rule'
import type { PackedJobs } from '../../../problem/packed'
import { mean, sum } from '../../../statistics/mean'
import { addOption } from '../loads/tally'
import type { WeightsParameters } from './parameters'

/** What each machine can still expect today, judged from what α gave it on past days. Amounts are true. */
export class ExpectedWork {
  private readonly horizon: Horizon
  /** By stage, then by machine: a mean day's work from the start of that stage on. The last is all zeros. */
  private readonly fromStage: number[][]
  /** By stage, then by machine: its part of that stage's work, over its part of the whole day's. */
  private readonly lifts: number[][]
  /** What α's shares of today's jobs come to. It is kept only where days have an order. */
  private readonly underAlpha: number[]
  private seen = 0

  constructor(
    private readonly model: Model,
    private readonly maximise: boolean,
    private readonly parameters: WeightsParameters,
    forecastParameters: ForecastParameters,
  ) {
    const profile = model.profile ?? profileOf(model)
    const stages = profile.map((loads) => loads.map((load, i) => load * model.capacities[i]))
    this.horizon = new Horizon(model.pattern.lengths, stages.length, forecastParameters)
    this.underAlpha = model.alpha.map(() => 0)
    this.fromStage = [model.alpha.map(() => 0)]
    for (const work of stages.toReversed())
      this.fromStage.unshift(this.fromStage[0].map((later, i) => later + work[i]))
    const [wholeDay, dayParts] = [this.fromStage[0], partsOf(this.fromStage[0])]
    this.lifts = stages.map((work) =>
      partsOf(work).map((part, i) => (wholeDay[i] > 0 ? part / dayParts[i] : 1)),
    )
  }

  /** Where days have an order, the machines to which α sends a job tell the stage of the day. */
  observe(job: PackedJobs): void {
    this.seen++
    if (this.lifts.length === 1) return void this.horizon.observe()
    const amounts = this.amountsUnderAlpha(job)
    amounts.forEach((amount, i) => (this.underAlpha[i] = (this.underAlpha[i] ?? 0) + amount))
    const parts = partsOf(amounts)
    this.horizon.observe((stage) =>
      parts.reduce((lift, part, i) => lift + part * (this.lifts[stage][i] ?? 1), this.parameters.leastLift),
    )
  }

  /** How many jobs follow the next one, and their work by machine. A new machine expects the mean. */
  ahead(machines: number): { remaining: number; work: number[] } {
    const { model, fromStage, parameters } = this
    const [remaining] = this.horizon.remaining([parameters.lengthQuantile])
    const length = this.seen + 1 + remaining
    const scale = length / (model.jobs / model.days)
    const stages = fromStage.length - 1
    const position = ((this.seen + 1) / length) * stages
    const stage = Math.min(stages - 1, Math.floor(position))
    const tracking = stages > 1 ? parameters.tracking : 0
    const work = fromStage[stage].map((from, i) => {
      const byStage = scale * (from + (position - stage) * (fromStage[stage + 1][i] - from))
      const byTracking = scale * fromStage[0][i] - this.underAlpha[i]
      return byStage + tracking * (byTracking - byStage)
    })
    for (const usual = mean(work); work.length < machines;) work.push(usual)
    return { remaining, work }
  }

  private amountsUnderAlpha(job: PackedJobs): number[] {
    const { alpha, capacities } = this.model
    const prices = alpha.map((weight, i) => weight / capacities[i])
    const machines = job.machine.reduce((count, i) => Math.max(count, i + 1), 0)
    for (const usual = mean(prices); prices.length < machines;) prices.push(usual)
    const amounts: number[] = []
    sharesOf(job, 0, prices, this.maximise).forEach((share, k) => addOption(amounts, job, k, share))
    return amounts
  }
}

function partsOf(values: readonly number[]): number[] {
  const total = sum(values)
  return values.map((value) => (total > 0 ? value / total : 0))
}
