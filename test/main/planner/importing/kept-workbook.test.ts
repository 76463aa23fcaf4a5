import { expect, test, vi } from 'vitest'
import { openWorkbook } from '../../../../main/files/workbook'
import { writeXlsx } from '../../../../main/files/write-table'
import {
  keepWorkbook,
  MOST_KEPT_BYTES,
  withKeptWorkbook,
} from '../../../../main/planner/importing/kept-workbook'
import { testPlanner } from '../../../support/planner'

vi.mock('../../../../main/files/workbook', { spy: true })

const book = writeXlsx(
  ['North', 'South'].map((name, n) => ({
    name,
    rows: [
      ['day', 'job', 'Mill'],
      ['2026-01-05', 'J1', 2 + n],
    ],
  })),
)

test('a workbook is parsed once for all choices and its import, and only the latest is kept', async () => {
  const app = await testPlanner()
  const upload = app.upload('week.xlsx', book)
  const timeWith = async (choices) =>
    (await app.call('importing.preview', { upload, choices })).effect.lines[0].options.shown[0].amount
  expect(await timeWith({ sheet: 'North' })).toBe(2)
  expect(await timeWith({ sheet: 'South', unit: 'hours' })).toBe(180)
  await app.call('importing.import', { upload, choices: { sheet: 'South' } })
  expect(openWorkbook).toHaveBeenCalledTimes(1)

  await app.call('importing.preview', { upload: app.upload('other.xlsx', book) })
  expect(await timeWith({ sheet: 'North' })).toBe(2)
  expect(openWorkbook).toHaveBeenCalledTimes(3)
})

test('cells beyond the bound are not kept', () => {
  const upload = { name: 'huge.xlsx', bytes: book }
  keepWorkbook(upload, new Uint8Array(MOST_KEPT_BYTES + 1))
  expect(withKeptWorkbook(upload).cells?.length).toBeUndefined()
})
