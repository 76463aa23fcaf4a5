import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseNumber } from '../../../../core/tables/values/number'

const seeded = { seed: 4, numRuns: 500 }

it.each([
  ['en-US', 'point'],
  ['en-IN', 'point'],
  ['de-CH', 'point'],
  ['de-DE', 'comma'],
  ['fr-FR', 'comma'],
  ['pt-BR', 'comma'],
  ['sv-SE', 'comma'],
] as const)('reads any number as %s writes it', (locale, mark) => {
  const { format } = new Intl.NumberFormat(locale, { maximumFractionDigits: 6 })
  const numbers = fc.tuple(fc.integer(), fc.nat(6)).map(([digits, places]) => digits / 10 ** places)
  fc.assert(
    fc.property(numbers, (number) => parseNumber(format(number), mark) === number),
    seeded,
  )
})

it('gives back any double to the last bit', () => {
  const doubles = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.nat().map((n) => n / 1000),
  )
  fc.assert(
    fc.property(doubles, (number) => parseNumber(String(number), 'point') === number),
    seeded,
  )
})

it('finds two meanings only in one to three digits, a mark and three more', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'0012359.,.,'), maxLength: 9 })
  const property = fc.property(texts, (text) => {
    const [point, comma] = [parseNumber(text, 'point'), parseNumber(text, 'comma')]
    const twoMeanings = !Number.isNaN(point) && !Number.isNaN(comma) && point !== comma
    return twoMeanings === /^[1-9]\d{0,2}[.,]\d{3}$/.test(text)
  })
  fc.assert(property, { ...seeded, numRuns: 5000 })
})

it.each([
  '',
  '.',
  '-',
  '1,5',
  '12,34.5',
  '1 25',
  '1,250 000',
  '1.2.3',
  '0x10',
  '1e',
  'Infinity',
  '5 m',
  '5²',
  '12%',
])('refuses "%s" where the mark is a point', (text) => expect(parseNumber(text, 'point')).toBeNaN())
