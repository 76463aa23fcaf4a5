import { expectAccessible } from '../support/accessible'
import { expect, test } from '../support/app'
import { dateOf, lines, logCsv, matrixCsv } from '../support/exports'
import { openData, preload } from '../support/import-page'

test('a machine is added, renamed with its weight, and retired', async ({ page, app }) => {
  await preload(app, 'days.csv', matrixCsv(1, 4))
  await app.call('training.train', { objective: 'makespan', days: [1, 2, 3, 4].map(dateOf) })
  const weights = async () => (await app.call('training.model', { id: 1 })).summary
  const { alpha } = await weights()

  await openData(page, 'Machines')
  await page.getByRole('button', { name: 'Edit Mill' }).click()
  await page.getByLabel('Name').fill('lathe')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('alert')).toContainText('"Lathe" is in the list already')
  await page.getByLabel('Name').fill('__proto__')
  await page.getByLabel('Capacity').fill('7.25')
  await page.getByLabel('Backlog').fill('1:30')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('row', { name: '__proto__' })).toContainText(/was Mill\s*7.25\s*1 h 30 min/)
  expect(await weights()).toMatchObject({ machines: ['__proto__', 'Lathe'], alpha })

  await page.getByRole('button', { name: 'Add a machine' }).click()
  await page.getByLabel('Name').fill('<i>Saw</i>')
  await page.keyboard.press('Enter')
  await page.getByRole('button', { name: 'Retire <i>Saw</i>' }).click()
  await expect(page.getByText('2 machines in use, 1 retired')).toBeVisible()
  await page.getByRole('button', { name: 'Bring back <i>Saw</i>' }).click()
  await expect(page.getByText('3 machines', { exact: true })).toBeVisible()
})

test('run times show their rows and error, and edits outlast an import and a restart', async ({
  page,
  app,
}) => {
  await preload(app, 'log.csv', logCsv(1, 10))
  await openData(page, 'Run times')
  await expect(page.getByText(/held back as a test.*a plain median was off by/s)).toBeVisible()
  const row = (machine: string) =>
    page.getByRole('table', { name: 'Run times of' }).getByRole('row', { name: machine })
  await expect(row('Mill')).toContainText('30')

  await page.getByLabel('Setup on Mill').fill('0:45')
  await page.keyboard.press('Tab')
  await page.keyboard.type('0')
  await expect(page.getByRole('button', { name: 'Take back the edit on Mill' })).toBeVisible()
  await page.keyboard.press('Enter')
  await expect(row('Mill')).toContainText('45 min')
  await page.getByRole('checkbox', { name: 'Lathe' }).uncheck()
  await expect(page.getByRole('button', { name: 'Take back the edit on Lathe' })).toBeVisible()
  await page.getByRole('button', { name: 'Shaft' }).click()
  await page.getByRole('checkbox', { name: 'Mill' }).check()
  await expect(row('Mill')).toContainText('min')

  await preload(app, 'later.csv', logCsv(9, 12))
  await app.restart()
  await openData(page, 'Run times')
  await expect(row('Mill')).toContainText(/45 min\s*36/)
  await expect(page.getByRole('checkbox', { name: 'Lathe' })).not.toBeChecked()
  await page.getByRole('button', { name: 'Take back the edit on Mill' }).click()
  await expect(page.getByLabel('Piece on Mill')).toHaveValue('2')
})

test('a shop without any file gives a type its times and machines by hand', async ({ page }) => {
  await openData(page, 'Run times')
  await page.getByRole('button', { name: 'Add a type' }).click()
  await page.getByRole('textbox', { name: 'Type' }).fill('Gear')
  await page.getByLabel('Find or add a machine').fill('Hobber')
  await page.keyboard.press('Enter')
  await page.getByLabel('Piece on Hobber').fill('0h 12m')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('table', { name: 'Run times of Gear' })).toContainText(/Hobber.*12 min/s)
})

test('past days are regrouped by the hour, viewed, excluded and deleted, and the import undone', async ({
  page,
  app,
}) => {
  await preload(app, 'log.csv', logCsv(1, 4))
  await openData(page, 'Past days')
  await expect(page.getByText('5 days, 32 jobs')).toBeVisible()
  await page.getByLabel('A day starts at').selectOption('06:00')
  await expect(page.getByText('4 days, 32 jobs')).toBeVisible()

  await page.getByRole('button', { name: /View .* 1 Jan/ }).click()
  await expect(page.getByRole('dialog').getByRole('row').last()).toContainText(/04:00\s*W1-7/)
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: /Exclude .* 1 Jan/ }).click()
  await expect(page.getByText('1 excluded from training')).toBeVisible()
  for (const day of [/Select .* 2 Jan/, /Select .* 3 Jan/]) await page.getByLabel(day).check()
  await page.getByRole('button', { name: 'Delete', exact: true }).click()
  await page.getByRole('dialog', { name: 'Delete 2 days?' }).getByRole('button', { name: 'Delete' }).click()
  await expect(page.getByText('2 days, 16 jobs')).toBeVisible()

  await page.getByRole('tab', { name: 'Imports' }).click()
  await page.getByRole('button', { name: 'Undo log.csv' }).click()
  await page.getByRole('button', { name: 'Undo the import' }).click()
  await expect(page.getByText('Nothing imported yet')).toBeVisible()
  expect(await app.call('data.days')).toEqual([])
})

test("a fair share's long lists are paged and searched, in its own words", async ({ page, app }) => {
  await app.call('workspace.create', { kind: 'share', name: 'Pantry' })
  const rows = Array.from({ length: 300 }, (_, n) => `${dateOf(1 + n)},Box,P${n % 150},${1 + (n % 7)}`)
  await preload(app, 'values.csv', lines('day,item,person,value', ...rows))
  await page.reload()
  await openData(page, 'People')
  await expect(page.getByRole('columnheader', { name: 'Entitlement' })).toBeVisible()
  await expectAccessible(page, 'people')
  await expect(page.getByRole('tab', { name: 'Run times' })).toBeHidden()
  await page.getByRole('button', { name: 'Next page' }).click()
  await expect(page.getByRole('rowheader').first()).toHaveText('P100')
  await page.getByLabel('Find a person').fill('p 149')
  await expect(page.getByRole('rowheader')).toHaveText(['P149'])

  await page.getByRole('tab', { name: 'Past days' }).click()
  await page.getByLabel('Find a day or file').fill('Feb')
  await page.getByLabel('Select all').check()
  await page.getByRole('button', { name: 'Exclude', exact: true }).click()
  await expect(page.getByText('300 days, 300 items; 28 excluded from training')).toBeVisible()
})
