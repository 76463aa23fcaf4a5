import { describe, expect, it } from 'vitest'
import { contentOf, jobLines, read } from '../../../support/reading'

describe('a matrix with a row for each machine', () => {
  it.each(['', 'Machine', 'job', 'Machine \\ Job'])('is turned under the corner "%s"', (corner) =>
    expect(jobLines(`${corner},J1,J2,J3\nSaw,1,2,\nMill,4,5,6`)).toEqual([
      'J1: Saw=1 | Mill=4',
      'J2: Saw=2 | Mill=5',
      'J3: Mill=6',
    ]),
  )

  it('keeps its unit and decimal mark, and loses its totals', () =>
    expect(
      jobLines('Maschine (h);Auftrag 1;Auftrag 2;Summe\nA1;0,5;1;1,5\nB1;2;1;3\nSumme;2,5;2;4,5'),
    ).toEqual(['Auftrag 1: A1=30 | B1=120', 'Auftrag 2: A1=60 | B1=60']))

  it.each([',Cog,Pin,Axle', ',1001,1002,1003', 'machine,Cog,Pin,Axle'])(
    'is asked about under "%s"',
    (header) => {
      const text = `${header}\nSaw,1,2,3\nMill,4,5,6`
      expect(read(text).questions).toMatchObject([{ about: 'rows' }])
      expect(jobLines(text, { rows: 'machines' })).toHaveLength(3)
    },
  )

  it('leaves out remarks, and is still known with a bad cell or with its machines last', () => {
    expect(jobLines('Machine,J1,J2,Remarks\nSaw,1,2,checked\nMill,4,5,')).toHaveLength(2)
    expect(read('Machine,J1,J2,J3\nSaw,about 1,2,3\nMill,,5,6').faults).toMatchObject([
      { place: { row: 2, column: 'J1' } },
    ])
    expect(read('J1,J2,J3,Machine\n1,2,3,Saw\n4,5,6,Mill').questions).toMatchObject([{ about: 'rows' }])
  })

  it('has its faults placed as the file has them', () =>
    expect(read(',J1,J2,J3\nSaw,1,2,3\nMill,4,5,-6').faults).toMatchObject([
      { place: { row: 3, column: 'J3' } },
    ]))

  it('is refused if a row is too long', () =>
    expect(read(',J1,J2,J3\nSaw,1,2,5,3\nMill,4,5,6')).toMatchObject({
      content: null,
      faults: [{ place: { row: 2 } }],
    }))
})

it.each([
  ',Saw,Mill,Lathe\nJ1,1,2,3\nJ2,4,5,6',
  ',M1,M2,M3\nCog,1,2,3\nPin,4,5,6',
  'job,Saw,Mill,Lathe\nCog,1,2,3\nPin,4,5,6',
  'day,job,j1,j2,j3\nMon,J1,1,2,3\nMon,J2,4,5,6',
  'job,j1,j2,j3\nJ1,1,2,3\nJ2,4,5,6',
  ',Saw,Mill\nCog,1,2\nPin,4,5',
])('leaves %j as it is', (text) => expect(jobLines(text)).toHaveLength(2))

it('leaves a list of machines with their details as it is', () =>
  expect(contentOf('machine,built,kW\nSaw,1999,5\nMill,2004,11').layout).toBe('machines'))
