import { expect, test } from 'vitest'
import { POLICIES } from '../../../core/assign/policy'
import { backtest } from '../../../core/evaluate/backtest'
import { daysFrom, jobOn, pickyLast, unrelated } from '../../support/shops'

const settings = { objective: 'makespan' }

test('learns from the earlier dates, whatever the order given, and replays every policy on the later', () => {
  const result = backtest(daysFrom(12, 1, pickyLast(100, 4)).reverse(), settings)
  expect(result).toMatchObject({ trainedOn: 8, learningHelps: true, estimated: false })
  expect(result.verdict).toMatch(/^Learning helps/)
  expect(result.days.map(({ day }) => day)).toEqual(['2026-01-09', '2026-01-10', '2026-01-11', '2026-01-12'])
  expect(result.averages.map(({ policy }) => policy)).toEqual(POLICIES.filter((policy) => policy !== 'split'))
  for (const { bound, results } of result.days)
    for (const { value, ratio } of results) {
      expect(ratio).toBe(value / bound)
      expect(ratio).toBeGreaterThanOrEqual(1)
    }
})

test('says so when learning does not help', () => {
  const alike = () => new Array(20).fill(jobOn({ A: 1, B: 1 }))
  const result = backtest(daysFrom(9, 1, alike), settings)
  expect(result.learningHelps).toBe(false)
  expect(result.verdict).toMatch(/^Learning does not help/)
})

test('claims nothing from one later day', () => {
  const result = backtest(daysFrom(3, 1, pickyLast(100, 4)), settings)
  expect(result.learningHelps).toBe(false)
  expect(result.verdict).toMatch(/^It is not clear/)
})

test('shows a work log as it was done, and calls the saving an estimate', () => {
  const logged = () => new Array(10).fill({ ...jobOn({ A: 2, B: 3 }), recorded: 1 })
  const result = backtest(daysFrom(3, 1, logged), settings)
  expect(result.averages.at(-1)).toMatchObject({ policy: 'as-done', value: 30 })
  expect(result.estimated).toBe(true)
  expect(result.verdict).toMatch(/any saving is an estimate/)
})

test('a listed person who is absent all day does not hold max-min at zero', () => {
  const machines = [{ name: 'Away', capacity: 1, backlog: 0 }]
  const { averages } = backtest(daysFrom(6, 1, unrelated(60, 3)), { objective: 'maxmin', machines })
  expect(averages[0].ratio).toBeGreaterThanOrEqual(1)
  expect(averages[0].ratio).toBeLessThan(1.15)
})

test('needs two days', () => {
  expect(() => backtest(daysFrom(1, 1, unrelated(5, 2)), settings)).toThrow('at least two days')
})
