import { expect, test } from 'vitest'
import { writeXlsx } from '../../../../main/files/write-table'
import { lines, LINKS_CSV, logCsv, matrixCsv, REQUESTS_CSV } from '../../../support/exports'
import { testPlanner } from '../../../support/planner'
import { bring, jobsByDay, look, trainingJobs } from '../data/past'

const FLAWED = lines(
  'day,job,Mill,Lathe',
  '2026-01-01,J1,10,20',
  '2026-01-01,J2,-3,5',
  '2026-01-01,J3,4,soon',
)

test('a matrix becomes past days and machines, and is there after a restart', async () => {
  const app = await testPlanner()
  expect(await bring(app, matrixCsv(1, 2))).toMatchObject({ layout: 'matrix', added: 6, days: 2 })
  await app.restart()
  expect(trainingJobs(app)).toEqual({
    '2026-01-01': ['J1: Mill 11, Lathe 20', 'J2: Mill 30, Lathe 16', 'J3: Lathe 7.5'],
    '2026-01-02': ['J1: Mill 12, Lathe 20', 'J2: Mill 30, Lathe 17', 'J3: Lathe 7.5'],
  })
  expect((await app.call('data.machines')).map(({ name }) => name)).toEqual(['Mill', 'Lathe'])
})

test('the chosen sheet of a workbook is imported, with options that load several machines', async () => {
  const app = await testPlanner()
  const header = ['job', 'option', 'machine', 'load']
  const book = writeXlsx([
    { name: 'Old', rows: [header, ['X', 'alone', 'Mill', 1]] },
    {
      name: 'New',
      rows: [header, ['J1', 'pair', 'Mill', 5], ['J1', 'pair', 'Crane', 2], ['J1', 'alone', 'Mill', 9]],
    },
  ])
  expect(await bring(app, book, { choices: { sheet: 'New' } }, 'week.xlsx')).toMatchObject({ sheet: 'New' })
  expect(trainingJobs(app)).toEqual({ week: ['J1: pair 5, alone 9'] })
})

test('the preview saves nothing, and tells what the import then does', async () => {
  const app = await testPlanner()
  await bring(app, logCsv(1, 4))
  const before = await jobsByDay(app)
  const { effect } = await look(app, logCsv(3, 6))
  expect(await jobsByDay(app)).toEqual(before)
  expect(effect).toMatchObject({ added: 16, same: 16, span: ['2026-01-03', '2026-01-07'], log: { types: 2 } })
  expect(await bring(app, logCsv(3, 6))).toMatchObject({ added: 16, same: 16 })
})

test("a log's preview tells how much choice its jobs have, and how many machines work on a day", async () => {
  const done = ['Mon,Gear,A', 'Mon,Gear,B', 'Tue,Gear,C', 'Wed,Shaft,C']
  const { effect } = await look(
    await testPlanner(),
    lines('day,type,machine,minutes', ...done.map((row) => `${row},5`)),
  )
  expect(effect).toMatchObject({
    machines: 3,
    log: { types: 2, withChoice: 0.75, machinesADay: 1, hasStarts: false },
  })
})

test('one bad row stops the whole import, unless the user leaves it out', async () => {
  const app = await testPlanner()
  await expect(bring(app, FLAWED)).rejects.toThrow(/export.csv, row 3, column "Mill"/)
  expect((await app.call('workspace.state')).open!.empty).toBe(true)

  expect(await bring(app, FLAWED, { skipBadRows: true })).toMatchObject({ added: 1, skipped: 2 })
  expect(trainingJobs(app)).toEqual({ '2026-01-01': ['J1: Mill 10, Lathe 20'] })
})

test('the problems are saved with their rows and columns', async () => {
  const app = await testPlanner()
  const offer = await app.call('importing.problems', { upload: app.upload('week.csv', FLAWED) })
  const [, ...rows] = app.download(offer).toString().trim().split('\r\n')
  expect(offer.name).toBe('week problems.csv')
  expect(rows).toEqual([expect.stringMatching(/3,Mill,.*-3/), expect.stringMatching(/4,Lathe,.*soon/)])
})

test('an open question stops the import even when bad rows may be left out', async () => {
  const app = await testPlanner()
  const doubtful = lines('day,job,Mill,Lathe', '03/04/2026,J1,1,2')
  await expect(bring(app, doubtful, { skipBadRows: true })).rejects.toThrow('03/04/2026')
  await bring(app, doubtful, { choices: { dates: 'dmy' } })
  expect(await jobsByDay(app)).toEqual({ '2026-04-03': 1 })
})

test('a cancelled import leaves nothing', async () => {
  const app = await testPlanner()
  const importing = bring(app, matrixCsv(1, 2))
  await app.call('tasks.cancel', { call: 'test' })
  await expect(importing).rejects.toThrow('Cancelled')
  expect((await app.call('workspace.state')).open!.empty).toBe(true)
})

test('imports that run at once lose nothing and double nothing', async () => {
  const app = await testPlanner()
  const outcomes = await Promise.all(
    [logCsv(1, 3), logCsv(1, 3), logCsv(2, 5)].map((file) => bring(app, file)),
  )
  expect(outcomes.map(({ id, added }) => [id, added])).toEqual([
    [1, 24],
    [null, 0],
    [2, 16],
  ])
  expect((await app.call('data.runTimes')).types.map(({ rows }) => rows)).toEqual([30, 10])
})

test('a file without dates can be cut into days', async () => {
  const app = await testPlanner()
  await bring(app, lines('job,Mill,Lathe', 'a,1,2', 'b,3,4', 'c,5,6'), { jobsPerDay: 2 }, 'all.csv')
  expect(trainingJobs(app)).toEqual({
    'all 1': ['a: Mill 1, Lathe 2', 'b: Mill 3, Lathe 4'],
    'all 2': ['c: Mill 5, Lathe 6'],
  })
})

test('an absurd number of days is refused, from a column or from cutting', async () => {
  const app = await testPlanner()
  const file = lines('day,job,Mill,Lathe', ...Array.from({ length: 10_001 }, (_, t) => `D${t},J${t},1,2`))
  await expect(bring(app, file)).rejects.toThrow(/column "day": The file has 10001 different days/)
  const undated = { choices: { columns: { day: null }, ignore: ['day'] }, jobsPerDay: 1 }
  await expect(bring(app, file, undated)).rejects.toThrow('more than 10000 days')
})

test('requests are routed over the links, which must come first', async () => {
  const app = await testPlanner({ kind: 'network' })
  await expect(bring(app, REQUESTS_CSV)).rejects.toThrow('Import its links first')
  await bring(app, LINKS_CSV)
  const stray = `${REQUESTS_CSV}2026-01-03,R3,A,Z,1\n`
  expect((await look(app, stray)).faults).toMatchObject([
    { place: { row: 8 }, cause: expect.stringContaining('"Z"') },
  ])
  await bring(app, stray, { skipBadRows: true })
  expect(trainingJobs(app)['2026-01-03']).toEqual(['R1: A → C 33, A → B → C 33', 'R2: A → B 10'])
})

test.each([
  ['shop', LINKS_CSV, 'network workspace'],
  ['share', logCsv(1, 1), 'shop workspace'],
  ['shop', lines('type,quantity', 'Flange,3'), "today's queue"],
  ['shop', lines('day,job,Mill,Lathe'), /no rows/i],
] as const)('a %s refuses a file that is not its past, and says why (%#)', async (kind, file, reason) => {
  await expect(bring(await testPlanner({ kind }), file)).rejects.toThrow(reason)
})

test.each([
  ['shop', ['matrix', 'options', 'log', 'machines']],
  ['network', ['links', 'requests']],
] as const)("a %s's templates import as they are", async (kind, layouts) => {
  const app = await testPlanner({ kind })
  for (const layout of layouts) {
    const template = app.download(await app.call('importing.template', { layout }))
    expect(await bring(app, template, { overlap: 'apart' })).toMatchObject({ layout, skipped: 0 })
  }
})

test('any text is an ordinary name', async () => {
  const app = await testPlanner()
  const odd = ['__proto__', 'constructor', "x'); DROP TABLE machines;--", '<b>bold</b>']
  await bring(
    app,
    lines('day,job,type,machine,minutes', ...odd.map((name) => `${name},${name},${name},${name},5`)),
    { choices: { layout: 'log' } },
  )
  await app.restart()
  expect(Object.entries(trainingJobs(app))).toEqual(odd.map((name) => [name, [`${name}: ${name} 5`]]))
  expect((await app.call('data.runTimes')).types.map(({ type }) => type).sort()).toEqual(odd.toSorted())
})

test('does not turn a matrix because an earlier one with those machines was turned', async () => {
  const app = await testPlanner()
  await bring(app, ',Cog,Pin,Axle\nSaw,1,2,3\nMill,4,5,6', { choices: { rows: 'machines' } })
  expect((await look(app, 'job,Saw,Mill\nJ1,1,2\nJ2,3,4\nJ3,5,6')).effect).toMatchObject({ machines: 2 })
})
