import { expect, test } from 'vitest'
import { readTypedTime, type TimeContext } from '../../../renderer/shared/typed-time'

// A Wednesday.
const now = Date.parse('2026-03-04T10:15Z') / 1000

function read(text: string, context: Partial<TimeContext> = {}) {
  const time = readTypedTime(text, { now, look: 'ahead', endOfDay: true, locale: 'en-GB', ...context })
  return time === null ? null : new Date(1000 * time).toISOString().slice(0, 16).replace('T', ' ')
}

test.each([
  ['14:30', '2026-03-04 14:30'],
  ['1430', '2026-03-04 14:30'],
  ['9.10', '2026-03-05 09:10'],
  ['2 PM', '2026-03-04 14:00'],
  ['12am', '2026-03-05 00:00'],
  ['today', '2026-03-05 00:00'],
  ['wed', '2026-03-05 00:00'],
  ['wed 9', '2026-03-11 09:00'],
  ['Friday 14:00', '2026-03-06 14:00'],
  ['tom 9', '2026-03-05 09:00'],
  ['+90m', '2026-03-04 11:45'],
  ['+1,5h', '2026-03-04 11:45'],
  ['Mar 9', '2026-03-10 00:00'],
  ['9 march 8:00', '2026-03-09 08:00'],
  ['3 mar', '2026-03-04 00:00'],
  ['9/4 6', '2026-04-09 06:00'],
  ['9.4.', '2026-04-10 00:00'],
  ['2027-01-02 06:05', '2027-01-02 06:05'],
])('a due time of %s is %s', (text, time) => expect(read(text)).toBe(time))

test('a report looks back, and a breakdown to the nearest time', () => {
  expect(read('23:00', { look: 'back' })).toBe('2026-03-03 23:00')
  expect(read('-20m', { look: 'back' })).toBe('2026-03-04 09:55')
  expect(read('9', { look: 'nearest' })).toBe('2026-03-04 09:00')
  expect(read('fri', { look: 'nearest', endOfDay: false })).toBe('2026-03-06 00:00')
})

test("dates and weekdays follow the user's language", () => {
  expect(read('4/9 6', { locale: 'en-US' })).toBe('2026-04-09 06:00')
  expect(read('freitag 7', { locale: 'de' })).toBe('2026-03-06 07:00')
})

test.each(['', 'soon', '25:00', '10:60', '13pm', '31/2', '2026-13-01', 'fri sat', '+2'])(
  '"%s" is no time',
  (text) => expect(read(text)).toBeNull(),
)
