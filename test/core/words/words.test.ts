import { expect, test } from 'vitest'
import { policyName, scoreName, wordsFor } from '../../../core/words/words'

test('a shop’s load reads as time, whatever unit its capacities have', () => {
  for (const capacity of [1, 8, 480]) {
    const words = wordsFor('shop', capacity)
    expect(words.formatLoad(450 / capacity)).toBe('7 h 30 min')
    expect((450 / capacity) * words.axis.perLoad).toBeCloseTo(7.5)
  }
})

test('a network’s load reads as a part of the bandwidth', () => {
  expect(wordsFor('network', 500).formatLoad(0.75)).toMatch(/^75.0%$/)
})

test('each kind has its own name for a score and a rule', () => {
  const [shop, network, share] = [wordsFor('shop'), wordsFor('network'), wordsFor('share')]
  expect([scoreName('makespan', shop), scoreName('makespan', network), scoreName('maxmin', share)]).toEqual([
    'makespan',
    'highest congestion',
    'smallest share',
  ])
  expect([shop, network, share].map((words) => policyName('earliest-finish', words))).toEqual([
    'Earliest finish',
    'Least congested path',
    'Whoever has least',
  ])
})
