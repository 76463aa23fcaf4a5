import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ColumnReader, ColumnWriter } from '../../../../../main/planner/data/batches/columns'

const packed = (values) => new ColumnWriter().numbers('x', values).finish()

test('numbers come back exactly, whichever way they are stored', () => {
  const decimals = fc.tuple(fc.nat(2 ** 50), fc.nat(8)).map(([whole, places]) => whole / 10 ** places)
  const anything = fc.double().filter((value) => !Object.is(value, -0))
  fc.assert(
    fc.property(fc.oneof(fc.array(fc.nat()), fc.array(decimals), fc.array(anything)), (values) => {
      expect([...new ColumnReader(packed(values)).numbers('x')]).toEqual(values)
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('text comes back exactly, with its gaps', () => {
  const word = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('__proto__', '', '\ud800', undefined))
  fc.assert(
    fc.property(fc.array(word), (words) => {
      const read = new ColumnReader(new ColumnWriter().texts('x', words).finish()).optionalTexts('x')
      expect(words.map((_, i) => read[i])).toEqual(words)
    }),
    { seed: 2 },
  )
})

test('times with two decimals take under three bytes each', () => {
  const times = Array.from({ length: 10_000 }, (_, i) => ((i * 7919) % 15_000) / 100)
  expect(packed(times).length).toBeLessThan(3 * times.length)
})

test('a column that was never written is empty', () => {
  expect(new ColumnReader(packed([1])).numbers('later')).toHaveLength(0)
})

test('damaged bytes are refused', () => {
  const bytes = packed([1, 2, 3])
  bytes[bytes.length - 6] ^= 1
  expect(() => new ColumnReader(bytes)).toThrow()
})
