import { describe, expect, it } from 'vitest'
import { dayOfStart, logRowKeys } from '../../../../core/problem/work-log'
import { contentOf, logOf, read } from '../../../support/reading'

const log = (header: string, ...rows: string[]) =>
  [`type,machine,${header}`, ...rows.map((row) => `Cog,Mill,${row}`)].join('\n')

describe('the time taken', () => {
  it.each([
    ['start,end', '2026-01-05 23:15,2026-01-06 00:45'],
    ['date,start,end', '2026-01-05,23:15,00:45'],
    ['Datum,von,bis', '05.01.2026,23:15,0:45'],
    ['date,time,end', '2026-01-05,11:15 PM,12:45 AM'],
    ['start date,end date', '2026-01-05 23:15,2026-01-06 00:45'],
    ['start,end', '46027.96875,46028.03125'],
    ['start,end', '2026-01-05T23:15:00+01:00,2026-01-06T01:45:00+02:00'],
    ['Od,Do kiedy', '2026-01-05 23:15,2026-01-06 00:45'],
    ['start,end,duration', '2026-01-05 23:15,2026-01-06 00:45,'],
    ['start,end,duration', '2026-01-05 23:15,2026-01-06 00:50,1.5'],
    ['start,span', '2026-01-05 23:15,1899/12/31 01:30:00'],
  ])('is 90 minutes for %s = %s', (header, row) => {
    expect(logOf(log(header, row))).toMatchObject([
      { day: '2026-01-05', load: 90, start: Date.UTC(2026, 0, 5, 23, 15) / 1000 },
    ])
  })

  it.each([
    ['2026-01-05 10:00,2026-01-05 09:00', 'before the start'],
    ['2026-01-05 10:00,\nCog,Mill,2026-01-05 10:00,11:00', 'is missing'],
    ['2026-01-05,2026-01-06', 'no time of day'],
  ])('is refused for %s', (row, cause) =>
    expect(read(log('start,end', row)).faults[0].cause).toContain(cause),
  )

  it('comes from a chosen column when Excel has ruined the timestamps', () => {
    const text = log('Start Timestamp,Complete Timestamp,Span', '24:00.0,43:00.0,006:19')
    expect(read(text).questions).toMatchObject([
      { about: 'load', cause: expect.stringContaining('lost their date') },
    ])
    expect(logOf(text, { columns: { load: 'Span' } })).toEqual([
      { day: '', id: '', type: 'Cog', machine: 'Mill', load: 379 },
    ])
  })
})

describe('the hour at which a day starts', () => {
  const night = log('day,start,load', '2026-01-05,22:30,5', '2026-01-06,05:59,5', '2026-01-06,06:00,5')

  it('keeps a night shift in one day', () => {
    const rows = logOf(night, { dayStart: 6 })
    expect(rows.map(({ day }) => day)).toEqual(['2026-01-05', '2026-01-05', '2026-01-06'])
    expect(rows.map(({ start }) => dayOfStart(start!, 6))).toEqual(rows.map(({ day }) => day))
  })

  it('leaves the day column alone until it is set', () => {
    expect(contentOf(night)).toMatchObject({ daysFromStart: false, rows: [{}, { day: '2026-01-06' }, {}] })
  })

  it('does not move starts that are only dates', () => {
    expect(logOf(log('start,load', '2026-01-05,5'), { dayStart: 6 })).toMatchObject([{ day: '2026-01-05' }])
  })
})

describe('filtering', () => {
  const text = log('load,status', '1,Run', 'jam,Stop', '3,run ', '4,Setup')
  const loads = (...where) => logOf(text, { where }).map(({ load }) => load)

  it('keeps or leaves out values before the rows are judged', () => {
    expect(loads({ header: 'status', value: 'run' })).toEqual([1, 3])
    expect(loads({ header: 'status', value: 'run' }, { header: 'Status', value: 'setup' })).toEqual([1, 3, 4])
    expect(loads({ header: 'status', value: 'stop', exclude: true }, { header: 'load', value: '4' })).toEqual(
      [4],
    )
  })

  it('is suggested where a column tells kinds of rows apart by codes', () => {
    expect(read(log('load,status', '1,R', '2,B')).notes.join()).toContain('"status" has the values "R", "B"')
  })

  it('says so when nothing is left', () => {
    expect(read(text, { where: [{ header: 'status', value: 'x' }] }).faults[0].cause).toContain('filter')
  })
})

describe("a row's identity", () => {
  it('outlasts another export, spelling, day start and a corrected time', () => {
    const first = logOf(log('start,load', '2026-01-05 03:00,5', '2026-01-05 04:00,5'))
    const second = logOf('Beginn;Artikel;Maschine;Dauer\n05.01.2026 04:00;COG;mill;7', { dayStart: 6 })
    expect(logRowKeys(second)).toEqual(logRowKeys(first).slice(1))
  })

  it('tells rows that are alike apart', () => {
    expect(new Set(logRowKeys(logOf(log('day,load', '1,5', '1,5', '2,5')))).size).toBe(3)
  })
})

describe('types that name their machine', () => {
  const text =
    'type,machine,load\nTurning - Machine 4,Lathe 4,5\nTurning (Lathe 2),Lathe 2,5\nCog - Size 4,Lathe 2,5'

  it('stay whole, with an offer to read them without it', () => {
    expect(read(text).guesses).toContainEqual(expect.objectContaining({ setting: 'types', value: 'whole' }))
    expect(logOf(text)[0].type).toBe('Turning - Machine 4')
  })

  it('become one type by choice', () => {
    expect(logOf(text, { types: 'without-machine' }).map(({ type }) => type)).toEqual([
      'Turning',
      'Turning',
      'Cog - Size 4',
    ])
  })
})

it("takes LibreOffice's own error codes for errors, not names", () =>
  expect(read('type,machine,load\nCog,A,5\nCog,Err:502,5').faults).toMatchObject([
    { cause: expect.stringContaining('spreadsheet error') },
  ]))
