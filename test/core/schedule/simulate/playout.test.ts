import { expect, test } from 'vitest'
import { CLOCK_OBJECTIVES } from '../../../../core/problem/clock-objective'
import { UNMEASURED } from '../../../../core/problem/variation'
import { NONE } from '../../../../core/schedule/model/problem'
import { Futures } from '../../../../core/schedule/simulate/futures'
import { nextLists } from '../../../../core/schedule/simulate/next-jobs'
import { Playout } from '../../../../core/schedule/simulate/playout'
import { linesOf, planFrom, planOf } from '../../../../core/schedule/timing/plan'
import { mean } from '../../../../core/statistics/mean'
import { problemOf, randomFeatures, randomShop } from '../../../support/clock-shops'
import { PlanChecker, rowsOf } from '../../../support/plan-checker'
import { sceneFor } from '../../../support/scenes'

const SEEDS = [...Array(import.meta.env.MODE === 'long' ? 1000 : 60).keys()]
const shopOf = (seed: number) => {
  const given = randomShop(seed, 20, 3, randomFeatures(seed))
  return { given, problem: problemOf(given, CLOCK_OBJECTIVES[seed % 3]) }
}

test.each(SEEDS)('a playout on mean times is a plan that can be run, by rule or by list (%i)', (seed) => {
  const { given, problem } = shopOf(seed)
  const playout = new Playout(new Futures(sceneFor(problem, 0.3)))
  playout.futures.drawMean()
  for (const followsLists of [false, true]) {
    playout.play({ followsLists, first: new Int32Array(problem.machineCount).fill(NONE) })
    const jobs = playout.started.slice(0, playout.startedCount)
    const plan = planFrom(playout.timer, { jobs, option: playout.optionOf })
    expect(() => new PlanChecker(given).check(rowsOf(problem, plan))).not.toThrow()
  }
})

test.each(SEEDS.slice(0, SEEDS.length / 2))(
  'new lists can be run, and keep the firm jobs in front (%i)',
  (seed) => {
    const { given, problem } = shopOf(seed)
    const scene = sceneFor(problem, 0.3)
    const firm = Array.from(scene.sequence.jobs.subarray(0, seed % 5))
    for (const job of firm) scene.isFirm[job] = 1
    const before = linesOf(problem, scene.sequence)
    const shown = Int32Array.from(before, ([job = NONE]) => job)
    const sequence = nextLists(scene, shown, () => true, 30_000)
    expect(() => new PlanChecker(given).check(rowsOf(problem, planOf(problem, sequence)))).not.toThrow()
    linesOf(problem, sequence).forEach((line, machine) => {
      const own = before[machine].filter((job) => firm.includes(job))
      if (machine !== problem.outside) expect(line.slice(0, own.length)).toEqual(own)
    })
  },
)

function oneJob(minutes: number) {
  const jobs = [{ id: 'J', options: [{ amounts: [{ machine: 'A', load: minutes }] }] }]
  return problemOf({ jobs, machines: [], shop: { zone: 'UTC', shifts: [], changeovers: [] } }, 'flow')
}

function drawn(futures: Futures, figure: () => number) {
  return Array.from({ length: 4000 }, (_, future) => (futures.draw(future, 0, true), figure()))
}

test('drawn run times have the mean and the spread that were given', () => {
  const futures = new Futures(sceneFor(oneJob(100), 0.5))
  const logs = drawn(futures, () => Math.log(futures.luck[0]))
  expect(mean(logs.map(Math.exp))).toBeCloseTo(1, 1)
  expect(Math.sqrt(mean(logs.map((log) => log ** 2)) - mean(logs) ** 2)).toBeCloseTo(0.5, 1)
})

// The expected rests are those of a lognormal with a mean of 100 and a spread of 0.3, by numerical integration.
test.each([
  [0, 100],
  [100, 27.1],
  [200, 21.5],
])('a job that has run for %i of its 100 minutes has about %d left', (worked, rest) => {
  const futures = new Futures(sceneFor(oneJob(100), 0.3, { worked: Float64Array.of(worked) }))
  const rests = drawn(futures, () => futures.luck[0] * futures.problem.optionMinutes[0])
  expect(Math.abs(mean(rests) / rest - 1)).toBeLessThan(0.2)
  expect(Math.min(...rests)).toBeGreaterThanOrEqual(0)
})

test('stops and waits come as often as they did', () => {
  const variation = { ...UNMEASURED, stops: { rate: 1 / 1000, minutes: [60] }, waits: [0, 0, 0, 400] }
  const futures = new Futures(sceneFor(oneJob(100), 0, { variation }))
  expect(mean(drawn(futures, () => futures.stopped[0])) / 6).toBeCloseTo(1, 0.7)
  expect(mean(drawn(futures, () => futures.held[0])) / 100).toBeCloseTo(1, 0.7)
})
