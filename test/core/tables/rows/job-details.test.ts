import { describe, expect, it } from 'vitest'
import { jobsOf } from '../../../../core/problem/day'
import { momentText } from '../../../../core/problem/job-fields'
import { contentOf, read } from '../../../support/reading'

function jobsIn(text, choices?) {
  const content = contentOf(text, choices)
  const jobs = content.days?.flatMap((day) => [...jobsOf(day)].map((job) => ({ ...job, day: day.label })))
  return (jobs ?? content.rows ?? content.orders).map((job) => ({
    ...job,
    ...(job.arrival && { arrival: momentText(job.arrival) }),
    ...(job.due && { due: momentText(job.due) }),
  }))
}

describe('the columns of the clock', () => {
  const cells = 'J1,O1,20,Cog,Steel,2026-01-05 06:30,2026-01-06,3'
  it.each([
    ['matrix', 'Mill,Lathe', '5,6'],
    ['options', 'option,machine,load', 'a,Mill,5'],
    ['log', 'machine,load', 'Mill,5'],
    ['orders', 'quantity', '5'],
  ])('are read in the %s layout', (layout, header, more) => {
    const text = `job,order,step,type,family,arrival,due,priority,${header}\n${cells},${more}`
    expect(read(text).layout).toBe(layout)
    expect(jobsIn(text)).toMatchObject([
      {
        day: '2026-01-05',
        id: 'J1',
        order: 'O1',
        step: 20,
        type: 'Cog',
        family: 'Steel',
        arrival: '2026-01-05 06:30:00',
        due: '2026-01-07 00:00:00',
        priority: 3,
      },
    ])
  })

  it('leave a lone order as the job, and a lone family as the type', () => {
    const [job] = jobsIn('order,family,M1,M2\nA1,Steel,5,6')
    expect(job).toMatchObject({ id: 'A1', type: 'Steel' })
    expect([job.order, job.family]).toEqual([undefined, undefined])
  })

  it('keep the steps of one order apart', () => {
    const jobs = jobsIn('order,step,machine,load\nA1,10,Saw,5\nA1,20,Mill,6\nA1,20,Lathe,7')
    expect(jobs.map(({ id, order, options }) => [id, order, options.length])).toEqual([
      ['A1/10', 'A1', 1],
      ['A1/20', 'A1', 2],
    ])
  })

  it('number steps that have only names', () => {
    expect(jobsIn('order,step,M1,M2\nA,Print,1,\nB,Cut,,2\nA,Cut,,2').map(({ step }) => step)).toEqual([
      1, 1, 2,
    ])
  })

  it('do not take a count of the rows for steps', () => {
    expect(jobsIn('seq,job,M1,M2\n1,A,1,2\n2,B,1,2')[0].step).toBeUndefined()
  })

  it.each([
    ['due', '2026-01-06 00:00', '2026-01-06 00:00:00'],
    ['Due date', '2026-01-06 00:00:00', '2026-01-07 00:00:00'],
    ['Liefertermin', '16.01.2026', '2026-01-17 00:00:00'],
    ['Promised by', '14:30', undefined],
    ['deadline', '14:30', '2026-01-05 14:30:00'],
    ['poETA', '2026-01-06', '2026-01-07 00:00:00'],
    ['due', '9999-12-31', undefined],
  ])('read %s = %s', (header, cell, due) => {
    expect(
      jobsIn(`day,job,type,${header},M1,M2\n2026-01-05,J1,Cog,${cell},1,2`, { ignore: [header] })[0].due,
    ).toBe(due)
  })

  it('refuse one unreadable due time, and say so where none can be read', () => {
    expect(read('job,due,M1\nJ1,2026-01-06,5\nJ2,soon,5').faults).toMatchObject([
      { place: { row: 3, column: 'due' } },
    ])
    expect(read('job,due,M1\nJ2,soon,5').notes[0]).toContain('"soon" is not a date')
  })

  it('take the day from an arrival that is a serial', () => {
    expect(jobsIn('job,arrival,M1\nJ1,46027.25,5')).toMatchObject([
      { day: '2026-01-05', arrival: '2026-01-05 06:00:00' },
    ])
  })

  it('ask about arrivals that have no date', () => {
    expect(read('job,arrival,M1\nJ1,08:15,5').questions).toMatchObject([{ about: 'arrival' }])
  })
})

describe('priorities', () => {
  const table = (cells) => ['job,priority,M1', ...cells.map((cell, at) => `J${at},${cell},5`)].join('\n')
  it.each([
    [['1', '3', ''], undefined, [1, 3, undefined]],
    [['1', '3', '2'], '1-first', [3, 1, 2]],
    [['Urgent', 'normal', 'niedrig', '2 - High'], undefined, [4, 1, 0.5, 2]],
    [['P1', 'P3'], undefined, [3, 1]],
    [['A', 'B'], undefined, [2, 1]],
  ])('weigh %j', (cells, priorities, weights) => {
    expect(jobsIn(table(cells), { priorities }).map(({ priority }) => priority)).toEqual(weights)
  })

  it('say which way numbers count', () => {
    expect(read(table(['1', '2'])).guesses).toContainEqual(
      expect.objectContaining({ setting: 'priorities', value: 'larger-first' }),
    )
  })

  it('refuse a word that is not known', () =>
    expect(read(table(['high', 'purple'])).faults).toMatchObject([{ place: { row: 3 } }]))
})
