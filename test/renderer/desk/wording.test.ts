import { expect, test } from 'vitest'
import { punctuality } from '../../../renderer/desk/wording'

const DUE = 6000

test.each([
  ['checked', 5000, 5400, 0.9, 'In time'],
  ['checked', 5000, 5400, 0.75, 'Likely in time'],
  ['checked', 5000, 5900, 0.55, 'At risk'],
  ['checked', 5000, 6600, 0.3, 'Likely 10 min late'],
  ['checked', 6600, 5400, 0.9, 'At risk'],
  ['unchecked', 5000, 6600, 0.3, 'At risk'],
  ['unchecked', 7200, 6600, 0.3, '20 min late'],
] as const)(
  '%s: planned for %i and likely at %i with a chance of %d, it is "%s"',
  (basis, ready, likely, chance, text) => {
    const forecast = { soonest: 0, likely, promise: 9000, odds: 0.9, chance, isGiven: false, basis }
    expect(punctuality({ ready, late: Math.max(0, ready - DUE) / 60, forecast }, DUE)?.text).toBe(text)
  },
)

test('without a chance, only a finished order is plainly in time', () => {
  expect(punctuality({ ready: 5000, late: 0 }, DUE)?.text).toBe('In time as planned')
  expect(punctuality({ ready: 5000, late: 0, status: 'done' }, DUE)?.text).toBe('In time')
})
