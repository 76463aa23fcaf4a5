import { median } from '../../statistics/median'
import { Forecast } from '../../forecast/forecast'
import type { Model } from '../../learn/model'
import { objectiveValue, type Objective } from '../../problem/objective'
import type { PackedJobs } from '../../problem/packed'
import { cheapest, type Costs, type Loads } from '../plain-rules'
import { alphaFor, loadFactor } from '../rescale'
import type { Roster } from '../roster'
import { addOption } from '../tally'
import { Anchor } from './anchor'
import { Future } from './future'
import { JobSize } from './job-size'
import { Replanner } from './replanner'

const FUTURES = 40
/** A job is divided into tenths, which people can still measure out. */
const PARTS = 10
/** In amounts gone over. Plans beyond it wait for the next job, so that no decision keeps the operator waiting. */
const WORK_PER_JOB = 80_000

const isOver = ({ remaining }: Future): boolean => remaining === 0

/**
 * The steered policy. It imagines several ways in which the day could go on, solves each for its own
 * weights, starting from α, and prices an option by how much worse they end with it on average.
 */
export class Steering {
  private readonly forecast: Forecast
  private readonly jobSize: JobSize
  private readonly anchor: Anchor
  /** Of the day's length, rising: one for each future. */
  private readonly quantiles: number[]
  private futures: Future[] = []
  private replanner?: Replanner
  private work = 0
  /** Futures take turns, so that none is starved when the work runs out. */
  private nextToPlan = 0

  constructor(
    model: Model,
    private readonly roster: Roster,
    private readonly objective: Objective,
    futures = FUTURES,
  ) {
    this.forecast = new Forecast(model.pattern)
    this.jobSize = new JobSize(model.jobSize, loadFactor(model, roster.capacity))
    this.anchor = new Anchor(alphaFor(model, roster.capacity), model.jobs / model.days)
    // Each future knows its own length, and so puts off levelling that the real day cannot. To make up
    // for that, short futures are drawn more often than they are expected.
    this.quantiles = Array.from({ length: futures }, (_, f) => ((f + 0.5) / futures) ** 1.25)
  }

  costs(job: PackedJobs): Costs {
    const costs = new Float64Array(job.optionStart.length - 1)
    if (costs.length === 1) return costs
    for (const future of this.plans()) future.addCosts(job, this.roster, this.forecast.seen, costs)
    return costs
  }

  /** The shares of a job that may be divided: each part goes where it costs least after those before it. */
  split(job: PackedJobs): number[] {
    const futures = this.plans()
    const part = { ...job, load: job.load.map((load) => load / PARTS) }
    const loads = { amount: [...this.roster.amount], capacity: this.roster.capacity }
    const parts = new Array<number>(job.optionStart.length - 1).fill(0)
    for (let left = PARTS; left > 0; left--) {
      const costs = new Float64Array(parts.length)
      // Where no job follows, nothing evens out the earlier parts, and prices from before them are no guide.
      const ending = futures.some(isOver) ? this.endingAt(loads) : undefined
      for (const future of futures)
        (ending && isOver(future) ? ending : future).addCosts(part, loads, this.forecast.seen, costs)
      const k = cheapest(costs)
      addOption(loads.amount, part, k)
      parts[k]++
    }
    return parts.map((count) => count / PARTS)
  }

  /** `added` is the most that the job, as assigned, put on one machine. */
  observe(job: PackedJobs, added: number): void {
    this.forecast.observe(job)
    this.jobSize.add(added)
    this.work = 0
  }

  /** For a change that no plan foresaw: a machine down, a load corrected. */
  forgetPlans(): void {
    for (const future of this.futures) future.curve = undefined
  }

  /** Each machine's weight now, averaged over the futures. */
  weights(): number[] {
    const futures = this.plans()
    return this.roster.names.map((_, i) =>
      futures.reduce((sum, { price, totalPrice }) => sum + price[i] / totalPrice / futures.length, 0),
    )
  }

  /** The objective over these machines at the end of the day, over the futures of middling length. */
  projected(machines: readonly number[]): number {
    const { roster, objective } = this
    const endOf = ({ curve, loadThen, rest }: Future): number => {
      // A blurred plan leaves single loads astray, but their mean by price is steady.
      const loads = machines.map((i) =>
        Math.max(
          roster.load(i),
          curve && !Number.isFinite(objective.power) ? curve.level : loadThen[i] + rest[i],
        ),
      )
      return objectiveValue(objective, loads)
    }
    return median(
      this.plans()
        .filter((_, f) => Math.abs(this.quantiles[f] - 0.5) < 0.3)
        .map(endOf),
    )
  }

  private endingAt(loads: Loads): Future {
    const anchor = this.anchor.logs(this.roster.size)
    const ending = new Future(0, anchor.slice())
    this.replanner?.replan(ending, 0, this.jobSize.value / PARTS, anchor, loads)
    return ending
  }

  private plans(): Future[] {
    const { roster, forecast } = this
    const anchor = this.anchor.logs(roster.size)
    if (!this.replanner || this.futures[0].price.length !== roster.size) {
      this.replanner = new Replanner(roster, forecast, this.objective)
      const start = (f: number): Float64Array => anchor.map((log, i) => this.futures[f]?.logPrice[i] ?? log)
      this.futures = this.quantiles.map((_, f) => new Future(f, start(f)))
    }
    const remaining = forecast.horizon.remaining(this.quantiles)
    for (let turn = 0, first = this.nextToPlan; turn < this.futures.length; turn++) {
      const f = (first + turn) % this.futures.length
      const future = this.futures[f]
      future.restartIfOutgrown(remaining[f], anchor)
      if (future.curve && (this.work >= WORK_PER_JOB || !future.isStale(forecast, remaining[f]))) continue
      this.work += this.replanner.replan(future, remaining[f], this.jobSize.value, anchor)
      this.nextToPlan = f + 1
    }
    this.anchor.follow(this.futures.slice(-Math.ceil(this.futures.length / 4)), forecast.seen)
    return this.futures
  }
}
