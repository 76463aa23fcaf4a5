import * as XLSX from '@e965/xlsx'
import { describe, expect, it } from 'vitest'
import { readFile } from '../../../main/files/read-file'
import { formatted, jobLines, logOf, read, workbook } from '../../support/reading'

const JOBS = [
  ['job', 'M1'],
  ['J1', 5],
]

/** The workbook with one of its parts rewritten. */
function tampered(bytes: Uint8Array, part: string, change: (xml: string) => string): Buffer {
  const zip = XLSX.CFB.read(bytes, { type: 'buffer' })
  XLSX.CFB.utils.cfb_add(
    zip,
    part,
    Buffer.from(change(Buffer.from(XLSX.CFB.find(zip, part).content).toString())),
  )
  return XLSX.CFB.write(zip, { type: 'buffer', fileType: 'zip', compression: true })
}
const withSheet = (change) => tampered(workbook({ S: JOBS }), '/xl/worksheets/sheet1.xml', change)

describe('cells', () => {
  it.each(['xlsx', 'xls', 'ods'] as const)('are read by value and kind from %s', (type) => {
    const rows = [
      ['day', 'job', 'M1', 'M2', 'M3'],
      [
        formatted(46027, 'dd/mm/yyyy'),
        '007',
        formatted(1.0625, '[h]:mm'),
        formatted(0.0625, 'h:mm'),
        formatted(1.2345, '0.0'),
      ],
      ['5 Jan 2026', 8, { t: 'n', v: 6, f: '2*3' }, '1,5', null],
    ]
    expect(jobLines(workbook({ S: rows }, { type }))).toEqual([
      '2026-01-05 007: M1=1530 | M2=90 | M3=1.2345',
      '2026-01-05 8: M1=6 | M2=1.5',
    ])
  })

  it('keep the zeros of a format, and take no unit in one for a time', () => {
    const rows = [
      ['job', 'M1'],
      [formatted(7, '000'), formatted(5, '0 "mins"')],
    ]
    expect(jobLines(workbook({ S: rows }))).toEqual(['007: M1=5'])
  })

  it('count from 1904 where the workbook does', () => {
    const rows = [
      ['day', 'M1'],
      [formatted(44565, 'yyyy-mm-dd'), 1],
      [44565, 2],
    ]
    expect(jobLines(workbook({ S: rows }, { from1904: true }))).toEqual([
      '2026-01-05 J1: M1=1',
      '2026-01-05 J2: M1=2',
    ])
  })

  it('hold whole timestamps even when they show only minutes', () => {
    const rows = [
      ['type', 'machine', 'start', 'end'],
      ['Cog', 'A', formatted(46027.25, 'mm:ss.0'), formatted(46027.5, 'mm:ss.0')],
    ]
    expect(logOf(workbook({ S: rows }))).toMatchObject([{ day: '2026-01-05', load: 360 }])
  })

  it.each([
    ['an error', '<c r="C2" t="e"><v>#N/A</v></c>', '#N/A'],
    ['a formula that was never calculated', '<c r="C2"><f>B2*2</f></c>', 'never'],
    ['a formula with an empty result', '<c r="C2"><f>B2*2</f><v></v></c>', 'never'],
  ])('with %s are not taken for "cannot run there"', (_, cell, cause) => {
    const book = workbook({
      S: [
        ['job', 'M1', 'M2'],
        ['J1', 5, 6],
      ],
    })
    const { faults } = read(
      tampered(book, '/xl/worksheets/sheet1.xml', (xml) => xml.replace(/<c r="C2".*?<\/c>/, cell)),
    )
    expect(faults).toMatchObject([
      { place: { sheet: 'S', row: 2, column: 'M2' }, cause: expect.stringContaining(cause) },
    ])
  })

  it('whose formula gives empty text are empty', () => {
    const book = workbook({
      S: [
        ['job', 'M1', 'M2'],
        ['J1', 5, 6],
      ],
    })
    const blank = (xml: string) =>
      xml.replace(/<c r="C2".*?<\/c>/, '<c r="C2" t="str"><f>IF(B2,"",1)</f><v></v></c>')
    expect(jobLines(tampered(book, '/xl/worksheets/sheet1.xml', blank))).toEqual(['J1: M1=5'])
  })

  it('that are merged count for all they cover', () => {
    const rows = [
      ['Plan for January'],
      ['day', 'job', 'Machines'],
      [null, null, 101, 102],
      ['2026-01-05', 'J1', 1, 2],
      [null, 'J2', 3, null],
    ]
    const merges = ['A1:D1', 'A2:A3', 'B2:B3', 'C2:D2', 'A4:A5']
    expect(jobLines(workbook({ S: rows }, { merges }))).toEqual([
      '2026-01-05 J1: 101=1 | 102=2',
      '2026-01-05 J2: 101=3',
    ])
  })
})

describe('the sheet', () => {
  const machines = [
    ['machine', 'capacity'],
    ['M1', 2],
  ]
  const book = workbook(
    {
      Old: [
        ['job', 'M1'],
        ['J0', 1],
      ],
      About: [
        ['Made by', 'Planning'],
        ['Version', 2],
      ],
      Machines: machines,
      Jobs: JOBS,
    },
    { hidden: ['Old'] },
  )

  it('is the visible one that holds what is wanted', () => {
    expect(read(book).sheet).toBe('Jobs')
    expect(readFile({ name: 'in.xlsx', bytes: book }, {}, { layouts: ['machines'] }).sheet).toBe('Machines')
  })

  it('is a visible one in OpenDocument too', () => {
    const hide = (xml: string) =>
      xml
        .replace(
          '</office:automatic-styles>',
          '<style:style style:name="gone" style:family="table"><style:table-properties table:display="false"/></style:style>$&',
        )
        .replace(
          /<table:table table:name="Old"[^>]*>/,
          '<table:table table:name="Old" table:style-name="gone">',
        )
    expect(
      read(tampered(workbook({ Old: JOBS, New: JOBS }, { type: 'ods' }), '/content.xml', hide)).sheet,
    ).toBe('New')
  })

  it('may be a hidden one by choice', () => expect(jobLines(book, { sheet: 'old' })).toEqual(['J0: M1=1']))

  it('is asked for when several fit, or the chosen one is not there', () => {
    expect(read(workbook({ January: JOBS, February: JOBS })).questions).toMatchObject([{ about: 'sheet' }])
    expect(read(book, { sheet: 'March' }).questions[0].remedy).toContain('"Jobs"')
  })
})

describe('a workbook that is larger than it looks', () => {
  it('is read by its cells when it claims every row and column', () => {
    const claims = withSheet((xml) =>
      xml
        .replace(/<dimension ref="[^"]*"/, '<dimension ref="A1:XFD1048576"')
        .replace(
          '</sheetData>',
          '<row r="1048576"><c r="XFD1048576" s="0"/></row></sheetData><mergeCells><mergeCell ref="C3:XFD1048576"/></mergeCells>',
        ),
    )
    expect(jobLines(claims)).toEqual(['J1: M1=5'])
  })

  it('is refused when it says that it unpacks to gigabytes', () => {
    const bytes = Buffer.from(workbook({ S: JOBS }))
    bytes.writeUInt32LE(3e9, bytes.indexOf('PK\x01\x02') + 24)
    expect(() => read(bytes)).toThrow('MB once unpacked')
  })

  it('is refused when a few bytes stand for billions of cells', () => {
    const linked = withSheet((xml) =>
      xml.replace(
        '</sheetData>',
        '</sheetData><hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>',
      ),
    )
    const repeated = tampered(workbook({ S: JOBS }, { type: 'ods' }), '/content.xml', (xml) =>
      xml
        .replaceAll('<table:table-row', '$& table:number-rows-repeated="1000000"')
        .replaceAll('<table:table-cell', '$& table:number-columns-repeated="1000"'),
    )
    for (const bytes of [linked, repeated]) expect(() => read(bytes)).toThrow('10,000,000 cells')
  })
})
