import { NONE, ROUNDING } from '../../model/problem'
import type { SearchContext } from '../base/context'
import { BestMove, type TabuList } from './tabu-list'
import type { Graph } from './graph'

/** The most jobs that one passes within its line, so that a long block does not take quadratic time. */
const MOST_PASSED = 12
const NO_LANE: readonly number[] = []

/**
 * The moves of the jobs on one critical path, each judged by the longest path through the jobs that it moves.
 * A job may go to another machine, at the places that Mastrolilli and Gambardella showed to hold the best one.
 * Within a block, a run of critical jobs on one machine, a job may go to either end and an end job inside (N7).
 */
export class Neighbourhood {
  private readonly allowed: BestMove
  private readonly forbidden: BestMove
  private record = 0

  constructor(
    private readonly context: SearchContext,
    private readonly graph: Graph,
    private readonly tabu: TabuList,
  ) {
    this.allowed = new BestMove(context.dice)
    this.forbidden = new BestMove(context.dice)
  }

  /** The best move that is not tabu or promises to beat `record`; else any; null if the path has no move. */
  choose(record: number): BestMove | null {
    const { graph, allowed, forbidden } = this
    this.record = record
    allowed.score = forbidden.score = Infinity
    const path = this.criticalPath()
    if (this.context.traits.hasHolds) {
      const { dice, parameters } = this.context
      for (let k = 0; k < path.length; k++)
        if (dice.below(path.length) < parameters.triedJobs) this.offerReinsertions(path[k])
    } else
      for (let k = 0, last = 0; k < path.length; k++) {
        const job = path[k]
        if (k === 0 || graph.ahead[path[k - 1]] !== job) last = graph.place[job]
        this.offerOptions(job)
        if (k + 1 === path.length || graph.ahead[job] !== path[k + 1])
          this.offerBlock(graph.machine[job], graph.place[job], last)
      }
    return allowed.score < Infinity ? allowed : forbidden.score < Infinity ? forbidden : null
  }

  /** One longest path, from its end backwards. Where there are several, chance decides. */
  private criticalPath(): number[] {
    const { graph } = this
    const { end, lastEnd, ahead, heldAhead, minutes } = graph
    const { dice, problem } = this.context
    const { before, wait } = problem
    const path: number[] = []
    let [job, ties] = [NONE, 0]
    for (const last of graph.finalJobs)
      if (end[last] + wait[last] === lastEnd && dice.below(++ties) === 0) job = last
    while (job !== NONE) {
      path.push(job)
      const start = end[job] - minutes[job] - ROUNDING
      const onMachine = ahead[job]
      const inHeldLane = heldAhead[job]
      const earlier = before[job]
      job = NONE
      ties = 0
      for (let k = 0; k < earlier.length; k++)
        if (end[earlier[k]] + wait[earlier[k]] >= start && (++ties === 1 || dice.below(ties) === 0))
          job = earlier[k]
      if (onMachine !== NONE && end[onMachine] >= start && (++ties === 1 || dice.below(ties) === 0))
        job = onMachine
      if (inHeldLane !== NONE && end[inHeldLane] >= start && (++ties === 1 || dice.below(ties) === 0))
        job = inHeldLane
    }
    return path
  }

  private offerOptions(job: number): void {
    const { graph, context } = this
    const { optionStart, optionMachine, optionMinutes, freeAt } = context.problem
    if (optionStart[job + 1] === optionStart[job] + 1) return
    const { end, tail } = graph
    const { worth } = context
    const ready = graph.readyOf(job)
    const after = graph.tailAfter(job)
    for (let k = optionStart[job]; k < optionStart[job + 1]; k++) {
      const machine = optionMachine[k]
      if (machine === graph.machine[job]) continue
      const own = optionMinutes[k]
      const added = context.parameters.tabuWorkWeight * (worth[k] - worth[graph.option[job]])
      context.steps++
      if (ready + own + after + added > this.allowed.score) continue
      const line = graph.lanes[machine]
      for (let at = countEndedBy(line, end, ready); at === 0 || graph.mayFollow(job, line[at - 1]); at++) {
        const behind = at < line.length ? tail[line[at]] : 0
        const path =
          Math.max(ready, at > 0 ? end[line[at - 1]] : freeAt[machine]) + own + Math.max(after, behind)
        context.steps++
        if (path + added <= this.allowed.score)
          this.offer(path, added, this.tabu.forbidsOption(k), job, k, at)
        if (behind <= after) break
      }
    }
  }

  /**
   * A job in two lanes is taken out of the graph, which makes the path through it exact wherever it goes back. In each
   * option it is tried at every time at which one of the two lanes comes free.
   */
  private offerReinsertions(job: number): void {
    const { graph, context, allowed } = this
    const { optionStart, optionMachine, optionMinutes, freeAt } = context.problem
    const { worth, parameters } = context
    const { end, tail, lanes, heldLane } = graph
    const was = graph.option[job]
    if (this.tabu.forbidsJob(job)) return
    const rest = graph.takeOut(job)
    context.steps += end.length >> 1
    const ready = end[job]
    const after = tail[job]
    for (let k = optionStart[job]; k < optionStart[job + 1]; k++) {
      const own = optionMinutes[k]
      const added = parameters.tabuWorkWeight * (worth[k] - worth[was])
      const line = lanes[optionMachine[k]]
      const held = heldLane[k] === NONE ? NO_LANE : lanes[heldLane[k]]
      let start = Math.max(ready, freeAt[optionMachine[k]])
      context.steps++
      if (start + own + after + added > allowed.score) continue
      let a = countEndedBy(line, end, start)
      let b = countEndedBy(held, end, start)
      while (start + own + after + added <= allowed.score) {
        if ((a > 0 && !graph.mayFollow(job, line[a - 1])) || (b > 0 && !graph.mayFollow(job, held[b - 1])))
          break
        const behind = Math.max(a < line.length ? tail[line[a]] : 0, b < held.length ? tail[held[b]] : 0)
        const path = start + own + Math.max(after, behind)
        const isHome = k === was && a === graph.place[job] && (held === NO_LANE || b === graph.heldPlace[job])
        const score = path + added + parameters.otherPathWeight * Math.max(0, rest - path)
        context.steps++
        if (!isHome)
          (this.tabu.forbidsOption(k) && Math.max(path, rest) >= this.record
            ? this.forbidden
            : allowed
          ).offer(score, job, k, a, b)
        if (behind <= after) break
        start = Math.min(a < line.length ? end[line[a]] : Infinity, b < held.length ? end[held[b]] : Infinity)
        while (a < line.length && end[line[a]] <= start) a++
        while (b < held.length && end[held[b]] <= start) b++
      }
    }
    graph.putBack(job)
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
    const line = graph.lanes[machine]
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
    this.offer(path, 0, isTabu, job, graph.option[job], to)
  }

  private offer(
    path: number,
    added: number,
    isTabu: boolean,
    job: number,
    option: number,
    place: number,
  ): void {
    const aspires = path < this.record && option === this.graph.option[job]
    if (!isTabu || aspires) this.allowed.offer(path + added, job, option, place, NONE)
    else this.forbidden.offer(0, job, option, place, NONE)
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
