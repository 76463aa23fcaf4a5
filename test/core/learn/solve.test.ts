import { describe, expect, test } from 'vitest'
import { sharesOf } from '../../../core/learn/share-rule'
import { solveBracket, solveWeights } from '../../../core/learn/solve'
import { jobCount } from '../../../core/problem/packed'
import { objectiveValue, parseObjective } from '../../../core/problem/objective'
import { exchangeOptimum } from '../../support/exchange'
import { highsOptimum } from '../../support/highs'
import { awkwardInstance, generatedShop, instanceOf, loadsOf, seeds } from '../../support/instances'

const SMOOTH = ['norm:1', 'norm:1.05', 'norm:2', 'norm:8', 'nash', 'mean:1', 'mean:0.5', 'mean:-2']
const ALL = ['makespan', 'maxmin', 'norm:500', 'mean:-500', ...SMOOTH]

function expectNarrow({ lower, upper }, gap = 0.001) {
  expect(lower).toBeLessThanOrEqual(upper)
  expect(upper).toBeLessThanOrEqual(lower * (1 + gap + 1e-12))
}

function expectAround(bracket, optimum, slack = 1e-7) {
  expectNarrow(bracket)
  expect(bracket.lower).toBeLessThanOrEqual(optimum * (1 + slack))
  expect(bracket.upper).toBeGreaterThanOrEqual(optimum * (1 - slack))
}

/** Solves, and checks by the plain share rule that α does what the solution says. */
function solved(instance, name, settings = {}) {
  const objective = parseObjective(name)
  const solution = solveWeights(instance, objective, settings)
  expect(solution.converged).toBe(true)
  expect(solution.alpha.every((weight) => weight > 0 && weight < Infinity)).toBe(true)
  const loads = loadsOf(instance, (t) => sharesOf(instance, t, solution.alpha, objective.maximise))
  // Where the optimum is zero, the rule leaves shares of exp(−100) on other options.
  const value = objectiveValue(
    objective,
    loads.map((load) => (solution.upper === 0 && load < 1e-30 ? 0 : load)),
  )
  expect(Math.abs(objectiveValue(objective, solution.loads) - value)).toBeLessThanOrEqual(1e-4 * value)
  expect(value).toBeGreaterThanOrEqual(solution.upper / 1.0011)
  expect(value).toBeLessThanOrEqual(solution.lower * 1.0011)
  return solution
}

describe.each(['makespan', 'maxmin'])('%s brackets what HiGHS finds', (name) => {
  const check = (instance) => expectAround(solved(instance, name), highsOptimum(instance, name === 'maxmin'))

  test('with several machines an option, ties, zeros and backlogs', () => {
    for (const seed of seeds(120)) check(awkwardInstance(seed, 3))
  })

  test.each([
    ['so many jobs that samples go first', { jobs: 1500, machines: 6, options: 3 }],
    ['too many machines to factor', { jobs: 500, machines: 200, options: 4 }],
    ['that many machines, all busy', { jobs: 1500, machines: 130, options: 4 }],
    ['far more machines than jobs', { jobs: 5, machines: 400, options: 400 }],
  ])('with %s', (_, shape) => check(generatedShop(shape)))
})

test.each(SMOOTH)('%s brackets what exchanging shares finds', (name) => {
  const small = seeds(60)
    .map((seed) => awkwardInstance(seed, 1))
    .filter((instance) => jobCount(instance) <= 25)
  expect(small.length).toBeGreaterThan(25)
  for (const instance of small)
    expectAround(solved(instance, name), exchangeOptimum(instance, parseObjective(name)), 2e-5)
})

test.each([
  // One job of 1 on the first machine or 2 on the second: loads x and 2(1 − x).
  ['makespan', 2 / 3],
  ['maxmin', 2 / 3],
  ['norm:1', 1],
  ['norm:2', Math.sqrt(4 / 5)],
  ['norm:500', (1 + 2 ** (-500 / 499)) ** (-499 / 500)],
  ['nash', Math.sqrt(1 / 2)],
  ['mean:1', 1],
  ['mean:0.5', 3 / 4],
  ['mean:-1', 2 / (1 + Math.SQRT1_2) ** 2],
])('%s of one job is as worked out on paper', (name, optimum) => {
  expectAround(solved(instanceOf(2, [[{ 0: 1 }, { 1: 2 }]]), name), optimum, 1e-12)
})

describe.each(ALL)('%s', (name) => {
  const objective = parseObjective(name)

  test('converges when amounts span eight powers of ten', () => {
    for (const seed of seeds(60)) expectNarrow(solved(awkwardInstance(seed, 8), name))
  })

  test('is bracketed, with finite weights, when amounts run from 1e-9 to 1e9', () => {
    for (const seed of seeds(60)) {
      const instance = awkwardInstance(seed, 18)
      const { alpha, loads, ...bracket } = solveWeights(instance, objective)
      expect([...alpha, ...loads].every(Number.isFinite)).toBe(true)
      expectNarrow(bracket)
      expectNarrow(solveBracket(instance, objective))
    }
  })

  test.each([1e-100, 1e-9, 1e9, 1e100])('scales with amounts of %s', (scale) => {
    const shop = generatedShop({ jobs: 30, machines: 4, options: 3 })
    const { lower } = solveBracket(shop, objective, { gap: 1e-6 })
    expectAround(solved({ ...shop, load: shop.load.map((load) => load * scale) }, name), lower * scale, 2e-6)
  })

  test.each([
    ['no jobs and no machines', 0, [], [], []],
    ['no jobs', 2, [], [], [0, 0]],
    ['backlogs alone', 2, [], [3, 4], [3, 4]],
    ['all amounts zero', 2, [[{ 0: 0 }, { 1: 0 }]], [], [0, 0]],
    ['one machine', 1, [[{ 0: 2 }], [{ 0: 3 }]], [1], [6]],
    ['one option a job', 2, [[{ 0: 1, 1: 2 }], [{ 1: 1e9 }], [{ 0: 0 }]], [], [1, 1e9 + 2]],
    ['a machine that can get nothing', 3, [[{ 0: 2 }, { 2: 2 }], [{ 1: 0 }]], [], [1, 0, 1]],
  ])('copes with %s', (_, machines, jobs, start, loads) => {
    expectAround(solved(instanceOf(machines, jobs, start), name), objectiveValue(objective, loads), 1e-12)
  })
})

test('jobs that can all be done for nothing have the optimum zero', () => {
  const instance = instanceOf(2, [
    [{ 0: 0 }, { 1: 5 }],
    [{ 0: 1e-9 }, { 1: 0 }],
  ])
  for (const name of ['makespan', 'norm:1', 'norm:2'])
    expect(solveWeights(instance, parseObjective(name))).toMatchObject({
      lower: 0,
      upper: 0,
      converged: true,
    })
})

test('a huge job that can be done for nothing leaves no trace on a tiny optimum', () => {
  expectAround(
    solved(
      instanceOf(2, [
        [{ 0: 0 }, { 1: 1e9 }],
        [{ 0: 2e-9 }, { 1: 2e-9 }],
      ]),
      'makespan',
    ),
    1e-9,
  )
})

test('the others still share fairly when one machine can get nothing', () => {
  const { loads } = solved(instanceOf(3, [[{ 0: 1 }, { 2: 3 }]]), 'maxmin')
  expect([...loads].map((load) => +load.toFixed(2))).toEqual([0.75, 0, 0.75])
})

test('a tiny amount makes a job stiff, and the rule still splits it', () => {
  const instance = instanceOf(3, [[{ 0: 3, 2: 1e-9 }, { 1: 1 }], [{ 0: 0.5 }, { 1: 0.5 }], [{ 2: 0.5 }]])
  expectAround(solved(instance, 'makespan'), 0.875)
})

test('a job too stiff for doubles is still bracketed, and the solution says that α falls short', () => {
  const instance = instanceOf(2, [
    [{ 0: 1e9 * Math.PI, 1: 1e-9 }, { 1: 1e9 }],
    [{ 0: 1e8 }, { 1: 1e8 }],
  ])
  const solution = solveWeights(instance, parseObjective('makespan'))
  expectAround(solution, 1e9 - 9e8 / (1 + Math.PI))
  expect(solution.converged).toBe(false)
})

test('a rare job that a sample misses still counts', () => {
  const common = seeds(3000).map((t) => [{ 0: 1 + t / 3000 }, { 1: 2 - t / 3000 }])
  const instance = instanceOf(3, [...common, [{ 0: 1e-3 }, { 2: 900 }]])
  expectAround(solved(instance, 'maxmin'), 900)
})

test('a narrower gap can be asked for, and progress stays between 0 and 1 and never goes back', () => {
  const fractions: number[] = []
  const instance = generatedShop({ jobs: 300, machines: 8, options: 4 })
  expectNarrow(solved(instance, 'makespan', { gap: 1e-6, onProgress: (part) => fractions.push(part) }), 1e-6)
  expect(fractions.length).toBeGreaterThan(3)
  expect([0, ...fractions, 1]).toEqual([0, ...fractions, 1].toSorted((a, b) => a - b))
})
