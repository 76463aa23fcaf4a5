import type { Lines } from '../../problem/problem'
import type { Walk } from '../anneal/walk'
import type { Context } from '../base/context'
import { Costs } from '../base/costs'
import { linesOf, type Sequence } from '../base/sequence'
import { Network } from './network'
import { Proposer } from './proposer'
import { Relocation } from './relocation'
import { Trial } from './trial'

/** What drawing a move costs, in steps. */
const DRAW_STEPS = 8
/** Under shifts the bound is only an estimate, so one move in this many is timed to the end; fewer in a long plan. */
const UNBOUNDED_PERIOD = 32

/** The walk for orders of several steps, where a change on one machine spreads to the others. */
export class StepWalk implements Walk {
  improvements = 0
  private readonly costs: Costs
  private readonly network: Network
  private readonly move: Relocation
  private readonly proposer: Proposer
  private readonly trial: Trial
  private readonly best: Sequence
  private bestValue = Infinity

  constructor(private readonly context: Context) {
    const { problem, parameters } = context
    const workWeight = problem.objective === 'makespan' ? parameters.stepWorkWeight : 0
    this.costs = new Costs(problem)
    this.network = new Network(context, this.costs)
    this.move = new Relocation(this.network)
    this.proposer = new Proposer(context, this.network, this.move)
    this.trial = new Trial(context, this.costs, this.network, workWeight)
    this.best = { jobs: new Int32Array(problem.jobCount), machine: new Int32Array(problem.jobCount) }
  }

  load(lines: Lines): void {
    this.network.load(lines)
    this.bestValue = Infinity
    this.keepIfBest()
  }

  tryMove(allowance: number): number {
    const { context, move, trial } = this
    context.steps += DRAW_STEPS
    if (!this.proposer.draw()) return 0
    const isUnbounded =
      context.traits.hasShifts && context.dice.below(UNBOUNDED_PERIOD + (context.problem.jobCount >> 3)) === 0
    const rise = trial.riseOf(move, isUnbounded ? Infinity : allowance)
    if (rise > allowance) return 0
    move.make()
    this.network.update(move.from, trial.reach)
    this.keepIfBest()
    return rise
  }

  bestLines(): Lines {
    return linesOf(this.context.problem, this.best)
  }

  private keepIfBest(): void {
    const { problem, parameters, traits } = this.context
    const { network } = this
    const value = problem.objective === 'makespan' ? network.lastEnd : network.cost
    if (value >= this.bestValue) return
    this.bestValue = value
    this.improvements++
    this.best.jobs.set(network.jobs)
    this.best.machine.set(network.machine)
    if (problem.objective !== 'makespan') return
    this.costs.setTarget(value - parameters.stepTargetMargin * traits.meanMinutes)
    network.price()
  }
}
