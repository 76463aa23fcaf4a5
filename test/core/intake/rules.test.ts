import { describe, expect, test } from 'vitest'
import { runTimesSchema } from '../../../core/estimate/run-times-schema'
import { jobsOf } from '../../../core/problem/day'
import { momentText } from '../../../core/problem/job-fields'
import { loggedJobs, takenIn } from '../../support/meaning'
import { contentOf } from '../../support/reading'

const lines = (...rows: string[]) => rows.join('\n')
const jobsIn = ({ days }) => days.flatMap((day) => [...jobsOf(day)])
const idsByDay = ({ days }) => days.map(({ ids }) => ids.join(' '))
const linksIn = (found) =>
  jobsIn(found).flatMap(({ id, after }) => (after === undefined ? [] : `${id} < ${after}`))

describe('orders with a route', () => {
  const { rates } = contentOf(
    lines(
      'type,step,machine,min/pc,setup,needs,wait,transfer,after',
      'Desk,10,Saw,1,15,Ann,,5,',
      'Desk,10,Laser,2,,,,,',
      'Desk,20,,,,,600,,-',
      'Desk,30,Bench,3,,2 Fitter,30,,10;20',
      'Leg,10,Saw,1,,,,,',
      'Leg,20,Lathe,1,,,,,',
    ),
  )

  test("get each step's rules, and each machine's needs and setup", () => {
    const found = takenIn('job,type,quantity\nN,Desk,10', { rates })
    expect(found.clock).toBe(true)
    expect(jobsIn(found)).toMatchObject([
      {
        id: 'N/10',
        transfer: 5,
        options: [{ amounts: [{ load: 25 }], needs: 'Ann', setup: 15 }, { amounts: [{ machine: 'Laser' }] }],
      },
      { id: 'N/20', options: [], wait: 600, after: '-' },
      { id: 'N/30', options: [{ needs: '2 Fitter' }], wait: 30, after: '10;20' },
    ])
    expect(Object.keys(jobsIn(found)[0].options[1])).toEqual(['amounts'])
  })

  test('get the same from a table that was saved, and as a like type', () => {
    const orders = 'job,type,quantity\nN,Table,10'
    const likes = [{ type: 'Table', like: 'Desk' }]
    const first = takenIn(orders, { rates, likes })
    const runTimes = runTimesSchema.parse(JSON.parse(JSON.stringify(first.runTimes)))
    expect(jobsIn(takenIn(orders, { runTimes }))).toEqual(jobsIn(first))
    expect(jobsIn(first).map(({ wait }) => wait)).toEqual([undefined, 600, 30])
  })

  test('wait for the last step of another order, and have their own wait at their end', () => {
    const found = takenIn(lines('job,type,quantity,after,wait', 'L,Leg,4,,45', 'N,Desk,10,L,'), { rates })
    expect(linksIn(found)).toEqual(['N/10 < L/20', 'N/20 < L/20', 'N/30 < 10;20'])
    expect(
      jobsIn(found)
        .slice(0, 2)
        .map(({ wait }) => wait),
    ).toEqual([undefined, 45])
  })

  test("follow the lines of one customer's order", () => {
    const text = lines('job,order,type,quantity,after', 'Legs,S1,Leg,4,', 'Spare,S1,Leg,1,Legs')
    expect(linksIn(takenIn(text, { rates }))).toEqual(['S1-Spare/10 < S1-Legs/20'])
  })

  test('are refused without a quantity if a step has a transfer', () => {
    expect(takenIn('job,type\nN,Desk', { rates }).files[0].faults).toMatchObject([
      { place: { row: 2 }, cause: expect.stringMatching(/5 pieces at a time.*no quantity/) },
    ])
  })
})

describe('days', () => {
  test('are not cut between jobs that wait for one another', () => {
    const text = lines('job,Saw,after', 'A,5,', 'B,5,', 'C,5,', 'D,5,A', 'E,5,D')
    expect(idsByDay(takenIn(text, { jobsPerDay: 2 }))).toEqual(['A B D E', 'C'])
  })

  test('hold linked jobs together, and a later one does not come sooner for that', () => {
    const text = lines('day,job,Saw,after', '2026-03-02,A,5,', '2026-03-03,B,5,A', '2026-03-03,C,5,')
    const found = takenIn(text)
    expect(idsByDay(found)).toEqual(['A B', 'C'])
    expect(momentText(jobsIn(found)[1].arrival)).toBe('2026-03-03 00:00:00')
  })

  test('stay apart where each gives out the same names', () => {
    const rows = ['2026-03-02', '2026-03-03'].flatMap((day) => [`${day},A,5,`, `${day},B,5,A`])
    expect(idsByDay(takenIn(lines('day,job,Saw,after', ...rows)))).toEqual(['A B', 'A B'])
  })

  test("keep a step's own arrival, and its options' needs, when it joins its order's day", () => {
    const text = lines(
      'order,step,machine,load,needs,arrival',
      'A,10,Saw,5,,2026-03-02 08:00',
      'A,20,Mill,5,Ann,2026-03-04 12:00',
      'A,30,Saw,5,,',
    )
    const found = takenIn(text)
    const second = jobsIn(found).find(({ step }) => step === 20)
    expect(found.days).toHaveLength(1)
    expect([momentText(second.arrival), second.options[0].needs]).toEqual(['2026-03-04 12:00:00', 'Ann'])
  })

  test.each([
    ['B,10,5,2026-03-03 08:00', 'B,20,5,', ['A/10 A/20', 'B/20 B/10']],
    ['B,10,5,2026-03-04 08:00', 'B,20,5,2026-03-03 08:00', ['A/10 A/20', 'B/20 B/10']],
    ['A,10,5,2026-03-03 08:00', 'A,20,5,2026-03-03 08:00', ['A/10 A/20', 'A/10 A/20']],
  ])('that come from arrivals hold the order of %s and %s whole', (first, second, expected) => {
    const text = lines(
      'order,step,Saw,arrival',
      'A,10,5,2026-03-02 08:00',
      'A,20,5,2026-03-02 08:00',
      first,
      second,
    )
    expect(idsByDay(takenIn(text))).toEqual(expected)
  })

  test('are on the clock if only their options have needs', () => {
    expect(takenIn('job,machine,load,needs\nA,Saw,5,Ann').clock).toBe(true)
  })
})

describe('a work log', () => {
  const HEADER = 'day,job,order,type,quantity,machine,load,after'
  const assembly = (order: string, types: string[]) => [
    `2026-03-02,${order}a,${order},${types[0]},9,Saw,5,-`,
    `2026-03-02,${order}b,${order},${types[1]},9,Mill,5,-`,
    `2026-03-02,${order}c,${order},${types[2]},9,Bench,5,${order}a;${order}b`,
  ]

  test.each([[['Cut', 'Mill', 'Join']], [['Desk', 'Desk', 'Desk']]])(
    'with the types %s gets no steps beside its links',
    (types) => {
      const text = lines(HEADER, ...['P', 'Q', 'R', 'S'].flatMap((order) => assembly(order, types)))
      const stepsIn = (choices) => jobsIn(takenIn(text, {}, choices)).filter(({ step }) => step !== undefined)
      expect(stepsIn({})).toEqual([])
      expect(stepsIn({ columns: { after: null } })).toHaveLength(12)
    },
  )

  test('does not join rows that wait for different things', () => {
    const rows = (after: string) =>
      lines(
        HEADER,
        '2026-03-02,X,,Cog,9,Mill,5,',
        '2026-03-02,K,,Cog,9,Saw,5,-',
        `2026-03-02,K,,Cog,9,Saw,7,${after}`,
      )
    expect([loggedJobs(rows('X')).length, loggedJobs(rows('')).length]).toEqual([3, 2])
  })

  test('has links to the ids that its steps are given', () => {
    const text = lines(
      'day,job,step,type,machine,load,after',
      '2026-03-02,A,10,Cog,Saw,5,',
      '2026-03-02,A,20,Cog,Mill,5,',
      '2026-03-03,B,10,Cog,Saw,5,A',
    )
    const found = takenIn(text, {}, { layout: 'log' })
    expect([linksIn(found), idsByDay(found)]).toEqual([['B/10 < A/20'], ['A/10 A/20 B/10']])
  })
})
