import { checking, requireSame } from '../../timing/checking'
import { planOf, type Sequence } from '../../timing/plan'
import { SLICE_STEPS, type SearchContext, type Slices } from '../base/context'
import { firstPlan } from '../base/first-plan'
import { ruleNear, USUAL_RULE } from '../base/priority-rule'
import { TabuList } from './tabu-list'
import { Graph } from './graph'
import { Neighbourhood } from './neighbourhood'

/** A plan with what recombination needs to know of it. */
interface Member extends Sequence {
  /** By job: its start, and its place on its machine. */
  start: Float64Array
  place: Int32Array
  lastEnd: number
}

/** New plans are made for this part of the budget at most. The rest goes to recombining them. */
const FOUNDING_SHARE = 0.25
/** The founders' rules lie up to this factor from the usual one. */
const FOUNDER_SPREAD = 10
/** Two plans are twins if they differ in fewer than this part of their jobs. Only the better is kept. */
const TWIN_DISTANCE = 0.1

/** A memetic search: tabu search improves plans that lie between two of the best so far. */
export function* evolve(context: SearchContext): Slices {
  const { parameters, best, dice } = context
  const tabu = new TabuSearch(context)
  const population = [yield* tabu.improve(best.sequence)]
  while (population.length < parameters.population && context.used < FOUNDING_SHARE)
    population.push(yield* tabu.improve(firstPlan(context, ruleNear(USUAL_RULE, FOUNDER_SPREAD, dice))))

  for (let stale = 0; stale < parameters.patience * parameters.population;) {
    const { version } = best
    const first = dice.below(population.length)
    const second = (first + 1 + dice.below(population.length - 1)) % population.length
    // A better plan that came from outside joins the population.
    const isOutdone = population.every(({ lastEnd }) => lastEnd > best.end)
    const child = isOutdone ? best.sequence : recombine(context, population[first], population[second])
    admit(context, population, yield* tabu.improve(child))
    stale = best.version === version ? stale + 1 : 0
  }
}

/**
 * Each job takes the option of either parent, and they run in the order of a weighted mean of the parents'
 * starts. That keeps whatever order the parents agree on, and so every link.
 */
function recombine({ dice }: SearchContext, a: Member, b: Member): Sequence {
  const weight = 0.3 + 0.4 * dice.fraction()
  const time = a.start.map((start, job) => weight * start + (1 - weight) * b.start[job])
  const option = a.option.map((own, job) => (dice.fraction() < weight ? own : b.option[job]))
  return { jobs: sortedBy(a.jobs, time), option }
}

/** Jobs of one time keep their order. */
function sortedBy(jobs: Int32Array, time: Float64Array): Int32Array {
  return jobs.toSorted((x, y) => time[x] - time[y])
}

/** The child replaces its twin if it has one, and otherwise the worst member, unless it is worse. */
function admit({ problem, parameters }: SearchContext, population: Member[], child: Member): void {
  const twin = population.find((member) => distance(member, child) < TWIN_DISTANCE * problem.jobCount)
  if (!twin && population.length < parameters.population) return void population.push(child)
  const rival =
    twin ?? population.reduce((worst, member) => (member.lastEnd > worst.lastEnd ? member : worst))
  if (child.lastEnd <= rival.lastEnd) population[population.indexOf(rival)] = child
}

/** How many jobs have another option. Those with the same count half if they have another place. */
function distance(a: Member, b: Member): number {
  return a.option.reduce(
    (sum, own, job) => sum + (b.option[job] !== own ? 1 : b.place[job] !== a.place[job] ? 0.5 : 0),
    0,
  )
}

/** Tabu search on the critical path. */
class TabuSearch {
  private readonly graph: Graph
  private readonly tabu: TabuList
  private readonly neighbourhood: Neighbourhood

  constructor(private readonly context: SearchContext) {
    this.graph = new Graph(context.problem)
    this.tabu = new TabuList(context)
    this.neighbourhood = new Neighbourhood(context, this.graph, this.tabu)
  }

  /** Searches from this sequence until it has long found nothing better, and gives the best that it found. */
  *improve(sequence: Sequence): Slices<Member> {
    const { context, graph } = this
    const { problem, parameters, traits } = context
    const patience =
      (traits.hasHolds ? parameters.heldTabuPatience : parameters.tabuPatience) * problem.jobCount
    // A job may have had its person or tool before one that is ahead of it in the sequence.
    graph.load(
      traits.hasHolds
        ? { ...sequence, jobs: sortedBy(sequence.jobs, planOf(problem, sequence).start) }
        : sequence,
    )
    const run = { best: this.snapshot(), stale: 0 }
    while (run.stale < patience) {
      this.runSlice(run, patience)
      const { jobs, option, lastEnd } = run.best
      if (lastEnd < context.best.end) context.best.offer({ jobs, option })
      yield
    }
    return run.best
  }

  private runSlice(run: { best: Member; stale: number }, patience: number): void {
    const { context, graph } = this
    for (const end = context.steps + SLICE_STEPS; context.steps < end && run.stale < patience; run.stale++) {
      context.steps += 1 + (context.problem.jobCount >> 1)
      const choice = this.neighbourhood.choose(run.best.lastEnd)
      if (!choice) {
        this.tabu.wait()
        continue
      }
      this.tabu.record(graph, choice)
      graph.move(choice.job, choice.option, choice.place, choice.heldPlace)
      if (checking.isOn) this.check()
      if (graph.lastEnd < run.best.lastEnd) Object.assign(run, { best: this.snapshot(), stale: 0 })
    }
  }

  /** A job of no minutes holds nothing, so the whole evaluation may find a person or tool free sooner than a lane has it. */
  private check(): void {
    const { graph } = this
    const { problem, traits } = this.context
    const member = this.snapshot()
    planOf(problem, member).end.forEach((end, job) =>
      requireSame(
        'The end of a job in the graph',
        traits.hasHolds ? Math.min(end, graph.end[job]) : graph.end[job],
        end,
      ),
    )
    requireSame(
      'The longest path',
      Math.max(...member.start.map((start, job) => start + graph.tail[job])),
      graph.lastEnd,
    )
  }

  private snapshot(): Member {
    const { graph } = this
    const { order, option, place, lastEnd } = graph
    return {
      jobs: order.slice(),
      option: option.slice(),
      place: place.slice(),
      start: graph.starts(),
      lastEnd,
    }
  }
}
