import { expect, test } from 'vitest'
import { fairnessOf } from '../../../core/statistics/fairness'

test.each([
  [[5, 5, 5], 1, 0, 1],
  [[0, 0, 0, 8], 0.25, 0.75, 0],
  [[3, 1, 2], 6 / 7, 2 / 9, 1 / 3],
  [[0, 0], 1, 0, 1],
  [[], 1, 0, 1],
])('the loads %j', (loads, jain, gini, leastOverMost) => {
  expect(fairnessOf(loads)).toEqual({
    jain: expect.closeTo(jain, 12),
    gini: expect.closeTo(gini, 12),
    leastOverMost: expect.closeTo(leastOverMost, 12),
  })
})
