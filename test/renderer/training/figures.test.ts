import { expect, test } from 'vitest'
import { wordsFor } from '../../../core/words/words'
import { bestPlain, gain } from '../../../renderer/training/backtest-figures'
import { daysIn } from '../../../renderer/training/span'
import { describeBottlenecks, weightsOf } from '../../../renderer/training/weights'

const weights = (alpha) =>
  weightsOf({ machines: alpha.map((_, i) => `M${i + 1}`), alpha, expectedLoads: alpha.map(() => 1) })

test('weights are shown against their mean, heaviest first', () => {
  expect(weights([10, 40, 10]).map(({ name, weight, isBottleneck }) => [name, weight, isBottleneck])).toEqual(
    [
      ['M2', 2, true],
      ['M1', 0.5, false],
      ['M3', 0.5, false],
    ],
  )
})

test.each([
  [[1, 1.1, 1], 'No machine stands out as a bottleneck'],
  [[0, 0], 'No machine stands out as a bottleneck'],
  [[1, 3, 1], 'Bottleneck: M2'],
  [[3, 4, 1, 1], 'Bottlenecks: M2 and M1'],
  [[9, 9, 9, 9, 9, 0, 0], 'Bottlenecks: M1, M2, M3 and 2 more'],
])('weights %j: %s', (alpha, title) => {
  expect(describeBottlenecks(weights(alpha), wordsFor('shop')).title).toBe(title)
})

test('a gain follows the objective’s direction', () => {
  expect(gain('makespan', 90, 100)).toEqual({ amount: 10, fraction: 0.1 })
  expect(gain('maxmin', 90, 100)).toEqual({ amount: -10, fraction: -0.1 })
  expect(gain('nash', 0, 0)).toEqual({ amount: 0, fraction: 0 })
})

test('the best plain rule is neither a learned one nor the log', () => {
  const ratios = { steered: 1, sampled: 1.01, 'as-done': 1.02, fastest: 2, 'earliest-finish': 1.2 }
  const averages = Object.entries(ratios).map(([policy, ratio]) => ({ policy, ratio, value: ratio }))
  expect(bestPlain({ averages })?.policy).toBe('earliest-finish')
})

test.each([
  [{ latest: Infinity }, 'abcd'],
  [{ latest: 2 }, 'cd'],
  [{ from: 'b', to: 'c' }, 'bc'],
  [{ from: 'c', to: 'a' }, 'abc'],
  [{ from: 'c', to: 'deleted' }, 'cd'],
])('the span %j holds the days %s', (span, labels) => {
  const days = [...'abcd'].map((label) => ({ label }))
  expect(daysIn(span, days).map(({ label }) => label)).toEqual([...labels])
})
