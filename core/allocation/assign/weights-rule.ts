import { sharesOf } from '../../learn/share-rule'
import { objectiveValue, type Objective } from '../../problem/objective'
import type { PackedJobs } from '../../problem/packed'
import { byHand, fitted, type ValuesOf } from '../../problem/parameters'
import { mean, sum } from '../../statistics/mean'
import { Horizon } from '../forecast/horizon'
import type { ForecastParameters } from '../forecast/parameters'
import { JobSize } from '../model/job-size'
import { alphaFor, loadFactor, type Model } from '../model/model'
import { profileOf } from '../model/profile'
import { powerGreedy, type OptionCosts } from './loads/plain-rules'
import type { Roster } from './loads/roster'
import { addOption } from './loads/tally'

/** The constants of the policy `weights`. docs/steering.md has the equations, under these names. */
export const WEIGHTS_PARAMETERS = {
  /** The quantile of the day's length that the rule counts on. Below ½, it levels the loads a little early. */
  lengthQuantile: fitted(0.35, 0.05, 0.8),
  /** The temperature, in job sizes, when no job follows. */
  finalTemperature: fitted(0.2, 0.02, 5),
  /** What it gains for each root of the jobs to come, as the spread of a sum of random jobs does. */
  noiseTemperature: fitted(0.36, 0.03, 3),
  /** Scales it when maximising. */
  maximisingTemperature: fitted(2.1, 0.2, 10),
  /** No weight is below this multiple of the mean. A machine that is idle on a mean day may be busy today. */
  leastWeight: fitted(0.67, 0.03, 1),
  /** On ordered days, how far a machine's load is judged against what α would have given it of today's jobs. */
  tracking: fitted(0.3, 0.05, 1),
  /** Added to a job's lift at every stage, so that no single job rules a stage out. */
  leastLift: fitted(0.045, 0.002, 1),
  /** Powers up to this are used as they are. Higher ones become a softmax while the day is young. */
  highestPlainPower: byHand(4, 2, 100),
  /** The history's job size counts as this many of today's jobs. */
  jobSizeWorth: byHand(50, 1, 10_000),
}

export type WeightsParameters = ValuesOf<typeof WEIGHTS_PARAMETERS>

/** The end of the day, were each machine still to get what α gave it on past days. */
interface ExpectedEnd {
  /** By machine: the true amount, the load, and the logarithm of the price. */
  amount: number[]
  load: number[]
  logPrice: number[]
  /** Negative when maximising, and null where the objective's own power is used instead of a softmax. */
  temperature: number | null
}

/**
 * The policy `weights`: α and today's loads, with no stored jobs. It takes the option that least raises
 * Σ α_i exp((load_i + rest_i) / τ), where rest_i is the work that machine i can still expect.
 */
export class WeightsRule {
  private readonly expected: ExpectedWork
  private readonly jobSize: JobSize

  constructor(
    private readonly model: Model,
    private readonly roster: Roster,
    private readonly objective: Objective,
    private readonly parameters: WeightsParameters,
    forecastParameters: ForecastParameters,
  ) {
    this.expected = new ExpectedWork(model, objective.maximise, parameters, forecastParameters)
    this.jobSize = new JobSize(model.jobSize, loadFactor(model, roster.capacity), parameters.jobSizeWorth)
  }

  costs(job: PackedJobs): OptionCosts {
    const { capacity } = this.roster
    const { maximise, power } = this.objective
    const { amount, logPrice, temperature } = this.expectedEnd()
    if (temperature === null) return powerGreedy(job, { amount, capacity }, power, maximise)

    // The sum changes by Σ price × |exp(added / τ) − 1|. Its logarithm ranks alike, and cannot overflow.
    const { optionStart, machine, load } = job
    return new Float64Array(optionStart.length - 1).map((_, k) => {
      let logChange = -Infinity
      for (let a = optionStart[k]; a < optionStart[k + 1]; a++) {
        const exponent = load[a] / capacity[machine[a]] / temperature
        const logFactor = Math.max(0, exponent) + Math.log(-Math.expm1(-Math.abs(exponent)))
        logChange = logAdd(logChange, logPrice[machine[a]] + logFactor)
      }
      return Math.sign(temperature) * logChange
    })
  }

  /**
   * Call it before the job is added to the machines' loads. `added` is the most that the job puts on one
   * machine.
   */
  observe(job: PackedJobs, added: number): void {
    this.expected.observe(job)
    this.jobSize.add(added)
  }

  /** Each machine's price now. Only their ratios mean anything. */
  prices(): number[] {
    const { logPrice } = this.expectedEnd()
    const highest = Math.max(...logPrice)
    return logPrice.map((log) => Math.exp(log - highest))
  }

  /** The objective over these machines at the end of the day. */
  projected(machines: readonly number[]): number {
    const { roster, objective } = this
    const { load } = this.expectedEnd()
    // Later choices will even out the machines that decide a makespan, so their mean by weight is the guide.
    const level = this.levelOf(load, machines)
    const finalLoad = (i: number): number => (Number.isFinite(objective.power) ? load[i] : level)
    return objectiveValue(
      objective,
      machines.map((i) => Math.max(roster.load(i), finalLoad(i))),
    )
  }

  private expectedEnd(): ExpectedEnd {
    const { roster, parameters } = this
    const { maximise, power } = this.objective
    const { remaining, work } = this.expected.ahead(roster.size)
    const amount = roster.amount.map((now, i) => Math.max(0, now + work[i]))
    const load = amount.map((final, i) => final / roster.capacity[i])
    const inJobs = parameters.finalTemperature + parameters.noiseTemperature * Math.sqrt(remaining)
    const width = (maximise ? parameters.maximisingTemperature : 1) * inJobs * this.jobSize.value
    if (Math.abs(power) <= Math.max(parameters.highestPlainPower, mean(load) / width)) {
      const logPrice = load.map((final) => (power - 1) * Math.log(Math.max(final, this.jobSize.value)))
      return { amount, load, logPrice, temperature: null }
    }
    const temperature = maximise ? -width : width
    const logPrice = this.weights().map(
      (weight, i) => Math.log(Math.max(parameters.leastWeight, weight)) + load[i] / temperature,
    )
    return { amount, load, logPrice, temperature }
  }

  private levelOf(load: readonly number[], machines: readonly number[]): number {
    const weights = this.weights()
    return sum(machines.map((i) => weights[i] * load[i])) / sum(machines.map((i) => weights[i])) || 0
  }

  /** α for today's capacities, with a mean of 1. A machine that is new today gets the mean. */
  private weights(): number[] {
    const alpha = alphaFor(this.model, this.roster.capacity)
    const usual = mean(alpha)
    return this.roster.names.map((_, i) => (usual > 0 && i < alpha.length ? alpha[i] / usual : 1))
  }
}

/** log(eᵃ + eᵇ). */
function logAdd(a: number, b: number): number {
  const larger = Math.max(a, b)
  return larger === -Infinity ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)))
}

/** What each machine can still expect today, judged from what α gave it on past days. Amounts are true. */
class ExpectedWork {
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
