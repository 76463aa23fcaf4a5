import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseDuration } from '../../../../core/tables/values/duration'

const two = (number: number) => String(number).padStart(2, '0')

it.each([
  ['1:30', 90],
  ['25:30:00', 1530],
  ['004:50', 290],
  ['1h 30m', 90],
  ['1h30', 90],
  ['45 min', 45],
  ['1.5 Std.', 90],
  ['1,250 min', 1250],
  ['2 horas y 5 minutos', 125],
  ['1:30 min', 1.5],
  ['24:30.0', 24.5],
  ['1.02:00:00', 1560],
  ['1 day, 2:00:00', 1560],
  ['P1DT1H', 1500],
  ['-1:30', -90],
])('reads %s', (text, minutes) => expect(parseDuration(text, 'point', 'h:mm')).toBe(minutes))

it.each([
  '',
  '90',
  '1:75',
  '1:5',
  '1:30 pm',
  '30m 1h',
  '1h 2h',
  '5 kg',
  'h',
  'P1M',
  '1,5 h',
  '1m 30',
  '1.02:00',
])('refuses "%s"', (text) => expect(parseDuration(text, 'point', 'h:mm')).toBeNaN())

it('reads a short clock as it is told to', () => expect(parseDuration('1:30', 'point', 'm:ss')).toBe(1.5))

it('gives one time for every way to write it', () => {
  const property = fc.property(fc.nat(999), fc.nat(59), fc.nat(59), (h, m, s) => {
    const texts = [
      `${h}:${two(m)}:${two(s)}`,
      `${h}h ${m}m ${s}s`,
      `${h} Stunden, ${m} Minuten und ${s} Sekunden`,
      `${h} heures ${m} mn ${s} s`,
      `PT${h}H${m}M${s}S`,
      `${Math.floor(h / 24)} days ${two(h % 24)}:${two(m)}:${two(s)}`,
      `${h * 3600 + m * 60 + s} sec`,
    ]
    for (const text of texts)
      expect(parseDuration(text, 'comma', 'h:mm'), text).toBeCloseTo(h * 60 + m + s / 60, 8)
  })
  fc.assert(property, { seed: 4, numRuns: 300 })
})
