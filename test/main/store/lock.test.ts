import { spawnSync } from 'node:child_process'
import { readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { expect, test } from 'vitest'
import { addNote, notesOf, notesWorkspace } from '../../support/store'

const holder = (pid: number, host = hostname()) => JSON.stringify({ host, pid, started: 1 })
const ended = spawnSync(process.execPath, ['-e', '']).pid

function lockedBy(text: string, secondsSilent = 0) {
  const place = notesWorkspace()
  const beat = new Date(Date.now() - secondsSilent * 1000)
  writeFileSync(`${place.path}.lock`, text)
  utimesSync(`${place.path}.lock`, beat, beat)
  return place
}

test('a second writer is refused until the first has closed', () => {
  const place = notesWorkspace()
  const first = place.open()
  expect(() => place.open()).toThrow(`already open in Loadline on this computer (process ${process.pid})`)
  addNote(first.store, 'still writable')
  first.close()
  expect(notesOf(place.open().store)).toEqual(['still writable'])
})

test.each([
  ['a running process', holder(process.ppid), /this computer/],
  ['another computer', holder(ended, 'office-pc'), /on office-pc/],
])('the lock of %s holds', (_, text, message) => {
  expect(() => lockedBy(text, 30).open()).toThrow(message)
})

test.each([
  ['a process that has ended', holder(ended), 0],
  ['an earlier process with our own id', holder(process.pid), 0],
  ['a process id that was given out again', holder(process.ppid), 600],
  ['a process id from before the clock went back', holder(process.ppid), -86_400],
  ['another computer that has gone silent', holder(1, 'office-pc'), 600],
  ['a process killed while it made the lock', '', 0],
])('the lock of %s clears itself', (_, text, secondsSilent) => {
  expect(lockedBy(text, secondsSilent).open().isWritable()).toBe(true)
})

test('a writer that has lost its lock changes nothing, not even when it closes', () => {
  const place = notesWorkspace()
  const sleeper = place.open()
  addNote(sleeper.store, 'a')
  rmSync(`${place.path}.lock`)
  const taker = place.open()
  addNote(taker.store, 'b')
  const snapshot = readFileSync(place.path)

  expect(() => addNote(sleeper.store, 'late')).toThrow(/opened elsewhere/)
  sleeper.close()
  expect(readFileSync(place.path).equals(snapshot)).toBe(true)
  expect(taker.isWritable()).toBe(true)
  expect(notesOf(place.crashed().open().store)).toEqual(['a', 'b'])
})

test('a lock that was merely deleted is taken again, but not once another writer has been there', () => {
  const place = notesWorkspace()
  const first = place.open()
  rmSync(`${place.path}.lock`)
  addNote(first.store, 'a')
  expect(() => place.open()).toThrow(/already open/)

  rmSync(`${place.path}.lock`)
  const second = place.open()
  addNote(second.store, 'b')
  second.close()
  expect(() => addNote(first.store, 'late')).toThrow(/opened elsewhere/)
})
