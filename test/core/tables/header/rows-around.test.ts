import { describe, expect, it } from 'vitest'
import { contentOf, jobLines, logOf, read, workbook } from '../../../support/reading'

const ids = (text) => contentOf(text).orders.map(({ id }) => id)

describe('rows for groups', () => {
  it.each([
    ['counts', 'Open (2),,15\nLeg,A,5\nTop,B,10\nDraft (1),,8\nLeg,C,8'],
    ['counts alone', 'Open (2),,\nLeg,A,5\nTop,B,10\nDraft (1),,\nLeg,C,8'],
    ['groups within groups', 'All (3),,23\nOpen (2),,15\nLeg,A,5\nTop,B,10\nDraft (1),,8\nLeg,C,8'],
    ['sums alone', 'Open,,15\nLeg,A,5\nTop,B,10\nDraft,,8\nLeg,C,8'],
    ['sums below', 'Leg,A,5\nTop,B,10\nOpen,,15\nLeg,C,8\nDraft,,8'],
    ['one group', 'Open,,23\nLeg,A,5\nTop,B,10\nLeg,C,8'],
  ])('are left out, with %s', (_, rows) =>
    expect(ids(`Product,Job,Quantity\n${rows}`)).toEqual(['A', 'B', 'C']),
  )

  it('are left out of a matrix and a log', () => {
    expect(jobLines('job,Mill,Lathe\nRush (2),3,4\nA,1,\nB,2,4')).toEqual([
      'A: Mill=1',
      'B: Mill=2 | Lathe=4',
    ])
    expect(
      logOf('date,type,machine,minutes\nMarch 2026 (2),,,11\n2026-03-13,Cog,A,5\n2026-03-14,Cog,A,6'),
    ).toHaveLength(2)
  })

  it('are not jobs that only look like them', () => {
    expect(ids('Product,Job,Quantity\nScrews (2),,7\nLeg,A,5\nTop,B,10')).toHaveLength(3)
    expect(ids('Product,Job,Quantity\nPin,,5\nLeg,A,5')).toHaveLength(2)
  })
})

describe('a small table under the log', () => {
  const log = 'date,product,machine,minutes\n2026-03-13,Lime,F1,70\n2026-03-13,Cola,F2,95\n'
  it.each([
    '\nF1,1.17\nF2,1.58',
    '\nSummary\nMachine,Hours,Jobs\nF1,1.2,1\nF2,1.6,1\nF3,0,0\n\nChecked by,,',
    '\n,,F1,70\n,,F2,95',
    'Hours by machine\nF1,1.17\nF2,1.58',
    'Total,,,165\nF1,1.17',
  ])('is left out: %j', (below) => {
    expect(logOf(log + below)).toHaveLength(2)
  })

  it('does not hide a bad row, or what stands before more jobs', () => {
    expect(read(`${log}\n2026-03-14,,,5`).faults).toMatchObject([{ place: { row: 5 } }])
    expect(read(`${log}\nF1,1.17\n2026-03-14,Cola,F2,5`).faults).toMatchObject([{ place: { row: 5 } }])
  })
})

it.each([
  'Zlecenie,Piła,Frezarka,Tokarka,Uwagi\nA1,20,35,5,ok\nA2,25,30,5,red, tall, job\nA3,15,40,5,ok',
  'Zlecenie,Piła,Frezarka,Tokarka,Uwagi\nA1,20,35,5,ok\nA2,25,30,5,job,type,day,order,a,b,c,d\nA3,15,40,5,ok',
])('does not take a row with stray separators for the header', (text) => {
  expect(read(text).faults).toMatchObject([{ place: { row: 3 }, cause: expect.stringContaining('cells') }])
})

describe('columns lined up by spaces', () => {
  it.each([
    [
      'a ruling',
      'job type     machine            start minutes\n--- -------- ------- ---------------- -------\n  7 Gift box   Saw 1 2026-03-13 08:00     4,5\n\n(1 row affected)',
    ],
    [
      'gaps alone',
      'Daily report\n\nJob  Job type   Work center  Start             Run time\n7    Gift box   Saw 1        2026-03-13 08:00       4,5\r\n',
    ],
    [
      'right-aligned cells',
      '  job      type  machine             start  minutes\n    7  Gift box    Saw 1  2026-03-13 08:00      4.5',
    ],
  ])('are read with %s', (_, text) => {
    expect(logOf(text)).toMatchObject([
      { day: '2026-03-13', id: '7', type: 'Gift box', machine: 'Saw 1', load: 4.5 },
    ])
  })

  it('may be parted by single spaces', () =>
    expect(jobLines('job machine load\nJ1 Mill 5\nJ200 A 16')).toEqual(['J1: Mill=5', 'J200: A=16']))

  it('keep an empty cell in its place', () =>
    expect(jobLines('job  Mill  Lathe\nJ1         6\nJ2   5')).toEqual(['J1: Lathe=6', 'J2: Mill=5']))

  it('are not seen in a list of names, or in padded CSV', () => {
    expect(contentOf('Product name\nGift box\nBig lid').orders.map(({ type }) => type)).toEqual([
      'Gift box',
      'Big lid',
    ])
    expect(jobLines('job,   Mill\nJ1,    5')).toEqual(['J1: Mill=5'])
  })
})

it('never offers a blank sheet', () => {
  const table = [
    ['job', 'M1'],
    ['J1', 5],
  ]
  const [{ answers }] = read(workbook({ Blank: [], A: table, B: table })).questions
  expect(answers.map(({ value }) => value)).toEqual(['A', 'B'])
})
