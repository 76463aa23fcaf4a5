import { expect, test } from '../support/app'
import { openData } from '../support/import-page'
import { goTo } from '../support/shell'

test('a new shop waits without the clock for a program, and gets it when a person starts', async ({
  page,
  app,
}) => {
  await expect(page.getByRole('button', { name: 'Import my data' })).toBeVisible()
  expect((await app.call('today.view')).queue).toBeDefined()

  await goTo(page, 'ERP')
  await expect(page.getByRole('heading', { level: 1 })).toContainText('ERP')
  expect((await app.call('workspace.state')).open).toMatchObject({ clock: true, empty: true })
})

test('a shop whose clock was switched off stays so, however empty', async ({ page, app }) => {
  await openData(page, 'Settings')
  await page.getByRole('button', { name: 'Switch the clock off…' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Switch the clock off' }).click()
  await expect(page.getByRole('button', { name: 'Switch the clock on' })).toBeVisible()

  await app.restart()
  await goTo(page, 'Data')
  await expect(page.getByRole('button', { name: 'Switch the clock on' })).toBeVisible()
})
