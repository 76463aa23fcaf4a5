import { NONE, type Lines } from '../../problem/problem'
import type { Context, Slices } from '../base/context'
import { linesOf } from '../base/sequence'
import { dispatch } from '../dispatch/dispatch'
import { ruleNear, USUAL_RULE } from '../dispatch/rule'
import { TabuSearch, type Member } from './tabu-search'

/** New plans are made for this part of the budget at most. The rest goes to recombining them. */
const FOUNDING_SHARE = 0.25
/** The founders' rules lie up to this factor from the usual one. */
const FOUNDER_SPREAD = 10
/** Two plans are twins if they differ in fewer than this part of their jobs. Only the better is kept. */
const TWIN_DISTANCE = 0.1

/** A memetic search: tabu search improves plans that lie between two of the best so far. */
export function* evolve(context: Context): Slices {
  const { parameters, best, dice } = context
  const tabu = new TabuSearch(context)
  const population = [yield* tabu.improve(best.lines)]
  while (population.length < parameters.population && context.used < FOUNDING_SHARE)
    population.push(yield* tabu.improve(dispatch(context, ruleNear(USUAL_RULE, FOUNDER_SPREAD, dice))))

  for (let stale = 0; stale < parameters.patience * parameters.population;) {
    const { version } = best
    const first = dice.below(population.length)
    const second = (first + 1 + dice.below(population.length - 1)) % population.length
    // A better plan that came from outside joins the population.
    const isOutdone = population.every(({ lastEnd }) => lastEnd > best.end)
    const child = isOutdone ? best.lines : recombine(context, population[first], population[second])
    admit(context, population, yield* tabu.improve(child))
    stale = best.version === version ? stale + 1 : 0
  }
}

/**
 * Each job takes the machine of either parent, and they run in the order of a weighted mean of the parents'
 * starts. That keeps whatever order the parents agree on, and so the steps of every order.
 */
function recombine({ problem, dice }: Context, a: Member, b: Member): Lines {
  const { previousStep, nextStep, jobCount } = problem
  const weight = 0.3 + 0.4 * dice.fraction()
  const time = a.start.map((start, job) => weight * start + (1 - weight) * b.start[job])
  const machine = a.machine.map((own, job) => (dice.fraction() < weight ? own : b.machine[job]))
  const jobs: number[] = []
  for (let first = 0; first < jobCount; first++)
    if (previousStep[first] === NONE) for (let job = first; job !== NONE; job = nextStep[job]) jobs.push(job)
  return linesOf(problem, { jobs: new Int32Array(jobs.sort((x, y) => time[x] - time[y])), machine })
}

/** The child replaces its twin if it has one, and otherwise the worst member, unless it is worse. */
function admit({ problem, parameters }: Context, population: Member[], child: Member): void {
  const twin = population.find((member) => distance(member, child) < TWIN_DISTANCE * problem.jobCount)
  if (!twin && population.length < parameters.population) return void population.push(child)
  const rival =
    twin ?? population.reduce((worst, member) => (member.lastEnd > worst.lastEnd ? member : worst))
  if (child.lastEnd <= rival.lastEnd) population[population.indexOf(rival)] = child
}

/** How many jobs have another machine. Those on the same machine count half if they have another place. */
function distance(a: Member, b: Member): number {
  let differing = 0
  a.lines.forEach((line, i) =>
    line.forEach((job, at) => (differing += b.machine[job] !== i ? 1 : b.lines[i][at] !== job ? 0.5 : 0)),
  )
  return differing
}
