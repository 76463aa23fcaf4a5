import { expect, test } from 'vitest'
import { clockDesk, DAY_SHIFT, timed } from '../../../../support/shop-desk'
import { testPlanner } from '../../../../support/planner'
import { momentText } from '../../../../../core/problem/job-fields'

const day = (date: string) => ({ first: date, last: date })

/** When a job of ten hours would be ready on a machine, if it came on Monday at 08:00. */
async function readyOn(app, machine: string) {
  const { ready } = await app.call('clock.propose', { entry: timed('X', { [machine]: 600 }) })
  return ready === null ? 'never' : momentText(ready).slice(8, 16)
}

test('a machine follows the usual week until it gets its own, and again afterwards', async () => {
  const app = await clockDesk()
  await app.call('data.setWeek', { shifts: DAY_SHIFT })
  await app.call('data.setWeek', { machines: ['b'], shifts: [{ days: [0], hours: { from: 1200, to: 420 } }] })
  expect([await readyOn(app, 'A'), await readyOn(app, 'B')]).toEqual(['03 10:00', '03 06:00'])
  await app.call('data.setWeek', { machines: ['B'], shifts: null })
  expect(await readyOn(app, 'B')).toBe('03 10:00')
  await app.call('data.setWeek', { machines: ['B'], shifts: [] })
  expect((await app.call('data.shifts')).machines).toEqual([
    { name: 'A', own: null },
    { name: 'B', own: [] },
  ])
})

test('a holiday for one machine leaves it the usual week, even when that changes later', async () => {
  const app = await clockDesk(['A', 'B'], { shifts: DAY_SHIFT })
  await app.call('data.setDates', { machines: ['A'], ...day('2026-03-03'), hours: [] })
  expect([await readyOn(app, 'A'), await readyOn(app, 'B')]).toEqual(['04 10:00', '03 10:00'])
  await app.call('data.setWeek', { shifts: [{ days: [0, 1, 2], hours: { from: 420, to: 960 } }] })
  expect(await readyOn(app, 'A')).toBe('04 09:00')
})

test('a holiday in a shop without shifts closes only that day', async () => {
  const app = await clockDesk()
  await app.call('data.setDates', { ...day('2026-03-02'), hours: [] })
  await app.call('data.setDates', { machines: ['B'], ...day('2026-03-03'), hours: [] })
  expect([await readyOn(app, 'A'), await readyOn(app, 'B')]).toEqual(['03 10:00', '04 10:00'])
})

test('days in a row are shown, moved and removed as one', async () => {
  const app = await clockDesk()
  const easter = { first: '2026-04-03', last: '2026-04-06' }
  const otherDays = async () => (await app.call('data.shifts')).otherDays
  const overtime = { ...day('2026-04-07'), hours: [{ from: 360, to: 720 }] }
  await app.call('data.setDates', { ...easter, hours: [] })
  await app.call('data.setDates', overtime)
  expect(await otherDays()).toEqual([{ ...easter, hours: [] }, overtime])
  await app.call('data.setDates', { machines: ['A'], ...day('2026-04-03'), hours: [], replacing: easter })
  await app.call('data.setDates', { ...overtime, hours: null })
  expect(await otherDays()).toEqual([{ machine: 'A', ...day('2026-04-03'), hours: [] }])
})

test('edits are undone from the latest back', async () => {
  const app = await clockDesk()
  const first = await app.call('data.setWeek', { shifts: DAY_SHIFT })
  const second = await app.call('data.setWeek', { shifts: [] })
  await expect(app.call('data.undoShopEdit', first)).rejects.toThrow('changed again since')
  await app.call('data.undoShopEdit', second)
  expect((await app.call('data.shifts')).usual).toEqual(DAY_SHIFT)
  await app.call('data.undoShopEdit', first)
  expect((await app.call('data.shifts')).usual).toBeNull()
})

test('settings are changed one by one, and outlast a restart', async () => {
  const app = await clockDesk()
  await app.call('data.setShopSettings', { objective: 'flow', zone: 'Europe/Berlin' })
  await app.call('data.setShopSettings', { moves: true, frozenMinutes: 45, odds: 0.8 })
  await app.restart()
  expect(await app.call('data.shopSettings')).toMatchObject({ odds: 0.8 })
  const view = await app.view()
  expect(view).toMatchObject({ objective: 'flow', moves: true, frozenMinutes: 45 })
  expect(momentText(view.now)).toBe('2026-03-02 09:00:00')
})

test.each([
  ['data.setWeek', { machines: ['A', 'Z'], shifts: DAY_SHIFT }, 'There is no machine "Z"'],
  ['data.setDates', { first: '2026-03-09', last: '2026-03-02', hours: [] }, 'is before the first'],
  ['data.setDates', { first: '2026-03-09', last: '2062-03-10', hours: [] }, 'more than a year'],
  ['data.setShopSettings', { moves: true, zone: 'Berlin' }, '"Berlin" is not a time zone'],
  ['data.setShopSettings', { odds: 90 }, 'from 0.75 to 0.99'],
] as const)('%s refuses %j, and changes nothing', async (name, input, message) => {
  const app = await clockDesk()
  const state = () => Promise.all([app.call('data.shifts'), app.call('data.shopSettings')])
  const before = await state()
  await expect(app.call(name, input as never)).rejects.toThrow(message)
  expect(await state()).toEqual(before)
})

test('a network has no shifts', async () => {
  const app = await testPlanner({ kind: 'network' })
  await expect(app.call('data.setWeek', { shifts: DAY_SHIFT })).rejects.toThrow('Only a shop')
  const upload = app.upload('shifts.csv', 'days,from,to\nMon-Fri,08:00,16:00\n')
  await expect(app.call('importing.import', { upload })).rejects.toThrow('belong in a shop')
})
