import { describe, expect, test } from 'vitest'
import { priceOf, smallestAmount } from '../../../../core/learn/share-rule'
import { balanceInstance, planBalancing } from '../../../../core/allocation/model/balance'
import { paperShares } from '../../../../core/allocation/model/paper-rule'
import { parseObjective } from '../../../../core/problem/objective'
import { jobCount } from '../../../../core/problem/packed'
import { highsOptimum } from '../../../support/highs'
import { awkwardInstance, instanceOf, loadsOf, seeds } from '../../../support/instances'

function balance(instance, name, epsilon) {
  const objective = parseObjective(name)
  const balancing = planBalancing(instance, objective, instance.start, epsilon)
  return {
    balancing,
    balanced: balanceInstance(instance, balancing, { epsilon, maximise: objective.maximise }),
  }
}

/** The optimum among the machines that no reserve satisfies. */
function optimumOfRest(balanced, reserved) {
  return highsOptimum(
    { ...balanced, start: balanced.start.map((load, i) => (reserved.includes(i) ? 1e9 : load)) },
    true,
  )
}

test('the three steps of section 4.1, on paper', () => {
  // d/ε = 4: 0.4 is under a quarter of 2, 9 is over four times 2, and 2 × 1.5² ≤ 5 < 2 × 1.5³.
  const { balanced } = balance(instanceOf(2, [[{ 0: 2, 1: 0.4 }, { 1: 9 }, { 0: 3, 1: 5 }]]), 'makespan', 0.5)
  expect([...balanced.optionStart]).toEqual([0, 1, 3])
  expect([...balanced.machine]).toEqual([0, 0, 1])
  expect([...balanced.load]).toEqual([2, 3, 4.5].map((load) => expect.closeTo(load, 12)))
})

describe.each([0.05, 0.3])('with ε = %s', (epsilon) => {
  const instances = seeds(50).map((seed) => awkwardInstance(seed, 4))

  test.each(['makespan', 'maxmin'])('%s amounts are powers of 1 + ε, within a bounded span', (name) => {
    for (const instance of instances) {
      const { balanced } = balance(instance, name, epsilon)
      const d = instance.machines.length
      const { jobStart, optionStart, load } = balanced
      for (let t = 0; t < jobCount(balanced); t++)
        for (const amount of load.subarray(optionStart[jobStart[t]], optionStart[jobStart[t + 1]])) {
          const ratio = amount / smallestAmount(balanced, t)
          const power = Math.log(ratio) / Math.log(1 + epsilon)
          expect(power).toBeCloseTo(Math.round(power), 6)
          expect(ratio).toBeLessThanOrEqual(d ** (name === 'maxmin' ? 3 : 2) / epsilon ** 2)
        }
    }
  })

  test('Lemma 4.3: balancing raises the optimum by at most 1 + ε, and hides at most (1 + ε)² of a load', () => {
    for (const instance of instances) {
      const { balanced, balancing } = balance(instance, 'makespan', epsilon)
      const limit = (1 + epsilon) * highsOptimum(instance, false)
      expect(highsOptimum(balanced, false)).toBeLessThanOrEqual(limit + 1e-9)

      const alpha = instance.machines.map((_, i) => 1 / (1 + i))
      const seen = loadsOf(balanced, (t) =>
        paperShares({ alpha, epsilon: null, balancing: null }, balanced, t, false),
      )
      const real = loadsOf(instance, (t) => paperShares({ alpha, epsilon, balancing }, instance, t, false))
      expect(Math.max(...real)).toBeLessThanOrEqual((1 + epsilon) ** 2 * Math.max(...seen))
    }
  })

  test('Lemma E.2: the rest keep (1 − ε)/(1 + ε) of the optimum, and the reserved get all of it', () => {
    let reserves = 0
    for (const instance of instances) {
      const { balanced, balancing } = balance(instance, 'maxmin', epsilon)
      const optimum = highsOptimum(instance, true)
      const kept = optimumOfRest(balanced, balancing.reserved)
      expect(kept).toBeGreaterThanOrEqual(((1 - epsilon) / (1 + epsilon)) * optimum - 1e-9)

      const alpha = instance.machines.map(() => 1000)
      const loads = loadsOf(instance, (t) => paperShares({ alpha, epsilon, balancing }, instance, t, true))
      for (const i of balancing.reserved) expect(loads[i]).toBeGreaterThanOrEqual(optimum - 1e-9)
      reserves += balancing.reserved.length
    }
    expect(reserves).toBeGreaterThan(5)
  })
})

test("appendix E's floor of ε/d would leave a machine nothing, and ours does not", () => {
  // The third machine's 0.09 is under ε/d = 0.1 of each option, yet no machine is rich enough to reserve.
  const instance = instanceOf(3, [[{ 0: 1, 2: 0.09 }], [{ 1: 1, 2: 0.09 }]])
  const { balancing, balanced } = balance(instance, 'maxmin', 0.3)
  const asPrinted = balanceInstance(instance, { ...balancing, floor: 0.1 }, { epsilon: 0.3, maximise: true })
  expect(balancing.reserved).toEqual([])
  expect(priceOf(asPrinted, 0, [0, 0, 1]) + priceOf(asPrinted, 1, [0, 0, 1])).toBe(0)
  expect(highsOptimum(balanced, true)).toBeCloseTo(0.18, 9)
})
