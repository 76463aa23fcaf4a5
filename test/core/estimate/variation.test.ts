import { describe, expect, it } from 'vitest'
import { estimateRunTimes } from '../../../core/estimate/estimate'
import { minutesFor } from '../../../core/estimate/run-times'
import { variationOf } from '../../../core/estimate/variation'
import { seededRandom, standardNormal } from '../../../core/problem/random'
import { evenSample, UNMEASURED } from '../../../core/problem/variation'
import { mean } from '../../../core/statistics/mean'
import { csv, understood } from '../../support/meaning'

const ALWAYS = { zone: 'UTC', shifts: [], changeovers: [] }
const DAYS = { ...ALWAYS, shifts: [{ days: [0, 1, 2, 3, 4], hours: { from: 8 * 60, to: 16 * 60 } }] }

/** Lognormal times with a mean of 60 minutes. */
function runs(type: string, count: number, spread: number) {
  const random = seededRandom(count)
  return Array.from({ length: count }, () => {
    const load = 60 * Math.exp(spread * standardNormal(random) - spread ** 2 / 2)
    return { day: '', id: '', type, machine: 'A', load }
  })
}

/** Times are written as "2 08:00", for the 2nd of March 2026, a Monday. */
function logOf(header: string, rows: string[]) {
  const dated = rows.map((row) => [row.replaceAll(/\b(\d) (\d\d:\d\d)/g, '2026-03-0$1 $2')])
  return understood(csv(header, dated), { layout: 'log' }).content.rows
}

describe('run times', () => {
  it('are means, by the spread of each type, whatever was left open overnight', () => {
    const log = [...runs('Steady', 1000, 0.1), ...runs('Fickle', 2000, 0.7)]
    const spoiled = log.map((row, at) => (at % 25 ? row : { ...row, load: row.load + 900 }))
    const table = estimateRunTimes(spoiled)
    for (const { cells } of table.types) expect(Math.abs(minutesFor(cells[0], 1) - 60)).toBeLessThan(2.5)
    const [steady, fickle] = variationOf(spoiled, ALWAYS, table).types!
    expect(steady.spread).toBeLessThan(0.15)
    expect(fickle.spread).toBeCloseTo(0.7, 1)
  })

  it("scatter as the shop's do where a type has few rows, and as an unknown shop's without any", () => {
    const { spread, types } = variationOf([...runs('Usual', 500, 0.5), ...runs('Rare', 3, 0)], ALWAYS)
    expect(spread).toBeCloseTo(0.5, 1)
    expect(types![1].spread).toBeGreaterThan(0.4)
    expect(variationOf([], ALWAYS)).toMatchObject(UNMEASURED)
  })
})

describe('stops', () => {
  it('show where a run took more of the shifts than its time, and a night or a changeover is none', () => {
    const log = logOf('job,type,machine,start,end,minutes', [
      'J1,Cog,A,2 15:00,3 09:00,120',
      'J2,Cog,A,3 09:00,3 11:30,100',
      'J3,Pin,A,3 11:30,3 12:40,60',
      'J4,Pin,A,3 12:40,3 14:40,120',
    ])
    const shop = { ...DAYS, changeovers: [{ minutes: 10 }] }
    expect(variationOf(log, shop).stops).toEqual({ rate: 1 / 400, minutes: [50], over: 400 })
    expect(variationOf(log, DAYS).stops.minutes).toEqual([10, 50])
  })

  it('that have a row count once, and a lunch is none', () => {
    const log = logOf('job,type,status,machine,start,end,minutes', [
      'J1,Cog,Production,A,2 08:00,2 10:30,120',
      ',,Breakdown,A,2 09:00,2 09:30,30',
      ',,Lunch break,A,2 10:30,2 11:00,30',
      'J2,Cog,Production,A,2 11:00,2 13:00,120',
    ])
    expect(variationOf(log, DAYS).stops).toEqual({ rate: 1 / 300, minutes: [30], over: 300 })
  })
})

describe('waits', () => {
  const log = logOf('order,step,type,machine,arrival,start,end', [
    'O1,10,Cog,A,2 08:00,2 08:00,2 10:00',
    'O2,10,Pin,A,2 08:30,2 10:10,2 11:00',
    'O1,20,Cog,B,2 08:00,3 09:00,3 10:00',
    'O2,20,Pin,B,2 08:30,2 11:00,2 12:00',
  ])

  it('are the open time in which a job was ready and its machine idle, and not a queue or a changeover', () => {
    // O1 is ready for B from 10:00. B is open for seven hours until it starts, and works for one of them.
    const shop = { ...DAYS, changeovers: [{ machine: 'A', minutes: 10 }] }
    expect(variationOf(log, shop).waits).toEqual([0, 0, 0, 360])
    expect(variationOf(log, ALWAYS).waits).toEqual([0, 0, 10, 22 * 60])
  })

  it('include a long time in which a job was passed over for one that no rule would put first', () => {
    const waitOfSmall = (dueOfLarge: string) =>
      variationOf(
        logOf('job,type,machine,arrival,due,start,end', [
          'First,Cog,A,2 08:00,3 08:00,2 08:00,2 20:00',
          `Large,Pin,A,2 08:00,${dueOfLarge},2 20:00,3 08:00`,
          'Small,Nut,A,2 08:00,5 08:00,3 08:00,3 09:00',
        ]),
        ALWAYS,
      ).waits.at(-1)
    expect(waitOfSmall('5 08:00')).toBe(12 * 60)
    expect(waitOfSmall('4 08:00')).toBe(0)
  })

  it('include the time for which a job was put aside', () => {
    const [first, second] = logOf('job,type,machine,arrival,start,end', [
      'J1,Cog,A,2 08:00,2 08:00,2 10:00',
      'J1,Cog,A,2 08:00,3 09:00,3 10:00',
    ])
    expect(variationOf([first, { ...second, continues: true }], DAYS).waits).toEqual([7 * 60])
  })

  it('keep the weight of a long tail in their sample', () => {
    const waits = [...Array<number>(1999).fill(0), 20_000]
    expect(mean(evenSample(waits))).toBe(10)
  })
})
