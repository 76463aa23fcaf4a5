import { describe, expect, test } from 'vitest'
import { gridFor, learnPaperRule, paperShares } from '../../../../core/allocation/model/paper-rule'
import { solveBracket } from '../../../../core/learn/solve'
import { InputError } from '../../../../core/problem/input-error'
import { objectiveValue, parseObjective } from '../../../../core/problem/objective'
import { awkwardInstance, instanceOf, loadsOf, seeds } from '../../../support/instances'

const OBJECTIVES = ['makespan', 'norm:1', 'norm:2', 'maxmin', 'nash', 'mean:1', 'mean:-2']

describe.each(OBJECTIVES)('%s', (name) => {
  const objective = parseObjective(name)
  const { maximise } = objective

  test.each([0.5, 0.1, 0.01])(
    'Theorem 4.1: weights on the grid come within 1 ± %s of the optimum',
    (epsilon) => {
      for (const seed of seeds(40)) {
        const instance = awkwardInstance(seed, seed % 2 ? 3 : 18)
        const learned = learnPaperRule(instance, objective, epsilon)
        const rule = JSON.parse(JSON.stringify(learned.rule))
        const loads = loadsOf(instance, (t) => paperShares(rule, instance, t, maximise))
        expect([...learned.loads]).toEqual(loads)

        const { lower, upper } = solveBracket(instance, objective)
        const value = objectiveValue(objective, loads)
        expect(value).toBeLessThanOrEqual((1 + epsilon) * upper)
        expect(value).toBeGreaterThanOrEqual((1 - epsilon) * lower)

        const { q, s } = gridFor(loads.length, rule.epsilon, maximise ? 1 / rule.balancing.floor : 0)
        for (const [i, weight] of rule.alpha.entries()) {
          const steps = weight * rule.balancing.targets[i] * s
          expect(Math.abs(steps - Math.round(steps))).toBeLessThanOrEqual(1e-14 * steps)
          expect(steps).toBeLessThanOrEqual(q * s * (1 + 1e-14))
        }
      }
    },
  )

  test.each([null, 0.2])('with ε = %s, any later job gets shares that add up to 1', (epsilon) => {
    const later = instanceOf(4, [
      [{ 0: 0 }, { 1: 0 }],
      [{ 0: 1e-9 }, { 1: 1e9, 2: 1 }],
      [{ 2: 5 }],
      [{ 3: 2 }, { 0: 2 }],
    ])
    for (const history of [[], [[{ 0: 0 }]], [[{ 0: 1 }, { 1: 500 }]]]) {
      const { rule } = learnPaperRule(instanceOf(3, history), objective, epsilon)
      const withNewMachine = { ...rule, alpha: [...rule.alpha, 1] }
      for (const t of seeds(4)) {
        const shares = paperShares(withNewMachine, later, t, maximise)
        expect(Math.min(...shares)).toBeGreaterThanOrEqual(0)
        expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(1, 12)
      }
    }
  })
})

test('balancing changes the choice, and never the loads that are counted', () => {
  const instance = instanceOf(2, [
    [{ 0: 10, 1: 0.01 }, { 1: 1000 }],
    [{ 0: 1 }, { 0: 1.01 }],
  ])
  const { rule, loads } = learnPaperRule(instance, parseObjective('makespan'), 0.2)
  expect(paperShares(rule, instance, 0, false)).toEqual([1, 0])
  expect([...loads]).toEqual([expect.closeTo(11.005, 12), 0.01])
})

test.each([0, -0.1, 1, NaN, 1e-9])('ε = %s is refused', (epsilon) => {
  expect(() => learnPaperRule(instanceOf(1, []), parseObjective('makespan'), epsilon)).toThrow(InputError)
})

test('an ε that doubles cannot reach is refused, and a larger one works', () => {
  const [stiff, makespan] = [awkwardInstance(144, 18), parseObjective('makespan')]
  expect(() => learnPaperRule(stiff, makespan, 1e-4)).toThrow('Give a larger ε')
  const { loads, lower } = learnPaperRule(stiff, makespan, 0.1)
  expect(Math.max(...loads)).toBeLessThanOrEqual(1.1 * lower)
})
