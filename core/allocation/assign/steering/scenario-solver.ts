import type { Forecast } from '../../forecast/forecast'
import type { Objective } from '../../../problem/objective'
import { jobCount } from '../../../problem/packed'
import type { SteeringParameters } from './parameters'
import { PriceCurve } from './price-curve'
import { PriceSearch } from './price-search'
import type { Scenario, SteeringState, Start } from './scenario'
import { PROHIBITIVE_PRICE, SoftAssignment } from './soft-assignment'

/** In job sizes. Costs are divided by the level, so it must be positive on an empty day too. */
const LEAST_LEVEL = 1e-3

interface Request {
  /** Fixes which jobs are drawn. */
  seed: number
  remaining: number
  logPrior: readonly number[]
  start: Start
  /** Whether `start` solved nearly the same problem, so that a few steps will do. */
  isWarm: boolean
}

/** Finds the prices at which today's loads and one scenario's jobs end best. It keeps only scratch space. */
export class ScenarioSolver {
  private readonly assignment: SoftAssignment
  private readonly picks: Int32Array
  private readonly unitPrice: Float64Array
  /** By machine, over capacity: the load at the end of the day, and its fall for a unit of log price. */
  private readonly final: Float64Array
  private readonly sensitivity: Float64Array

  constructor(
    readonly machines: number,
    private readonly forecast: Forecast,
    private readonly objective: Objective,
    private readonly parameters: SteeringParameters,
  ) {
    this.assignment = new SoftAssignment(machines, objective.maximise)
    this.picks = new Int32Array(parameters.mostDraws)
    this.unitPrice = new Float64Array(machines)
    this.final = new Float64Array(machines)
    this.sensitivity = new Float64Array(machines)
  }

  /** `work` is counted in amounts visited. */
  solve(state: SteeringState, request: Request): { scenario: Scenario; work: number } {
    const { parameters, final, sensitivity } = this
    const { outlook, jobSize, available } = state
    const { seed, remaining, logPrior, start, isWarm } = request
    const picks = this.picks.subarray(0, remaining)
    this.forecast.draw(outlook, seed, remaining, picks)

    const amounts = (picks.length * outlook.jobs.load.length) / jobCount(outlook.jobs)
    const stepWork = amounts + parameters.workPerMachine * this.machines
    const mostSteps = isWarm
      ? Math.min(parameters.warmSteps, Math.max(2, parameters.workPerSolve / stepWork))
      : parameters.coldSteps
    const search = new PriceSearch(start, available, remaining > 0, parameters)
    for (let steps = 1; ; steps++) {
      this.assignAt(search.price, state, picks, remaining)
      const level = Math.max(search.meanByPrice(final), LEAST_LEVEL * jobSize)
      const curve = new PriceCurve(this.objective, level, jobSize, remaining, parameters)
      const moved = search.step(curve, logPrior, final, sensitivity)
      if (!(moved > parameters.tolerance) || steps >= mostSteps)
        return { scenario: this.scenarioOf(search, curve, state, remaining), work: steps * stepWork }
    }
  }

  /** Sets `final` and `sensitivity` to what these prices lead to. */
  private assignAt(
    price: readonly number[],
    state: SteeringState,
    picks: Int32Array,
    remaining: number,
  ): void {
    const { assignment, unitPrice, final, sensitivity } = this
    const { amount, capacity, available, outlook } = state
    const barred = this.objective.maximise ? -PROHIBITIVE_PRICE : PROHIBITIVE_PRICE
    for (let i = 0; i < final.length; i++) unitPrice[i] = available[i] ? price[i] / capacity[i] : barred
    const reserve = this.forecast.isOrdered ? this.parameters.orderedReserve : 1
    assignment.run(outlook.jobs, picks, (reserve * remaining) / picks.length, unitPrice)
    for (let i = 0; i < final.length; i++) {
      final[i] = (amount[i] + assignment.received[i]) / capacity[i]
      sensitivity[i] = assignment.sensitivity[i] / capacity[i]
    }
  }

  private scenarioOf(
    search: PriceSearch,
    curve: PriceCurve,
    state: SteeringState,
    remaining: number,
  ): Scenario {
    const { final, sensitivity } = this
    const { amount, capacity, available, outlook } = state
    const { logPrice, trustRadius, price } = search
    const [loadScale, loadBefore, loadToCome] = [price.slice(), price.slice(), price.slice()]
    const total = search.totalPrice()
    let peak = 0
    for (let i = 0; i < final.length; i++) {
      price[i] /= total
      loadScale[i] = curve.pricingScale(final[i]) + sensitivity[i]
      loadBefore[i] = amount[i] / capacity[i]
      loadToCome[i] = final[i] - loadBefore[i]
      if (available[i]) peak = Math.max(peak, final[i])
    }
    const { seen, todayShare } = outlook
    return {
      seen,
      remaining,
      todayShare,
      curve,
      logPrice,
      trustRadius,
      price,
      loadScale,
      loadBefore,
      loadToCome,
      peak,
    }
  }
}
