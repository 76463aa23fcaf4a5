import { expect, test } from 'vitest'
import { jobOfOrder, knowsType } from '../../../../main/planner/data/new-jobs'
import { logCsv } from '../../../support/exports'
import { testPlanner } from '../../../support/planner'
import { bring, trainingJobs } from './past'

async function shop() {
  const app = await testPlanner()
  const { id } = await bring(app, logCsv(1, 10))
  const cell = async (type: string, machine: string) =>
    (await app.call('data.typeTimes', { type })).cells.find((each) => each.machine === machine)
  const edit = (type: string, ...edits) => app.call('data.editRunTimes', { type, edits })
  return { app, id, cell, edit }
}

test('a log gives the table, with the rows behind each cell and both held-out errors', async () => {
  const { app, cell } = await shop()
  const timing = { setup: expect.closeTo(10, 0), rate: expect.closeTo(2, 1) }
  expect(await cell('Flange', 'Mill')).toMatchObject({ timing, rows: 30, allowed: true, edited: [] })
  expect(await cell('Shaft', 'Mill')).toMatchObject({ timing: null, rows: 0, allowed: false })
  const { error } = await app.call('data.runTimes')
  expect(error!.estimator).toBeLessThan(error!.median)
})

test('an edited time times the past days, outlasts later imports, and can be taken back', async () => {
  const { app, cell, edit } = await shop()
  await edit('flange', { machine: 'mill', setup: 99 })
  await edit('Flange', { machine: 'Mill', rate: 0 })
  await bring(app, logCsv(9, 12))
  await app.restart()
  expect(await cell('Flange', 'Mill')).toMatchObject({ timing: { setup: 99, rate: 0 }, rows: 36 })
  expect(trainingJobs(app)['2026-01-12'].find((job) => job.startsWith('W12-0'))).toContain('Mill 99')

  await app.call('data.resetRunTimes', { type: 'Flange', machine: 'Mill' })
  expect(await cell('Flange', 'Mill')).toMatchObject({ timing: { setup: expect.closeTo(10, 0) }, edited: [] })
})

test('a machine can be allowed where the type was never seen, and forbidden where it was', async () => {
  const { app, edit } = await shop()
  const machines = () =>
    jobOfOrder(app.context, { id: 'N', type: 'Shaft' }).options.map(({ amounts }) => amounts[0].machine)
  await edit('Shaft', { machine: 'Mill', allowed: true })
  expect(machines()).toEqual(['Lathe', 'Mill'])
  await edit('Shaft', { machine: 'Lathe', allowed: false })
  await bring(app, logCsv(10, 12))
  expect(machines()).toEqual(['Mill'])
})

test('a new type needs a time, and nothing of a refused edit is kept', async () => {
  const { app, edit } = await shop()
  await expect(
    edit('Gear', { machine: 'Saw', setup: 5 }, { machine: 'Mill', allowed: true }),
  ).rejects.toThrow('how long "Gear" takes on "Mill"')
  expect(knowsType(app.context, 'Gear')).toBe(false)
  expect(await app.call('data.machines')).toHaveLength(2)
})

test("the user's own times stay when the log is undone", async () => {
  const { app, id, edit } = await shop()
  await edit('__proto__', { machine: 'Mill', setup: 5, rate: 1 })
  await app.call('importing.undo', { id: id! })
  expect((await app.call('data.runTimes')).types).toEqual([
    { type: '__proto__', machines: 1, rows: 0, edited: true },
  ])
  expect((await app.call('data.machines')).map(({ name }) => name)).toEqual(['Mill'])
})
