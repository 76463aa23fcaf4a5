import { expect, test } from 'vitest'
import { Clock } from '../../../core/calendar/clock'
import { openSpans, type Span } from '../../../core/calendar/open-spans'
import { timetableFinder } from '../../../core/calendar/timetable'
import { WorkingTime } from '../../../core/calendar/working-time'
import { Zone } from '../../../core/calendar/zone'
import { momentText } from '../../../core/problem/job-fields'
import type { ShiftRow } from '../../../core/problem/shop'

const wall = (text: string) => Date.parse(`${text.replace(' ', 'T')}Z`) / 1000
const [WEEKDAYS, ALL_WEEK] = [
  [0, 1, 2, 3, 4],
  [0, 1, 2, 3, 4, 5, 6],
]
const shift = (days: ShiftRow['days'], from: number, to: number, machine?: string): ShiftRow => ({
  machine,
  days,
  hours: { from: 60 * from, to: 60 * to },
})

/** When so many hours of work on M1 end. */
function end(shifts: ShiftRow[], from: string, hours: number, zone = 'UTC', downtime: Span[] = []) {
  const clock = Clock.from(zone, wall(from))
  const minutes = new WorkingTime(openSpans(timetableFinder(shifts)('m1'), clock, downtime)).after(
    0,
    60 * hours,
  )
  return minutes === Infinity ? 'never' : momentText(clock.wallAt(minutes)).slice(0, 16)
}

const DAY_SHIFT = [shift(WEEKDAYS, 8, 12), shift(WEEKDAYS, 13, 17)]
const holiday = (days: string, machine?: string): ShiftRow => ({ machine, days, hours: null })

// 9 February 2026 is a Monday.
test.each([
  ['no rows mean always open', [], '2026-02-14 23:00', 2, '2026-02-15 01:00'],
  ['a break', DAY_SHIFT, '2026-02-09 11:00', 2, '2026-02-09 14:00'],
  ['work that just fills a shift', DAY_SHIFT, '2026-02-09 06:00', 8, '2026-02-09 17:00'],
  ['a weekend', DAY_SHIFT, '2026-02-13 16:00', 2, '2026-02-16 09:00'],
  ['work of several days', DAY_SHIFT, '2026-02-09 08:00', 81, '2026-02-23 09:00'],
  ['a holiday', [...DAY_SHIFT, holiday('2026-02-10')], '2026-02-09 16:00', 2, '2026-02-11 09:00'],
  [
    'other hours on a date',
    [...DAY_SHIFT, shift('2026-02-10', 5, 6)],
    '2026-02-09 16:00',
    3,
    '2026-02-11 09:00',
  ],
  ['a night shift', [shift(WEEKDAYS, 22, 6)], '2026-02-09 12:00', 9, '2026-02-10 23:00'],
  ["yesterday's night shift", [shift(WEEKDAYS, 22, 6)], '2026-02-14 02:00', 1, '2026-02-14 03:00'],
  ['a shift of 24 hours', [shift(ALL_WEEK, 6, 6)], '2026-02-09 07:00', 48, '2026-02-11 07:00'],
  [
    'overlapping shifts',
    [shift(WEEKDAYS, 6, 14), shift(WEEKDAYS, 8, 16)],
    '2026-02-09 06:00',
    11,
    '2026-02-10 07:00',
  ],
  [
    "a machine's own rows",
    [...DAY_SHIFT, shift([2], 9, 10, 'M 1')],
    '2026-02-09 08:00',
    2,
    '2026-02-18 10:00',
  ],
  [
    "everyone's holiday",
    [holiday('2026-02-09'), shift(WEEKDAYS, 9, 10, 'M1')],
    '2026-02-09 08:00',
    1,
    '2026-02-10 10:00',
  ],
  [
    'working through a holiday',
    [holiday('2026-02-09'), shift('2026-02-09', 9, 10, 'M1')],
    '2026-02-09 08:00',
    1,
    '2026-02-09 10:00',
  ],
  ['no shift left', [shift('2026-02-09', 8, 12)], '2026-02-09 08:00', 5, 'never'],
  ['only closed days', [holiday('2026-02-10')], '2026-02-09 08:00', 1, 'never'],
  ['centuries of work', DAY_SHIFT, '2026-02-09 08:00', 1e9, 'never'],
])('%s', (_, shifts, from, hours, expected) => expect(end(shifts, from, hours)).toBe(expected))

test('lengths are true across both changes of summer time', () => {
  const nights = [shift(ALL_WEEK, 22, 6)]
  expect(end([], '2026-03-29 01:00', 2, 'Europe/Berlin')).toBe('2026-03-29 04:00')
  expect(end([], '2026-10-25 01:00', 3, 'Europe/Berlin')).toBe('2026-10-25 03:00')
  expect(end(nights, '2026-03-28 22:00', 8, 'Europe/Berlin')).toBe('2026-03-29 23:00')
  expect(end(nights, '2026-10-24 22:00', 9, 'Europe/Berlin')).toBe('2026-10-25 06:00')
})

test('a skipped time moves on, and a repeated one is its first occurrence', () => {
  const zone = new Zone('America/New_York')
  expect(momentText(zone.instantOf(wall('2026-03-08 02:30')))).toBe('2026-03-08 07:30:00')
  expect(momentText(zone.instantOf(wall('2026-11-01 01:30')))).toBe('2026-11-01 05:30:00')
  expect(momentText(zone.instantOf(wall('2026-11-01 02:30')))).toBe('2026-11-01 07:30:00')
  expect(() => new Zone('Mars/Olympus')).toThrow(/is not a time zone.*IANA/)
})

test('work pauses while a machine is down', () => {
  const stops = [
    { from: 60, to: 180 },
    { from: 120, to: 330 },
  ]
  expect(end(DAY_SHIFT, '2026-02-09 08:00', 2, 'UTC', stops)).toBe('2026-02-09 14:30')
  expect(end([], '2026-02-09 08:00', 2, 'UTC', [{ from: 60, to: Infinity }])).toBe('never')
})
