import { describe, expect, it } from 'vitest'
import { logOf, read } from '../../../support/reading'

const log = (header, ...rows) =>
  [`type;machine;${header}`, ...rows.map((row) => `Cog;Mill;${row}`)].join('\n')
const loads = (text, choices?) => logOf(text, choices).map(({ load }) => load)

describe('a day column', () => {
  it.each(['March 2026 08:00', '2,02603E+13', '2026-03', 'March 2026', '13 Smarch 26', '260313', '08:15'])(
    'asks before %s becomes a label',
    (day) => {
      const text = log('day;load', `${day};5`)
      expect(read(text).questions).toMatchObject([{ about: 'dayColumn' }])
      expect(logOf(text, { dayColumn: 'labels' })[0].day).toBe(day)
    },
  )

  it.each(['Mon', '3', 'Day 12', 'd2001', '2026-W10', '13 Mar'])('says that %s is a label', (day) => {
    expect(read(log('day;load', `${day};5`)).notes.join()).toContain('are not dates')
  })

  it('may hold Unix time', () => {
    expect(logOf(log('date;load', '1773411302000;5', '1773414302000;5')).map(({ day }) => day)).toEqual([
      '2026-03-13',
      '2026-03-13',
    ])
  })
})

describe('a placeholder for a date', () => {
  const good = '2026-03-13 08:00;2026-03-13 09:00'
  it.each([
    '1970-01-01 01:00',
    '01.01.1900 00:00',
    '0001-01-01T00:00:00',
    '1899-12-30 00:00',
    '9999-12-31 23:59:59',
    '2099-12-31 00:00',
    '0000-00-00 00:00:00',
  ])('such as %s is a bad row', (date) => {
    for (const row of [`${date};2026-03-13 09:00`, `2026-03-13 08:00;${date}`])
      expect(read(log('start;end', good, row)).faults).toMatchObject([
        { place: { row: 3 }, cause: expect.stringContaining('placeholder') },
      ])
  })

  it('is not a New Year that a long history reaches', () => {
    const rows = Array.from({ length: 60 }, (_, year) => `${1990 + year}-01-01;5`)
    expect(logOf(log('day;load', ...rows))).toHaveLength(60)
  })

  it('does no harm as the end of a row that gives its time', () => {
    expect(loads(log('start;end;minutes', `${good};60`, '2026-03-13 08:00;9999-12-31;20'))).toEqual([60, 20])
  })

  it('shows in a job of years', () => {
    expect(read(log('start;end', good, '2026-03-13 08:00;2029-03-13 09:00')).faults[0].cause).toContain(
      '3 years',
    )
    expect(read(log('seconds', '60', '1773411302')).faults[0].cause).toContain('56 years')
  })
})

describe('the unit of the times', () => {
  it('is minutes and seconds where the starts and ends show it', () => {
    expect(loads(log('start;end;elapsed', '08:00:00;08:04:30;4:30', '09:00:00;09:45:15;45:15'))).toEqual([
      4.5, 45.25,
    ])
  })

  it.each([
    ['unit', log('start;end;duration', '08:00;16:00;3600', '09:00;12:00;1800')],
    ['unit', log('start;end;hours', '08:00;09:00;55', '09:00;09:30;30')],
    ['clock', log('start;end;duration', '08:00;08:30;4:30', '09:00;09:40;5:15')],
    ['unit', log('date;created;resolved;duration', '2026-03-13;2026-03-13 09:00;2026-03-13 10:00;600')],
    ['unit', log('date;duration', '2026-03-13;3600', '2026-03-13;5400', '2026-03-14;7200')],
    ['clock', log('date;duration', '2026-03-13;45:10', '2026-03-13;38:00')],
  ])('is asked for as the %s, where the times cannot be true', (about, text) => {
    expect(read(text).questions).toMatchObject([{ about }])
  })

  it('is left as chosen, with a warning', () => {
    const { content, notes } = read(log('date;duration', '2026-03-13;3600', '2026-03-13;5400'), {
      unit: 'minutes',
    })
    expect(content.rows).toHaveLength(2)
    expect(notes.join()).toContain('150 hours a day')
  })

  it.each([
    ['Dauer;ME', ['1,5;STD', '45;MIN']],
    ['Qty;Un.;Duration;Un.', ['5;ST;1,5;H', '5;ST;45;MIN']],
    ['Duration;U', ['1,5;H', '0,75;H']],
  ])('may stand in a column of its own: %s', (header, rows) =>
    expect(loads(log(header, ...rows))).toEqual([90, 45]),
  )

  it('is not taken from a column of sizes', () =>
    expect(loads(log('Duration;Gr', '5;S', '6;M'))).toEqual([5, 6]))
})

describe('a 12-hour clock without AM and PM', () => {
  it.each([
    log('date;start;end', '2026-03-13;11:30;1:15', '2026-03-13;1:20;2:30'),
    log('start;end', '2026-03-13 11:30;2026-03-13 01:15', '2026-03-13 01:20;2026-03-13 02:30'),
  ])('is asked about, and then read', (text) => {
    expect(read(text).questions).toMatchObject([{ about: 'hours' }])
    expect(logOf(text, { hours: '12' }).map(({ load, start }) => [load, (start % 86_400) / 60])).toEqual([
      [105, 690],
      [70, 800],
    ])
  })

  it('is ruled out by one later hour', () =>
    expect(loads(log('start;end', '11:30;1:15', '14:00;15:00'))).toEqual([825, 60]))
})

describe("a job's parts", () => {
  it('are added up where they leave its cells empty', () => {
    const text =
      'id,date,operation,machine,qty,minutes\nA,2026-03-13,Cut,Saw,5,60\n,,,,3,30\n,,Weld,Robot,8,10\nB,2026-03-13,Cut,Saw,1,5'
    expect(logOf(text).map(({ id, type, quantity, load }) => [id, type, quantity, load])).toEqual([
      ['A', 'Cut', 8, 90],
      ['A', 'Weld', 8, 10],
      ['B', 'Cut', 1, 5],
    ])
  })

  it('are not added to an earlier job when their own is bad', () => {
    const { content } = read('id,type,machine,minutes\nA,Cut,Saw,60\nB,Cut,Saw,oops\n,,,30')
    expect(content.rows.map(({ id, load }) => [id, load])).toEqual([
      ['A', 60],
      ['B', 30],
    ])
  })

  it('count once where they lie inside its row, wherever they stand', () => {
    const rows = [
      '7/1,a,n1,08:00,08:10',
      '7,fold,n1,08:00,08:30',
      '7/2,,,08:10,08:30',
      '7/3,fold,n1,08:30,09:00',
      '7/4,fold,n2,08:00,08:10',
    ]
    const text = ['date,job,type,machine,start,end', ...rows.map((row) => `2026-03-13,${row}`)].join('\n')
    expect(logOf(text).map(({ id }) => id)).toEqual(['7', '7/3', '7/4'])
  })
})

it('times a report of shifts by the length of a shift', () => {
  const text =
    'date,shift,machine,item,good qty\n2026-03-13,1,A,Lid,900\n2026-03-13,2,A,Lid,400\n2026-03-13,2,A,Cup,300\n2026-03-13,3,A,,'
  expect(read(text).questions).toMatchObject([{ about: 'shiftHours' }])
  expect(logOf(text, { shiftHours: 8 }).map(({ type, load, kind }) => [type, load, kind])).toEqual([
    ['Lid', 480, undefined],
    ['Lid', 240, undefined],
    ['Cup', 240, undefined],
    ['Idle', 480, 'stop'],
  ])
})

it.each([
  ['2026-10-25 01:00 CEST', '2026-10-25 04:00 CET'],
  ['2026-10-25 01:00 Europe/Berlin', '2026-10-25 04:00 Europe/Berlin'],
])('counts the hour that the clocks go back between %s and %s', (start, end) => {
  expect(logOf(log('start;end', `${start};${end}`))).toMatchObject([
    { load: 240, end: Date.UTC(2026, 9, 25, 4) / 1000 },
  ])
})
