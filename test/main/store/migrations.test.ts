import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Backups } from '../../../main/store/backups'
import { addNote, NOTES_FORMATS, notesOf, notesWorkspace } from '../../support/store'

const RENAMING = 'ALTER TABLE notes RENAME COLUMN note TO text'

function crashedInOldFormat() {
  const place = notesWorkspace()
  addNote(place.open().store, 'only in the journal')
  return place.crashed()
}

test('an upgrade replays the old journal, keeps a backup, and runs every step in order', () => {
  const place = crashedInOldFormat()
  const formats = [...NOTES_FORMATS, RENAMING, 'UPDATE notes SET text = upper(text)']
  place.open(formats)
  const after = place.crashed()
  expect(after.open(formats).store.all('SELECT text FROM notes')).toEqual([{ text: 'ONLY IN THE JOURNAL' }])
  expect(after.notices).toEqual([])

  const backups = new Backups(place.storage.backupRoot, place.path)
  const old = notesWorkspace()
  writeFileSync(old.path, backups.read(backups.list().find(({ reason }) => reason === 'upgrade')!.id))
  expect(notesOf(old.open().store)).toEqual(['only in the journal'])
})

test('an upgrade that fails part way changes nothing', () => {
  const place = crashedInOldFormat()
  const before = readFileSync(place.path)
  expect(() => place.open([...NOTES_FORMATS, RENAMING, 'DROP TABLE missing'])).toThrow(
    /could not be upgraded/,
  )
  expect(readFileSync(place.path).equals(before)).toBe(true)
  expect(notesOf(place.open().store)).toEqual(['only in the journal'])
})

test('there is no upgrade without a backup', () => {
  const place = crashedInOldFormat()
  place.storage.backupRoot = join(place.path, 'not a folder')
  expect(() => place.open([...NOTES_FORMATS, RENAMING])).toThrow(/not a folder/)
  expect(notesOf(place.open().store)).toEqual(['only in the journal'])
})
