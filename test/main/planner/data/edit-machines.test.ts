import { expect, test } from 'vitest'
import { jobOfOrder, jobOfRequest } from '../../../../main/planner/data/new-jobs'
import { LINKS_CSV, logCsv, matrixCsv, REQUESTS_CSV } from '../../../support/exports'
import { testPlanner } from '../../../support/planner'
import { bring, machineNamed, trainingDays, trainingJobs } from './past'

const edit = async (app, name: string, change: object) =>
  app.call('data.editMachine', { id: (await machineNamed(app, name)).id, ...change })

test('a renamed machine keeps its past days, and exports under either name double nothing', async () => {
  const app = await testPlanner()
  await bring(app, matrixCsv(1, 2))
  await edit(app, 'Mill', { name: '__proto__' })
  expect(await bring(app, matrixCsv(2, 2).replace('Mill', '__proto__'))).toMatchObject({
    added: 0,
    changed: 0,
  })
  await bring(app, matrixCsv(3, 3))
  expect(trainingDays(app).map(({ machines }) => machines)).toEqual(Array(3).fill(['__proto__', 'Lathe']))
  expect(await app.call('data.machines')).toHaveLength(2)
})

test('a renamed machine keeps its run times and their edits', async () => {
  const app = await testPlanner()
  await bring(app, logCsv(1, 5))
  await app.call('data.editRunTimes', { type: 'Shaft', edits: [{ machine: 'Mill', setup: 7, rate: 0 }] })
  const before = JSON.stringify(trainingJobs(app))
  await edit(app, 'Mill', { name: 'Big one' })
  expect(JSON.stringify(trainingJobs(app))).toBe(before.replaceAll('Mill', 'Big one'))
  expect(jobOfOrder(app.context, { id: 'N', type: 'Shaft' }).options[1].amounts).toEqual([
    { machine: 'Big one', load: 7 },
  ])
})

test('a name is never shared or passed on, but its own machine may take it back', async () => {
  const app = await testPlanner()
  await bring(app, matrixCsv(1, 1))
  await expect(edit(app, 'Mill', { name: ' la the' })).rejects.toThrow('"Lathe" is in the list already')
  await edit(app, 'Mill', { name: 'Big one' })
  await expect(app.call('data.addMachine', { name: 'mill' })).rejects.toThrow('former name of "Big one"')
  await edit(app, 'Big one', { name: 'Mill' })
  expect(await machineNamed(app, 'Mill')).toMatchObject({ formerNames: ['Big one'] })
})

test.each([{ name: ' ' }, { capacity: 0 }, { capacity: null }, { backlog: -1 }, { id: 99 }])(
  '%j is refused',
  async (change) => {
    const app = await testPlanner()
    await app.call('data.addMachine', { name: 'Mill', capacity: 8, backlog: 5 })
    await expect(edit(app, 'Mill', change)).rejects.toMatchObject({ name: 'InputError' })
    expect(await machineNamed(app, 'Mill')).toMatchObject({ capacity: 8, backlog: 5 })
  },
)

test('a retired machine leaves training, with the jobs that only it could run, until it is back', async () => {
  const app = await testPlanner()
  await bring(app, matrixCsv(1, 1))
  const before = trainingJobs(app)
  await edit(app, 'Lathe', { retired: true })
  expect(trainingJobs(app)).toEqual({ '2026-01-01': ['J1: Mill 11', 'J2: Mill 30'] })
  await edit(app, 'Lathe', { retired: false })
  expect(trainingJobs(app)).toEqual(before)
})

test('a retired machine is offered no new job', async () => {
  const app = await testPlanner()
  await bring(app, logCsv(1, 3))
  const machines = () =>
    jobOfOrder(app.context, { id: 'N', type: 'Flange' }).options.map(({ amounts }) => amounts[0].machine)
  expect(machines().sort()).toEqual(['Lathe', 'Mill'])
  await edit(app, 'Mill', { retired: true })
  expect(machines()).toEqual(['Lathe'])
})

test('past and new requests follow the links as they are now', async () => {
  const app = await testPlanner({ kind: 'network' })
  await bring(app, LINKS_CSV)
  await bring(app, REQUESTS_CSV)
  const back = () => jobOfRequest(app.context, { id: 'N', from: 'B', to: 'A', amount: 1 })
  expect(back).toThrow('No path')

  await edit(app, 'A → B', { retired: true })
  expect(trainingJobs(app)['2026-01-01']).toEqual(['R1: A → C 31'])
  await app.call('data.addLink', { from: 'C', to: 'D', capacity: 5, bothWays: true })
  await app.call('data.addLink', { from: 'D', to: 'A', capacity: 5, bothWays: true })
  expect(trainingJobs(app)['2026-01-01']).toEqual(['R1: A → C 31, A → D → C 31'])
  expect(back().options.map(({ name }) => name)).toEqual(['B → C → D → A'])
})

test.each([
  [{ from: 'A', to: 'a' }, 'starts and ends'],
  [{ from: 'B', to: 'A' }, '"A → B" is in the list already'],
])('the link %j is refused', async (ends, reason) => {
  const app = await testPlanner({ kind: 'network' })
  await bring(app, LINKS_CSV)
  await expect(app.call('data.addLink', { ...ends, capacity: 1, bothWays: true })).rejects.toThrow(reason)
  expect(await app.call('data.machines')).toHaveLength(3)
})
