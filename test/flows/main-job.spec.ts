import type { Page } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { sheetjs } from '../../main/files/sheetjs'
import { writeCsv, writeXlsx } from '../../main/files/write-table'
import { expect, test } from '../support/app'
import { caughtUp } from '../support/caught-up'
import { january, pressShopDays } from '../support/past-days'
import { chooseFile, declineClock, goTo } from '../support/shell'

/** The same days with a row for each amount. */
function asOptions([[, , ...machines], ...jobs]: ReturnType<typeof pressShopDays>) {
  const rows = jobs.flatMap(([day, job, ...loads]) => loads.map((load, i) => [day, job, machines[i], load]))
  return [['day', 'job', 'machine', 'load'], ...rows.filter((row) => row[3] !== null)]
}

async function importFile(page: Page, name: string, content: string | Uint8Array) {
  await chooseFile(page, 'Choose a file', name, content)
  await page.getByRole('button', { name: /^Import (as past days|the file)$/ }).click()
  await expect(page.getByRole('heading', { name: `${name} is imported` })).toBeVisible()
}

async function enterJob(page: Page, id: string, minutes: Record<string, number>, machine: string) {
  const form = page.getByRole('form', { name: 'New job' })
  await expect(form).toBeVisible()
  await caughtUp(page)
  for (const [name, time] of Object.entries(minutes)) await form.getByLabel(name).fill(String(time))
  await form.getByLabel('Job ID').fill(id)
  await page.keyboard.press('Enter')
  await page.getByRole('button', { name: `Assign to ${machine}` }).click()
  await expect(page.getByRole('form', { name: 'Recommendation' })).toBeHidden()
}

async function exportLog(page: Page, format: string) {
  await page.getByRole('button', { name: 'Export' }).click()
  await page.getByLabel(format).check()
  const saving = page.waitForEvent('download')
  await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click()
  await expect(page.getByRole('dialog')).toBeHidden()
  return readFileSync(await (await saving).path())
}

test('import, train, assign, export, quit, and find the day as it was', async ({ page, app }) => {
  const figure = (name: string) => page.getByRole('group', { name })
  const expectTheDay = async () => {
    // Drill has its backlog of 10 minutes and one job of 6.
    await expect(figure('Makespan so far')).toContainText('16 min')
    await expect(figure('Makespan so far')).toContainText('bound')
    // Loads of 8, 16 and 12: Jain's index is 36² / (3 × 464).
    await expect(figure('Fairness (Jain)')).toContainText('0.93')
    await expect(figure('Fairness (Jain)')).toContainText('least/most 50%')
    await expect(page.getByRole('status', { name: 'Fallback status' })).toContainText('Following')
  }

  await test.step('the first screen', async () => {
    await expect(page.getByRole('button', { name: 'Try the sample shop' })).toBeVisible()
    await declineClock(app)
    await goTo(page, 'Import')
  })

  await test.step('import a CSV matrix, an xlsx of options and a machines file', async () => {
    await importFile(page, 'early.csv', writeCsv(pressShopDays(january(1, 4))))
    await page.getByRole('button', { name: 'Import another file' }).click()
    await importFile(
      page,
      'late.xlsx',
      writeXlsx([{ name: 'Days', rows: asOptions(pressShopDays(january(5, 9))) }]),
    )
    await page.getByRole('button', { name: 'Import another file' }).click()
    await importFile(page, 'machines.csv', 'machine,capacity,backlog\nSaw,1,0\nDrill,1,10\nPress,1,0\n')
  })

  await test.step('train', async () => {
    await goTo(page, 'Training')
    await expect(page.getByText('9 days, 216 jobs')).toBeVisible()
    await page.getByRole('button', { name: 'Train', exact: true }).click()
    await expect(page.getByRole('region', { name: 'Would it have helped?' })).toContainText(
      'Bottleneck: Press',
    )
  })

  await test.step('assign', async () => {
    await page.getByRole('button', { name: 'Assign jobs' }).click()
    // Press is the quickest and is idle, but past days say that it will be needed.
    await enterJob(page, 'A-1', { Saw: 8, Press: 7 }, 'Saw')
    await expect(figure('Makespan so far')).toContainText('10 min')
    await enterJob(page, 'A-2', { Press: 12 }, 'Press')
    await expect(figure('Makespan so far')).toContainText('12 min')
    await enterJob(page, 'A-3', { Saw: 40, Drill: 6 }, 'Drill')
    await expectTheDay()
    await page.getByRole('tab', { name: 'Chart' }).click()
    await expect(page.getByRole('tabpanel').getByRole('img')).toBeVisible()
  })

  const csv = await test.step('export', async () => {
    const { read, utils } = sheetjs()
    const text = await exportLog(page, 'CSV file')
    for (const file of [text, await exportLog(page, 'Excel workbook')]) {
      const book = read(file)
      expect(utils.sheet_to_json(book.Sheets[book.SheetNames[0]])).toMatchObject([
        { job: 'A-1', machine: 'Saw' },
        { job: 'A-2', machine: 'Press' },
        { job: 'A-3', machine: 'Drill' },
      ])
    }
    return text
  })

  await test.step('quit and start again', async () => {
    await app.restart()
    await expectTheDay()
    expect(await exportLog(page, 'CSV file')).toEqual(csv)
  })
})
