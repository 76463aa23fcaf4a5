import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { Backups } from '../../../main/store/backups'
import { temporaryFolder } from '../../support/planner'
import { addNote, notesOf, notesWorkspace } from '../../support/store'

const SOME = { bytes: Buffer.from('x'), head: 'ab' }

test('rotation keeps the newest eight, the last of fourteen days, and those before an upgrade', () => {
  const backups = new Backups(temporaryFolder(), '/shop/a.loadline')
  const at = (day: number, hour: number) => new Date(Date.UTC(2026, 0, day, hour))
  backups.add(SOME, 'upgrade', at(1, 1))
  for (let day = 1; day <= 20; day++)
    for (const hour of [8, 12, 16]) backups.add(SOME, 'routine', at(day, hour))

  const newest = [20, 19, 18].flatMap((day) => [16, 12, 8].map((hour) => at(day, hour))).slice(0, 8)
  const daily = Array.from({ length: 11 }, (_, back) => at(17 - back, 16))
  expect(backups.list().map(({ time }) => new Date(time))).toEqual([...newest, ...daily, at(1, 1)])
})

test('workspaces of one name in two folders do not share backups, and no id leads elsewhere', () => {
  const root = temporaryFolder()
  writeFileSync(join(root, 'other'), 'x')
  new Backups(root, '/north/shop.loadline').add(SOME, 'routine', new Date(0))
  expect(new Backups(root, '/south/shop.loadline').list()).toEqual([])
  expect(() => new Backups(root, '/north/shop.loadline').read('../other')).toThrow(/no longer there/)
})

test('a backup is made on opening, hourly and on closing, but only of something new', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  const place = notesWorkspace()
  const count = () => new Backups(place.storage.backupRoot, place.path).list().length
  const file = place.open()
  vi.advanceTimersByTime(3_600_000)
  expect(count()).toBe(1)
  addNote(file.store, 'a')
  vi.advanceTimersByTime(3_600_000)
  await expect.poll(count).toBe(2)
  addNote(file.store, 'b')
  file.close()
  place.open().close()
  expect(count()).toBe(3)
  vi.useRealTimers()
})

test('a workspace whose backups cannot be written still works, and says so', () => {
  const place = notesWorkspace()
  place.storage.backupRoot = join(place.folder, 'in the way')
  writeFileSync(place.storage.backupRoot, '')
  const { store } = place.open()
  addNote(store, 'a')
  expect(notesOf(store)).toEqual(['a'])
  expect(place.notices).toEqual([expect.stringContaining('No backup could be made')])
})

test('after the clock goes back the last backup made is still listed first, and the jump is told once', () => {
  const place = notesWorkspace()
  let now = Date.UTC(2026, 2, 2, 9)
  place.storage.now = () => new Date(now)
  place.open().close()
  now -= 86_400_000
  const file = place.open()
  addNote(file.store, 'latest')
  file.close()
  place.open().close()
  expect(place.notices).toEqual([expect.stringContaining('clock has gone back by about 1 day')])

  const backups = new Backups(place.storage.backupRoot, place.path)
  const [newest, oldest] = backups.list()
  expect([newest.clockWentBack, oldest.clockWentBack]).toEqual([true, false])
  const restored = notesWorkspace()
  writeFileSync(restored.path, backups.read(newest.id))
  expect(notesOf(restored.open().store)).toEqual(['latest'])
})

test('a clock that goes back while the workspace is open is noticed, and a small correction is not', () => {
  const place = notesWorkspace()
  let now = Date.UTC(2026, 2, 2, 9)
  place.storage.now = () => new Date(now)
  const { store } = place.open()
  for (const minutes of [1, 120]) {
    now -= minutes * 60_000
    addNote(store, minutes)
  }
  expect(place.notices).toEqual([expect.stringContaining('by about 2 hours')])
})

test('backups without a sequence number are listed by time, after those with one', () => {
  const backups = new Backups(temporaryFolder(), '/shop/a.loadline')
  const older = [
    '20270102T080000000Z-restore-0a1b2c3d.loadline',
    '20270101T080000000Z-routine-0a1b2c3d.loadline',
  ]
  mkdirSync(backups.folder)
  for (const id of older) writeFileSync(join(backups.folder, id), 'x')
  backups.add(SOME, 'routine', new Date(Date.UTC(2026, 0, 1)))
  expect(backups.list().map(({ id }) => id)).toEqual([
    '000001-20260101T000000000Z-routine-ab.loadline',
    ...older,
  ])
})
