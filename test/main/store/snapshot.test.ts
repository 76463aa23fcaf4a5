import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { InputError } from '../../../core/problem/input-error'
import { readSeal, sealNow, type Seal } from '../../../main/store/seal'
import { loadSqlite } from '../../../main/store/sqlite'
import { addNote, notesWorkspace } from '../../support/store'

const other = new (await loadSqlite()).Database().run('CREATE TABLE contacts (name)').export()

function withFormat(good: Buffer, format: number) {
  const { at } = readSeal(good) as Seal
  sealNow(good.fill(format, 63, 64), at)
  return good
}

test.each<[string, (good: Buffer) => Uint8Array | string, RegExp]>([
  ['an empty file', () => '', /is empty.*Restore a backup/],
  ['a file cut within its header', (good) => good.subarray(0, 10), /cut short/],
  ['a file that lacks its last page', (good) => good.subarray(0, -4096), /cut short: it has \d+ of its \d+/],
  ['a spreadsheet', () => 'day,job,Mill 1\n'.repeat(20), /not a Loadline workspace/],
  ["another program's database", () => other, /not a Loadline workspace/],
  ['a newer format', (good) => withFormat(good, 9), /format 9; .* 2\. Update Loadline\./],
  ['a damaged format number', (good) => good.fill(3, 63, 64), /may be damaged instead/],
  ['a damaged application id', (good) => good.fill(0, 68, 69), /damaged inside/],
  ['a file with a ruined page', (good) => good.fill(0xab, good.length - 4096), /damaged/],
  ['a file with a ruined schema', (good) => good.fill(0xab, 100, 4096), /damaged/],
])('%s is refused, and neither it nor its journal is touched', (_, spoil, message) => {
  const place = notesWorkspace()
  addNote(place.open().store, 'in the journal')
  const after = place.crashed()
  writeFileSync(after.path, spoil(readFileSync(after.path)))
  const before = [readFileSync(after.path), readFileSync(after.journal)]

  expect(() => after.open()).toThrow(InputError)
  expect(() => after.open()).toThrow(message)
  expect(() => after.open()).toThrow(after.path)
  expect(after.files()).toEqual(['notes.loadline', 'notes.loadline.journal'])
  expect([readFileSync(after.path), readFileSync(after.journal)]).toEqual(before)
})
