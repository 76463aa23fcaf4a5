import { describe, expect, it } from 'vitest'
import { jobsOf } from '../../../../core/problem/day'
import {
  csv,
  date,
  learnedFrom,
  loggedJobs,
  stamp,
  takenIn,
  times,
  understood,
} from '../../../support/meaning'

const jobs = (log: string, choices?) =>
  loggedJobs(log, choices).map(({ id, quantity, load }) => [id, quantity, load])
const timed = (rows) =>
  csv(
    'start,end,job,type,machine,quantity',
    rows.map(([day, from, to, ...rest]) => [stamp(day, from), stamp(day, to), ...rest]),
  )
const daily = (rows) =>
  csv(
    'date,job,type,machine,quantity,minutes',
    rows.map(([day, ...rest]) => [date(day), ...rest]),
  )

describe('one job is joined from its rows', () => {
  it('by the hour, among the rows of another machine', () => {
    const log = timed(
      times(3, (h) => [
        [0, 8 + h, 9 + h, 'A', 'Lid', 'M1', 100 + h],
        [0, 8 + h, 9 + h, 'B', 'Cup', 'M2', 50],
      ]),
    )
    expect(jobs(log)).toEqual([
      ['A', 303, 180],
      ['B', 150, 180],
    ])
    expect(jobs(log, { bookings: 'apart' })).toHaveLength(6)
    expect(understood(log).understanding).toMatchObject({
      counts: { rows: 6, jobs: 2, joined: 4 },
      sentences: expect.arrayContaining([expect.stringContaining('6 rows are joined into 2 jobs')]),
      doubts: [{ about: 'bookings', value: 'join' }],
    })
  })

  it('by the shift, over a weekend, with the latest row first', () =>
    expect(
      jobs(
        daily([
          [7, 'A', 'Lid', 'M1', 30, 200],
          [4, 'A', 'Lid', 'M1', 70, 480],
        ]),
      ),
    ).toEqual([['A', 100, 680]]))

  it('around a rush job', () =>
    expect(
      jobs(
        timed([
          [0, 8, 9, 'A', 'Lid', 'M1', 10],
          [0, 9, 10, 'B', 'Cup', 'M1', 5],
          [0, 10, 12, 'A', 'Lid', 'M1', 20],
        ]),
      ),
    ).toEqual([
      ['A', 30, 180],
      ['B', 5, 60],
    ]))

  it("when each row repeats the order's quantity", () =>
    expect(
      jobs(
        timed([
          [0, 8, 9, 'A', 'Lid', 'M1', 500],
          [0, 9, 12, 'A', 'Lid', 'M1', 500],
        ]),
      ),
    ).toEqual([['A', 500, 240]]))

  it('when a counter runs on', () =>
    expect(jobs(timed(times(8, (h) => [[0, h, h + 1, 'A', 'Lid', 'M1', 100 * (h + 1)]])))).toEqual([
      ['A', 800, 480],
    ]))

  it('without a name, where the clock cut it', () => {
    const rows = [
      [8, 9, 'Lid'],
      [9, 10, 'Lid'],
      [10, 10.5, 'Lid'],
      [10.5, 11, 'Cup'],
      [11, 12, 'Cup'],
    ]
    const log = csv(
      'start,end,type,machine',
      rows.map(([from, to, type]) => [stamp(0, from), stamp(0, to), type, 'M1']),
    )
    expect(loggedJobs(log).map(({ load }) => load)).toEqual([150, 90])
  })
})

describe('rows stay apart', () => {
  it.each([
    [
      'a month later',
      daily([
        [0, 'A', 'Lid', 'M1', 5, 9],
        [30, 'A', 'Lid', 'M1', 5, 9],
      ]),
    ],
    [
      'when an order comes back to be checked again',
      daily(
        ['Check', 'Turn', 'Check'].flatMap((type, at) => [
          [0, 'A', type, type, 5, 9],
          [0, `B${at}`, type, type, 5, 9],
        ]),
      ),
    ],
    [
      'under names that start again each day',
      daily(
        times(4, (d) => [
          [d, 'J1', 'Lid', 'M1', 5, 9],
          [d, 'J2', 'Cup', 'M1', 5, 9],
        ]),
      ),
    ],
    [
      'without names, back to back at odd times',
      csv(
        'start,end,type,machine',
        times(6, (t) => [[stamp(0, 0.35 * t), stamp(0, 0.35 * (t + 1)), 'Lid', 'M1']]),
      ),
    ],
  ])('%s', (_, log) => expect(jobs(log)).toHaveLength(log.split('\n').length - 1))
})

describe('a job that ran for two days', () => {
  const log = timed([
    [0, 6, 22, 'A', 'Lid', 'M1', 160],
    [1, 6, 14, 'A', 'Lid', 'M1', 80],
    [1, 14, 16, 'B', 'Lid', 'M1', 20],
  ])
  const days = (settings?) =>
    takenIn(log, settings).days.map((day) =>
      Array.from(jobsOf(day), ({ id, options, recordedLoad }) => [
        id,
        Math.round(options[0].amounts[0].load),
        recordedLoad,
      ]),
    )

  it('teaches its time as one job', () =>
    expect(learnedFrom(log).types[0]).toMatchObject({ quantities: [20, 240], cells: [{ rows: 2 }] }))

  it('loads each day with its own part, and is whole on the clock', () => {
    expect(days()).toEqual([
      [['A', 960, 960]],
      [
        ['A', 480, 480],
        ['B', 120, 120],
      ],
    ])
    expect(days({ clock: true })).toEqual([[['A', 1440, 1440]], [['B', 120, 120]]])
  })

  it('counts once when a second export begins in its middle', () => {
    const later = log.split('\n').toSpliced(1, 1).join('\n')
    expect(takenIn([log, later], { clock: true }).days).toEqual(takenIn(log, { clock: true }).days)
  })
})
