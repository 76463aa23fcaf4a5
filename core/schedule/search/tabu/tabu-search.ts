import type { Lines } from '../../problem/problem'
import { SLICE_STEPS, type Context, type Slices } from '../base/context'
import { Graph } from './graph'
import { Neighbourhood } from './neighbourhood'
import { TabuList } from './tabu-list'

/** A plan with what recombination needs to know of it. */
export interface Member {
  lines: Lines
  machine: Int32Array
  start: Float64Array
  lastEnd: number
}

/** Tabu search on the critical path, for makespan with steps but without shifts or changeovers. */
export class TabuSearch {
  private readonly graph: Graph
  private readonly tabu: TabuList
  private readonly neighbourhood: Neighbourhood

  constructor(private readonly context: Context) {
    this.graph = new Graph(context.problem)
    this.tabu = new TabuList(context)
    this.neighbourhood = new Neighbourhood(context, this.graph, this.tabu)
  }

  /** Searches from these lines until it has long found nothing better, and gives the best that it found. */
  *improve(lines: Lines): Slices<Member> {
    const { context, graph } = this
    const patience = context.parameters.tabuPatience * context.problem.jobCount
    graph.load(lines)
    const run = { best: this.snapshot(), stale: 0 }
    while (run.stale < patience) {
      this.runSlice(run, patience)
      if (run.best.lastEnd < context.best.end) context.best.offer(run.best.lines)
      yield
    }
    return run.best
  }

  private runSlice(run: { best: Member; stale: number }, patience: number): void {
    const { context, graph } = this
    for (const end = context.steps + SLICE_STEPS; context.steps < end && run.stale < patience; run.stale++) {
      context.steps += 1 + (context.problem.jobCount >> 1)
      const choice = this.neighbourhood.choose(run.best.lastEnd)
      if (!choice) continue
      this.tabu.record(graph, choice)
      graph.move(choice.job, choice.machine, choice.place)
      if (graph.lastEnd < run.best.lastEnd) Object.assign(run, { best: this.snapshot(), stale: 0 })
    }
  }

  private snapshot(): Member {
    const { lines, machine, start, lastEnd } = this.graph
    return {
      lines: lines.map((line) => line.slice()),
      machine: machine.slice(),
      start: start.slice(),
      lastEnd,
    }
  }
}
