import fc from 'fast-check'
import { chmodSync, existsSync, readFileSync, statSync } from 'node:fs'
import { expect, test } from 'vitest'
import { addNote, notesOf, notesWorkspace } from '../../support/store'

test('a change is on disk when write returns, and alters one byte of the snapshot', () => {
  const place = notesWorkspace()
  const { store } = place.open()
  const snapshot = readFileSync(place.path)
  addNote(store, 'first')
  expect(readFileSync(place.path).filter((byte, at) => byte !== snapshot[at])).toHaveLength(1)
  expect(notesOf(place.crashed().open().store)).toEqual(['first'])
})

test('a clean exit leaves one ordinary SQLite file', () => {
  const place = notesWorkspace()
  const file = place.open()
  addNote(file.store, 'first')
  file.close()
  expect(place.files()).toEqual(['notes.loadline'])
  const plain = new place.storage.sqlite.Database(readFileSync(place.path))
  expect(plain.exec('PRAGMA integrity_check')[0].values).toEqual([['ok']])
  expect(plain.exec('SELECT note FROM notes')[0].values).toEqual([['first']])
})

test('every kind of value comes back from the journal as it went in', () => {
  const value = fc.oneof(
    fc.constantFrom(null, "'); DROP TABLE notes; --", '__proto__', '{"bytes":3}', 'a\0b'),
    fc.string({ unit: 'grapheme' }),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
    fc.uint8Array(),
  )
  const values = fc.sample(value, { seed: 6, numRuns: 300 })
  const place = notesWorkspace()
  const { store } = place.open()
  store.write(() => values.forEach((note) => addNote(store, note)))
  expect(notesOf(store)).toEqual(values)
  expect(notesOf(place.crashed().open().store)).toEqual(values)
})

test('a long journal is folded into the file, and later changes still last', async () => {
  const place = notesWorkspace()
  const { store } = place.open()
  const long = 'é'.repeat(6_000_000)
  addNote(store, long)
  await expect.poll(() => existsSync(place.journal)).toBe(false)
  addNote(store, 'after')
  const notes = notesOf(place.crashed().open().store)
  expect([notes.length, notes[0] === long, notes[1]]).toEqual([2, true, 'after'])
})

test('foreign keys hold after a snapshot', () => {
  const place = notesWorkspace()
  const file = place.open([...place.storage.migrations, 'CREATE TABLE tags (note REFERENCES notes)'])
  file.bytes()
  expect(() => file.store.write((change) => change.run('INSERT INTO tags VALUES (7)'))).toThrow(/FOREIGN KEY/)
})

test.skipIf(process.platform === 'win32')('a private workspace stays private, and so is its journal', () => {
  const place = notesWorkspace()
  const file = place.open()
  chmodSync(place.path, 0o600)
  addNote(file.store, 'secret')
  expect(statSync(place.journal).mode & 0o777).toBe(0o600)
  file.close()
  expect(statSync(place.path).mode & 0o777).toBe(0o600)
})
