import type { Objective } from '../../../problem/objective'
import { mean } from '../../../statistics/mean'
import type { Forecast } from '../../forecast/forecast'
import type { SteeringParameters } from './parameters'
import { meanPrices, type Scenario, type SteeringState, type Start } from './scenario'
import { ScenarioSolver } from './scenario-solver'

/** The scenarios as they stand at one decision, shortest first. It never changes. */
export interface Ensemble {
  scenarios: readonly Scenario[]
  prior: Prior
  /** Scenarios take turns from this one on, so that none is starved when the work runs out. */
  nextTurn: number
}

/** Makes each decision's ensemble from the one before. The result depends on the arguments alone. */
export class EnsembleSolver {
  private solver?: ScenarioSolver

  constructor(
    private readonly forecast: Forecast,
    private readonly objective: Objective,
    private readonly learnedPrior: Prior,
    private readonly usualJobs: number,
    private readonly parameters: SteeringParameters,
  ) {}

  /** Without an earlier ensemble, it starts from α. */
  advance(state: SteeringState, earlier: Ensemble = this.coldStart(state)): Ensemble {
    const { leastPrior, workPerDecision } = this.parameters
    const machines = state.amount.length
    const logPrior = logWeights(earlier.prior, machines, leastPrior)
    const scenarios = earlier.scenarios.slice()
    const count = state.remaining.length
    let [work, nextTurn] = [0, earlier.nextTurn]
    for (let turn = 0; turn < count; turn++) {
      const seed = (earlier.nextTurn + turn) % count
      const remaining = state.remaining[seed]
      const last = this.usableFor(remaining, earlier.scenarios.at(seed))
      const isWarm = last?.price.length === machines && !state.corrected
      if (isWarm && (work >= workPerDecision || !this.isStale(last, state, remaining))) continue
      const start = this.startFrom(last, logPrior)
      const solved = this.solverFor(machines).solve(state, { seed, remaining, logPrior, start, isWarm })
      scenarios[seed] = solved.scenario
      work += solved.work
      nextTurn = seed + 1
    }
    const longest = scenarios.slice(this.firstLongScenario())
    return { scenarios, nextTurn, prior: this.follow(earlier.prior, longest, state) }
  }

  /** The scenario in which the day ends with the state's loads. */
  ending(state: SteeringState, prior: Prior): Scenario {
    return this.solveCold(state, prior, 0, 0)
  }

  /** In mid-day the prior has long since left α, so the long scenarios are solved in rounds to catch up. */
  private coldStart(state: SteeringState): Ensemble {
    const first = this.firstLongScenario()
    let prior = this.learnedPrior
    for (let round = 0; state.outlook.seen > 0 && round < this.parameters.checkpointRounds; round++) {
      const longest = state.remaining
        .slice(first)
        .map((remaining, index) => this.solveCold(state, prior, first + index, remaining))
      prior = this.follow(this.learnedPrior, longest, state)
    }
    return { scenarios: [], prior, nextTurn: 0 }
  }

  private solveCold(state: SteeringState, prior: Prior, seed: number, remaining: number): Scenario {
    const machines = state.amount.length
    const logPrior = logWeights(prior, machines, this.parameters.leastPrior)
    const start = this.startFrom(undefined, logPrior)
    return this.solverFor(machines).solve(state, { seed, remaining, logPrior, start, isWarm: false }).scenario
  }

  private usableFor(remaining: number, last: Scenario | undefined): Scenario | undefined {
    return last && remaining <= this.parameters.restartGrowth * (last.remaining + 1) ? last : undefined
  }

  private isStale(last: Scenario, { outlook }: SteeringState, remaining: number): boolean {
    const { staleAge, staleLength, staleMix } = this.parameters
    return (
      outlook.seen - last.seen >= staleAge * Math.min(remaining, last.remaining) ||
      Math.abs(remaining - last.remaining) > staleLength * last.remaining ||
      Math.abs(outlook.todayShare - last.todayShare) > staleMix
    )
  }

  /** A machine that the last solution did not know starts at its prior. */
  private startFrom(last: Start | undefined, logPrior: readonly number[]): Start {
    if (last?.logPrice.length === logPrior.length) return last
    return {
      logPrice: logPrior.map((log, i) => last?.logPrice[i] ?? log),
      trustRadius: logPrior.map(() => this.parameters.firstRadius),
    }
  }

  private follow(prior: Prior, longest: readonly Scenario[], { outlook }: SteeringState): Prior {
    return movedToward(prior, longest, outlook.seen, this.parameters.priorMemory * this.usualJobs)
  }

  private firstLongScenario(): number {
    const { scenarios, priorScenarios } = this.parameters
    return scenarios - Math.ceil(scenarios * priorScenarios)
  }

  private solverFor(machines: number): ScenarioSolver {
    if (this.solver?.machines !== machines)
      this.solver = new ScenarioSolver(machines, this.forecast, this.objective, this.parameters)
    return this.solver
  }
}

/** The weights that scenarios lean toward: α at first, then the prices of today's longest scenarios. */
interface Prior {
  /** With a mean near 1. A machine beyond the end has 1. */
  weights: readonly number[]
  /** The jobs that had been seen when it last moved. */
  seen: number
}

export function priorOf(alpha: readonly number[]): Prior {
  const usual = mean(alpha)
  return { weights: alpha.map((weight) => (usual > 0 ? weight / usual : 1)), seen: 0 }
}

function logWeights({ weights }: Prior, machines: number, least: number): number[] {
  const logs: number[] = []
  for (let i = 0; i < machines; i++) logs.push(Math.log(Math.max(least, weights[i] ?? 1)))
  return logs
}

/** An exponential moving average, which forgets by a factor of e in `memory` jobs. */
function movedToward(prior: Prior, scenarios: readonly Scenario[], seen: number, memory: number): Prior {
  const rate = -Math.expm1((prior.seen - seen) / memory)
  const weights = meanPrices(scenarios).map((price, i, { length }) => {
    const weight = prior.weights[i] ?? 1
    return weight + rate * (price * length - weight)
  })
  return { weights, seen }
}

/**
 * Keeps warm starts from making advice depend on what was asked before. Each ensemble starts from that of
 * the last recorded decision, never from one that was only looked at. Recorded decisions are solved only
 * when an answer needs them, and the chain starts afresh at checkpoints, so a replay solves few of them.
 */
export class WarmChain {
  private solved?: Ensemble
  /** The decisions that were recorded after `solved`, and that nobody has needed yet. */
  private unsolved: SteeringState[] = []
  private sinceCheckpoint = 0
  private latestAnswer?: { state: SteeringState; ensemble: Ensemble }

  constructor(
    private readonly solver: EnsembleSolver,
    private readonly parameters: SteeringParameters,
  ) {}

  at(state: SteeringState): Ensemble {
    if (this.latestAnswer?.state !== state) {
      while (this.solveNext());
      this.latestAnswer = { state, ensemble: this.solver.advance(state, this.solved) }
    }
    return this.latestAnswer.ensemble
  }

  /** Solves the oldest recorded decision that the next answer needs. False if there is none. */
  solveNext(): boolean {
    const recorded = this.unsolved.shift()
    if (recorded) this.solved = this.solver.advance(recorded, this.solved)
    return recorded !== undefined
  }

  record(state: SteeringState): void {
    const { checkpointDecisions, correctionDecisions } = this.parameters
    if (this.latestAnswer?.state === state) this.solved = this.latestAnswer.ensemble
    else this.unsolved.push(state)
    this.sinceCheckpoint += state.corrected ? correctionDecisions : 1
    if (this.sinceCheckpoint < checkpointDecisions) return
    this.solved = undefined
    this.unsolved = []
    this.sinceCheckpoint = 0
  }
}
