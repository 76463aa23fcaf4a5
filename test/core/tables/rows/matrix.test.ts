import { expect, it } from 'vitest'
import { jobLines, linesOf, read } from '../../../support/reading'

it('reads empty, -, x and n/a as "cannot run there", and keeps names as they are', () => {
  expect(jobLines('job,M1,M2,M3,M4,M5\n007,,-,X,N/A,5\n2500/1222,1:30,,,,')).toEqual([
    '007: M5=5',
    '2500/1222: M1=90',
  ])
})

it('gathers the rows of a day, and names jobs that have no name', () => {
  expect(jobLines('day,M1\n1,5\n2,6\n1,7')).toEqual(['1 J1: M1=5', '1 J2: M1=7', '2 J1: M1=6'])
})

it('takes columns that differ in case or spaces for one machine', () => {
  const { content, faults } = read('job,Mill 1,mill1\nJ1,5,\nJ2,,6\nJ3,7,8')
  expect(linesOf(content)).toEqual(['J1: Mill 1=5', 'J2: Mill 1=6'])
  expect(faults).toMatchObject([{ place: { row: 4 } }])
})

it('treats __proto__ as any other name', () => {
  expect(jobLines('day,job,__proto__\nconstructor,__proto__,5')).toEqual([
    'constructor __proto__: __proto__=5',
  ])
})

it.each([
  ['-5', 'is negative'],
  ['NaN', 'cannot be read'],
  ['Infinity', 'cannot be read'],
  ['1e999', 'is too large'],
  ['about 5', 'cannot be read'],
  ['#N/A', 'spreadsheet error'],
  ['#DIV/0!', 'spreadsheet error'],
  ['01.05.2026', 'is a date'],
])('lists %s by row and column, and reads the other rows', (cell, cause) => {
  const { content, faults, rows } = read(`job,Mill,Saw\nJ1,1,${cell}\nJ2,2,3`)
  expect(faults).toMatchObject([
    { place: { file: 'in.csv', row: 2, column: 'Saw' }, cause: expect.stringContaining(cause) },
  ])
  expect(linesOf(content)).toEqual(['J2: Mill=2 | Saw=3'])
  expect(rows).toEqual({ good: 1, bad: 1, filtered: 0 })
})

it.each([
  ['can run nowhere', 'J2,,', 'No machine'],
  ['has a decimal comma without quotes', 'J2,13,75,4', 'has 4 cells'],
  ['is cut short', 'J2,1', 'has 2 cells'],
  ['has no name', ',1,2', 'job is missing'],
])('refuses a row that %s', (_, row, cause) => {
  expect(read(`job,M1,M2\nJ1,1,\n${row}`).faults).toMatchObject([
    { place: { row: 3 }, cause: expect.stringContaining(cause) },
  ])
})

it('refuses times under no header', () => {
  expect(read('job,M1,,M3\nJ1,1,2,3')).toMatchObject({
    content: null,
    faults: [{ place: { column: 'Column C' } }],
  })
})

it('points out zeros and repeated jobs', () => {
  expect(read('job,M1\nJ1,0\nJ1,2').notes.join()).toMatch(/A 0 is read as.*row 2.*"J1"/)
})
