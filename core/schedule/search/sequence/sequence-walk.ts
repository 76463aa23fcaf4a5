import { NONE } from '../../model/problem'
import { checking, requireSame } from '../../timing/checking'
import { planOf, type Sequence } from '../../timing/plan'
import type { Walk } from '../base/anneal'
import type { SearchContext } from '../base/context'
import { Costs } from '../base/costs'
import { BoundedTrial } from './bounded-trial'
import { Relocation, type MovePricer } from './relocation'
import { Relocator } from './relocator'
import { TimedSequence } from './timed-sequence'
import { WholeTrial } from './whole-trial'

/** What drawing a move costs, in steps. */
const DRAW_STEPS = 8
/** Under shifts the bound is only an estimate, so one move in this many is timed to the end; fewer in a long plan. */
const UNBOUNDED_PERIOD = 32

/** The walk for every problem in which a change on one machine spreads to the others. */
export class SequenceWalk implements Walk {
  improvements = 0
  private readonly timed: TimedSequence
  private readonly move: Relocation
  private readonly relocator: Relocator
  private readonly trial: MovePricer
  private readonly workWeight: number
  private readonly kept: Sequence
  private bestValue = Infinity

  constructor(private readonly context: SearchContext) {
    const { problem, parameters, traits } = context
    this.workWeight = problem.objective === 'makespan' ? parameters.stepWorkWeight : 0
    this.timed = new TimedSequence(context, new Costs(problem))
    this.move = new Relocation(this.timed)
    this.relocator = new Relocator(context, this.timed, this.move)
    this.trial = new (traits.hasHolds || traits.hasOverlaps ? WholeTrial : BoundedTrial)(
      context,
      this.timed,
      this.workWeight,
    )
    this.kept = { jobs: new Int32Array(problem.jobCount), option: new Int32Array(problem.jobCount) }
  }

  load(sequence: Sequence): void {
    this.timed.set(sequence)
    this.trial.load()
    this.bestValue = Infinity
    this.keepIfBest()
  }

  tryMove(allowance: number): number {
    const { context, move, trial } = this
    context.steps += DRAW_STEPS
    if (!this.relocator.draw()) return 0
    const isUnbounded =
      context.traits.hasShifts && context.dice.below(UNBOUNDED_PERIOD + (context.problem.jobCount >> 3)) === 0
    const rise = trial.riseOf(move, isUnbounded ? Infinity : allowance)
    if (rise > allowance || rise === Infinity) return 0
    const before = checking.isOn ? this.wholeCost() : NaN
    trial.make(move)
    if (checking.isOn) requireSame('What a move in a sequence adds', rise, this.wholeCost() - before, before)
    this.keepIfBest()
    return rise
  }

  best(): Sequence {
    return { jobs: this.kept.jobs.slice(), option: this.kept.option.slice() }
  }

  /** The cost with the price of the work, once every time has been compared with the whole evaluation. */
  private wholeCost(): number {
    const { timed } = this
    const { problem, prices, worth } = this.context
    const { end, machine, changeover } = planOf(problem, timed)
    return timed.jobs.reduce((sum, job) => {
      requireSame('The end of a job in a sequence', timed.timer.end[job], end[job])
      const own =
        problem.nextLast[job] === NONE ? 0 : timed.costs.of(job, timed.costs.countedEnd(timed.timer, job))
      return sum + own + this.workWeight * (worth[timed.option[job]] + prices[machine[job]] * changeover[job])
    }, 0)
  }

  private keepIfBest(): void {
    const { problem, parameters, traits } = this.context
    const { timed } = this
    const value = problem.objective === 'makespan' ? timed.lastEnd : timed.cost
    if (value >= this.bestValue) return
    this.bestValue = value
    this.improvements++
    this.kept.jobs.set(timed.jobs)
    this.kept.option.set(timed.option)
    if (problem.objective !== 'makespan') return
    timed.costs.setTarget(
      value -
        (traits.hasHolds ? parameters.holdTargetMargin : parameters.stepTargetMargin) * traits.meanMinutes,
    )
    timed.price()
  }
}
