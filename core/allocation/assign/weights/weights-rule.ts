import type { ForecastParameters } from '../../forecast/parameters'
import type { Model } from '../../model/model'
import { objectiveValue, type Objective } from '../../../problem/objective'
import type { PackedJobs } from '../../../problem/packed'
import { mean, sum } from '../../../statistics/mean'
import { JobSize } from '../loads/job-size'
import { powerGreedy, type Costs } from '../loads/plain-rules'
import { alphaFor, loadFactor } from '../loads/rescale'
import type { Roster } from '../loads/roster'
import { ExpectedWork } from './expected-work'
import type { WeightsParameters } from './parameters'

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

  costs(job: PackedJobs): Costs {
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

  /** Call it before the loads take the job. `added` is the most that the job puts on one machine. */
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
