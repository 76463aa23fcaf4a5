import { expect, test } from 'vitest'
import { hoursAWeek, weekSpans } from '../../../renderer/data/week-spans'

test('Sunday’s night shift comes round to Monday, and hours that overlap count once', () => {
  const shifts = [
    { days: [6], hours: { from: 1320, to: 360 } },
    { days: [0], hours: { from: 300, to: 600 } },
  ]
  expect(weekSpans(shifts)).toEqual([
    { from: 0, to: 600 },
    { from: 9960, to: 10080 },
  ])
  expect([shifts, [], null].map(hoursAWeek)).toEqual([12, 0, 168])
})
