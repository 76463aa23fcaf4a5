import { expect, test } from '../support/app'
import { importButton, openData } from '../support/import-page'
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

test('a file that is dropped on the first screen is imported, on the clock', async ({ page, app }) => {
  await expect(page.getByRole('button', { name: 'Import my data' })).toBeVisible()
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer()
    dataTransfer.items.add(new File(['type,machine,pieces per hour\nGear,Mill,60\n'], 'rates.csv'))
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))
  })
  await importButton(page).click()
  await expect(page.getByRole('heading', { name: 'is imported' })).toBeVisible()
  expect((await app.call('workspace.state')).open).toMatchObject({ clock: true, empty: false })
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
