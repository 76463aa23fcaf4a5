import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { scanCsv } from '../../../main/files/csv'
import { csvLine } from '../../../main/files/write-table'

function split(text: string, size = text.length) {
  const pieces = Array.from({ length: Math.ceil(text.length / size) }, (_, at) => ({
    text: text.slice(at * size, (at + 1) * size),
    done: 0,
  }))
  const rows: unknown[][] = []
  scanCsv([...pieces, { text: '', done: 1 }], ',', (cells) => rows.push(cells) > 0)
  return rows
}

describe('splitting text', () => {
  it.each([
    ['a,b\r\nc,d\ne,\rf', [['a', 'b'], ['c', 'd'], ['e', ''], ['f']]],
    ['"a,""b""","c\r\nd",""', [['a,"b"', 'c\r\nd', '']]],
    ['a , "b,c" ,d', [['a', 'b,c', 'd']]],
    ['12" pipe,"Big" mill,="007"', [['12" pipe', '"Big" mill', '007']]],
  ])('reads %j', (text, rows) => expect(split(text)).toEqual(rows))

  it.each(['a,b\n"c,d\ne,f', 'a,b\n"c,d\ne,"f"'])(
    'refuses the open quote in %j rather than lose rows',
    (text) => {
      expect(() => split(text)).toThrow('row 2: A quote opens here')
    },
  )

  it('gives back what was written, whatever the line ends and wherever the pieces are cut', () => {
    const cell = fc
      .string({ unit: fc.constantFrom(...'ab ,;"\'=-@\r\né'), maxLength: 6 })
      .map((text) => text.trim())
    const row = fc.array(cell, { minLength: 1, maxLength: 4 }).filter((cells) => cells.some(Boolean))
    const lines = fc.array(fc.tuple(row, fc.constantFrom('\n', '\r\n', '\r')), { minLength: 1, maxLength: 5 })
    const property = fc.property(lines, fc.integer({ min: 1, max: 9 }), (lines, size) => {
      const text = lines.map(([cells, ending]) => csvLine(cells) + ending).join('')
      expect(split(text, size)).toEqual(lines.map(([cells]) => cells))
    })
    fc.assert(property, { seed: 4, numRuns: 1000 })
  })
})
