import { describe, expect, it } from 'vitest'
import { CLOCK_OBJECTIVES } from '../../../core/problem/clock-objective'
import { lowerBound } from '../../../core/schedule/bound/bound'
import { figuresOf } from '../../../core/schedule/cost/figures'
import { bestSequence, Search } from '../../../core/schedule/search/search'
import { openPart } from '../../../core/schedule/timing/part'
import { linesOf, planOf } from '../../../core/schedule/timing/plan'
import { requireRunnable } from '../../../core/schedule/timing/runnable'
import { featuresOf, ORIGIN, problemOf, randomFeatures, randomShop } from '../../support/clock-shops'
import { PlanChecker, rowsOf } from '../../support/plan-checker'
import { jobOn } from '../../support/shops'

const MIXES = Array.from({ length: 64 }, (_, mix) => mix)
const ALWAYS_OPEN = { zone: 'UTC', shifts: [], changeovers: [] }

describe.each(CLOCK_OBJECTIVES)('the search for %s', (objective) => {
  it('reaches the optimum of tiny shops with every mix of features, and the bound never passes it', () => {
    for (const mix of MIXES) {
      const shop = randomShop(mix, 6, 1 + (mix % 3), featuresOf(mix))
      const [problem, checker] = [problemOf(shop, objective), new PlanChecker(shop)]
      const optimum = checker.optimum()[objective]
      // The search has until it ends by itself. Stopping it at the optimum only saves time.
      const lines = bestSequence(problem, ({ value }) => Number(value <= optimum + 1e-6))
      const found = checker.check(rowsOf(problem, planOf(problem, lines)))
      expect(found[objective], `mix ${mix}`).toBeCloseTo(optimum, 4)
      expect(lowerBound(problem), `mix ${mix}`).toBeLessThanOrEqual(optimum + 1e-6)
    }
  })

  it('reaches the optimum of tiny shops with people, tools, waits and assemblies, and the bound never passes it', () => {
    for (const seed of MIXES) {
      const shop = randomShop(seed, 5, 2 + (seed % 2), {
        ...randomFeatures(seed),
        crews: false,
        transfers: false,
      })
      const [problem, checker] = [problemOf(shop, objective), new PlanChecker(shop)]
      const optimum = checker.optimum()[objective]
      const best = bestSequence(problem, ({ value }) => Number(value <= optimum + 1e-6))
      expect(checker.check(rowsOf(problem, planOf(problem, best)))[objective], `seed ${seed}`).toBeCloseTo(
        optimum,
        4,
      )
      expect(lowerBound(problem), `seed ${seed}`).toBeLessThanOrEqual(optimum + 1e-6)
    }
  })

  it('gives plans that can be run, and that are never worse than the lines it starts from', () => {
    for (const mix of MIXES) {
      const shop = randomShop(100 + mix, 40, 2 + (mix % 5), featuresOf(mix))
      const [problem, checker] = [problemOf(shop, objective), new PlanChecker(shop)]
      const start = bestSequence(problem, 40_000)
      const [before, after] = [start, bestSequence(problem, 15_000, { start, seed: 1 })].map(
        (lines) => checker.check(rowsOf(problem, planOf(problem, lines)))[objective],
      )
      expect(after, `mix ${mix}`).toBeLessThanOrEqual(before + 1e-6)
      expect(lowerBound(problem), `mix ${mix}`).toBeLessThanOrEqual(after + 1e-6)
    }
  })

  it('leaves started and pinned jobs where they are', () => {
    for (const mix of MIXES.filter((mix) => mix % 5 < 2)) {
      const shop = randomShop(
        200 + mix,
        30,
        3,
        mix % 5 === 0 ? featuresOf(mix) : { ...randomFeatures(mix), crews: false },
      )
      const problem = problemOf(shop, objective)
      const before = planOf(problem, new Search(problem).best)
      const now = before.start.toSorted()[8]
      const stays = (job: number) => before.start[job] < now || job === 17
      const part = openPart(problem, before, now, stays)
      const after = planOf(problem, part.join(bestSequence(part.problem, 50_000, { start: part.sequence })))
      new PlanChecker(shop).check(rowsOf(problem, after))
      for (const job of [...shop.jobs.keys()].filter(stays))
        expect([after.machine[job], after.start[job]]).toEqual([before.machine[job], before.start[job]])
    }
  })

  it.each([false, true])('fits the work into the few shifts that are left (steps: %s)', (hasSteps) => {
    // The two shifts hold the work only as 30 + 30 and 20 + 20 + 20. Machine C is the fastest, and never open.
    const jobs = [30, 20, 30, 20, 20].map((minutes, j) => ({
      ...jobOn({ A: minutes, B: minutes, C: 1 }, `J${j}`),
      order: hasSteps && j % 2 === 1 ? 'O' : undefined,
      priority: j === 0 ? 0 : 1,
    }))
    const shifts = [
      { days: '2026-01-05', hours: { from: 480, to: 540 } },
      { machine: 'C', days: '2026-01-05', hours: null },
    ]
    const problem = problemOf({ jobs, machines: [], shop: { ...ALWAYS_OPEN, shifts } }, objective)
    expect(Math.max(...planOf(problem, bestSequence(problem, 100_000)).end)).toBe(540)
  })

  it('ends by itself when the work fits into no shift, and the plan is then refused', () => {
    const shifts = [{ days: '2026-01-05', hours: { from: 480, to: 540 } }]
    const jobs = [jobOn({ A: 50 }, 'J1'), jobOn({ A: 50 }, 'J2')]
    const problem = problemOf({ jobs, machines: [], shop: { ...ALWAYS_OPEN, shifts } }, objective)
    const plan = planOf(problem, bestSequence(problem, Infinity))
    expect(() => requireRunnable(problem, plan)).toThrow(/too little shift time is left on A/)
  })

  it('plans no jobs', () => {
    const problem = problemOf({ ...randomShop(0, 1, 2, {}), jobs: [] }, objective)
    expect(linesOf(problem, bestSequence(problem, 1000))).toEqual([[], []])
  })
})

describe('the search', () => {
  it('repeats itself for a seed and a number of steps', () => {
    const problem = problemOf(randomShop(1, 60, 4, featuresOf(63)), 'flow')
    const [first, again, other] = [1, 1, 2].map((seed) => bestSequence(problem, 200_000, { seed }))
    expect(again).toEqual(first)
    expect(other).not.toEqual(first)
  })

  it('breaks ties in tardiness by lead time', () => {
    const shop = randomShop(3, 7, 2, { changeovers: true })
    for (const job of shop.jobs) job.due = ORIGIN + 86_400
    const problem = problemOf(shop, 'tardiness')
    const { tardiness, flow } = figuresOf(problem, planOf(problem, bestSequence(problem, 300_000)))
    expect([tardiness, flow]).toEqual([0, new PlanChecker(shop).optimum().flow])
  })

  it.each(CLOCK_OBJECTIVES)(
    'does no more than a slice of work once its host says to stop (%s)',
    (objective) => {
      const search = new Search(problemOf(randomShop(2, 300, 8, { steps: true }), objective))
      for (let slice = 0; slice < 3; slice++) search.advance(0.5)
      const { steps } = search
      expect(search.advance(1)).toBe(false)
      expect(search.steps - steps).toBeLessThan(100_000)
    },
  )

  it('stops as soon as a plan meets the bound', () => {
    const jobs = Array.from({ length: 300 }, (_, j) => jobOn({ A: 1 + (j % 7), B: 1 + (j % 7) }, `J${j}`))
    const search = new Search(problemOf({ jobs, machines: [], shop: ALWAYS_OPEN }, 'makespan'))
    while (search.advance(search.steps / 1e9));
    expect(search.isOptimal).toBe(true)
    expect(search.steps).toBeLessThan(1e6)
  })
})
