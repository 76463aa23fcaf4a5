import { expect, test } from 'vitest'
import { wordsFor } from '../../../core/words/words'
import { gain, headlineFigures } from '../../../renderer/training/backtest-figures'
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
  [[9, 9, 9, 9, 9, 0, 0, 0, 0, 0, 0, 0], 'No machine stands out as a bottleneck'],
  [[20, 2, 2, 2, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], 'Bottleneck: M1'],
])('weights %j: %s', (alpha, title) => {
  expect(describeBottlenecks(weights(alpha), wordsFor('shop')).title).toBe(title)
})

test('a gain follows the objective’s direction', () => {
  expect([gain('makespan', 90, 100), gain('maxmin', 90, 100)]).toEqual([10, -10])
})

test.each([
  ['helps', ['As recorded', 'As it was done, estimated', 'Best plain rule', 'With learning', 'Bound']],
  [
    'may-be-chance',
    ['As recorded', 'As it was done, estimated', 'Best plain rule', 'With learning', 'Bound'],
  ],
  ['too-few-days', ['As recorded', 'As it was done, estimated']],
  ['misses-record', ['As recorded', 'As it was done, estimated']],
])('the figures beside "%s" claim no more than it does', (finding, labels) => {
  const averages = Object.entries({ steered: 90, fastest: 100 }).map(([policy, value]) => ({ policy, value }))
  const record = { recorded: 100, replayed: 110, miss: 0.1 }
  const backtest = {
    finding,
    record,
    averages,
    ladder: { plain: 'fastest' },
    layer: 'steered',
    objective: 'makespan',
    bound: 80,
  }
  const figures = headlineFigures(backtest, wordsFor('shop'))
  expect(figures.map(({ label }) => label)).toEqual(labels)
  expect(figures[1].note).toBe('10% above the record')
  expect(figures.some(({ note }) => note.includes('10 min better'))).toBe(finding === 'helps')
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
