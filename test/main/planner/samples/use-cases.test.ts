import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writeCsv } from '../../../../main/files/write-table'
import { WORKSPACE_KINDS } from '../../../../main/planner/context'
import { allocationFiles } from '../../../../main/planner/samples/fill-allocation'
import { january, pressShopDays } from '../../../support/past-days'
import { temporaryFolder, testPlanner } from '../../../support/planner'

const opened = async (app) => (await app.call('workspace.state')).open

test.each(WORKSPACE_KINDS)(
  'the sample %s opens marked, trained and with its arrivals queued',
  async (kind) => {
    const app = await testPlanner()
    const { model } = await app.call('samples.open', { kind })
    expect(await opened(app)).toMatchObject({ kind, sample: true, empty: false })
    const { days, active } = await app.call('training.overview')
    expect(active?.id).toBe(model)
    expect(days).toHaveLength(kind === 'shop' ? 30 : 20)
    expect(days.at(-1)?.label).toBe('2026-02-27')
    const arrivals = allocationFiles(kind, '2026-03-02').arrivals.text.trim().split('\n').length - 1
    expect((await app.call('today.view')).queue.count).toBe(arrivals)
  },
)

test('a sample leaves the user’s workspace as it was, and is not listed as theirs', async () => {
  const app = await testPlanner()
  await app.call('importing.import', {
    upload: app.upload('mine.csv', writeCsv(pressShopDays(january(1, 2)))),
  })
  const before = await app.call('training.overview')
  await app.call('samples.open', { kind: 'share' })

  const own = await app.call('samples.ownWorkspaces')
  expect(own.map(({ path }) => path)).toEqual([app.path])
  await app.call('workspace.openRecent', { id: own[0].id })
  expect(await opened(app)).toMatchObject({ kind: 'shop', sample: false })
  expect(await app.call('training.overview')).toEqual(before)
})

test('a sample is found again as it was left, and a fresh one goes beside it', async () => {
  const app = await testPlanner()
  await app.call('samples.open', { kind: 'share' })
  expect(await app.call('samples.open', { kind: 'share' })).toEqual({ model: null })
  expect((await opened(app)).name).toBe('Sample fair share')
  await app.call('samples.open', { kind: 'share', afresh: true })
  expect((await opened(app)).name).toBe('Sample fair share 2')
})

test('a sample that was cancelled is completed the next time', async () => {
  const app = await testPlanner()
  const stop = app.planner.listen((event) => {
    if (event.type === 'progress' && event.progress.task === 'training.train') app.planner.tasks.cancelAll()
  })
  await expect(app.call('samples.open', { kind: 'share' })).rejects.toThrow('Cancelled')
  stop()
  app.clock.now = new Date(2026, 2, 9)
  expect(await app.call('samples.open', { kind: 'share' })).toEqual({ model: 1 })
  expect((await app.call('training.overview')).days).toHaveLength(20)
})

test('a new file named on the command line takes the sample itself', async () => {
  const app = await testPlanner()
  const path = join(temporaryFolder(), 'Trial.loadline')
  app.planner.workspaces.resume(path)
  await app.call('samples.open', { kind: 'shop' })
  expect(await opened(app)).toMatchObject({ path, sample: true })
})
