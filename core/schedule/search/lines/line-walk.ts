import type { Lines } from '../../problem/problem'
import type { Walk } from '../anneal/walk'
import type { Context } from '../base/context'
import { Costs } from '../base/costs'
import { NEVER } from '../base/overtime'
import { Draft } from './draft'
import { makeExchange, riseOf, type Block } from './exchange'
import { Line } from './line'
import { Proposer } from './proposer'
import { Rebuild } from './rebuild'

/** What drawing a move costs, in steps. */
const DRAW_STEPS = 4
/**
 * The bound cannot see a job slip back before a break, so under shifts one move in this many, plus the
 * length of its line, is timed anyway.
 */
const UNBOUNDED_PERIOD = 8
const MOST_OVERRUN_WEIGHT = 1000
/** Rebuilding goes through whole lines, so it is left out where they hold more jobs than this on average. */
const LONGEST_REBUILT = 60

/** The walk for orders of one step. Machines do not wait for each other, so a move changes two lines at most. */
export class LineWalk implements Walk {
  improvements = 0
  private readonly lines: Line[]
  private readonly machineOf: Int32Array
  private readonly placeOf: Int32Array
  private readonly spare: Int32Array
  private readonly draft: Draft
  private readonly proposer: Proposer
  private readonly rebuild: Rebuild | null
  private readonly isMakespan: boolean
  private readonly isBoundExact: boolean
  private readonly isBoundSure: boolean
  private best: Lines = []
  private bestValue = Infinity
  private movesSinceWeighing = 0
  /** By machine: whether its line may differ from the best plan's. */
  private readonly hasChanged: Uint8Array

  constructor(private readonly context: Context) {
    const { problem, traits } = context
    this.isMakespan = problem.objective === 'makespan'
    this.isBoundSure = this.isMakespan || !traits.hasShifts
    this.isBoundExact = this.isBoundSure && !traits.hasReleases && problem.objective !== 'tardiness'
    const costs = this.isMakespan ? null : new Costs(problem)
    const capacities = problem.calendars.map(() => 0)
    for (const machine of problem.optionMachine) capacities[machine]++
    this.lines = capacities.map((capacity, machine) => new Line(context, costs, machine, capacity))
    this.machineOf = new Int32Array(problem.jobCount)
    this.placeOf = new Int32Array(problem.jobCount)
    this.spare = new Int32Array(problem.jobCount)
    this.hasChanged = new Uint8Array(problem.machineCount)
    this.draft = new Draft(context, costs)
    const isPacking = this.isMakespan && !traits.hasReleases
    this.rebuild =
      isPacking && problem.jobCount <= LONGEST_REBUILT * problem.machineCount
        ? new Rebuild(context, this.lines)
        : null
    this.proposer = new Proposer(context, this.lines, this.machineOf, this.placeOf)
  }

  load(lines: Lines): void {
    for (const line of this.lines) {
      line.jobs.set(lines[line.machine])
      line.length = lines[line.machine].length
      line.retime(0)
      this.noteChange({ line, from: 0, to: 0 })
    }
    this.proposer.vary()
    this.bestValue = Infinity
    this.keepIfBest()
  }

  tryMove(allowance: number): number {
    const { context, proposer, draft } = this
    if (this.isMakespan && ++this.movesSinceWeighing >= context.problem.jobCount) this.weighOverruns()
    context.steps += DRAW_STEPS
    if (this.rebuild && context.dice.fraction() < context.parameters.rebuildShare)
      return this.tryRebuild(this.rebuild, allowance)
    if (!proposer.draw()) return 0
    draft.isExact =
      !this.isBoundSure && context.dice.below(UNBOUNDED_PERIOD + proposer.first.line.length) === 0
    let rise = riseOf(proposer, draft)
    if (rise > allowance) return 0
    if (!draft.isExact && !this.isBoundExact) {
      draft.isExact = true
      rise = riseOf(proposer, draft)
      if (rise > allowance) return 0
    }
    makeExchange(proposer, this.spare)
    this.noteChange(proposer.first)
    this.noteChange(proposer.second)
    if (rise < 0 || this.isMakespan) this.keepIfBest()
    return rise
  }

  private tryRebuild(rebuild: Rebuild, allowance: number): number {
    const job = this.context.dice.below(this.placeOf.length)
    const rise = rebuild.attempt(this.machineOf[job], this.placeOf[job], allowance)
    if (rise > allowance) return 0
    for (const { line, jobs, length } of rebuild.changed) {
      let from = 0
      while (from < length && from < line.length && jobs[from] === line.jobs[from]) from++
      if (from === length && length === line.length) continue
      for (let at = from; at < length; at++) line.jobs[at] = jobs[at]
      line.length = length
      line.retime(from)
      this.noteChange({ line, from, to: from })
    }
    this.keepIfBest()
    return rise
  }

  bestLines(): Lines {
    return [...this.best]
  }

  /** A machine that stays past the target grows dearer until it sheds work, even to much slower machines. */
  private weighOverruns(): void {
    const { overrunWeight, overrunGain } = this.context.parameters
    this.movesSinceWeighing = 0
    for (const line of this.lines)
      line.overrunWeight =
        line.overrunCost(line.length, line.end[line.length]) > 0
          ? Math.min(line.overrunWeight * (1 + overrunGain), MOST_OVERRUN_WEIGHT)
          : Math.max(line.overrunWeight / (1 + overrunGain), overrunWeight)
  }

  private noteChange({ line, from }: Block): void {
    this.hasChanged[line.machine] = 1
    for (let at = from; at < line.length; at++) {
      this.machineOf[line.jobs[at]] = line.machine
      this.placeOf[line.jobs[at]] = at
    }
    this.context.steps += DRAW_STEPS
  }

  private keepIfBest(): void {
    const { lines, hasChanged } = this
    let value = 0
    for (const line of lines) {
      const { length, cost, end } = line
      if (!this.isMakespan) value += cost[length]
      else if (length > 0) value = Math.max(value, line.timeOf(end[length], cost[length] - cost[length - 1]))
      if (value >= this.bestValue) return
    }
    this.bestValue = value
    this.improvements++
    const { parameters, traits } = this.context
    const target = Math.min(value, NEVER) - parameters.targetMargin * traits.meanMinutes
    for (const line of lines) {
      if (hasChanged[line.machine]) this.best[line.machine] = copyOf(line)
      if (this.isMakespan) line.limit = line.calendar.workBy(target)
    }
    hasChanged.fill(0)
    this.context.steps += lines.length
  }
}

function copyOf({ jobs, length }: Line): number[] {
  const copy = new Array<number>(length)
  for (let at = 0; at < length; at++) copy[at] = jobs[at]
  return copy
}
