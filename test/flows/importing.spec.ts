import { readFileSync } from 'node:fs'
import { writeXlsx } from '../../main/files/write-table'
import { expect, test } from '../support/app'
import { lines, LINKS_CSV, logCsv, matrixCsv, REQUESTS_CSV } from '../support/exports'
import { confirmImport, importButton, openData, pickFile, preload, previewRows } from '../support/import-page'
import { declineClock, goTo, workspaceButton } from '../support/shell'

test('dropped files are taken in turn, overlap doubles nothing, and an import is undone', async ({
  page,
  app,
}) => {
  await goTo(page, 'Import')
  const dataTransfer = await page.evaluateHandle(
    (texts) => {
      const transfer = new DataTransfer()
      texts.forEach((text, n) => transfer.items.add(new File([text], `week ${n + 1}.csv`)))
      return transfer
    },
    [matrixCsv(1, 3), matrixCsv(3, 4)],
  )
  await page.getByText('Drop a file here').dispatchEvent('drop', { dataTransfer })
  await expect(previewRows(page).first()).toContainText(/J1\s*20 min\s*11 min/)
  await confirmImport(page, '9 new jobs')

  await page.getByRole('button', { name: 'Next file (1 waiting)' }).click()
  await expect(page.getByText('1 day of this file is here already')).toBeVisible()
  await confirmImport(page, '3 new jobs, 3 already here')
  await page.getByRole('button', { name: 'Undo' }).click()
  await expect(page.getByText('The import of week 2.csv was undone.')).toBeVisible()
  expect(await app.call('data.days')).toHaveLength(3)

  await pickFile(page, 'again.csv', matrixCsv(1, 3))
  await expect(page.getByText('No new jobs, 9 already here')).toBeVisible()
  await expect(importButton(page)).toBeDisabled()
})

test('pasted cells: a question is answered, a guess changed and a column left out', async ({ page, app }) => {
  await goTo(page, 'Import')
  await page.getByText('Drop a file here').evaluate((target, text) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', text)
    target.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  }, 'day\tjob\tMill\tLathe\tSaw\n03/04/2026\t<b>007</b>\t1,5\t2\t3\n')
  await expect(importButton(page)).toBeDisabled()
  await page.getByRole('button', { name: 'Day first' }).click()
  await expect(previewRows(page)).toHaveText([/3 Apr\s*<b>007<\/b>\s*2 min\s*1.5 min\s*3 min/])

  await page.getByRole('checkbox', { name: 'Saw' }).uncheck()
  await page.getByRole('button', { name: 'Change the format' }).click()
  await page.getByLabel('Unit of time').selectOption('hours')
  await expect(previewRows(page)).toHaveText(/120 min\s*90 min$/)

  await goTo(page, 'Data')
  await goTo(page, 'Import')
  await confirmImport(page, '1 new job')
  const [job] = await app.call('data.dayLines', { label: '2026-04-03', first: 0, count: 1 })
  expect(job.options.shown).toEqual([
    { name: 'Mill', amount: 90 },
    { name: 'Lathe', amount: 120 },
  ])
})

test('a sheet is chosen, its columns mapped and rows filtered, and the next export remembers', async ({
  page,
}) => {
  const book = (day: string) => {
    const header = ['Date', 'F2', 'Machine', 'Minutes', 'Kind', 'Product']
    const rows = [
      header,
      [day, 'Turning', 'Lathe', 30, 'work', 'Shaft'],
      [day, 'Turning', 'Lathe', 99, 'trial', 'Shaft'],
    ]
    return writeXlsx([
      {
        name: 'Plan',
        rows: [
          ['job', 'Mill', 'Saw'],
          ['a', 1, 2],
        ],
      },
      { name: 'Done', rows },
    ])
  }
  await pickFile(page, 'january.xlsx', book('2026-01-05'))
  await page.getByRole('button', { name: 'Done' }).click()
  await expect(page.getByRole('combobox', { name: 'Sheet' })).toHaveValue('Done')
  await page.getByRole('combobox', { name: 'Type', exact: true }).selectOption('F2')
  await expect(previewRows(page)).toHaveText([/Turning/, /Turning/])
  await page.getByRole('tab', { name: 'Filters' }).click()
  await page.getByRole('button', { name: 'Filter rows' }).click()
  await page.getByRole('combobox', { name: 'Column' }).selectOption('Kind')
  await page.getByRole('checkbox', { name: 'trial' }).check()
  await page.getByRole('button', { name: 'Apply' }).click()
  await confirmImport(page, '1 new row of work')

  await page.getByRole('button', { name: 'Import another file' }).click()
  await pickFile(page, 'february.xlsx', book('2026-02-02'))
  await page.getByRole('button', { name: 'Done' }).click()
  await expect(page.getByText('Remembered from a file with these headers.')).toBeVisible()
  await expect(previewRows(page)).toHaveText([/2 Feb\s*Turning\s*Lathe\s*30 min/])
  await page.getByRole('button', { name: 'Guess again' }).click()
  await expect(previewRows(page)).toHaveCount(2)
})

test('problems are listed and saved, and only then can the good rows go in', async ({ page }) => {
  await pickFile(page, 'flawed.csv', `${matrixCsv(1, 2)}2026-01-02,J4,-3,5\n`)
  await expect(previewRows(page)).toHaveText(/8\s*Mill.*-3/)
  await expect(importButton(page)).toBeDisabled()
  const saving = page.waitForEvent('download')
  await page.getByRole('button', { name: 'Save the list' }).click()
  expect(readFileSync(await (await saving).path(), 'utf8')).toMatch(/8,Mill,.*-3/)

  await page.getByLabel('Leave out the 1 row with problems').check()
  await confirmImport(page, '6 new jobs')
  await expect(page.getByText('1 row with problems left out')).toBeVisible()
})

test('a file that cannot be opened says why, and a template can be filled instead', async ({ page }) => {
  await goTo(page, 'Import')
  const broken = writeXlsx([{ name: 'A', rows: [['a']] }]).subarray(0, 300)
  await page
    .locator('main [type=file]')
    .setInputFiles({ name: 'cut.xlsx', mimeType: 'application/zip', buffer: Buffer.from(broken) })
  await expect(page.getByRole('alert')).toContainText('cut.xlsx')

  const saving = page.waitForEvent('download')
  await page.getByRole('button', { name: 'Template: Machines' }).click()
  await pickFile(page, 'filled.csv', readFileSync(await (await saving).path()))
  await confirmImport(page, /\d new machines/)
})

test('a large file shows progress, leaves the app answering, and can be cancelled', async ({ page, app }) => {
  await pickFile(page, 'large.csv', logCsv(1, 9000))
  app.holdTasks()
  await importButton(page).click()
  await expect(page.getByRole('progressbar')).toBeVisible()
  await expect.poll(() => app.call('tasks.running')).toMatchObject([{ task: 'importing.prepare' }])
  await page.getByRole('button', { name: 'Cancel' }).click()
  await expect(importButton(page)).toBeEnabled()
  expect(await app.call('data.days')).toEqual([])
})

test('a log whose timestamps were ruined is read by its span, cut into days and backtested', async ({
  page,
  app,
}) => {
  await declineClock(app)
  const rows = Array.from(
    { length: 200 },
    (_, t) => `Case ${t},Turning - Machine ${t % 2},Machine ${t % 2},24:00.0,43:00.0,00${1 + (t % 3)}:15`,
  )
  await pickFile(
    page,
    'ruined.csv',
    lines('Case,Activity,Resource,Start Timestamp,Complete Timestamp,Span', ...rows),
  )
  await expect(page.getByText('have lost their date and hour')).toBeVisible()
  await page.getByRole('button', { name: 'Span' }).click()
  await page.getByRole('button', { name: 'Without the machine at their end' }).click()
  await page.getByLabel('Jobs a day').fill('10')
  await page.keyboard.press('Enter')
  await confirmImport(page, '20 days · 2 machines · 1 type')

  await page.getByRole('button', { name: 'Go to Training' }).click()
  await page.getByRole('button', { name: 'Train', exact: true }).click()
  await expect(page.getByRole('group', { name: 'As recorded' })).toBeVisible({ timeout: 90_000 })
})

test("orders of an unknown type ask for its times, and then join today's queue", async ({ page, app }) => {
  await preload(app, 'log.csv', logCsv(1, 5))
  await pickFile(page, 'orders.csv', lines('order,type,quantity', 'N1,Gear,4', 'N2,Shaft,2'))
  await expect(page.getByRole('button', { name: "Add to today's queue" })).toBeDisabled()
  await page.getByRole('button', { name: 'Give the times' }).click()
  await page.getByLabel('Setup on Mill').fill('5')
  await page.getByLabel('Piece on Mill').fill('3')
  await page.getByRole('button', { name: 'Save the times' }).click()
  await page.getByRole('button', { name: "Add to today's queue" }).click()
  await expect(page.getByRole('form', { name: 'Recommendation' })).toContainText(/N1.*Mill.*17 min/s)
})

test('links chosen in a shop go on in a new network, followed by its requests', async ({ page }) => {
  await pickFile(page, 'links.csv', LINKS_CSV)
  await page.getByRole('button', { name: 'Continue in a new network' }).click()
  await expect(workspaceButton(page, 'My network')).toBeVisible()
  await confirmImport(page, '3 new links')
  await page.getByRole('button', { name: 'Import another file' }).click()
  await pickFile(page, 'requests.csv', REQUESTS_CSV)
  await confirmImport(page, '6 new requests')

  await openData(page, 'Links')
  await page.getByRole('button', { name: 'Add a link' }).click()
  for (const [label, value] of Object.entries({ From: 'C', To: 'D', Bandwidth: '25' }))
    await page.getByRole('dialog').getByLabel(label, { exact: true }).fill(value)
  await page.keyboard.press('Enter')
  await expect(page.getByRole('row', { name: 'D → C' })).toContainText('25')
})
