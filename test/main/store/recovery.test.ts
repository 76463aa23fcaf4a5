import { appendFileSync, copyFileSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { addNote, notesOf, notesWorkspace } from '../../support/store'

function withNotes(...notes: string[]) {
  const place = notesWorkspace()
  const file = place.open()
  const ends = notes.map((note) => {
    addNote(file.store, note)
    return statSync(place.journal).size
  })
  return { place, file, ends }
}

test('a journal cut at any byte gives every whole change, says so, and takes new ones', () => {
  const { place, ends } = withNotes('a', 'b')
  const header = 35
  for (let length = 0; length <= ends[1]; length += length < header || ends.includes(length + 1) ? 1 : 3) {
    const after = place.crashed()
    truncateSync(after.journal, length)
    const file = after.open()
    const whole = ['a', 'b'].filter((_, index) => ends[index] <= length)
    expect(notesOf(file.store)).toEqual(whole)
    expect(/stopped while it was saving/.test(after.notices.join())).toBe(
      ![0, header, ...ends].includes(length),
    )
    addNote(file.store, 'new')
    expect(notesOf(after.crashed().open().store)).toEqual([...whole, 'new'])
  }
})

test('zeros that a power cut left at the end count as a torn tail', () => {
  const after = withNotes('a').place.crashed()
  appendFileSync(after.journal, Buffer.alloc(4096))
  expect(notesOf(after.open().store)).toEqual(['a'])
  expect(after.notices).toEqual([expect.stringContaining('stopped while it was saving')])
})

test.each([
  ['its change', 30],
  ['its length', 3],
])('damage to a middle record, in %s, is called damage, and the whole journal is kept', (_, offset) => {
  const { place, ends } = withNotes('a', 'b', 'c')
  const after = place.crashed()
  const damaged = readFileSync(after.journal)
  damaged[ends[0] + offset] ^= 1
  writeFileSync(after.journal, damaged)
  expect(notesOf(after.open().store)).toEqual(['a'])
  const [, kept] = /is damaged.* kept as (.+)\.$/.exec(after.notices[0])!
  expect(readFileSync(join(after.folder, kept))).toEqual(damaged)
})

test('a crash between a snapshot and the removal of its journal repeats nothing', () => {
  const { place, file } = withNotes('a', 'b')
  const snapshot = file.bytes()
  addNote(file.store, 'c')
  const after = place.crashed()
  writeFileSync(after.path, snapshot)
  writeFileSync(`${after.path}.saving`, 'half a snapshot')
  const reopened = after.open()
  expect(notesOf(reopened.store)).toEqual(['a', 'b', 'c'])
  reopened.close()
  expect([after.files(), after.notices]).toEqual([['notes.loadline'], []])
})

test("another workspace's journal is kept aside, not applied", () => {
  const after = withNotes('mine').place.crashed()
  copyFileSync(withNotes('theirs').place.journal, after.journal)
  expect(notesOf(after.open().store)).toEqual([])
  expect(after.notices).toEqual([
    expect.stringContaining('belongs to another copy'),
    expect.stringContaining('lacks the latest work'),
  ])
  expect(after.files()).toContainEqual(expect.stringMatching(/\.journal-\d/))
})
