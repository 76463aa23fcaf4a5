import {
  existsSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { afterEach, expect, test, vi } from 'vitest'
import { addNote, notesOf, notesWorkspace } from '../../support/store'

type Place = ReturnType<typeof notesWorkspace>
const LACKS_WORK = expect.stringContaining('lacks the latest work')
const found = (place: Place) => [notesOf(place.open().store), place.notices]

afterEach(() => void vi.useRealTimers())

/** Lets an update that was asked for take its copy of the database, but not finish. */
async function updateBegins() {
  for (let turn = 0; turn < 2; turn++) await setImmediate()
}

test('a copy of the open file says, once, that it lacks work, unless it lacks none', async () => {
  const place = notesWorkspace()
  const { store } = place.open()
  expect(found(place.copied())).toEqual([[], []])
  addNote(store, 'a')
  const early = place.copied()
  early.open().close()
  expect(found(early)).toEqual([[], [LACKS_WORK]])
  await store.updateFile()
  expect(found(place.copied())).toEqual([['a'], []])
})

test.each([
  ['within ten idle seconds', 1, 9_000],
  ['within a minute at a desk that never pauses', 16, 4_000],
])('the file is brought up to date %s', async (_, changes, pause) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const place = notesWorkspace()
  const { store } = place.open()
  for (let change = 0; change < changes; change++) {
    addNote(store, 'a new note')
    vi.advanceTimersByTime(pause)
  }
  vi.useRealTimers()
  await expect.poll(() => readFileSync(place.path).includes('a new note')).toBe(true)
})

test('a change made during an update is kept, when the journal is shortened too', async () => {
  const place = notesWorkspace()
  const { store } = place.open()
  const long = 'x'.repeat(300_000)
  addNote(store, long)
  const update = store.updateFile()
  await updateBegins()
  addNote(store, 'meanwhile')
  await update
  expect(statSync(place.journal).size).toBeLessThan(1000)
  expect(found(place.copied())).toEqual([[long], [LACKS_WORK]])
  addNote(store, 'after')
  expect(found(place.crashed())).toEqual([[long, 'meanwhile', 'after'], []])
})

test.each([0, 2, 5, 20])(
  'an update overtaken by the closing after %d turns leaves the newer file',
  async (turns) => {
    const place = notesWorkspace()
    const file = place.open()
    addNote(file.store, 'a')
    const update = file.store.updateFile()
    for (let turn = 0; turn < turns; turn++) await setImmediate()
    addNote(file.store, 'b')
    file.close()
    expect(place.files()).toEqual(['notes.loadline'])
    await update
    expect([place.files(), ...found(place)]).toEqual([['notes.loadline'], ['a', 'b'], []])
  },
)

test.each<[string, (place: Place) => void, RegExp]>([
  ['the journal is deleted', ({ journal }) => rmSync(journal), /journal .* was deleted/],
  ['the journal is emptied', ({ journal }) => truncateSync(journal), /journal .* was deleted or changed/],
  [
    'the journal is replaced by a copy',
    ({ journal }) => {
      writeFileSync(`${journal}.copy`, readFileSync(journal))
      renameSync(`${journal}.copy`, journal)
    },
    /journal .* was deleted or changed/,
  ],
  ['the file is deleted', ({ path }) => rmSync(path), /file was deleted or moved/],
  ['the file is overwritten', ({ path }) => writeFileSync(path, 'other'), /changed by another program/],
])('when %s under it, the app says so, and a crash loses nothing', (_, meddle, notice) => {
  const place = notesWorkspace()
  const { store } = place.open()
  addNote(store, 'before')
  meddle(place)
  addNote(store, 'after')
  addNote(store, 'later')
  expect(place.notices).toEqual([expect.stringMatching(notice)])
  expect(found(place.crashed())).toEqual([['before', 'after', 'later'], []])
})

test('what another program wrote over the open file is kept, and a file merely touched is not suspected', () => {
  const place = notesWorkspace()
  const file = place.open()
  utimesSync(place.path, 0, 0)
  addNote(file.store, 'a')
  expect(place.notices).toEqual([])
  writeFileSync(place.path, 'other')
  file.close()
  const [, kept] = /kept as (.+)\.$/.exec(place.notices[0])!
  expect(readFileSync(join(place.folder, kept), 'utf8')).toBe('other')
})

test('a journal deleted after a crash is missed', () => {
  const place = notesWorkspace()
  addNote(place.open().store, 'a')
  const after = place.crashed()
  rmSync(after.journal)
  expect(found(after)).toEqual([[], [LACKS_WORK]])
})

test('a folder that goes is noticed unasked, nothing is called safe, and work goes on when it is back', () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  const place = notesWorkspace()
  const file = place.open()
  addNote(file.store, 'a')
  renameSync(place.folder, `${place.folder} away`)
  vi.advanceTimersByTime(3_000)
  expect(file.trouble).toMatch(/folder is no longer there.*is in a backup/)
  expect(() => addNote(file.store, 'refused')).toThrow(/folder is no longer there/)

  renameSync(`${place.folder} away`, place.folder)
  vi.advanceTimersByTime(3_000)
  addNote(file.store, 'b')
  expect([file.trouble, ...found(place.crashed())]).toEqual([undefined, ['a', 'b'], []])
})

test('closing with neither the folder nor room for a backup says that work may be lost', () => {
  const place = notesWorkspace()
  const file = place.open()
  addNote(file.store, 'a')
  for (const folder of [place.folder, place.storage.backupRoot]) rmSync(folder, { recursive: true })
  writeFileSync(place.storage.backupRoot, '')
  file.close()
  expect([place.notices, existsSync(place.folder)]).toEqual([[expect.stringContaining('may be lost')], false])
})
