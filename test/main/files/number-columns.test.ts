import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Choices } from '../../../core/tables/choices'
import { Findings } from '../../../core/tables/findings'
import { readTable } from '../../../core/tables/read/read-table'
import type { Cell } from '../../../core/tables/sheet'
import { parseNumber } from '../../../core/tables/values/number'
import { scanCsv } from '../../../main/files/csv'
import { openText } from '../../../main/files/text-book'
import { linesOf, read } from '../../support/reading'

/** The same reading with every cell left as text. */
function readAsText(text: string, choices: Choices) {
  const findings = new Findings()
  const book = openText('in.csv', Buffer.from(text), choices, findings)
  const sheets = book.sheets.map((sheet) => ({ ...sheet, scan: (visit) => sheet.scan(visit) }))
  return readTable({ ...book, sheets }, choices, {}, findings)
}

const digits = fc.stringMatching(/^[0-9]{1,9}$/)
const marked = (mark: string) => fc.tuple(digits, digits).map((parts) => parts.join(mark))
const odd = fc.constantFrom(
  '',
  '-',
  '0',
  '007',
  '1.',
  '.5',
  '1.250',
  '1,250',
  '-3',
  '1e3',
  '1:30',
  '"4"',
  ' 5',
)
const cellWith = (mark: string) =>
  fc.oneof(
    { arbitrary: digits, weight: 5 },
    { arbitrary: marked(mark), weight: 5 },
    { arbitrary: odd, weight: 2 },
    fc.stringMatching(/^[0-9.,]{1,18}$/),
  )

describe('numbers taken straight from the text', () => {
  it('are the numbers that the cells spell, wherever the text is cut', () => {
    let converted = 0
    const cases = fc
      .constantFrom('point', 'comma')
      .chain((mark) =>
        fc.tuple(fc.constant(mark), fc.array(cellWith(mark === 'point' ? '.' : ','), { minLength: 1 })),
      )
    fc.assert(
      fc.property(cases, fc.constantFrom(',', ';'), fc.nat(60), ([mark, cells], separator, cut) => {
        const text = `${cells.join(separator)}\r\n${cells.join(separator)}`
        const pieces = [
          { text: text.slice(0, cut), done: 0 },
          { text: text.slice(cut), done: 1 },
        ]
        const [texts, mixed]: Cell[][] = [[], []]
        scanCsv(pieces, separator, (row) => texts.push(...row) > 0)
        scanCsv(pieces, separator, (row) => mixed.push(...row) > 0, {
          columns: [...cells.keys()],
          mark: () => mark,
        })
        converted += mixed.filter((cell) => typeof cell === 'number').length
        expect(mixed).toEqual(
          texts.map((cell, at) => (typeof mixed[at] === 'number' ? parseNumber(String(cell), mark) : cell)),
        )
      }),
      { seed: 1, numRuns: 500 },
    )
    expect(converted).toBeGreaterThan(1000)
  })

  it('give the same reading as text does, faults and questions included', () => {
    const tables = fc
      .constantFrom('.', ',')
      .chain((mark) =>
        fc.array(
          fc.tuple(
            fc.constantFrom('J1', 'J2', 'J3', '4', 'Total', 'job', 'All', ''),
            fc.array(cellWith(mark), { minLength: 3, maxLength: 3 }),
          ),
          { minLength: 1, maxLength: 12 },
        ),
      )
    const headers = fc.constantFrom(['A', 'B', 'C'], ['007', '2', '3'], ['A (h)', 'B', 'b'])
    const choices = fc.constantFrom<Choices>(
      {},
      { layout: 'matrix', headerRow: 1 },
      { decimal: 'comma', unit: 'seconds' },
      { where: [{ header: 'B', value: '007', exclude: true }] },
    )
    let withJobs = 0
    fc.assert(
      fc.property(tables, headers, fc.constantFrom(',', ';'), choices, (rows, header, separator, chosen) => {
        const lines = [['job', ...header], ...rows.map((row) => row.flat()), ['job', ...header]]
        const text = lines.map((line) => line.join(separator)).join('\n')
        const reading = read(text, chosen)
        if (reading.rows.good > 0) withJobs++
        expect(reading).toEqual(readAsText(text, chosen))
      }),
      { seed: 2, numRuns: 500 },
    )
    expect(withJobs).toBeGreaterThan(200)
  })

  it('fill a day that outgrows the room made for it', () => {
    const rows = Array.from({ length: 20_000 }, (_, t) => (t < 10_000 ? `J${t},,,${t}.5` : `J${t},1,2,3`))
    const lines = linesOf(read(['job,A,B,C', ...rows].join('\n')).content)
    expect([lines.length, lines[9_999], lines[19_999]]).toEqual([
      20_000,
      'J9999: C=9999.5',
      'J19999: A=1 | B=2 | C=3',
    ])
  })
})
