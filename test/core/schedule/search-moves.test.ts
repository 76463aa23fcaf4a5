// The search judges its best plan by the whole evaluation, so a move that is priced wrongly would only make it
// weaker, unnoticed. These tests compare each short cut with timing everything afresh.
import { describe, expect, it } from 'vitest'
import { CLOCK_OBJECTIVES } from '../../../core/problem/clock-objective'
import { lowerBound } from '../../../core/schedule/bound/bound'
import { figuresOf } from '../../../core/schedule/cost/figures'
import { optionOn, type Problem } from '../../../core/schedule/model/problem'
import { contextOf } from '../../../core/schedule/search/base/context'
import { Costs, TIE_WEIGHT } from '../../../core/schedule/search/base/costs'
import { firstPlan } from '../../../core/schedule/search/base/first-plan'
import { makeExchange, riseOf, Splice } from '../../../core/schedule/search/lines/exchange'
import { Exchanger } from '../../../core/schedule/search/lines/exchanger'
import { Line, minutesTable } from '../../../core/schedule/search/lines/line'
import { bestSequence } from '../../../core/schedule/search/search'
import { BoundedTrial } from '../../../core/schedule/search/sequence/bounded-trial'
import { Relocation } from '../../../core/schedule/search/sequence/relocation'
import { Relocator } from '../../../core/schedule/search/sequence/relocator'
import { isReversible } from '../../../core/schedule/search/sequence/shuttle-walk'
import { TimedSequence } from '../../../core/schedule/search/sequence/timed-sequence'
import { fitsGraph } from '../../../core/schedule/search/tabu/graph'
import { checking, withChecking } from '../../../core/schedule/timing/checking'
import { linesOf, planOf, type Sequence } from '../../../core/schedule/timing/plan'
import { featuresOf, problemOf, randomFeatures, randomShop, type ClockShop } from '../../support/clock-shops'
import { PlanChecker, rowsOf } from '../../support/plan-checker'

const MOVES = 60
const mixes = (keep: (features: ReturnType<typeof featuresOf>) => unknown) =>
  Array.from({ length: 64 }, (_, mix) => mix).filter((mix) => keep(featuresOf(mix)))

function costOf(problem: Problem, sequence: Sequence): number {
  const { flow, tardiness } = figuresOf(problem, planOf(problem, sequence))
  return problem.objective === 'flow' ? flow : tardiness + TIE_WEIGHT * flow
}

describe.each(['flow', 'tardiness'] as const)('a move for %s', (objective) => {
  const contextFor = (mix: number) =>
    contextOf(problemOf(randomShop(mix, 24, 3, featuresOf(mix)), objective), mix)

  it('of blocks in lines has its true price, and without shifts a bound that is no higher', () => {
    for (const mix of mixes(({ steps }) => !steps)) {
      const context = contextFor(mix)
      const costs = new Costs(context.problem)
      const lines = linesOf(context.problem, firstPlan(context)).map((jobs, machine) => {
        const line = Object.assign(new Line(context, costs, machine, 24, minutesTable(context.problem)), {
          length: jobs.length,
        })
        line.jobs.set(jobs)
        line.retime(0)
        return line
      })
      const [machineOf, placeOf] = [new Int32Array(24), new Int32Array(24)]
      const [proposer, splice] = [
        new Exchanger(context, lines, machineOf, placeOf),
        new Splice(context, costs),
      ]
      const current = () => lines.map(({ jobs, length }) => [...jobs.subarray(0, length)])
      const sequence = () => ({
        jobs: Int32Array.from(current().flat()),
        option: machineOf.map((_, job) =>
          optionOn(
            context.problem,
            job,
            current().findIndex((line) => line.includes(job)),
          ),
        ),
      })
      for (let move = 0; move < MOVES; move++) {
        current().forEach((jobs, i) => jobs.forEach((job, at) => ([machineOf[job], placeOf[job]] = [i, at])))
        if (!proposer.draw()) continue
        const before = costOf(context.problem, sequence())
        const [bound, exact] = [false, true].map((isExact) =>
          riseOf(proposer, Object.assign(splice, { isExact })),
        )
        makeExchange(proposer, new Int32Array(24))
        expect(exact, `mix ${mix}`).toBeCloseTo(costOf(context.problem, sequence()) - before, 1)
        if (!context.traits.hasShifts) expect(bound, `mix ${mix}`).toBeLessThanOrEqual(exact + 1e-6)
      }
    }
  })

  it('of linked jobs has its true price, and without shifts is never refused by a bound above that', () => {
    let made = 0
    for (const mix of mixes(({ steps }) => steps).flatMap((mix) => [mix, mix + 64])) {
      const features = { ...featuresOf(mix), ...(mix >= 64 && { assemblies: true, material: true }) }
      const shop = randomShop(mix, 24, 3, features)
      if (mix >= 64) shop.jobs.forEach((job, j) => (job.wait = j % 3 === 0 ? 40 : undefined))
      const context = contextOf(problemOf(shop, objective), mix)
      if (context.traits.hasOverlaps) continue
      const timed = new TimedSequence(context, new Costs(context.problem))
      const move = new Relocation(timed)
      const [relocator, trial] = [new Relocator(context, timed, move), new BoundedTrial(context, timed, 0)]
      timed.set(firstPlan(context))
      trial.load()
      for (let tried = 0; tried < MOVES; tried++) {
        if (!relocator.draw()) continue
        const rise = trial.riseOf(move, Infinity)
        if (rise === Infinity) continue
        if (!context.traits.hasShifts) expect(trial.riseOf(move, rise + 1e-6), `mix ${mix}`).toBe(rise)
        const before = costOf(context.problem, timed)
        trial.make(move)
        expect(rise, `mix ${mix}`).toBeCloseTo(costOf(context.problem, timed) - before, 1)
        expect(timed.timer.end.join()).toBe(planOf(context.problem, timed).end.join())
        made++
      }
    }
    expect(made).toBeGreaterThan(500)
  })
})

/** Searches with every move checked against the whole evaluation, and then has the tests' own checker judge the plan. */
function searchChecked(shop: ClockShop, objective: (typeof CLOCK_OBJECTIVES)[number], label: string) {
  const problem = problemOf(shop, objective)
  try {
    const plan = planOf(
      problem,
      withChecking(() => bestSequence(problem, 60_000, { parameters: { mostRules: 2 } })),
    )
    const value = new PlanChecker(shop).check(rowsOf(problem, plan))[objective]
    expect(figuresOf(problem, plan)[objective]).toBeCloseTo(value, 1)
    expect(lowerBound(problem)).toBeLessThanOrEqual(value + 0.1)
  } catch (error) {
    throw new Error(`${label}: ${error}`, { cause: error })
  }
}

const SEEDS = [...Array(import.meta.env.MODE === 'long' ? 1000 : 90).keys()]

it.each(CLOCK_OBJECTIVES)(
  'every move for %s agrees with the whole evaluation, with any mix of rules',
  (objective) => {
    const { checks } = checking
    for (const seed of SEEDS)
      searchChecked(randomShop(seed, 24, 2 + (seed % 4), randomFeatures(seed)), objective, `seed ${seed}`)
    expect(checking.checks - checks).toBeGreaterThan(1000 * SEEDS.length)
  },
)

it('packs no plan shorter than the whole evaluation makes it, with crews of several', () => {
  for (const seed of SEEDS) {
    const shop = randomShop(seed, 30, 4, {
      ...featuresOf(seed & 0b110011),
      assemblies: seed % 3 > 0,
      material: seed % 2 > 0,
    })
    shop.shop.resources = [{ name: 'Crew', count: 2.5 }]
    shop.jobs.forEach((job, j) =>
      Object.assign(job, {
        needs: ['Crew', '2 Crew', '0.5 Crew; Jig|Gauge', ''][j % 4],
        wait: (j + seed) % 5 === 0 ? 50 : undefined,
      }),
    )
    expect(isReversible(contextOf(problemOf(shop, 'makespan'), 0))).toBe(true)
    searchChecked(shop, 'makespan', `seed ${seed}`)
  }
})

it('keeps the times of tabu search true from move to move, with links, waits and a person for each job', () => {
  for (const seed of SEEDS) {
    const shop = randomShop(seed, 30, 4, {
      ...featuresOf(seed & 0b110010),
      steps: true,
      assemblies: seed % 3 > 0,
    })
    shop.jobs.forEach((job, j) => {
      if (seed % 4 === 0 && j % 3 === 0) job.wait = 50
      if (seed % 5 < 3 && j % 7 > 0) job.needs = `P${j % 3}|P${(j + 1) % 4}`
    })
    expect(fitsGraph(contextOf(problemOf(shop, 'makespan'), 0))).toBe(true)
    searchChecked(shop, 'makespan', `seed ${seed}`)
  }
})
