import { expect, it } from 'vitest'
import { readFile, withKeptCells } from '../../../main/files/read-file'
import { workbook } from '../../support/reading'

it('reads a workbook from its kept cells as from its bytes, without the bytes', () => {
  const table = (load) => [
    ['day', 'job', 'Mill'],
    [44565, 'J1', load],
  ]
  const file = {
    name: 'in.xlsx',
    bytes: workbook({ Old: table(4), New: table(5) }, { hidden: ['Old'], from1904: true }),
  }
  const kept = { ...withKeptCells(file), bytes: new Uint8Array() }
  for (const choices of [{}, { sheet: 'Old', unit: 'hours' }])
    expect(readFile(kept, choices)).toEqual(readFile(file, choices))
  expect(readFile(kept).content.days[0].label).toBe('2026-01-05')
})
