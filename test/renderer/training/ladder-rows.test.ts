import { expect, test } from 'vitest'
import { CLOCK_CONTENDERS } from '../../../core/schedule/backtest/contenders'
import { rungsOf, yardsticksOf } from '../../../renderer/training/ladder-rows'

/** Each day's values are in the order of CLOCK_CONTENDERS. */
const backtest = (days, bound = null) => ({
  layer: 'weights' as const,
  days: days.map((values) => ({
    bound,
    bestPlan: 50,
    results: CLOCK_CONTENDERS.map((policy, at) => ({ policy, value: values[at] })),
  })),
})

test('each gain goes to the layer that brought it', () => {
  const rungs = rungsOf(
    backtest([
      [200, 0, 125, 100, 60, 88],
      [200, 0, 125, 100, 120, 110],
    ]),
  )
  expect(rungs.map(({ adds }) => adds)).toEqual([
    '',
    'Gains 37.5%',
    'Gains 20.0%',
    'Gains 10.0%, which may be chance',
    'Loses 10.0%',
  ])
  expect(rungs.map(({ isKept }) => isKept)).toEqual([false, false, false, true, false])
})

test('a day that outlasts the shifts is not taken for one that cost nothing', () => {
  const [first, second] = rungsOf(backtest([[null, 0, 100, 95, 90, 80]]))
  expect([first.value, second.adds]).toEqual([Infinity, ''])
})

test('a best plan is never called a bound', () => {
  const days = [[1, 1, 1, 1, 1, 1]]
  expect(JSON.stringify(yardsticksOf(backtest(days)))).not.toMatch(/bound/i)
  expect(yardsticksOf(backtest(days, 40))).toMatchObject([{ value: 50 }, { name: 'The bound', value: 40 }])
})
