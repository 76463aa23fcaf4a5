import { expect, test } from 'vitest'
import { sheetjs } from '../../../../main/files/sheetjs'
import { at, clockDesk, timed } from '../../../support/shop-desk'
import { testDesk, times } from '../../../support/allocation-desk'
import type { TestPlanner } from '../../../support/planner'

type Row = Record<string, string | number>

/** The workbook's sheets, which must agree with each other and have every column explained. */
async function workbook(app: TestPlanner, filter = {}) {
  const { read, utils } = sheetjs()
  const { Sheets, SheetNames } = read(app.download(await app.call('log.export', { format: 'xlsx', filter })))
  const book = Object.fromEntries(SheetNames.map((name) => [name, utils.sheet_to_json<Row>(Sheets[name])]))
  const jobsIn = (rows: Row[]) => new Set(rows.map(({ job }) => job)).size
  for (const summary of book.Summary) {
    const rows = book.Allocations.filter(({ day }) => day === summary.day)
    expect([jobsIn(rows), jobsIn(rows.filter(({ overridden }) => overridden === 'yes'))]).toEqual([
      summary.jobs,
      summary.overridden,
    ])
    expect(summary.jobs).toBe(+summary.assigned + +summary['carried in'] - +summary['carried on'])
    for (const { machine, jobs } of book.Loads.filter(({ day }) => day === summary.day))
      expect(jobsIn(rows.filter((row) => row.machine === machine))).toBe(jobs)
  }
  for (const name of SheetNames.slice(0, -1)) {
    const [header] = utils.sheet_to_json<string[]>(Sheets[name], { header: 1 })
    expect(
      book.Columns.filter(({ sheet, meaning }) => sheet === name && meaning).map(({ column }) => column),
    ).toEqual(header)
  }
  return book
}

test('the sheets count the same jobs and overrides after moves and a carry-over', async () => {
  const desk = await testDesk()
  for (const id of ['N1', 'N2', 'N3', 'N4'])
    await desk.assign(times(id, { A: 10, B: 100 }), id === 'N1' ? 'B' : 'A')
  for (const job of [2, 3]) await desk.act('today.move', { job, option: 1 })
  expect((await workbook(desk)).Summary).toMatchObject([{ jobs: 4, overridden: 3 }])
  expect((await desk.call('today.summary')).overridden).toBe(3)

  await desk.act('today.finish', { job: 1 })
  await desk.close(true)
  await desk.assign(times('N5', { A: 10 }))
  expect((await workbook(desk)).Summary).toMatchObject([
    { jobs: 1, assigned: 4, 'carried on': 3 },
    { jobs: 4, assigned: 1, 'carried in': 3 },
  ])
  for (const day of [1, 2]) expect((await workbook(desk, { day })).Summary).toMatchObject([{ jobs: 4 }])
})

async function twoDays() {
  const desk = await clockDesk(['A', 'B'], { changeovers: [{ minutes: 10 }], frozenMinutes: 1000 })
  await desk.load(
    'job,order,step,type,due,A,B\nN1/1,N1,1,Red,2026-03-02 09:30,60,\nN1/2,N1,2,Red,2026-03-02 09:30,,60',
  )
  await desk.assignQueue()
  await desk.assign(timed('N2', { A: 30, B: 500 }, { type: 'Blue' }))
  await desk.on('clock.start', 'N1/1')
  desk.setTime('09:20')
  await desk.close()
  desk.setTime('11:00')
  return desk
}

test('on the clock, the export has times, steps, lateness, and what was assumed', async () => {
  const desk = await twoDays()
  const { Allocations, Summary, Columns } = await workbook(desk)
  expect(Allocations).toMatchObject([
    { day: '2026-03-02', job: 'N1/1', step: 1, start: '2026-03-02 08:00:00', status: 'done', assumed: 'end' },
    {
      day: '2026-03-02 (2)',
      job: 'N1/2',
      order: 'N1',
      end: '2026-03-02 10:00:00',
      late: 30,
      assumed: 'start and end',
    },
    { job: 'N2', load: 30, changeover: 10, recommended: 'A', overridden: 'no' },
  ])
  expect(Summary).toMatchObject([
    { 'orders finished': 0, 'carried on': 2 },
    { 'late orders': 1, 'lateness (minutes)': 30 },
  ])
  expect(Columns).toContainEqual(expect.objectContaining({ column: 'late', unit: 'minutes' }))
  expect((await workbook(desk, { day: 2 })).Allocations).toHaveLength(2)
})

test('work lists have times, and a closed day keeps its own after the shifts change', async () => {
  const desk = await twoDays()
  const closed = await desk.call('log.workLists', { day: 1 })
  expect(closed[1].jobs).toMatchObject([
    { id: 'N1/2', status: 'running', start: at('09:00'), end: at('10:00'), late: 30, assumed: true },
  ])
  desk.configure({ shifts: [{ days: [3], hours: { from: 0, to: 60 } }] })
  expect(await desk.call('log.workLists', { day: 1 })).toEqual(closed)
  expect(await desk.call('log.report', { day: 1 })).toMatchObject({ jobs: { done: 1, running: 2 } })
})

test('a workbook spans the switch to the clock, with each job once', async () => {
  const desk = await testDesk()
  for (const id of ['N1', 'N2']) await desk.assign(times(id, { A: 10 }))
  await desk.act('today.finish', { job: 1 })
  await desk.act('clock.switchOn')
  await desk.act('clock.switchOff')
  expect((await workbook(desk)).Allocations.map(({ job }) => job)).toEqual(['N1', 'N2'])
})
