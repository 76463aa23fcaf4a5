import { expect, test } from 'vitest'
import { shopSettings } from '../../../../../main/planner/data/shop-settings'
import { timetableFinder } from '../../../../../core/calendar/timetable'
import { clockDesk, DAY_SHIFT } from '../../../../support/shop-desk'

const bring = (app, name: string, ...rows: string[]) =>
  app.call('importing.import', { upload: app.upload(name, rows.join('\n')) })
const SHIFTS = 'machine,days,from,to'
const CHANGEOVERS = 'machine,from,to,minutes'

test('a file of shifts replaces only the weeks and dates that it names, and is undone whole', async () => {
  const app = await clockDesk(['A', 'B'], { shifts: [...DAY_SHIFT, { machine: 'A', ...DAY_SHIFT[0] }] })
  const before = await app.call('data.shifts')
  const rows = [SHIFTS, 'a,Sat,06:00,12:00', 'C,Mon,22:00,06:00', ',2026-12-25,,']
  const { effect } = await app.call('importing.preview', {
    upload: app.upload('shifts.csv', rows.join('\n')),
  })
  expect(effect).toMatchObject({ on: 'shop', added: 2, changed: 1, newMachines: ['C'] })

  const { id } = await bring(app, 'shifts.csv', ...rows)
  expect(await app.call('data.shifts')).toMatchObject({
    usual: DAY_SHIFT,
    machines: [
      { name: 'A', own: [{ days: [5] }] },
      { name: 'B', own: null },
      { name: 'C', own: [{ days: [0] }] },
    ],
    otherDays: [{ first: '2026-12-25', hours: [] }],
  })
  expect(await bring(app, 'again.csv', ...rows)).toMatchObject({ id: null, same: 3 })
  await app.call('importing.undo', { id })
  expect(await app.call('data.shifts')).toEqual(before)
})

test('undoing keeps later edits, and waits for a later file about the same rows', async () => {
  const app = await clockDesk()
  const first = await bring(app, 'first.csv', CHANGEOVERS, ',Red,White,30', ',White,Red,5', 'A,,,10')
  const second = await bring(app, 'second.csv', CHANGEOVERS, ',Red,White,40')
  await app.call('data.setChangeover', { machine: 'A', minutes: 12, replacing: { machine: 'A' } })
  await expect(app.call('importing.undo', { id: first.id })).rejects.toThrow(
    '"second.csv" builds on this one',
  )
  await app.call('importing.undo', { id: second.id })
  expect((await app.call('data.changeovers')).rows).toContainEqual({ from: 'Red', to: 'White', minutes: 30 })
  await app.call('importing.undo', { id: first.id })
  expect((await app.call('data.changeovers')).rows).toEqual([{ machine: 'A', minutes: 12 }])
})

test('a roster by date closes the other days, and a list of days off does not', async () => {
  const app = await clockDesk()
  await bring(app, 'roster.csv', SHIFTS, 'A,2026-03-03,08:00,12:00', 'B,2026-03-03,,')
  const timetableOf = timetableFinder(shopSettings(app.context.store).shifts)
  expect(timetableOf('A')?.weekly.flat()).toEqual([])
  expect(timetableOf('B')?.weekly.flat()).toEqual(Array(7).fill({ from: 0, to: 1440 }))
})

test('the shifts and changeovers that a log suggests are offered until they are taken up or undone', async () => {
  const app = await clockDesk([])
  const rows = [2, 3, 4, 5, 6, 9, 10, 11, 12, 13].flatMap((date) =>
    [8, 9, 10, 11, 12, 13, 14, 15].flatMap((hour) => {
      const at = (minutes: number) =>
        new Date(Date.UTC(2026, 1, date, hour, minutes)).toISOString().slice(0, 16)
      return [
        `${at(0)},${at(10)},,Changeover,A`,
        `${at(10)},${at(60)},J${date}-${hour},${hour % 2 ? 'Red' : 'White'},A`,
      ]
    }),
  )
  const { id } = await bring(app, 'log.csv', 'start,end,job,type,machine', ...rows)
  expect(await app.call('data.shifts')).toMatchObject({ usual: null, suggested: DAY_SHIFT })
  expect(await app.call('data.changeovers')).toMatchObject({
    rows: [],
    suggested: [{ machine: 'A', minutes: 10 }],
  })
  await app.call('data.takeSuggestedChangeovers')
  expect(await app.call('data.changeovers')).toMatchObject({
    rows: [{ machine: 'A', minutes: 10 }],
    suggested: [],
  })
  await app.call('importing.undo', { id })
  expect((await app.call('data.shifts')).suggested).toEqual([])
})
