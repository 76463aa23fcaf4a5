import { expect, test } from 'vitest'
import { learnFamilies } from '../../../../../core/estimate/families'
import { readHistory } from '../../../../../main/planner/data/history'
import { daysOfHistory } from '../../../../../main/planner/data/history-days'
import { clockDesk, timed } from '../../../../support/shop-desk'

async function paintShop() {
  const app = await clockDesk(['A'])
  for (const type of ['Door', 'Frame'])
    await app.call('data.editRunTimes', { type, edits: [{ machine: 'A', setup: 30 }] })
  await app.call('data.setChangeover', { minutes: 20 })
  const changeoverOf = async (entry) => (await app.call('clock.propose', { entry })).steps[0].changeover
  return { app, changeoverOf }
}

test('types of one family follow each other with no changeover, however the order is entered', async () => {
  const { app, changeoverOf } = await paintShop()
  await app.call('data.setFamily', { type: 'door', family: 'White' })
  await app.assign({ kind: 'order', type: 'Door' })
  expect(await changeoverOf({ kind: 'order', type: 'Frame' })).toBe(20)
  await app.call('data.setFamily', { type: 'Frame', family: 'White' })
  await app.call('data.timeLike', { type: 'Sill', like: 'Frame' })
  for (const entry of [
    { kind: 'order', type: 'Frame' },
    { kind: 'order', type: 'Sill' },
    timed('T', { A: 5 }, { type: 'Frame' }),
  ])
    expect(await changeoverOf(entry)).toBe(0)
  await app.call('data.setFamily', { type: 'Frame', family: null })
  expect(await changeoverOf({ kind: 'order', type: 'Frame' })).toBe(20)
})

test('what a machine is set up for costs its first job a changeover', async () => {
  const { app, changeoverOf } = await paintShop()
  expect(await changeoverOf({ kind: 'order', type: 'Door' })).toBe(0)
  await app.call('data.editMachine', { id: 1, family: 'Frame' })
  expect(await changeoverOf({ kind: 'order', type: 'Door' })).toBe(20)
  const { id } = await app.call('importing.import', {
    upload: app.upload('m.csv', 'machine,capacity,family\nA,1,Door\n'),
  })
  expect(await changeoverOf({ kind: 'order', type: 'Door' })).toBe(0)
  await app.call('importing.undo', { id: id! })
  expect((await app.call('data.machines'))[0].family).toBe('Frame')
})

test('past days get their types’ families too, unless they name their own', async () => {
  const { app } = await paintShop()
  const upload = app.upload(
    'past.csv',
    'day,job,type,family,A,B\n2026-02-02,1,Door,,5,6\n2026-02-02,2,Door,Red,5,6\n',
  )
  await app.call('importing.import', { upload })
  await app.call('data.setFamily', { type: 'Door', family: 'White' })
  expect(daysOfHistory(readHistory(app.context.store))[0].details.family).toEqual(['White', 'Red'])
})

test('a log teaches a type’s family only where it nearly always has one', () => {
  const row = (type: string, family: string) => ({ id: '', day: '', machine: 'A', load: 1, type, family })
  const rows = [row('Door', 'Red'), row('Door', 'White'), row('Shaft', 'Steel'), row('shaft', 'steel')]
  expect(learnFamilies(rows)).toEqual([{ type: 'Shaft', family: 'Steel' }])
})

test('a row is never overwritten unasked, and none is taken that could not count', async () => {
  const { app } = await paintShop()
  await expect(app.call('data.setChangeover', { minutes: 5 })).rejects.toThrow('already, with 20 min')
  await expect(app.call('data.setChangeover', { from: 'Red', to: 'red', minutes: 5 })).rejects.toThrow(
    'to itself',
  )
  await expect(app.call('data.setChangeover', { machine: 'Z', minutes: 5 })).rejects.toThrow('no machine "Z"')
  await app.call('data.setChangeover', { to: 'Door', minutes: 5, replacing: {} })
  expect((await app.call('data.changeovers')).rows).toEqual([{ to: 'Door', minutes: 5 }])
  await app.call('data.removeChangeover', { to: 'door' })
  expect((await app.call('data.changeovers')).rows).toEqual([])
})
