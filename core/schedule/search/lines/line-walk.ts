import { optionOn } from '../../model/problem'
import { checking, requireSame } from '../../timing/checking'
import { linesOf, planOf, type Sequence } from '../../timing/plan'
import type { Walk } from '../base/anneal'
import type { SearchContext } from '../base/context'
import { Costs, OVERTIME } from '../base/costs'
import { makeExchange, riseOf, Splice, type JobBlock } from './exchange'
import { Exchanger } from './exchanger'
import { Line, minutesTable } from './line'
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

/** The walk for jobs that need only a machine, and wait for no other. Machines do not wait for each other, so a move changes two lines at most. */
export class LineWalk implements Walk {
  improvements = 0
  private readonly lines: Line[]
  private readonly machineOf: Int32Array
  private readonly placeOf: Int32Array
  private readonly spare: Int32Array
  private readonly splice: Splice
  private readonly exchanger: Exchanger
  private readonly rebuild: Rebuild | null
  private readonly isMakespan: boolean
  private readonly isBoundExact: boolean
  private readonly isBoundSure: boolean
  private readonly bestLines: number[][] = []
  private bestValue = Infinity
  private movesSinceWeighing = 0
  /** By machine: whether its line may differ from the best plan's. */
  private readonly hasChanged: Uint8Array

  constructor(private readonly context: SearchContext) {
    const { problem, traits } = context
    this.isMakespan = problem.objective === 'makespan'
    this.isBoundSure = this.isMakespan || !traits.hasShifts
    this.isBoundExact = this.isBoundSure && !traits.hasReleases && problem.objective !== 'tardiness'
    const costs = this.isMakespan ? null : new Costs(problem)
    const minutes = minutesTable(problem)
    const capacities = problem.calendars.map(() => 0)
    for (const machine of problem.optionMachine) capacities[machine]++
    this.lines = capacities.map((capacity, machine) => new Line(context, costs, machine, capacity, minutes))
    this.machineOf = new Int32Array(problem.jobCount)
    this.placeOf = new Int32Array(problem.jobCount)
    this.spare = new Int32Array(problem.jobCount)
    this.hasChanged = new Uint8Array(problem.machineCount)
    this.splice = new Splice(context, costs)
    const isPacking = this.isMakespan && !traits.hasReleases
    this.rebuild =
      isPacking && problem.jobCount <= LONGEST_REBUILT * problem.machineCount
        ? new Rebuild(context, this.lines)
        : null
    this.exchanger = new Exchanger(context, this.lines, this.machineOf, this.placeOf)
  }

  load(sequence: Sequence): void {
    const lines = linesOf(this.context.problem, sequence)
    for (const line of this.lines) {
      line.jobs.set(lines[line.machine])
      line.length = lines[line.machine].length
      line.retime(0)
      this.noteChange({ line, from: 0, to: 0 })
    }
    this.exchanger.vary()
    this.bestValue = Infinity
    this.keepIfBest()
  }

  tryMove(allowance: number): number {
    const { context, exchanger, splice } = this
    if (this.isMakespan && ++this.movesSinceWeighing >= context.problem.jobCount) this.weighOverruns()
    context.steps += DRAW_STEPS
    if (this.rebuild && context.dice.fraction() < context.parameters.rebuildShare)
      return this.tryRebuild(this.rebuild, allowance)
    if (!exchanger.draw()) return 0
    splice.isExact =
      !this.isBoundSure && context.dice.below(UNBOUNDED_PERIOD + exchanger.first.line.length) === 0
    let rise = riseOf(exchanger, splice)
    if (rise > allowance) return 0
    if (!splice.isExact && !this.isBoundExact) {
      splice.isExact = true
      rise = riseOf(exchanger, splice)
      if (rise > allowance) return 0
    }
    const before = checking.isOn ? this.cost() : NaN
    makeExchange(exchanger, this.spare)
    if (checking.isOn) this.check(before + rise)
    this.noteChange(exchanger.first)
    this.noteChange(exchanger.second)
    if (rise < 0 || this.isMakespan) this.keepIfBest()
    return rise
  }

  private tryRebuild(rebuild: Rebuild, allowance: number): number {
    const job = this.context.dice.below(this.placeOf.length)
    const rise = rebuild.attempt(this.machineOf[job], this.placeOf[job], allowance)
    if (rise > allowance) return 0
    const before = checking.isOn ? this.cost() : NaN
    for (const { line, jobs, length } of rebuild.changed) {
      let from = 0
      while (from < length && from < line.length && jobs[from] === line.jobs[from]) from++
      if (from === length && length === line.length) continue
      for (let at = from; at < length; at++) line.jobs[at] = jobs[at]
      line.length = length
      line.retime(from)
      this.noteChange({ line, from, to: from })
    }
    if (checking.isOn) this.check(before + rise)
    this.keepIfBest()
    return rise
  }

  best(): Sequence {
    return this.sequenceOf(this.bestLines)
  }

  private sequenceOf(lines: readonly (readonly number[])[]): Sequence {
    const { problem } = this.context
    const option = new Int32Array(problem.jobCount)
    lines.forEach((line, machine) => line.forEach((job) => (option[job] = optionOn(problem, job, machine))))
    return { jobs: Int32Array.from(lines.flat()), option }
  }

  private cost(): number {
    return this.lines.reduce(
      (sum, line) => sum + line.cost[line.length] + line.overrunCost(line.length, line.end[line.length]),
      0,
    )
  }

  private check(expectedCost: number): void {
    const { problem } = this.context
    const { start, end } = planOf(problem, this.sequenceOf(this.lines.map(copyOf)))
    requireSame('The cost after a move in lines', expectedCost, this.cost())
    for (const line of this.lines)
      for (let at = 0; at < line.length; at++) {
        const job = line.jobs[at]
        requireSame('The end of a job in a line', line.end[at + 1], line.calendar.workBy(end[job]))
        requireSame('The delay of a pinned job', 0, Math.max(0, start[job] - problem.pinnedAt[job]))
      }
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

  private noteChange({ line, from }: JobBlock): void {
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
    const target = Math.min(value, OVERTIME) - parameters.targetMargin * traits.meanMinutes
    for (const line of lines) {
      if (hasChanged[line.machine]) this.bestLines[line.machine] = copyOf(line)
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
