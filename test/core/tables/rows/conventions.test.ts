import { describe, expect, it } from 'vitest'
import { formatted, jobLines, read, workbook } from '../../../support/reading'

const loads = (...cells: string[]) => `job;M1\n${cells.map((cell, t) => `J${t};${cell}`).join('\n')}`
const days = (...cells: string[]) => `day,job,M1\n${cells.map((cell, t) => `${cell},J${t},1`).join('\n')}`
const loadsIn = (lines: string[]) => lines.map((line) => Number(line.split('=')[1]))
const daysIn = (lines: string[]) => lines.map((line) => line.split(' ')[0])

describe('the decimal mark', () => {
  it.each([
    [
      ['1.250', '13,75', '6.500,00', '1 250'],
      [1250, 13.75, 6500, 1250],
    ],
    [
      ['1,250', '1,250.5'],
      [1250, 1250.5],
    ],
    [
      ['1,250', '0,125'],
      [1.25, 0.125],
    ],
    [
      ['1,250', '1,5 h'],
      [1.25, 90],
    ],
  ])('is settled for all of %j', (cells, expected) =>
    expect(loadsIn(jobLines(loads(...cells)))).toEqual(expected),
  )

  it('is settled by one cell far down the file', () => {
    expect(loadsIn(jobLines(loads(...Array(3000).fill('1.250'), '2,5')))[0]).toBe(1250)
  })

  it('is asked for when nothing settles it', () => {
    expect(read(loads('900', '1,250')).questions).toMatchObject([
      { about: 'decimal', place: { row: 3, column: 'M1' } },
    ])
    expect(loadsIn(jobLines(loads('900', '1,250'), { decimal: 'point' }))).toEqual([900, 1250])
  })

  it('is a point where commas separate', () => expect(jobLines('job,M1\nJ1,1.250')).toEqual(['J1: M1=1.25']))

  it('is never switched for one cell', () => {
    const { faults } = read(loads('1,5', '2.5', '3,5'))
    expect(faults).toMatchObject([{ place: { row: 3 }, cause: expect.stringContaining('decimal comma') }])
  })
})

describe('the order of day and month', () => {
  it.each([
    [
      ['03/04/2026', '13/04/2026'],
      ['2026-04-03', '2026-04-13'],
    ],
    [
      ['03/04/2026', '03/14/2026'],
      ['2026-03-04', '2026-03-14'],
    ],
    [
      ['03.04.2026', '46027', '4 Apr 2026'],
      ['2026-04-03', '2026-01-05', '2026-04-04'],
    ],
    [
      ['2026-01-05', '2026-01-05 (2)'],
      ['2026-01-05', '2026-01-05'],
    ],
    [
      ['Mon', 'mon', '3'],
      ['Mon', 'Mon', '3'],
    ],
  ])('is settled for all of %j', (cells, expected) =>
    expect(daysIn(jobLines(days(...cells)))).toEqual(expected),
  )

  it('is asked for when nothing settles it', () => {
    expect(read(days('03/04/2026')).questions).toMatchObject([{ about: 'dates' }])
    expect(daysIn(jobLines(days('03/04/2026'), { dates: 'mdy' }))).toEqual(['2026-03-04'])
  })

  it.each(['31/02/2026', '04/15/2026', 'soon', ''])('does not make a day of "%s" among dates', (cell) => {
    expect(read(days('13/04/2026', cell, '14/04/2026')).faults).toMatchObject([
      { place: { row: 3, column: 'day' } },
    ])
  })

  it('is asked for when the year seems to come first', () => {
    expect(read(days('26-01-05', '26-01-14')).questions).toMatchObject([
      { cause: expect.stringContaining('year first') },
    ])
  })

  it('notices date cells that a spreadsheet has swapped', () => {
    const sheet = (...serials: number[]) =>
      workbook({
        S: [['day', 'M1'], ...serials.map((serial) => [formatted(serial, 'm/d/yy'), 1]), ['13/01/2026', 1]],
      })
    // The 11th and 12th of January, and the same taken for November and December.
    expect(daysIn(jobLines(sheet(46033, 46034)))).toEqual(['2026-01-11', '2026-01-12', '2026-01-13'])
    expect(read(sheet(46327, 46357)).questions).toMatchObject([{ cause: expect.stringContaining('swapped') }])
  })
})

describe('a time such as 1:30', () => {
  it('follows the header, and is asked about under "minutes"', () => {
    const under = (header: string) => `job,machine,${header}\nJ1,A,1:30`
    expect(jobLines(under('time (mm:ss)'))).toEqual(['J1: A=1.5'])
    expect(jobLines(under('hours'))).toEqual(['J1: A=90'])
    expect(read(under('minutes')).questions).toMatchObject([{ about: 'clock' }])
  })
})
