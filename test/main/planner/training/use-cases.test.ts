import { once } from 'node:events'
import { expect, test } from 'vitest'
import { atOnce } from '../../../../core/problem/sliced'
import { decodeModelFile } from '../../../../main/files/model-file'
import { writeCsv } from '../../../../main/files/write-table'
import { performTask } from '../../../../main/planner/tasks/registry'
import type { TaskRunner } from '../../../../main/planner/tasks/running-tasks'
import { activeModel } from '../../../../main/planner/training/models'
import { january, pressShopDays } from '../../../support/past-days'
import { testPlanner } from '../../../support/planner'

const days = january(1, 6)
const recipe = { days, objective: 'makespan' }

async function shop(settings = {}) {
  const app = await testPlanner(settings)
  await app.call('importing.import', { upload: app.upload('days.csv', writeCsv(pressShopDays(days))) })
  return app
}

test('a trained model is active, weighs the bottleneck most, and survives a restart', async () => {
  const app = await shop()
  expect(atOnce(activeModel(app.context))).toBeNull()
  const id = await app.call('training.train', recipe)
  const trained = atOnce(activeModel(app.context))!
  const { machines, alpha } = trained.model
  expect(machines[alpha.indexOf(Math.max(...alpha))]).toBe('Press')
  expect(app.events).toContainEqual({ type: 'change', topic: 'training' })

  await app.restart()
  expect(atOnce(activeModel(app.context))).toEqual({ id, model: trained.model })
})

test('it learns from the chosen days with the chosen settings, and counts the later ones as new', async () => {
  const app = await shop()
  const id = await app.call('training.train', { days: days.slice(1, 4), objective: 'norm:2', epsilon: 0.2 })
  const { summary } = await app.call('training.model', { id })
  expect(summary).toMatchObject({ days: 3, jobs: 72, objective: 'norm:2', epsilon: 0.2 })
  expect((await app.call('training.overview')).active?.newDays).toBe(2)
})

test('an earlier model can be made active again, and only an unused one deleted', async () => {
  const app = await shop()
  const first = await app.call('training.train', { ...recipe, days: days.slice(0, 2) })
  const second = await app.call('training.train', recipe)
  expect(atOnce(activeModel(app.context))?.model.days).toBe(6)
  await expect(app.call('training.delete', { id: second })).rejects.toThrow('is in use')

  await app.call('training.activate', { id: first })
  expect(atOnce(activeModel(app.context))?.model.days).toBe(2)
  await app.call('training.delete', { id: second })
  await expect(app.call('training.activate', { id: second })).rejects.toThrow('has been deleted')
  expect(await app.call('training.train', recipe)).toBe(second + 1)
})

test('cancelling leaves no model', async () => {
  // The model is ready only after the cancel, as when the two cross on their way.
  const runTask: TaskRunner = async (name, input, onProgress, signal) => {
    if (name === 'training.train') await once(signal, 'abort')
    return performTask(name, input, onProgress)
  }
  const app = await shop({ runTask })
  const training = app.call('training.train', recipe)
  await expect.poll(() => app.call('tasks.running')).toHaveLength(1)
  await app.call('tasks.cancel', { call: 'test' })
  await expect(training).rejects.toThrow('Cancelled')
  expect((await app.call('training.overview')).models).toEqual([])
})

test('the checks are kept with their model', async () => {
  const app = await shop()
  const id = await app.call('training.train', recipe)
  expect((await app.call('training.model', { id })).checks).toBeNull()
  await app.call('training.check', { id })
  await app.restart()
  const { backtest, curve } = (await app.call('training.model', { id })).checks!
  expect(backtest.days.map(({ day }) => day)).toEqual(days.slice(backtest.trainedOn))
  expect(curve.points.length).toBeGreaterThan(1)
})

test('a renamed machine keeps its weight, in use and in the saved file', async () => {
  const app = await shop()
  const id = await app.call('training.train', recipe)
  const before = atOnce(activeModel(app.context))!.model
  const press = (await app.call('data.machines')).find(({ name }) => name === 'Press')!
  await app.call('data.editMachine', { id: press.id, name: 'Big press' })

  const renamed = {
    machines: before.machines.map((name) => name.replace('Press', 'Big press')),
    alpha: before.alpha,
  }
  const file = app.download(await app.call('training.modelFile', { id })).toString()
  expect(atOnce(activeModel(app.context))?.model).toMatchObject(renamed)
  expect(decodeModelFile(file, 'model.json').model).toMatchObject(renamed)
})

test.each([
  [{ days: [] }, 'no past days'],
  [{ days: ['1999-01-01'] }, 'no past days'],
  [{ objective: 'speed' }, 'not an objective'],
  [{ objective: 'nash' }, 'does not suit this workspace'],
  [{ epsilon: 1 }, '"epsilon" is not valid'],
  [{ lambda: -0.1 }, '"lambda" is not valid'],
])('%j is refused: %s', async (change, message) => {
  const app = await shop()
  await expect(app.call('training.train', { ...recipe, ...change })).rejects.toThrow(message)
})
