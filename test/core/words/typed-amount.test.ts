import { expect, test } from 'vitest'
import { readTyped } from '../../../core/words/typed-amount'

test.each([
  ['90', 90],
  [' 1:30 ', 90],
  ['1h 30m', 90],
  ['1 h 30 min', 90],
  ['1,5 h', 90],
  ['1.5h', 90],
  ['45 s', 0.75],
  ['1,5', 1.5],
  ['1.5', 1.5],
  ['0', 0],
])('the time %j is %d minutes under either decimal mark', (text, minutes) => {
  expect([readTyped(text, 'time', 'point'), readTyped(text, 'time', 'comma')]).toEqual([minutes, minutes])
})

test('the user’s own mark settles what could be either', () => {
  expect(readTyped('1,500', 'number', 'point')).toBe(1500)
  expect(readTyped('1,500', 'number', 'comma')).toBe(1.5)
})

test.each([
  ['', 'time'],
  ['soon', 'time'],
  ['-5', 'time'],
  ['-1:30', 'time'],
  ['1:75', 'time'],
  ['1e999', 'number'],
  ['1:30', 'number'],
] as const)('%j is no %s', (text, kind) => {
  expect(readTyped(text, kind, 'point')).toBeNaN()
})
