import { gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { LAYOUTS, SEPARATORS } from '../../../core/tables/choices'
import { LIMITS } from '../../../core/tables/limits'
import { readFile } from '../../../main/files/read-file'
import { template } from '../../../main/files/templates'
import { writeCsv, writeXlsx } from '../../../main/files/write-table'
import { contentOf, jobLines, read, workbook } from '../../support/reading'

const TEXT = 'job,Fräse – 1\nJ1,13.75\n'

describe('text', () => {
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(TEXT.replace('–', '\x96'), 'latin1')],
    ['decomposed accents', TEXT.normalize('NFD')],
    ['gzip', gzipSync(TEXT)],
    ['semicolons under a title with commas', 'Plant 2, hall 1, January\njob;Fräse – 1\nJ1;13,75'],
    ['tabs', 'job\tFräse – 1\r\nJ1\t13,75'],
    ['a sep= line', '\uFEFFsep=|\r\njob|Fräse – 1\nJ1|13,75'],
    [
      'a web page',
      '<table><tr><td>job</td><td>Fräse – 1</td></tr><tr><td>J1</td><td>13,75</td></tr></table>',
    ],
  ])('reads the same from %s', (_, input) => expect(jobLines(input)).toEqual(['J1: Fräse – 1=13.75']))

  it('asks for the encoding of another script, or of a mixture', () => {
    const cyrillic = Buffer.from('job,M1\n\xc7\xe0\xea\xe0\xe7,5', 'latin1')
    expect(read(cyrillic).questions).toMatchObject([{ about: 'encoding', place: { row: 2 } }])
    expect(jobLines(cyrillic, { encoding: 'windows-1251' })).toEqual(['Заказ: M1=5'])
    const mixed = Buffer.concat([Buffer.from(TEXT), Buffer.from('Gehäuse,5', 'latin1')])
    expect(read(mixed).questions).toMatchObject([{ about: 'encoding', place: { row: 3 } }])
  })

  it.each([
    ['%PDF-1.7', 'PDF'],
    ['[{"job": 1}]', 'JSON'],
    [Buffer.from([0x89, 0x50, 0, 0, 0, 0, 1, 2]), 'NUL'],
    [gzipSync(TEXT).subarray(0, 20), 'damaged gzip'],
    ['PK\x03\x04 and nothing more', 'damaged'],
  ])('names the file and the cause when it is no table (%#)', (input, cause) => {
    expect(() => read(input)).toThrow(new RegExp(`^in.csv: .*${cause}`))
  })

  it.each([
    ['', 'empty'],
    ['job,M1\n', 'no rows'],
  ])('says what %j lacks', (text, cause) => {
    expect(read(text)).toMatchObject({ content: null, faults: [{ cause: expect.stringContaining(cause) }] })
  })
})

describe('size', () => {
  it('refuses too many machines or rows', () => {
    const machines = Array.from({ length: LIMITS.machines + 1 }, (_, m) => m)
    expect(read(`job,M${machines.join(',M')}\nJ1,${machines}`).faults[0].cause).toContain('2,000 machines')
    expect(() => read(`M1\n${'1\n'.repeat(LIMITS.rows + 1)}`)).toThrow('10,000,000 rows')
  })

  it('counts every bad row, but lists only so many', () => {
    const { faults, rows } = read(`job,M1\n${'J,-1\n'.repeat(LIMITS.faults + 5)}`)
    expect([faults.length, rows.bad]).toEqual([LIMITS.faults, LIMITS.faults + 5])
  })

  it('reports progress that only rises', () => {
    const seen: number[] = []
    readFile(
      { name: 'in.csv', bytes: Buffer.from(`M1,M2\n${'10,20\n'.repeat(40_000)}`) },
      {},
      { onProgress: (done) => seen.push(done) },
    )
    expect(seen).toEqual(seen.toSorted((a, b) => a - b))
    expect(new Set(seen).size).toBeGreaterThan(3)
    expect(seen.at(-1)).toBe(1)
  })
})

describe('what the app writes', () => {
  it.each(LAYOUTS)('includes a template that reads as %s', (layout) => {
    expect(contentOf(template(layout).bytes).layout).toBe(layout)
    expect(contentOf(template(layout, 'csv').bytes)).toEqual(contentOf(template(layout).bytes))
  })

  it('imports again in every style', () => {
    const rows = [
      ['job', 'machine', 'load'],
      ['=1+1', "'-A; B", 1.234],
    ]
    const files = SEPARATORS.flatMap((separator) =>
      (['point', 'comma'] as const).map((decimal) => writeCsv(rows, { separator, decimal, forExcel: true })),
    )
    for (const file of [...files, writeXlsx([{ name: 'Log', rows }])])
      expect(jobLines(file)).toEqual(["=1+1: '-A; B=1.234"])
  })
})

it.each([
  ['text', () => Buffer.from('job,Fräse\nJ1,5')],
  ['UTF-16', () => Buffer.from('\uFEFFjob,Fräse\nJ1,5', 'utf16le')],
  ['Windows-1252', () => Buffer.from('job,Fräse\nJ1,5', 'latin1')],
  ['gzip', () => gzipSync('job,Fräse\nJ1,5')],
  ...['xlsx', 'biff8', 'ods'].map((type) => [
    type,
    () =>
      workbook(
        {
          S: [
            ['job', 'Fräse'],
            ['J1', 5],
          ],
        },
        { type },
      ),
  ]),
])('reads %s from shared memory, where uploads are kept, and leaves it unchanged', (_, make) => {
  const bytes = make()
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length))
  shared.set(bytes)
  expect(jobLines(shared)).toEqual(['J1: Fräse=5'])
  expect(Buffer.compare(shared, bytes)).toBe(0)
})
