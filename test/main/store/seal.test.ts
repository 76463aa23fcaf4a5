import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { seededRandom } from '../../../core/problem/random'
import { ChecksumMismatch } from '../../../main/store/load-snapshot'
import { blankSeal, readSeal, sealInBackground, sealNow } from '../../../main/store/seal'
import { addNote, notesOf, notesWorkspace } from '../../support/store'

function closedWithNote() {
  const place = notesWorkspace()
  const file = place.open()
  addNote(file.store, 20)
  file.close()
  return place
}

function editWithSqlite({ path, storage }: ReturnType<typeof notesWorkspace>, sql: string) {
  writeFileSync(path, new storage.sqlite.Database(readFileSync(path)).run(sql).export())
}

test('every bit is covered, those of the seal itself too', () => {
  const bytes = Buffer.concat([Buffer.from('before'), blankSeal(), Buffer.from('after')])
  sealNow(bytes, 6)
  expect(readSeal(bytes)).toMatchObject({ at: 6, behind: false })
  for (let bit = 0; bit < 8 * bytes.length; bit++) {
    const damaged = Buffer.from(bytes)
    damaged[bit >> 3] ^= 1 << (bit & 7)
    expect(readSeal(damaged)).toBeTypeOf('string')
  }
})

test('a seal made in the background covers each of several blocks', async () => {
  const bytes = Buffer.concat([blankSeal(), Buffer.alloc(9_000_000)])
  const { checksum } = await sealInBackground(bytes, 0)
  expect(readSeal(bytes)).toMatchObject({ checksum })
  for (const at of [100, 5_000_000, bytes.length - 1])
    expect(readSeal(Buffer.from(bytes).fill(1, at, at + 1))).toBe('broken')
})

test('no workspace with a flipped bit opens, whether in its header, its seal or anywhere else', () => {
  const place = closedWithNote()
  const good = readFileSync(place.path)
  const random = seededRandom(13)
  const seal = good.indexOf('Loadline seal') - 1
  const places = [
    ...Array.from({ length: 100 }, (_, at) => at),
    ...Array.from({ length: 49 }, (_, at) => seal + at),
    ...Array.from({ length: 40 }, () => Math.floor(random() * good.length)),
  ]
  for (const at of places) {
    const damaged = Buffer.from(good)
    damaged[at] ^= 1 << Math.floor(random() * 8)
    writeFileSync(place.path, damaged)
    expect(() => place.open(), `byte ${at}`).toThrow(/restore a backup/i)
  }
})

test.each([
  'UPDATE notes SET note = 30',
  'UPDATE notes SET note = 30; UPDATE snapshot SET seal = NULL; VACUUM',
])('a file edited with "%s" is told, and opens on request with the original kept', (sql) => {
  const place = closedWithNote()
  editWithSqlite(place, sql)
  const edited = readFileSync(place.path)
  expect(() => place.open()).toThrow(ChecksumMismatch)

  const file = place.open(undefined, { acceptAltered: true })
  const [, kept] = /kept as (.+)\.$/.exec(place.notices[0])!
  expect(readFileSync(join(place.folder, kept)).equals(edited)).toBe(true)
  addNote(file.store, 'later')
  const after = place.crashed()
  expect([notesOf(after.open().store), after.notices]).toEqual([[30, 'later'], []])
})

test('a file that has lost a column is not opened even on request', () => {
  const place = closedWithNote()
  editWithSqlite(place, 'ALTER TABLE notes RENAME COLUMN note TO nose')
  expect(() => place.open(undefined, { acceptAltered: true })).toThrow(/damaged inside/)
})

test('a journal that no longer fits an edited file is explained', () => {
  const open = closedWithNote()
  open.open().store.write((change) => change.run('INSERT INTO notes VALUES (2, 0)'))
  const place = open.crashed()
  editWithSqlite(place, 'INSERT INTO notes VALUES (2, 1)')
  expect(() => place.open(undefined, { acceptAltered: true })).toThrow(/journal: .*no longer fit/)
})
