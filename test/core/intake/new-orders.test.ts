import { describe, expect, it } from 'vitest'
import { jobsOf } from '../../../core/problem/day'
import { learnedFrom, optionLines, takenIn } from '../../support/meaning'

const rate = (type, step, machine, minutesEach, setup?) => ({ type, step, machine, minutesEach, setup })
const rates = [
  rate('Lid', undefined, 'Fast', 0.1),
  rate('Lid', undefined, 'Slow', 0.3, 5),
  rate('Box', 20, 'Gluer', 0.2),
  rate('Box', 10, 'Printer', 0.05),
]
const orders = (rows: string, settings = {}, header = 'job,type,quantity') =>
  takenIn(`${header}\n${rows}`, { rates, ...settings })

describe('with rates and no history', () => {
  it('orders get their times and their steps', () => {
    const found = orders('A,lid,1000\nB,Box,200')
    expect(optionLines(found)).toEqual(['A: Fast=100 Slow=305', 'B/10: Printer=10', 'B/20: Gluer=40'])
    expect([...jobsOf(found.days[0])][2]).toMatchObject({ type: 'Box', order: 'B', step: 20, quantity: 200 })
    expect([found.clock, orders('A,Lid,5').clock]).toEqual([true, false])
  })

  it('an order that is under way names the steps that are left', () => {
    const found = orders('B,Box,200,20\nC,Box,200,35', {}, 'job,type,quantity,step')
    expect(optionLines(found)).toEqual(['B: Gluer=40'])
    expect(found.files[0].faults).toMatchObject([
      { cause: expect.stringContaining('step 35'), place: { row: 3 } },
    ])
  })

  it('a new product takes the times and the route of one like it', () => {
    expect(orders('A,Box XL,200').files[0].faults[0].remedy).toContain('such as "Box"')
    const likes = [{ type: 'Box XL', like: 'box' }]
    expect(optionLines(orders('A,Box XL,200', { likes }))).toEqual(['A/10: Printer=10', 'A/20: Gluer=40'])
  })

  it('or those of its family', () => {
    const found = orders('A,Red lid,1000,Lid\nB,Red box,200,Box', {}, 'job,type,quantity,family')
    expect(optionLines(found)).toEqual(['A: Fast=100 Slow=305', 'B/10: Printer=10', 'B/20: Gluer=40'])
    expect(found.files[0].warnings).toEqual([expect.stringContaining('takes those of "Lid"')])
  })
})

it("a rate replaces the log's estimate for its own machine and step alone", () => {
  const runTimes = learnedFrom('order,step,product,machine,minutes\nA,10,Pin,Saw,7\nA,20,Pin,Mill,9')
  const found = orders('N,Pin,100', { runTimes, rates: [rate('Pin', undefined, 'mill', 2)] })
  expect(optionLines(found)).toEqual(['N/10: Saw=7', 'N/20: Mill=200'])
})

describe('a doubtful quantity is pointed out', () => {
  const runTimes = learnedFrom('type,machine,quantity,minutes\nPin,Saw,100,10\nPin,Saw,500,50\nWash,Tub,,30')
  it.each([
    ['A,Wash,500\nB,Wash,50000', /^The quantity is ignored for 2 orders, such as "A"/],
    ['A,Pin,\nB,Pin,200', /^The quantity is missing for "A".*quantity of 300/],
    ['A,Pin,50000', /^The quantity is far outside.*100 to 500/],
  ])('%j', (rows, warning) =>
    expect(orders(rows, { runTimes, rates: [] }).files[0].warnings).toEqual([expect.stringMatching(warning)]),
  )

  it('but not where rates give the time', () =>
    expect(
      orders('A,Pin,50000', { runTimes, rates: [rate('Pin', undefined, 'Saw', 2)] }).files[0].warnings,
    ).toEqual([]))

  it('and a usual one is not', () =>
    expect(orders('A,Pin,700\nB,Wash,', { runTimes, rates: [] }).files[0].warnings).toEqual([]))
})

it('a machine that looks very quick is doubted after one job, and believed after several', () => {
  const warningsAfter = (jobs: number) => {
    const log = `type,machine,quantity,minutes${'\nPin,Saw,100,50'.repeat(6)}${'\nPin,Mill,100,10'.repeat(jobs)}`
    return orders('A,Pin,100', { runTimes: learnedFrom(log), rates: [] }).files[0].warnings
  }
  expect(warningsAfter(1)).toEqual([expect.stringMatching(/too short for "A": "Mill"/)])
  expect(warningsAfter(4)).toEqual([])
})

it('one stray booking on a slightly quicker machine is doubted only against many on the usual one', () => {
  const warningsAgainst = (jobs: number) => {
    const log = `type,machine,quantity,minutes${'\nPin,Saw,100,50'.repeat(jobs)}\nPin,Desk,100,40`
    return orders('A,Pin,100', { runTimes: learnedFrom(log), rates: [] }).files[0].warnings
  }
  expect(warningsAgainst(30)).toEqual([expect.stringContaining('"Desk"')])
  expect(warningsAgainst(5)).toEqual([])
})
