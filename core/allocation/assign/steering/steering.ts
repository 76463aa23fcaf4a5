import { Forecast } from '../../forecast/forecast'
import type { ForecastParameters } from '../../forecast/parameters'
import { alphaFor, loadFactor, type Model } from '../../model/model'
import { objectiveValue, type Objective } from '../../../problem/objective'
import type { PackedJobs } from '../../../problem/packed'
import { median } from '../../../statistics/median'
import { JobSize } from '../../model/job-size'
import { cheapest, type OptionCosts } from '../loads/plain-rules'
import type { Roster } from '../loads/roster'
import { addOption } from '../loads/tally'
import { addEarlyEndCosts } from './early-end'
import { EnsembleSolver, priorOf, WarmChain, type Ensemble } from './ensemble'
import type { SteeringParameters } from './parameters'
import { addScenarioCosts, meanPrices, type Scenario, type SteeringState } from './scenario'

const isOver = ({ remaining }: Scenario): boolean => remaining === 0

/**
 * Looks ahead. It draws several scenarios for the rest of the day, solves each for its own prices,
 * starting from α, and prices an option by how much worse they end with it on average.
 */
export class Steering {
  private readonly forecast: Forecast
  private readonly jobSize: JobSize
  private readonly solver: EnsembleSolver
  private readonly chain: WarmChain
  /** Of the day's length, rising: one for each scenario. */
  private readonly quantiles: number[]
  private corrected = false
  private current?: SteeringState

  constructor(
    model: Model,
    private readonly roster: Roster,
    private readonly objective: Objective,
    private readonly parameters: SteeringParameters,
    forecastParameters: ForecastParameters,
  ) {
    const { scenarios, jobSizeWorth } = parameters
    const prior = priorOf(alphaFor(model, roster.capacity))
    this.forecast = new Forecast(model.pattern, forecastParameters)
    this.jobSize = new JobSize(model.jobSize, loadFactor(model, roster.capacity), jobSizeWorth)
    this.solver = new EnsembleSolver(this.forecast, objective, prior, model.jobs / model.days, parameters)
    this.chain = new WarmChain(this.solver, parameters)
    this.quantiles = Array.from({ length: scenarios }, (_, s) => (s + 0.5) / scenarios)
  }

  costs(job: PackedJobs): OptionCosts {
    const costs = new Float64Array(job.optionStart.length - 1)
    if (costs.length === 1) return costs
    const now = this.state()
    for (const scenario of this.ensemble().scenarios)
      addScenarioCosts(scenario, job, this.roster, now.outlook.seen, this.parameters, costs)
    addEarlyEndCosts(now, job, this.objective, this.parameters, costs)
    return costs
  }

  /** The shares of a job that may be divided: each part goes where it costs least after those before it. */
  split(job: PackedJobs): number[] {
    const { parts } = this.parameters
    const { scenarios, prior } = this.ensemble()
    const now = this.state()
    const part = { ...job, load: job.load.map((load) => load / parts) }
    const after = { ...now, amount: [...now.amount], jobSize: now.jobSize / parts }
    const counts = new Array<number>(job.optionStart.length - 1).fill(0)
    for (let left = parts; left > 0; left--) {
      const costs = new Float64Array(counts.length)
      // Where no job follows, nothing evens out the earlier parts, so the prices are found again after each.
      const ending = scenarios.some(isOver) ? this.solver.ending(after, prior) : undefined
      for (const scenario of scenarios) {
        const priced = ending && isOver(scenario) ? ending : scenario
        addScenarioCosts(priced, part, after, now.outlook.seen, this.parameters, costs)
      }
      addEarlyEndCosts({ ...now, amount: after.amount }, part, this.objective, this.parameters, costs)
      const k = cheapest(costs)
      addOption(after.amount, part, k)
      counts[k]++
    }
    return counts.map((count) => count / parts)
  }

  /**
   * Call it before the job is added to the machines' loads. `added` is the most that the job puts on one
   * machine.
   */
  observe(job: PackedJobs, added: number): void {
    const hadChoice = job.optionStart.length > 2
    if (hadChoice) {
      this.chain.record(this.state())
      this.corrected = false
    }
    this.forecast.observe(job)
    this.jobSize.add(added)
    this.current = undefined
  }

  /** For a change that no scenario foresaw: a machine down, a load or a capacity corrected. */
  noteCorrection(): void {
    this.corrected = true
    this.current = undefined
  }

  workAhead(): boolean {
    return this.chain.solveNext()
  }

  /** Each machine's price now, averaged over the scenarios. */
  prices(): number[] {
    return meanPrices(this.ensemble().scenarios)
  }

  /** The objective over these machines at the end of the day, in the scenarios of middling length. */
  projected(machines: readonly number[]): number {
    const { roster, objective, quantiles, parameters } = this
    const endOf = ({ curve, loadBefore, loadToCome }: Scenario): number => {
      // Under a softmax single final loads scatter, but their level is steady.
      const finalLoad = (i: number): number =>
        Number.isFinite(objective.power) ? loadBefore[i] + loadToCome[i] : curve.level
      return objectiveValue(
        objective,
        machines.map((i) => Math.max(roster.load(i), finalLoad(i))),
      )
    }
    const isMiddling = (_: Scenario, s: number): boolean =>
      Math.abs(quantiles[s] - 0.5) < parameters.projectionBand
    return median(this.ensemble().scenarios.filter(isMiddling).map(endOf))
  }

  private ensemble(): Ensemble {
    return this.chain.at(this.state())
  }

  /**
   * The risk that the day ends early, against which the loads are kept level. It is zero where the kinds of
   * job depend on the stage of the day, since some machines should then be kept free for later.
   */
  private earlyEndRisk(machines: number): number {
    const { forecast, parameters } = this
    if (forecast.isOrdered) return 0
    const { horizon } = forecast
    // Toward the usual end, the scenarios level the loads anyway.
    return horizon.usualPartLeft * horizon.chanceOfEarlyEnd(Math.round(parameters.earlyEndJobs * machines))
  }

  /**
   * What the scenarios are solved from. It stays the same object until something changes, so that `WarmChain`
   * can reuse its answer. A job that is only looked at may add machines, so their number is checked too.
   */
  private state(): SteeringState {
    const { roster, forecast } = this
    if (this.current?.amount.length === roster.size) return this.current
    const available = roster.down.map((down, i) => !down && !forecast.attendance.isAbsent(i))
    return (this.current = {
      amount: roster.amount.slice(),
      capacity: roster.capacity.slice(),
      available: available.includes(true) ? available : available.fill(true),
      outlook: forecast.outlook(),
      remaining: forecast.horizon.remaining(this.quantiles),
      earlyEndRisk: this.earlyEndRisk(available.filter(Boolean).length),
      jobSize: this.jobSize.value,
      corrected: this.corrected,
    })
  }
}
