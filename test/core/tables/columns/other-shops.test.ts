import { describe, expect, it } from 'vitest'
import { readFile } from '../../../../main/files/read-file'
import { jobLines, logOf, read } from '../../../support/reading'

const loads = (text) => logOf(text).map(({ load }) => load)

describe('a column headed "Hour"', () => {
  it('gives way to a column of minutes', () =>
    expect(loads('Hour,Part,Machine,Minutes\n8,Cap,M1,55\n9,Lid,M1,40')).toEqual([55, 40]))

  it.each([[['02:10', '09:30', '21:45']], [[7, 8, 15]]])('is asked about if it holds %j', (hours) => {
    const rows = hours.map((hour) => `Cap,M1,${hour}`).join('\n')
    expect(read(`Part,Machine,Hora\n${rows}`).questions[0].cause).toContain('time of day')
  })

  it('is the time taken if it holds a few hours', () =>
    expect(loads('Part,Machine,Hour\nCap,M1,1.5\nLid,M1,6')).toEqual([90, 360]))
})

describe('a kind of machine as a header', () => {
  it('holds the machines of a log if it stands over names', () =>
    expect(logOf('Part,Oven,Minutes\nRye,Left,50\nBun,Right,20')[1].machine).toBe('Right'))

  it('does not if it stands over yes and no', () =>
    expect(read('Part,Drill,Minutes\nCap,yes,50\nLid,no,20').content).toBeNull())

  it('is the one machine of a matrix if it stands over times', () =>
    expect(jobLines('job,family,Saw,Mill\na,Oak,5,\nb,Ash,7,')).toEqual(['a: Saw=5', 'b: Saw=7']))
})

it('takes a lone column for a machine that the shop is known to have, and otherwise asks', () => {
  const file = { name: 'in.csv', bytes: Buffer.from('job,family,Bertha,Olga\na,Oak,5,\nb,Ash,7,') }
  expect(readFile(file).questions[0].about).toBe('layout')
  expect(readFile(file, {}, { machines: ['bertha'] }).content?.layout).toBe('matrix')
})

describe('rows that sum others are left out', () => {
  it('with a count in square brackets', () =>
    expect(jobLines('job,M1\nOak [2],12\na,5\nb,7')).toEqual(['a: M1=5', 'b: M1=7']))

  it('as subtotals that name their machine', () =>
    expect(loads('Job,Part,Machine,Minutes\na,Cap,M1,5\nM1 total,,M1,5\nb,Cap,M2,7')).toEqual([5, 7]))

  it('under a title that announces them, though they fit the columns', () =>
    expect(loads('Part,Machine,Minutes\nCap,M1,5\nLid,M1,7\n\nSummary\nAll,M1,12')).toEqual([5, 7]))

  it('under such a title, with a total among them', () =>
    expect(jobLines('job,M1\na,5\nb,7\n\nSummary\nMean,6\nMax,7')).toEqual(['a: M1=5', 'b: M1=7']))

  it('but not the jobs that go on after such a summary', () => {
    const { rows } = read('Part,Machine,Minutes\nCap,M1,5\n\nSummary\n\nLid,M1,7\nCap,M2,9')
    expect(rows).toMatchObject({ good: 3, bad: 1 })
  })
})

it('reads signed intervals, and hours written with an h', () =>
  expect(logOf('Date,Part,Machine,Duration\n2026-05-06_07h30,Cap,M1,+02 01:00:00.000')).toMatchObject([
    { day: '2026-05-06', load: 2940 },
  ]))

it('takes a wash-up for a changeover', () =>
  expect(logOf('Activity,Press,Minutes\nWash-up,P1,9\nPrint,P1,40')[0].kind).toBe('changeover'))
