import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { Backups } from '../../../main/store/backups'
import { temporaryFolder } from '../../support/planner'
import { addNote, notesOf, notesWorkspace } from '../../support/store'

test('rotation keeps the newest eight, the last of fourteen days, and those before an upgrade', () => {
  const backups = new Backups(temporaryFolder(), '/shop/a.loadline')
  const at = (day: number, hour: number) => new Date(Date.UTC(2026, 0, day, hour))
  backups.add(Buffer.from('old'), 'ab', 'upgrade', at(1, 1))
  for (let day = 1; day <= 20; day++)
    for (const hour of [8, 12, 16]) backups.add(Buffer.from('x'), 'ab', 'routine', at(day, hour))

  const newest = [20, 19, 18].flatMap((day) => [16, 12, 8].map((hour) => at(day, hour))).slice(0, 8)
  const daily = Array.from({ length: 11 }, (_, back) => at(17 - back, 16))
  expect(backups.list().map(({ time }) => new Date(time))).toEqual([...newest, ...daily, at(1, 1)])
})

test('workspaces of one name in two folders do not share backups, and no id leads elsewhere', () => {
  const root = temporaryFolder()
  writeFileSync(join(root, 'other'), 'x')
  new Backups(root, '/north/shop.loadline').add(Buffer.from('x'), 'ab', 'routine', new Date(0))
  expect(new Backups(root, '/south/shop.loadline').list()).toEqual([])
  expect(() => new Backups(root, '/north/shop.loadline').read('../other')).toThrow(/no longer there/)
})

test('a backup is made on opening, hourly and on closing, but only of something new', () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  const place = notesWorkspace()
  const count = () => new Backups(place.storage.backupRoot, place.path).list().length
  const file = place.open()
  vi.advanceTimersByTime(3_600_000)
  expect(count()).toBe(1)
  addNote(file.store, 'a')
  vi.advanceTimersByTime(3_600_000)
  expect(count()).toBe(2)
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
