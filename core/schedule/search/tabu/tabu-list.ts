import type { Context } from '../base/context'
import type { Choice } from './choice'
import type { Graph } from './graph'

/** Pairs of jobs are hashed into a table of this size. A collision only forbids one more move for a while. */
const PAIR_SLOTS = 1 << 16

/** What recent moves changed, and so must not be changed back yet. */
export class TabuList {
  private iteration = 0
  /** The iterations until which a job may not return to a machine, and one job may not go ahead of another. */
  private readonly machineUntil: Int32Array
  private readonly pairUntil = new Int32Array(PAIR_SLOTS)

  constructor(private readonly context: Context) {
    this.machineUntil = new Int32Array(context.problem.minutes.length)
  }

  forbidsMachine(job: number, machine: number): boolean {
    return this.machineUntil[job * this.context.problem.machineCount + machine] > this.iteration
  }

  forbidsOrder(first: number, second: number): boolean {
    return this.pairUntil[slotOf(first, second)] > this.iteration
  }

  /** To be called before the move is made. */
  record(graph: Graph, { job, machine, place }: Choice): void {
    const { dice, parameters, problem } = this.context
    const until = ++this.iteration + parameters.tenure + dice.below(parameters.tenure + 1)
    const [line, old] = [graph.lines[machine], graph.place[job]]
    if (machine !== graph.machine[job])
      this.machineUntil[job * problem.machineCount + graph.machine[job]] = until
    else if (place > old)
      for (let at = old + 1; at <= place; at++) this.pairUntil[slotOf(job, line[at])] = until
    else for (let at = place; at < old; at++) this.pairUntil[slotOf(line[at], job)] = until
  }
}

function slotOf(first: number, second: number): number {
  return (Math.imul(first, 40503) + second) & (PAIR_SLOTS - 1)
}
