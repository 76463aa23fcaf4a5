import { expect, test } from 'vitest'
import { atOnce } from '../../../../core/problem/sliced'
import { decodeModelFile } from '../../../../main/files/model-file'
import { activeModel } from '../../../../main/planner/training/models'
import { at, clockDesk, DAY_SHIFT, timed } from '../../../support/shop-desk'

const DAYS = ['2026-02-23', '2026-02-24', '2026-02-25']

async function shopWithHistory() {
  const app = await clockDesk([], { shifts: DAY_SHIFT })
  const rows = DAYS.flatMap((day) =>
    [0, 1, 2, 3].map((n) => `${day},${day}-${n},${day} 08:${n}0,${day} 09:00,${30 + n},${n % 2 ? '' : 25}`),
  )
  await app.call('importing.import', {
    upload: app.upload('past.csv', ['day,job,arrival,due,A,B', ...rows].join('\n')),
  })
  return app
}

test('a model on the clock reaches the desk with its objective, under present names', async () => {
  const app = await shopWithHistory()
  expect(await app.call('training.clockDefaults')).toEqual({ objective: 'tardiness', moves: false })
  const first = await app.call('training.train', { days: DAYS, objective: 'flow', moves: true })
  expect(await app.view()).toMatchObject({ objective: 'flow', moves: true })
  await app.call('training.train', { days: DAYS, objective: 'tardiness', moves: false })
  await app.call('training.activate', { id: first })
  await app.call('data.editMachine', { id: 1, name: 'Saw' })
  await app.restart()
  expect(await app.view()).toMatchObject({ objective: 'flow', moves: true })
  expect(atOnce(activeModel(app.context))?.clock).toMatchObject({
    machines: ['Saw', 'B'],
    shop: { shifts: DAY_SHIFT },
  })
  expect((await app.call('training.overview')).models.map(({ objective }) => objective)).toEqual([
    'tardiness',
    'flow',
  ])
})

test.each(['makespan', 'flow'])('due times go before a model’s aim of %s', async (aim) => {
  const app = await shopWithHistory()
  await app.call('training.train', { days: DAYS, objective: aim })
  await app.assign(timed('Plain', { A: 5 }))
  expect(await app.view()).toMatchObject({ objective: aim, aim })
  for (const id of ['N1', 'N2', 'N3', 'N4']) await app.assign(timed(id, { A: 60 }, { due: at('Thu 12:00') }))
  await app.assign(timed('Today', { A: 90 }, { due: at('10:00') }))
  expect(await app.order('Today')).toMatchObject({ late: 0 })
  expect(await app.view()).toMatchObject({ objective: 'tardiness', aim })
  app.setTime('15:00')
  expect(await app.view()).toMatchObject({ objective: aim })
})

test('its backtest is the clock’s, and its file has the present changeovers', async () => {
  const app = await shopWithHistory()
  const id = await app.call('training.train', { days: DAYS, objective: 'flow' })
  await app.call('training.check', { id })
  expect(await app.call('training.model', { id })).toMatchObject({
    checks: null,
    clockChecks: { objective: 'flow', finding: 'too-few-days', days: [{ bound: null }] },
  })
  await app.call('data.setChangeover', { minutes: 7 })
  const file = decodeModelFile(
    app.download(await app.call('training.modelFile', { id })).toString(),
    'model.json',
  )
  expect(file.clock?.shop.changeovers).toEqual([{ minutes: 7 }])
})

test('an objective without a clock is refused', async () => {
  const app = await shopWithHistory()
  await expect(app.call('training.train', { days: DAYS, objective: 'norm:2' })).rejects.toThrow(
    'makespan, flow or tardiness',
  )
})

test('work that was only assumed is not taken for a record of how the day went', async () => {
  const app = await clockDesk()
  for (const date of ['Mon', 'Tue']) {
    app.setTime(`${date} 08:00`)
    await app.assign(timed(date, { A: 30, B: 40 }))
    app.setTime(`${date} 12:00`)
    await app.close()
  }
  const days = (await app.call('training.overview')).days.map(({ label }) => label)
  const id = await app.call('training.train', { days, objective: 'flow' })
  await app.call('training.check', { id })
  expect((await app.call('training.model', { id })).clockChecks).toMatchObject({
    record: null,
    estimated: false,
  })
  expect((await app.call('data.runTimes')).types).toEqual([])
})
