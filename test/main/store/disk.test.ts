import * as fs from 'node:fs'
import { afterEach, expect, test, vi } from 'vitest'
import { replaceFile } from '../../../main/store/disk'
import { explainingDisk } from '../../../main/store/disk-fault'
import { addNote, notesOf, notesWorkspace } from '../../support/store'

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>()
  const { writeSync, fsyncSync, renameSync, writeFileSync, unlinkSync } = real
  const spied = Object.entries({ writeSync, fsyncSync, renameSync, writeFileSync, unlinkSync })
  return { ...real, ...Object.fromEntries(spied.map(([name, call]) => [name, vi.fn(call as () => void)])) }
})
afterEach(() => void vi.resetAllMocks())

const real = await vi.importActual<typeof fs>('node:fs')
const failing = (code: string) => () => {
  throw Object.assign(new Error(code), { code })
}

/** The disk takes ten more bytes, and then no more. */
function fillDisk() {
  const partly = (descriptor, bytes, offset, _length, position) =>
    real.writeSync(descriptor, bytes, offset, 10, position)
  vi.mocked(fs.writeSync).mockImplementation(failing('ENOSPC')).mockImplementationOnce(partly)
  return () => vi.mocked(fs.writeSync).mockReset()
}

const orderOf = (...calls) =>
  calls
    .flatMap(([name, call]) => vi.mocked(call).mock.invocationCallOrder.map((turn) => ({ name, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ name }) => name)

test('a change is synced after it is written; a snapshot is synced before it is renamed', () => {
  const file = notesWorkspace().open()
  addNote(file.store, 'opens the journal')
  const order = () => orderOf(['write', fs.writeSync], ['sync', fs.fsyncSync], ['rename', fs.renameSync])
  vi.clearAllMocks()
  addNote(file.store, 'second')
  expect(order()).toEqual(['write', 'sync'])
  vi.clearAllMocks()
  file.close()
  expect(order().slice(0, 3)).toEqual(['write', 'sync', 'rename'])
})

test('on a full disk a change is refused whole, and work goes on once there is room', () => {
  const place = notesWorkspace()
  const { store } = place.open()
  addNote(store, 'before')
  const makeRoom = fillDisk()
  expect(() => addNote(store, 'refused')).toThrow(/disk is full.*Free some space/)
  expect(notesOf(store)).toEqual(['before'])
  makeRoom()
  addNote(store, 'after')
  const after = place.crashed()
  expect([notesOf(after.open().store), after.notices]).toEqual([['before', 'after'], []])
})

test('a change whose sync failed does not come back after a crash', () => {
  const place = notesWorkspace()
  const { store } = place.open()
  addNote(store, 'before')
  vi.mocked(fs.fsyncSync).mockImplementationOnce(failing('EIO'))
  expect(() => addNote(store, 'refused')).toThrow(/disk reported a fault/)
  expect(notesOf(place.crashed().open().store)).toEqual(['before'])
})

test('a snapshot that finds the disk full leaves the old one and the journal', () => {
  const place = notesWorkspace()
  const file = place.open()
  addNote(file.store, 'kept')
  const makeRoom = fillDisk()
  file.close()
  makeRoom()
  expect(place.notices[0]).toMatch(/disk is full.*safe in the journal/)
  expect(place.files()).toEqual(['notes.loadline', 'notes.loadline.journal'])
  expect(notesOf(place.open().store)).toEqual(['kept'])
})

test('a rename is tried again while another program holds the file', () => {
  const place = notesWorkspace()
  const file = place.open()
  addNote(file.store, 'kept')
  vi.mocked(fs.renameSync).mockImplementationOnce(failing('EPERM')).mockImplementationOnce(failing('EBUSY'))
  file.close()
  expect([place.files(), place.notices]).toEqual([['notes.loadline'], []])
  expect(notesOf(place.open().store)).toEqual(['kept'])
})

test.each(['EROFS', 'EACCES'])('a folder that answers %s is called read-only', (code) => {
  const place = notesWorkspace()
  place.open().close()
  vi.mocked(fs.writeFileSync).mockImplementation(failing(code))
  expect(() => place.open()).toThrow(/read-only.*Copy the file to a folder of your own/)
})

test('a file that Windows will not replace because it is open is not called read-only', () => {
  const { path } = notesWorkspace()
  fs.writeFileSync(path, 'open in Excel')
  vi.mocked(fs.renameSync).mockImplementation((_, dest) => {
    throw Object.assign(new Error('EPERM'), { code: 'EPERM', syscall: 'rename', dest })
  })
  expect(() => explainingDisk(path, () => replaceFile(path, Buffer.from('new')))).toThrow(
    /such as Excel, has the file open. Close it there/,
  )
})

test('a dead lock that will not go is reported instead of being tried for ever', () => {
  const place = notesWorkspace()
  fs.writeFileSync(`${place.path}.lock`, '')
  vi.mocked(fs.unlinkSync).mockImplementation(() => undefined)
  expect(() => place.open()).toThrow(/\.lock: .*cannot be removed. Delete it/)
})

test('an update that fails is shown for as long as it does, with where the work is', async () => {
  const file = notesWorkspace().open()
  addNote(file.store, 'kept')
  vi.mocked(fs.renameSync).mockImplementationOnce(failing('EIO'))
  await file.store.updateFile()
  expect(file.trouble).toMatch(/disk reported a fault.*safe in the journal/)
  await file.store.updateFile()
  expect(file.trouble).toBeUndefined()
})
