import { expect, test } from 'vitest'
import { objectiveValue, parseObjective, ratioToBound } from '../../../core/problem/objective'

test.each([
  ['makespan', 4],
  ['norm:1', 5],
  ['norm:2', Math.sqrt(17)],
  ['maxmin', 1],
  ['nash', 2],
  ['mean:0', 2],
  ['mean:1', 2.5],
  ['mean:-1', 1.6],
  ['mean:.5', 2.25],
])('%s of the loads 1 and 4 is %d', (name, value) => {
  expect(objectiveValue(parseObjective(name), [1, 4])).toBeCloseTo(value, 12)
})

test('large powers of large loads do not overflow', () => {
  expect(objectiveValue(parseObjective('norm:500'), [1e9, 1e-9])).toBe(1e9)
  expect(objectiveValue(parseObjective('mean:-500'), [1e9, 1e-9]) / 1e-9).toBeCloseTo(2 ** (1 / 500), 9)
})

test('someone with nothing makes Nash welfare zero', () => {
  expect(objectiveValue(parseObjective('nash'), [0, 5])).toBe(0)
})

test.each([
  ['speed', 'is not an objective'],
  ['norm:', 'is not an objective'],
  ['norm:0.5', 'power below 1'],
  ['mean:2', 'power above 1'],
])('refuses %s', (name, reason) => {
  expect(() => parseObjective(name)).toThrow(reason)
})

test('a ratio above 1 is worse in both directions', () => {
  expect(ratioToBound(parseObjective('makespan'), 12, 10)).toBe(1.2)
  expect(ratioToBound(parseObjective('maxmin'), 10, 12)).toBe(1.2)
  expect(ratioToBound(parseObjective('makespan'), 0, 0)).toBe(1)
})
