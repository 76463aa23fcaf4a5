import { describe, expect, it } from 'vitest'
import { jobLines, logOf, read } from '../../../support/reading'

const JOBS = ['2026-01-05 J1: Mill=60 | Lathe=90', '2026-01-05 J2: Lathe=30']
const ROWS = '2026-01-05,J1,60,90\n2026-01-05,J2,,30\n'
const HOURS = '2026-01-05,J1,1,1.5\n2026-01-05,J2,,0.5\n'

describe('a table among other things', () => {
  it.each([
    ['title rows', `Plant 2 - January\nDate:,2026-02-01,Machine:,all\n\nday,job,Mill,Lathe\n${ROWS}`],
    ['stray spaces and line breaks', `" Day\n"," Job\n no. ",Mill , Lathe\n${ROWS}`],
    ['a group above the machines', `day,job,Machine,\n,,Mill,Lathe\n${ROWS}`],
    ['a group above a whole header', `,,Machines,\nday,job,Mill,Lathe\n${ROWS}`],
    ['a unit in the group', `day,job,Run time (h),\n,,Mill,Lathe\n${HOURS}`],
    ['a row of units', `day,job,Mill,Lathe\n,,h,[h]\n${HOURS}`],
    ['units in the header', `day,job,Mill (h),Lathe [hours]\n${HOURS}`],
    ['a unit in the title', `Times in hours\nday,job,Mill,Lathe\n${HOURS}`],
    [
      'empty rows and columns',
      ',day,job,,Mill,Lathe,\n,,,,,,\n,2026-01-05,J1,,60,90,\n\n,2026-01-05,J2,,,30,\n',
    ],
    ['a line of dashes', `day,job,Mill,Lathe\n---,---,---,---\n${ROWS}`],
    ['a totals row', `day,job,Mill,Lathe\n${ROWS}Total,,60,120\n`],
    ["a day's subtotal", `day,job,Mill,Lathe\n${ROWS}2026-01-05,Summe,60,120\n`],
    ['sums without a label', `day,job,Mill,Lathe\n${ROWS},,60,120\n`],
    ['sums under an unusual label', `day,job,Mill,Lathe\n${ROWS},All,60,120\n`],
    ['a remark below', `day,job,Mill,Lathe\n${ROWS}\nPrinted on 1 February by the planner\n`],
    ['a repeated header', 'day,job,Mill,Lathe\n2026-01-05,J1,60,90\nday,job,Mill,Lathe\n2026-01-05,J2,,30\n'],
    [
      'columns of totals and notes',
      'day,job,Mill,Lathe,Total,Priority,Why\n2026-01-05,J1,60,90,150,1,rush\n2026-01-05,J2,,30,30,2,\n',
    ],
    ['a column of row numbers', ',day,job,Mill,Lathe\n0,2026-01-05,J1,60,90\n1,2026-01-05,J2,,30\n'],
    ['headers that only the values explain', `Wann,Was,Mill,Lathe\n${ROWS}`],
    ['serial dates under such a header', 'Wann,job,Mill,Lathe\n46027,J1,60,90\n46027,J2,,30\n'],
  ])('is found despite %s', (_, text) => expect(jobLines(text)).toEqual(JOBS))

  it('says what it left out', () => {
    const { notes } = read('day,job,Mill,Price\n2026-01-05,J1,60,1\nTotal,,60,\n')
    expect(notes).toEqual(['These columns are not used: "Price".', 'Totals are left out (row 3).'])
  })

  it('does not take a bad row in the middle for a remark', () => {
    expect(read('job,Mill\nsee the other sheet,\nJ2,5\n').faults).toMatchObject([{ place: { row: 2 } }])
  })

  it('does not take a job for a total', () => {
    expect(jobLines('job,Mill\nJ1,1\nTotal Recall DVD,2\nJ3,1\nSpare,5')).toHaveLength(4)
    expect(read(`day,job,Mill,Lathe\n${ROWS},,7,8`).faults).toMatchObject([{ place: { row: 4 } }])
  })

  it('takes numbers and letters for machines', () => {
    expect(jobLines('job,101,007\nJ1,5,6\n')).toEqual(['J1: 101=5 | 007=6'])
    expect(jobLines('job,A,D,H,S\nJ1,1,2,3,4\n')).toEqual(['J1: A=1 | D=2 | H=3 | S=4'])
    expect(jobLines('job,Machine D,Press (S),Line\nJ1,1,2,3\n')).toEqual([
      'J1: Machine D=1 | Press (S)=2 | Line=3',
    ])
  })

  it('joins a two-row header over dates and times', () => {
    const text =
      'Product,Machine,Start,,End,\n,,Date,Time,Date,Time\nCog,Mill,2026-01-05,22:00,2026-01-07,01:00\n'
    expect(logOf(text)).toMatchObject([{ day: '2026-01-05', load: 27 * 60 }])
  })

  it('asks when no row is a header, and takes the one that is chosen', () => {
    expect(read('J1,5,6\nJ2,7,8\n').questions).toMatchObject([{ about: 'headerRow' }])
    expect(jobLines('Nr.,Job,Day\nx,11,12\nJ1,5,6\n', { headerRow: 2 })).toEqual(['J1: 11=5 | 12=6'])
  })
})
