import { expect, test } from 'vitest'
import { lines, logCsv, matrixCsv } from '../../../support/exports'
import { testPlanner } from '../../../support/planner'
import { bring, look, machineNamed } from '../data/past'

const figures = async (app) =>
  (await app.call('data.machines')).map(({ name, capacity, backlog }) => `${name} ${capacity} ${backlog}`)

test('undoing the only import takes its days, machines and run times with it', async () => {
  const app = await testPlanner()
  const { id } = await bring(app, logCsv(1, 3))
  expect(await app.call('importing.list')).toMatchObject([
    { file: 'export.csv', layout: 'log', added: 24, days: 4 },
  ])
  await app.call('importing.undo', { id: id! })

  for (const list of ['importing.list', 'data.days', 'data.machines'] as const)
    expect(await app.call(list)).toEqual([])
  expect((await app.call('data.runTimes')).types).toEqual([])
  expect(app.context.store.all('SELECT digest FROM batches')).toEqual([])
})

test('a second undo is refused, even after another import', async () => {
  const app = await testPlanner()
  const { id } = await bring(app, matrixCsv(1, 1))
  await app.call('importing.undo', { id: id! })
  await bring(app, matrixCsv(2, 2))
  await expect(app.call('importing.undo', { id: id! })).rejects.toThrow('undone already')
})

test('a machines file sets what it has columns for, and names those it leaves out', async () => {
  const app = await testPlanner()
  await bring(app, matrixCsv(1, 1))
  const file = lines('machine,capacity,backlog', 'MILL,8,30', 'Saw,8,0')
  expect((await look(app, file)).effect).toMatchObject({ added: 1, changed: 1, leftOut: ['Lathe'] })
  await bring(app, file)
  await bring(app, lines('machine,capacity', 'Mill,16'))
  expect(await figures(app)).toEqual(['Mill 16 30', 'Lathe 1 0', 'Saw 8 0'])
})

test('a file of links without lengths keeps the lengths that there are', async () => {
  const app = await testPlanner({ kind: 'network' })
  await bring(app, lines('from,to,capacity,length', 'A,B,10,7'))
  await bring(app, lines('from,to,capacity', 'A,B,20'))
  expect(await machineNamed(app, 'A → B')).toMatchObject({ capacity: 20, ends: { length: 7 } })
})

test('a machine that only past days bring gets the usual capacity', async () => {
  const app = await testPlanner()
  await bring(app, lines('machine,capacity', 'Mill,480', 'Saw,480'))
  await bring(app, matrixCsv(1, 1))
  expect(await machineNamed(app, 'Lathe')).toMatchObject({ capacity: 480 })
})

test('undoing a machines file keeps what the user has changed since', async () => {
  const app = await testPlanner()
  await bring(app, matrixCsv(1, 1))
  const { id } = await bring(app, lines('machine,capacity,backlog', 'Mill,8,30', 'Lathe,8,10', 'Saw,8,0'))
  await app.call('data.editMachine', { id: (await machineNamed(app, 'Lathe')).id, capacity: 4 })
  await app.call('importing.undo', { id: id! })
  expect(await figures(app)).toEqual(['Mill 1 0', 'Lathe 4 0'])
})

test('files about the same machines are undone latest first', async () => {
  const app = await testPlanner()
  const first = await bring(app, lines('machine,capacity', 'Mill,8'))
  const second = await bring(app, lines('machine,capacity', 'Mill,16'), {}, 'later.csv')
  await expect(app.call('importing.undo', { id: first.id! })).rejects.toThrow('later.csv')
  await app.call('importing.undo', { id: second.id! })
  expect(await figures(app)).toEqual(['Mill 8 0'])
})
