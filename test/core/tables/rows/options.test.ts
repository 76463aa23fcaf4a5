import { expect, it } from 'vitest'
import { jobLines, linesOf, read } from '../../../support/reading'

it("takes a job's rows together, wherever they stand", () => {
  const text = 'job,option,machine,load\nJ1,both,A,1\nJ2,,b,4\nJ1,one,A,3\nJ1,both,B,2\nJ2,,a,5'
  expect(jobLines(text)).toEqual(['J1: both: A=1 b=2 | one: A=3', 'J2: b=4 | A=5'])
})

it('keeps jobs of one name apart on different days', () => {
  expect(jobLines('day,job,machine,load\n1,J1,A,1\n2,J1,A,2')).toEqual(['1 J1: A=1', '2 J1: A=2'])
})

it('refuses a second time for the same job and machine', () => {
  expect(read('job,machine,load\nJ1,A,1\nJ1,a,2').faults).toMatchObject([
    { place: { row: 3, column: 'machine' } },
  ])
})

it('drops the whole option when one of its rows is bad', () => {
  const { content, rows } = read('job,option,machine,load\nJ1,P1,A,1\nJ1,P1,B,oops\nJ1,P2,C,3\nJ2,P1,A,?')
  expect(linesOf(content)).toEqual(['J1: P2: C=3'])
  expect(rows).toEqual({ good: 1, bad: 3, filtered: 0 })
})

it('follows a column of units', () => {
  expect(jobLines('job,machine,time,unit\nJ1,A,2,H\nJ1,B,30,s\nJ1,C,5,MIN')).toEqual([
    'J1: A=120 | B=0.5 | C=5',
  ])
})

it('reads a file much longer than one block of rows', () => {
  const rows = Array.from({ length: 40_000 }, (_, at) => `J${at % 20_000},M${Math.floor(at / 20_000)},${at}`)
  const lines = jobLines(`job,machine,load\n${rows.join('\r\n')}`)
  expect(lines).toEqual(Array.from({ length: 20_000 }, (_, t) => `J${t}: M0=${t} | M1=${t + 20_000}`))
})
