import { NONE } from '../../problem/problem'
import type { Context } from '../base/context'
import { Choice } from './choice'
import type { Graph } from './graph'
import type { TabuList } from './tabu-list'

/** The most jobs that one passes within its line, so that a long block does not take quadratic time. */
const MOST_PASSED = 12

/**
 * The moves of the jobs on one critical path, each judged by the longest path through the jobs that it moves.
 * A job may go to another machine, at the places that Mastrolilli and Gambardella showed to hold the best one.
 * Within a block, a run of critical jobs on one machine, a job may go to either end and an end job inside (N7).
 */
export class Neighbourhood {
  private readonly allowed: Choice
  private readonly forbidden: Choice
  private record = 0

  constructor(
    private readonly context: Context,
    private readonly graph: Graph,
    private readonly tabu: TabuList,
  ) {
    this.allowed = new Choice(context.dice)
    this.forbidden = new Choice(context.dice)
  }

  /** The best move that is not tabu or promises to beat `record`; else any; null if the path has no move. */
  choose(record: number): Choice | null {
    const { graph, allowed, forbidden } = this
    const { dice, problem } = this.context
    this.record = record
    allowed.score = forbidden.score = Infinity
    for (let job = this.lastJob(); job !== NONE;) {
      const machine = graph.machine[job]
      const line = graph.lines[machine]
      const last = graph.place[job]
      for (let at = last; ; at--) {
        this.offerMachines(line[at])
        const start = graph.start[line[at]]
        const lowerStep = problem.previousStep[line[at]]
        job = lowerStep !== NONE && graph.end[lowerStep] === start ? lowerStep : NONE
        if (at > 0 && graph.end[line[at - 1]] === start && (job === NONE || dice.bits() & 1)) continue
        this.offerBlock(machine, at, last)
        break
      }
    }
    return allowed.score < Infinity ? allowed : forbidden.score < Infinity ? forbidden : null
  }

  private lastJob(): number {
    const { lines, end, lastEnd } = this.graph
    let [chosen, ties] = [NONE, 0]
    for (const line of lines) {
      const job = line.length > 0 ? line[line.length - 1] : NONE
      if (job !== NONE && end[job] === lastEnd && this.context.dice.below(++ties) === 0) chosen = job
    }
    return chosen
  }

  private offerMachines(job: number): void {
    const { graph, context } = this
    const { optionStart, optionMachine, minutes, machineCount, freeAt } = context.problem
    const { end, tail } = graph
    const { prices } = context
    const worth = prices[graph.machine[job]] * graph.minutes[job]
    const ready = graph.readyOf(job)
    const after = graph.tailAfter(job)
    for (let k = optionStart[job]; k < optionStart[job + 1]; k++) {
      const machine = optionMachine[k]
      if (machine === graph.machine[job]) continue
      const own = minutes[job * machineCount + machine]
      const added = context.parameters.tabuWorkWeight * (prices[machine] * own - worth)
      context.steps++
      if (ready + own + after + added > this.allowed.score) continue
      const line = graph.lines[machine]
      for (let at = countEndedBy(line, end, ready); at === 0 || graph.mayFollow(job, line[at - 1]); at++) {
        const behind = at < line.length ? tail[line[at]] : 0
        const path =
          Math.max(ready, at > 0 ? end[line[at - 1]] : freeAt[machine]) + own + Math.max(after, behind)
        context.steps++
        if (path + added <= this.allowed.score)
          this.offer(path, added, this.tabu.forbidsMachine(job, machine), job, machine, at)
        if (behind <= after) break
      }
    }
  }

  private offerBlock(machine: number, first: number, last: number): void {
    for (let at = first + 1; at <= Math.min(last, first + MOST_PASSED); at++) {
      this.offerShift(machine, first, at)
      if (at > first + 1) this.offerShift(machine, at, first)
    }
    for (let at = last - 1; at >= Math.max(first + 1, last - MOST_PASSED); at--) {
      this.offerShift(machine, at, last)
      if (at < last - 1) this.offerShift(machine, last, at)
    }
  }

  /** The job at one place of a line goes to another. The estimate is that of Balas and Vazacopoulos. */
  private offerShift(machine: number, from: number, to: number): void {
    const { graph, tabu } = this
    const line = graph.lines[machine]
    const job = line[from]
    const isLater = to > from
    if (isLater ? !graph.mayFollow(job, line[to]) : !graph.mayPrecede(job, line[to])) return
    const low = isLater ? from : to
    const high = isLater ? to : from
    const source = isLater ? 1 : -1
    let time = low > 0 ? graph.end[line[low - 1]] : this.context.problem.freeAt[machine]
    let path = 0
    let isTabu = false
    for (let at = low; at <= high; at++) {
      const other = at === to ? job : line[at + source]
      time = Math.max(time, graph.readyOf(other)) + graph.minutes[other]
      path = Math.max(path, time + graph.tailAfter(other))
      if (other !== job) isTabu ||= isLater ? tabu.forbidsOrder(other, job) : tabu.forbidsOrder(job, other)
    }
    if (high + 1 < line.length) path = Math.max(path, time + graph.tail[line[high + 1]])
    this.context.steps += high - low
    this.offer(path, 0, isTabu, job, machine, to)
  }

  private offer(
    path: number,
    added: number,
    isTabu: boolean,
    job: number,
    machine: number,
    place: number,
  ): void {
    const aspires = path < this.record && machine === this.graph.machine[job]
    if (!isTabu || aspires) this.allowed.offer(path + added, job, machine, place)
    else this.forbidden.offer(0, job, machine, place)
  }
}

function countEndedBy(line: readonly number[], end: Float64Array, time: number): number {
  let low = 0
  for (let high = line.length; low < high;) {
    const middle = (low + high) >> 1
    if (end[line[middle]] <= time) low = middle + 1
    else high = middle
  }
  return low
}
