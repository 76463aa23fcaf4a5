import { expect, test } from 'vitest'
import { countByHand, fitted, valuesOf } from '../../../core/problem/parameters'

const table = { rate: fitted(0.5, 0, 1), steps: countByHand(3, 1, 10) }

test('a change replaces one value and keeps the rest', () => {
  expect(valuesOf(table, { rate: 0 })).toEqual({ rate: 0, steps: 3 })
})

test.each([
  [{ rate: 2 }, 'rate is 2. Give a number from 0 to 1.'],
  [{ rate: NaN }, 'rate is NaN'],
  [{ steps: 1.5 }, 'a whole number from 1 to 10'],
  [{ speed: 1 }, 'no parameter "speed". Use rate, steps.'],
])('refuses %j', (changes, reason) => {
  expect(() => valuesOf(table, changes)).toThrow(reason)
})
