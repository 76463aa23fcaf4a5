import type { Objective } from '../../problem/objective'
import type { PackedJobs } from '../../problem/packed'
import { valuesOf } from '../../problem/parameters'
import { isLearned, looksAhead, powerOf, usesPrices, type Policy } from '../../problem/policy'
import { mixHash } from '../../problem/random'
import { mean } from '../../statistics/mean'
import { FORECAST_PARAMETERS, type ForecastParameters } from '../forecast/parameters'
import type { Model } from '../model/model'
import { paperShares } from '../model/paper-rule'
import { cheapest, earliestFinish, fastest, powerGreedy, type OptionCosts } from './loads/plain-rules'
import type { Roster } from './loads/roster'
import { roundShares, whole } from './loads/tally'
import { Lottery, mixShares } from './lottery'
import { STEERING_PARAMETERS, type SteeringParameters } from './steering/parameters'
import { Steering } from './steering/steering'
import type { Watch } from './watch'
import { WEIGHTS_PARAMETERS, WeightsRule, type WeightsParameters } from './weights-rule'

/** Parameters to use instead of the defaults. Fitting them and rough replays need it; users do not. */
export interface Tuning {
  steering?: Partial<SteeringParameters>
  weights?: Partial<WeightsParameters>
  forecast?: Partial<ForecastParameters>
}

interface ChooserSettings {
  model: Model | null
  objective: Objective
  policy: Policy
  seed?: number
  tuning?: Tuning
}

/** What prices the machines under a learned policy. The paper's rules need one only to project the day's end. */
function pricerFor(
  roster: Roster,
  { model, objective, policy, tuning }: ChooserSettings,
): Steering | WeightsRule | undefined {
  if (!model || !isLearned(policy)) return undefined
  const forecast = valuesOf(FORECAST_PARAMETERS, tuning?.forecast)
  return looksAhead(policy)
    ? new Steering(model, roster, objective, valuesOf(STEERING_PARAMETERS, tuning?.steering), forecast)
    : new WeightsRule(model, roster, objective, valuesOf(WEIGHTS_PARAMETERS, tuning?.weights), forecast)
}

export interface RuleChoice {
  rule: Policy
  shares: number[]
  /** Ranks the options that were not chosen. */
  costs: OptionCosts
}

const [ROUNDING, LOTTERY] = [0, 1]
/**
 * The least chance λ with which the fallback rule gives a job away by lottery when maximising. At 1, the
 * lottery would take nearly every job, and leave none with which to even out the loads.
 */
const FALLBACK_LAMBDA = 0.5

/** Applies the policy, or the rule that stands in for it, to one job. */
export class Chooser {
  private readonly pricer?: Steering | WeightsRule
  private readonly lottery = new Lottery()
  private jobs = 0

  constructor(
    private readonly roster: Roster,
    private readonly watch: Watch,
    private readonly settings: ChooserSettings,
  ) {
    this.pricer = pricerFor(roster, settings)
  }

  rule(): Policy {
    const { model, policy } = this.settings
    if (this.watch.guard.hasFallen) return 'worst-case'
    return !model && isLearned(policy) ? 'earliest-finish' : policy
  }

  choose(job: PackedJobs): RuleChoice {
    const choice = this.chooseBy(this.rule(), job)
    if (!isLearned(choice.rule) || this.watch.permits(job, choice.shares)) return choice

    // A rule that ranks the options can keep within the hard limit by taking a runner-up; the paper's cannot.
    const { rule, costs } = choice
    const ranked = usesPrices(rule) ? [...costs.keys()].sort((a, b) => costs[a] - costs[b]) : []
    const permitted = ranked.find((k) => this.watch.permits(job, whole(costs.length, k)))
    if (permitted === undefined) return this.chooseBy('worst-case', job)
    return { rule, costs, shares: whole(costs.length, permitted) }
  }

  /** Notes a job and the shares that were chosen. Call it before the job is added to the machines' loads. */
  observe(job: PackedJobs, shares: readonly number[]): void {
    const { roster, watch, settings } = this
    const rule = this.rule()
    // The hard limit is checked here as well as in `choose`. A day that is rebuilt from its events calls only
    // this method, and must fall back at the same job.
    if (isLearned(rule) && !this.hasPermittedChoice(rule, job, shares))
      watch.guard.veto(this.jobs, watch.limit())
    if (settings.objective.maximise) this.lottery.record(job, this.lambda(rule), this.chance(LOTTERY))

    let added = 0
    shares.forEach((share, k) => {
      for (let a = job.optionStart[k]; share > 0 && a < job.optionStart[k + 1]; a++)
        added = Math.max(added, (share * job.load[a]) / roster.capacity[job.machine[a]])
    })
    this.pricer?.observe(job, added)
    this.jobs++
  }

  noteCorrection(): void {
    if (this.pricer instanceof Steering) this.pricer.noteCorrection()
  }

  workAhead(): boolean {
    return this.pricer instanceof Steering && this.pricer.workAhead()
  }

  projected(): number | null {
    const today = this.roster.today()
    return this.pricer?.projected(today.length ? today : [...this.roster.names.keys()]) ?? null
  }

  /** The rule's prices by true unit, with a mean of 1 over today's machines. */
  weights(rule: Policy): number[] {
    const { capacity, names } = this.roster
    if (!this.pricer || !isLearned(rule)) return names.map(() => 1)
    const prices = (usesPrices(rule) ? this.pricer.prices() : this.alpha()).map(
      (weight, i) => weight / capacity[i],
    )
    const today = this.roster.today()
    const among = today.length ? today.map((i) => prices[i]) : prices
    const usual = mean(among)
    return prices.map((price) => (usual > 0 ? price / usual : 1))
  }

  private hasPermittedChoice(rule: Policy, job: PackedJobs, taken: readonly number[]): boolean {
    const { watch } = this
    if (!usesPrices(rule)) return watch.permits(job, this.chooseBy(rule, job).shares)
    return watch.permits(job, taken) || taken.some((_, k) => watch.permits(job, whole(taken.length, k)))
  }

  private chooseBy(rule: Policy, job: PackedJobs): RuleChoice {
    const { model, objective } = this.settings
    if (model && (rule === 'sampled' || rule === 'fractional')) {
      const load = job.load.map((amount, a) => amount / this.roster.capacity[job.machine[a]])
      let shares = paperShares(
        { ...model.balanced, alpha: this.alpha() },
        { ...job, load },
        0,
        objective.maximise,
      )
      if (objective.maximise) shares = mixShares(shares, job, model.lambda)
      const costs = Float64Array.from(shares, (share) => -share)
      if (rule === 'sampled') shares = whole(shares.length, roundShares(shares, this.chance(ROUNDING)))
      return { rule, shares, costs }
    }
    const costs = this.costsBy(rule, job)
    const claimed = objective.maximise
      ? this.lottery.claim(job, this.roster.amount, this.lambda(rule), this.chance(LOTTERY))
      : undefined
    if (rule === 'split' && this.pricer instanceof Steering && claimed === undefined)
      return { rule, costs, shares: this.pricer.split(job) }
    return { rule, costs, shares: whole(costs.length, claimed ?? cheapest(costs)) }
  }

  private costsBy(rule: Policy, job: PackedJobs): OptionCosts {
    const { maximise } = this.settings.objective
    if (usesPrices(rule) && this.pricer) return this.pricer.costs(job)
    if (rule === 'worst-case') return this.watch.fallbackCosts(job, this.roster)
    const power = powerOf(rule)
    // A price goes as load^(P − 1) when minimising, and as the inverse of that when maximising.
    if (power) return powerGreedy(job, this.roster, maximise ? 2 - power : power, maximise)
    return (rule === 'fastest' ? fastest : earliestFinish)(job, this.roster, maximise)
  }

  private lambda(rule: Policy): number {
    const chosen = this.settings.model?.lambda ?? 0
    if (rule === 'worst-case') return Math.max(FALLBACK_LAMBDA, chosen)
    return usesPrices(rule) || powerOf(rule) ? chosen : 0
  }

  /** A machine that is new today gets the mean weight. */
  private alpha(): number[] {
    const known = this.settings.model?.alpha ?? []
    const usual = mean(known) || 0
    return this.roster.names.map((_, i) => known[i] ?? usual)
  }

  /** Depends on the seed and the job's place in the day alone, so asking twice gives one answer. */
  private chance(purpose: number): number {
    return mixHash(mixHash(mixHash(purpose, this.settings.seed ?? 0), this.jobs), 0) / 2 ** 32
  }
}
