import { describe, expect, it } from 'vitest'
import { csv, date, learnedFrom, loggedJobs, stamp, times, understood } from '../../../support/meaning'

const types = (log: string, choices?) => loggedJobs(log, choices).map(({ type }) => type)
const HEADER = 'job,type,status,machine,quantity,minutes'

describe('what is no job is left out', () => {
  it('by the words of its status, and counted by kind', () => {
    const log = `${HEADER}\nA,Lid,Setup,M1,,20\nA,Lid,Running,M1,9,60\n,,Breakdown,M1,,45\nB,Cup,Running,M1,5,30\nB,Cup,Scrap,M1,2,3`
    expect(types(log)).toEqual(['Lid', 'Cup'])
    expect(understood(log).understanding.sentences[1]).toBe(
      '1 stop, 1 row of scrap and 1 changeover are left out of the jobs.',
    )
    expect(types(log, { stops: 'keep', bookings: 'apart' })).toHaveLength(5)
  })

  it('by a status of unknown wording under which nothing is made', () => {
    const rows = times(3, (o) => [
      [`A${o}`, `T${o}`, 'K2', 'M1', '', 15],
      [`A${o}`, `T${o}`, 'K1', 'M1', 9, 60],
      [`A${o}`, `T${o}`, 'K7', 'M1', 0, 5],
    ])
    const { understanding } = understood(csv(HEADER, rows), { layout: 'log', columns: { status: 'status' } })
    expect(understanding.counts).toMatchObject({ jobs: 3, changeovers: 3, stops: 3 })
  })

  it('by a type that belongs to no order and makes nothing', () =>
    expect(types('job,type,machine,quantity,minutes\nA,Lid,M1,9,60\n,Huolto,M1,,45\nB,Cup,M1,5,30')).toEqual([
      'Lid',
      'Cup',
    ]))
})

describe('a changeover of unknown wording is known by its place', () => {
  const pairs = (row: (o: number, type: string, isSetup: boolean) => (string | number)[]) =>
    times(4, (o) => [row(o, 'Asetus', true), row(o, ['Lid', 'Cup'][o % 2], false)])
  it.each([
    [
      'before its own order',
      csv(
        'job,type,machine,quantity,minutes',
        pairs((o, type, setup) => [`A${o}`, type, 'M1', setup ? '' : 9, 30]),
      ),
    ],
    [
      'there, and short, in a log without quantities',
      csv(
        'job,type,machine,minutes',
        pairs((o, type, setup) => [`A${o}`, type, 'M1', setup ? 5 : 30]),
      ),
    ],
    [
      'at each change of type, in a log without names',
      csv(
        'type,machine,quantity,minutes',
        pairs((_, type, setup) => [type, 'M1', setup ? 0 : 9, 30]),
      ),
    ],
  ])('%s', (_, log) => expect(types(log)).toEqual(['Lid', 'Cup', 'Lid', 'Cup']))
})

describe('work stays', () => {
  it.each([
    [
      'that is counted in no pieces, but has orders',
      'A,Turn,M1,9,60\nA,Inspect,M2,,10\nB,Turn,M1,5,30\nB,Inspect,M2,,10',
    ],
    ['that sounds like a stop, but makes pieces', 'A,Lid,M1,9,60\nB,Stop,M1,200,45\nC,Stop,M2,300,50'],
    [
      'that always comes before one other operation',
      times(4, (o) => [`A${o},Rough,M1,,5`, `A${o},Finish,M1,,30`]).join('\n'),
    ],
    ['in a shop that does nothing else', 'A,Setup,Ann,,60\nB,Setup,Bob,,45'],
  ])('%s', (_, rows) =>
    expect(types(`job,type,machine,quantity,minutes\n${rows}`)).toHaveLength(rows.split('\n').length),
  )
})

it('learns the time of each change from the rows of changeovers', () => {
  const rows = times(12, (t) => {
    const type = ['White', 'Red', 'Black'][t % 3]
    return [
      [date(t), '', 'Changeover', 'Mixer', type === 'White' ? 45 : 10],
      [date(t), `A${t}`, type, 'Mixer', 60],
      [date(t), `B${t}`, type, 'Filler', 30],
    ]
  })
  const runTimes = learnedFrom(csv('date,job,type,machine,minutes', rows))
  expect(runTimes.changeovers).toEqual([
    { machine: 'Mixer', minutes: 10 },
    { machine: 'Mixer', to: 'White', minutes: 45 },
  ])
  expect(runTimes.types.map(({ cells }) => cells[0].setup)).toEqual(
    [60, 60, 60].map((minutes) => expect.closeTo(minutes, -0.5)),
  )
})

describe('starts and ends suggest shifts', () => {
  const shifts = (days: number, hoursOf: (weekday: number) => number[]) => {
    const rows = times(days, (d) =>
      hoursOf(d % 7).map((hour) => [
        stamp(d, hour + 0.05),
        stamp(d, hour + 0.95),
        `J${d}x${hour}`,
        'Lid',
        'M1',
      ]),
    )
    return understood(csv('start,end,job,type,machine', rows)).understanding.shifts
  }
  const hours = (from: number, to: number) => times(to - from, (h) => [from + h])
  const WEEK = [0, 1, 2, 3, 4]

  it('with a break and a short Saturday', () =>
    expect(
      shifts(21, (day) => (day < 5 ? [...hours(7, 12), ...hours(13, 16)] : day === 5 ? hours(8, 12) : [])),
    ).toEqual([
      { days: WEEK, hours: { from: 420, to: 720 } },
      { days: WEEK, hours: { from: 780, to: 960 } },
      { days: [5], hours: { from: 480, to: 720 } },
    ]))

  it('through the night', () =>
    expect(shifts(21, (day) => (day < 5 ? hours(22, 30) : []))).toEqual([
      { days: WEEK, hours: { from: 1320, to: 360 } },
    ]))

  it('but not from a few days', () => expect(shifts(3, () => hours(8, 16))).toEqual([]))
})
