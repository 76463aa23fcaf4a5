import { describe, expect, it } from 'vitest'
import { jobLines, logOf, read } from '../../../support/reading'

describe("a log's setup column", () => {
  it.each([
    ['Setup time,Run time', '10,30', 40],
    ['Rüstzeit (min),Laufzeit (h)', '15,2', 135],
    ['Setup,Run hours', '0.5,2', 150],
  ])('is added under "%s"', (header, cells, load) => {
    const text = `type,machine,${header}\nCog,A,${cells}\nCog,A,,0`
    expect(logOf(text)).toMatchObject([{ load }, { load: 0 }])
    expect(read(text).notes.join()).toContain("is added to each job's time")
  })

  it('is added to a time that may hold it already only by choice', () => {
    const text = 'type,machine,Setup,Duration\nCog,A,10,30'
    expect(logOf(text)).toMatchObject([{ load: 30 }])
    expect(read(text).notes.join()).toContain('"Setup" is not added')
    expect(logOf(text, { columns: { setup: 'Setup' } })).toMatchObject([{ load: 40 }])
  })

  it('is no time if it only marks rows', () =>
    expect(logOf('type,machine,Setup,Run time\nCog,A,1,30\nCog,A,0,20')).toMatchObject([
      { load: 30 },
      { load: 20 },
    ]))
})

describe('the log of assign', () => {
  const HEADER = 'day,job,type,quantity,option,machine,load,share,rule\n'

  it.each(['split', 'fractional'])('gives the parts of a job back as its whole times, under %s', (rule) =>
    expect(jobLines(`${HEADER},J1,Cog,,,A,2.5,0.25,${rule}\n,J1,Cog,,,B,6,0.75,${rule}`)).toEqual([
      'J1: A=10 | B=8',
    ]),
  )

  it('refuses an option on several machines, but not a machine with a plus in its name', () =>
    expect(read(`${HEADER},J1,,,both,A + B,5,1,steered\n,J2,,,,Cut + Bend,5,1,steered`)).toMatchObject({
      rows: { good: 1 },
      faults: [{ place: { row: 2, column: 'machine' }, cause: expect.stringContaining('several machines') }],
    }))
})
