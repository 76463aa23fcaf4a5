import fc from 'fast-check'
import { expect, it } from 'vitest'
import { isoDate, parseMoment, serialMoment } from '../../../../core/tables/values/moment'

const seeded = { seed: 4, numRuns: 150 }
// From 1970 to 2069, which two digits of a year can name.
const instants = fc.integer({ min: 0, max: 3_100_000_000 / 2 }).map((half) => half * 2)

it.each([
  ['en-US', 'mdy'],
  ['en-GB', 'dmy'],
  ['de-DE', 'dmy'],
  ['es-ES', 'dmy'],
  ['pt-BR', 'dmy'],
  ['fr-FR', 'dmy'],
  ['sv-SE', 'dmy'],
] as const)('reads any date and time as %s writes it', (locale, order) => {
  const styles = locale === 'sv-SE' ? (['short'] as const) : (['short', 'medium', 'long', 'full'] as const)
  const formats = styles.map(
    (dateStyle) => new Intl.DateTimeFormat(locale, { dateStyle, timeStyle: 'medium', timeZone: 'UTC' }),
  )
  const property = fc.property(instants, (seconds) => {
    for (const text of formats.map(({ format }) => format(seconds * 1000)))
      expect(parseMoment(text, order), text).toEqual({
        date: Math.floor(seconds / 86_400),
        time: seconds % 86_400,
      })
  })
  fc.assert(property, seeded)
})

it('reads serials of both date systems to the second', () => {
  const property = fc.property(instants, (seconds) => {
    for (const [zero, from1904] of [
      [Date.UTC(1899, 11, 30), false],
      [Date.UTC(1904, 0, 1), true],
    ] as const) {
      const { date, time = 0 } = serialMoment((seconds * 1000 - zero) / 86_400_000, from1904)!
      expect(date! * 86_400 + time).toBe(seconds)
    }
  })
  fc.assert(property, seeded)
})

it('takes a day and a month only where the calendar has them', () => {
  const property = fc.property(
    fc.nat(35),
    fc.nat(14),
    fc.integer({ min: 1990, max: 2110 }),
    (day, month, year) => {
      const real = new Date(Date.UTC(year, month - 1, day))
      const exists = real.getUTCDate() === day && real.getUTCMonth() === month - 1
      return (
        parseMoment(`${day}/${month}/${year}`, 'dmy')?.date ===
        (exists ? real.getTime() / 86_400_000 : undefined)
      )
    },
  )
  fc.assert(property, { ...seeded, numRuns: 2000 })
})

it.each([
  '2026-01-05',
  '2026/1/5',
  '20260105',
  '5.1.26',
  '5-Jan-26',
  'Jan 5th, 2026',
  'Mo., 05.01.2026',
  '2026-01-05T23:30:00-05:00',
])('reads %s as the fifth of January', (text) =>
  expect(isoDate(parseMoment(text, 'dmy')!.date!)).toBe('2026-01-05'),
)

it.each(['', '007', '2500/1222', 'Jan 2026', '25:00', '13:00 pm', '2026-01-05 later', 'Mill 5 2026'])(
  'refuses "%s"',
  (text) => expect(parseMoment(text, 'dmy')).toBeUndefined(),
)
