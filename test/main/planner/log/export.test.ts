import { describe, expect, it } from 'vitest'
import { jobsOf } from '../../../../core/problem/day'
import { readFile } from '../../../../main/files/read-file'
import { sheetjs } from '../../../../main/files/sheetjs'
import type { CallInput } from '../../../../main/planner/service/api'
import { testDesk, times } from '../../../support/allocation-desk'

type Desk = Awaited<ReturnType<typeof testDesk>>
type Options = CallInput<'log.export'>

const FORMATS: Options[] = [
  { format: 'xlsx' },
  { format: 'csv' },
  { format: 'csv', separator: 'semicolon', decimal: 'comma' },
  { format: 'csv', separator: 'comma', decimal: 'comma' },
  { format: 'csv', separator: 'tab' },
]

async function csv(desk: Desk, options: Partial<Options> = {}) {
  const text = desk.download(await desk.call('log.export', { format: 'csv', ...options })).toString()
  return text.trim().split('\r\n')
}

/** Each amount as the importer understands the export: day, job, machine and load. */
async function readAgain(desk: Desk, options: Options) {
  const offer = await desk.call('log.export', options)
  const { content, questions, faults } = readFile({ name: offer.name, bytes: desk.download(offer) })
  expect([...questions, ...faults]).toEqual([])
  if (content?.layout === 'log')
    return content.rows.map(({ day, id, machine, load }) => [day, id, machine, load])
  return (content?.layout === 'options' ? content.days : []).flatMap((day) =>
    [...jobsOf(day)].flatMap(({ id, options }) =>
      options[0].amounts.map(({ machine, load }) => [day.label, id, machine, load]),
    ),
  )
}

describe.each(FORMATS)('the export %j imports again', (options) => {
  it('with awkward names, and each job once as it last stood', async () => {
    const desk = await testDesk(['=Mill;1', '__proto__'])
    await desk.assign(times('007', { '=Mill;1': 1.234 }))
    await desk.assign(times('+SUM("a")', { '=Mill;1': 1250.5, ['__proto__']: 2000 }))
    await desk.assign(times('cancelled', { '=Mill;1': 1 }))
    await desk.act('today.cancel', { job: 3 })
    await desk.act('today.finish', { job: 1 })
    await desk.close(true)
    desk.clock.now = new Date(2026, 2, 3, 9)
    await desk.assign(times('undone', { '=Mill;1': 1 }))
    await desk.undo()
    await desk.assign(times('@x', { ['__proto__']: 3 }))
    await desk.act('today.move', { job: 2, option: 1, reason: '-1\nsecond line' })

    expect(await readAgain(desk, options)).toEqual([
      ['2026-03-02', '007', '=Mill;1', 1.234],
      ['2026-03-03', '+SUM("a")', '__proto__', 2000],
      ['2026-03-03', '@x', '__proto__', 3],
    ])
  })

  it('with types in some rows or all, real times, and two days of one date', async () => {
    const desk = await testDesk()
    await desk.call('data.editRunTimes', { type: 'Gear', edits: [{ machine: 'B', setup: 5, rate: 2 }] })
    await desk.assign({ kind: 'order', type: 'Gear', quantity: 10 })
    await desk.act('today.finish', { job: 1, amount: 31.5 })
    expect(await readAgain(desk, options)).toEqual([['2026-03-02', 'J1', 'B', 31.5]])

    await desk.close()
    await desk.assign(times('J1', { A: 4 }))
    expect(await readAgain(desk, options)).toEqual([
      ['2026-03-02', 'J1', 'B', 31.5],
      ['2026-03-02 (2)', 'J1', 'A', 4],
    ])
  })

  it('with a path over several links', async () => {
    const desk = await testDesk([], 'network')
    await desk.importText('from,to,capacity\nX,Z,100\nZ,Y,200')
    await desk.assign({ kind: 'request', from: 'X', to: 'Y', amount: 40 })

    expect(await readAgain(desk, options)).toEqual([
      ['2026-03-02', 'R1', 'X → Z', 40],
      ['2026-03-02', 'R1', 'Z → Y', 40],
    ])
  })
})

describe('the export', () => {
  async function overruled() {
    const desk = await testDesk()
    await desk.assign(times('1', { A: 60, B: 60 }))
    await desk.assign(times('=2', { A: 60.5, B: 60 }), 'A', 'Same fixture')
    return desk
  }

  it('writes the separator and decimal mark that were asked for, and no formula', async () => {
    const lines = await csv(await overruled(), { separator: 'semicolon', decimal: 'comma' })
    expect(lines[2]).toMatch(/^2026-03-02;'=2;;;;A;60,5;assigned;2026-03-02 09:00:00;B;yes;Same fixture;/)
  })

  it('keeps to the filter', async () => {
    const desk = await overruled()
    expect(await csv(desk, { filter: { search: 'fixture' } })).toHaveLength(2)
    expect(await csv(desk, { filter: { machine: 'B' } })).toHaveLength(1)
    expect(await csv(desk, { table: 'events' })).toHaveLength(4)
    expect(await csv(desk, { table: 'events', filter: { group: 'overrides' } })).toHaveLength(2)
  })

  it('sums each day up in the workbook', async () => {
    const desk = await overruled()
    await desk.close()
    await desk.assign(times('3', { B: 30 }))
    const { read, utils } = sheetjs()
    const book = read(desk.download(await desk.call('log.export', { format: 'xlsx' })))

    expect(book.SheetNames).toEqual(['Allocations', 'Summary', 'Loads', 'Events', 'Columns'])
    expect(utils.sheet_to_json(book.Sheets.Summary)).toMatchObject([
      {
        state: 'closed',
        jobs: 2,
        overridden: 1,
        'result (hours)': 2.0083,
        'plain rule (hours)': 1,
        Jain: 0.5,
      },
      { state: 'open', jobs: 1, 'result (hours)': 0.5, 'best possible (hours)': 0.5 },
    ])
    expect(utils.sheet_to_json(book.Sheets.Loads)[0]).toMatchObject({
      machine: 'A',
      'run time (minutes)': 120.5,
    })
  })

  it('of events is not mistaken for past jobs', async () => {
    const desk = await overruled()
    await expect(desk.importText((await csv(desk, { table: 'events' })).join('\n'))).rejects.toThrow()
  })
})
