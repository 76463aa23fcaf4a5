import { expect, it } from 'vitest'
import { parseDuration } from '../../../../core/tables/values/duration'
import { anyMoment } from '../../../../core/tables/values/kinds'
import { parseNumber } from '../../../../core/tables/values/number'

const MARCH_13 = Date.UTC(2026, 2, 13) / 86_400_000

it.each([
  '20260313141502',
  '20260313T141502',
  '20260313_141502',
  '20260313 141502',
  '20260313141502123',
  '2026-03-13-14.15.02.000000',
  '2026-03-13_14-15-02',
  '13.03.2026 141502',
  '13-MAR-26 02.15.02.000000 PM',
  '13/Mar/2026:14:15:02 +0100',
  'Mar 13 2026 2:15:02:000PM',
  'Fri Mar 13 14:15:02 2026',
  'Fri Mar 13 14:15:02 CET 2026',
  'Fri Mar 13 2026 14:15:02 GMT+0100 (Central European Standard Time)',
  '2026-03-13T14:15:02+01:00[Europe/Berlin]',
  '2026-03-13 14:15:02 America/New_York',
  '2026-03-13 14:15:02 +0100 CET',
  '2026-03-13 14:15:02 (IST)',
  '3/13/2026 2:15:02 PM Eastern Standard Time',
  '2026-03-13 14:15:02 GMT+1',
  '14:15:02 13.03.2026',
  '2026年3月13日 14:15:02',
  '2026. 03. 13. 14:15:02',
  '1773411302',
  '1773411302000',
  '1773411302000000',
  '/Date(1773411302000)/',
])('reads the timestamp %s', (text) => {
  const { date, time } = anyMoment(text) ?? {}
  expect([date, Math.floor(time)]).toEqual([MARCH_13, 14 * 3600 + 15 * 60 + 2])
})

it.each([
  '13 maart 2026',
  'vr 13 mrt. 2026',
  '13-mrt-26',
  '13 marzo 2026',
  '13 marca 2026 r.',
  '13. března 2026',
  '13. maaliskuuta 2026',
  '13 Mart 2026',
  '13 марта 2026 г.',
  '2026. március 13.',
  'fredag den 13 mars 2026',
])('reads the date %s', (text) => expect(anyMoment(text)).toEqual({ date: MARCH_13 }))

it.each(['March, 2026, 8 AM', '12 Bolt 2026', '2026-03-13 14:15 late'])('does not read %s', (text) =>
  expect(anyMoment(text)).toBeUndefined(),
)

it.each([
  ['2026-03-08 01:30 EST', -5],
  ['08.03.2026 01:30 MESZ', 2],
  ['2026-03-08 1:30 PM ACST', 9.5],
])('knows the offset of %s', (text, hours) => expect(anyMoment(text).offset).toBe(hours * 3600))

it.each(['1-04:18:00', '1-04:18', '01:04:18:00', '1+04:18:00', '1d04:18', '1 04:18:00'])(
  'reads the days in front of %s',
  (text) => expect(parseDuration(text, 'point', 'h:mm')).toBe(1698),
)

it('knows the ways in which accounts write a negative', () => {
  for (const text of ['45,5-', '(45,5)', '45,5 −', '45,5 CR']) expect(parseNumber(text, 'comma')).toBe(-45.5)
  for (const text of ['1:30-', '(1:30)']) expect(parseDuration(text, 'point', 'h:mm')).toBe(-90)
})
