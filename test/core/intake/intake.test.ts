import { describe, expect, it } from 'vitest'
import { momentText } from '../../../core/problem/job-fields'
import { csv, date, stamp, takenIn } from '../../support/meaning'

const idsByDay = ({ days }) => Object.fromEntries(days.map(({ label, ids }) => [label, ids]))

describe('the steps of an order stay in one day', () => {
  it('in a matrix, unless its name starts again', () => {
    const rows = [
      [0, 'a', 'O1', 10],
      [1, 'b', 'O1', 20],
      [1, 'c', 'O2', 10],
      [2, 'd', 'O2', 10],
      [2, 'e', 'O2', 20],
    ]
    const matrix = csv(
      'day,job,order,step,M1,M2',
      rows.map(([day, ...rest]) => [date(day), ...rest, 5, 6]),
    )
    expect(idsByDay(takenIn(matrix))).toEqual({
      [date(0)]: ['a', 'b'],
      [date(1)]: ['c'],
      [date(2)]: ['d', 'e'],
    })
  })

  it('when a file is cut into days', () => {
    const matrix = 'job,order,step,M1,M2\na,O1,10,5,6\nb,O2,10,5,6\nc,O3,10,5,6\nd,O1,20,5,6'
    expect(idsByDay(takenIn(matrix, { jobsPerDay: 2 }))).toEqual({ 'Day 1': ['a', 'b', 'd'], 'Day 2': ['c'] })
  })
})

describe('a log of operations with starts alone', () => {
  const log = csv('start,job,operation,machine,minutes', [
    [stamp(0, 8), 'A', 'Cut', 'Saw', 30],
    [stamp(1, 7), 'B', 'Cut', 'Saw', 30],
    [stamp(1, 9), 'A', 'Paint', 'Booth', 60],
    [stamp(1, 11), 'B', 'Paint', 'Booth', 60],
  ])

  it('keeps its own days off the clock', () => {
    const found = takenIn(log)
    expect(idsByDay(found)).toEqual({ [date(0)]: ['A'], [date(1)]: ['B', 'A', 'B'] })
    expect(found).toMatchObject({ clock: false, days: [{ details: { arrival: [], step: [] } }, {}] })
  })

  it('has orders on the clock, whose first starts are marked as standing in for arrivals', () => {
    const found = takenIn(log, { clock: true })
    expect(idsByDay(found)).toEqual({ [date(0)]: ['A/10', 'A/20'], [date(1)]: ['B/10', 'B/20'] })
    expect(found.days[0].details.arrival.map(momentText)).toEqual([`${stamp(0, 8)}:00`, `${stamp(0, 8)}:00`])
    expect(found.days[0].arrivalsFromStarts).toBe(true)
  })
})

it("a log's own arrivals are kept, and decide the day", () => {
  const { days, clock } = takenIn(
    csv('start,arrival,job,type,machine,minutes', [[stamp(2, 8), stamp(0, 15), 'A', 'Cut', 'Saw', 30]]),
  )
  expect([clock, days[0].label, days[0].arrivalsFromStarts]).toEqual([true, date(0), undefined])
  expect(momentText(days[0].details.arrival[0])).toBe(`${stamp(0, 15)}:00`)
})

it('jobs that ran side by side share the recorded time of their machine', () => {
  const rows = [
    [8, 'A', 120],
    [9, 'B', 120],
    [12, 'C', 45],
  ].map(([hour, job, minutes]) => [stamp(0, hour), job, 'Bake', 'Oven', minutes])
  expect(takenIn(csv('start,job,type,machine,minutes', rows)).days[0].recordedLoads).toEqual([90, 90, 45])
})

it('days of two files join if they hold the same jobs, with the later figures', () => {
  const day = (...jobs: string[]) => `day,job,M1,M2\n${jobs.map((job) => `${date(0)},${job}`).join('\n')}`
  const joined = takenIn([day('a,1,2', 'b,3,4'), day('a,1,2', 'b,9,4', 'c,5,6')])
  expect(joined.days.map(({ load }) => [...load])).toEqual([[1, 2, 9, 4, 5, 6]])
  expect(takenIn([day('a,1,2'), day('z,7,8')])).toMatchObject({
    days: [{ ids: ['a'] }, { ids: ['z'] }],
    keptApart: [date(0)],
  })
})
