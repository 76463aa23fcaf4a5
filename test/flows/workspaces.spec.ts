import type { Page } from '@playwright/test'
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expectAccessible } from '../support/accessible'
import { expect, test, type App } from '../support/app'
import { chooseFile, chooseFromMenu, goTo, workspaceButton } from '../support/shell'

async function importDay(app: App, day: string) {
  const upload = await app.upload(`${day}.csv`, `day,job,Saw,Press\n${day},A,5,9\n${day},B,7,4\n`)
  await app.call('importing.import', { upload })
}

async function expectDays(page: Page, count: number) {
  await goTo(page, 'Training')
  await expect(page.getByText(`${count} day${count === 1 ? '' : 's'}, ${2 * count} jobs`)).toBeVisible()
}

async function restoreLatest(page: Page) {
  await page.getByRole('dialog').getByRole('radio').first().check()
  await page.getByRole('button', { name: 'Restore', exact: true }).click()
  await expect(page.getByRole('dialog')).toBeHidden()
}

test('a new workspace speaks its own words, and the earlier one is a click away', async ({ page, app }) => {
  await importDay(app, '2026-01-05')
  await chooseFromMenu(page, 'New workspace…')
  await page.getByRole('button', { name: 'Create' }).click()
  await expect(page.getByText('Give the workspace a name.')).toBeVisible()
  await page.getByLabel('Name').fill('Backbone')
  await page.getByRole('radio', { name: 'Network' }).check()
  await page.keyboard.press('Enter')
  await expect(page.getByRole('heading', { name: 'The right path for every request' })).toBeVisible()
  await expect(page).toHaveTitle('Backbone – Loadline')
  expect(existsSync(join(app.home, 'Backbone.loadline'))).toBe(true)

  await chooseFromMenu(page, 'My shop')
  await expect(workspaceButton(page, 'My shop')).toBeVisible()
  await expectDays(page, 1)
})

test('a first shop gets the clock when its owner starts to import', async ({ page, app }) => {
  expect((await app.call('workspace.state')).open.clock).toBe(false)
  await page.getByRole('button', { name: 'Import my data' }).click()
  await expect(page.getByRole('button', { name: 'Choose a file' })).toBeVisible()
  expect((await app.call('workspace.state')).open).toMatchObject({ clock: true, empty: true })
})

test('a saved copy opens as it was when it was saved', async ({ page, app }) => {
  await importDay(app, '2026-01-05')
  await expectDays(page, 1)
  const saving = page.waitForEvent('download')
  await page.keyboard.press('Control+Shift+S')
  const copy = await saving
  await importDay(app, '2026-01-06')
  await expectDays(page, 2)

  await page.keyboard.press('Control+O')
  await chooseFile(page, 'Choose a file…', copy.suggestedFilename(), readFileSync(await copy.path()))
  await expect(workspaceButton(page, 'My shop copy')).toBeVisible()
  await expectDays(page, 1)
})

test('a file that is no workspace is refused, and the open one stays', async ({ page, app }) => {
  writeFileSync(join(app.home, 'Notes.loadline'), 'Not a workspace')
  await page.reload()
  await chooseFromMenu(page, 'Notes')
  await expect(page.getByRole('alert')).toContainText('“Notes” cannot be opened')
  await expect(workspaceButton(page, 'My shop')).toBeVisible()
  await page.getByRole('button', { name: 'Dismiss' }).click()
  await expect(page.getByRole('alert')).toBeHidden()
})

test('a backup takes the workspace back', async ({ page, app }) => {
  await importDay(app, '2026-01-05')
  await app.restart()
  await importDay(app, '2026-01-06')
  await expectDays(page, 2)
  await chooseFromMenu(page, 'Restore a backup…')
  await restoreLatest(page)
  await expectDays(page, 1)
})

test('a damaged workspace says so, and comes back from a backup', async ({ page, app }) => {
  await importDay(app, '2026-01-05')
  await app.restart()
  await app.restart({
    whileStopped: () => writeFileSync(app.workspace, readFileSync(app.workspace).subarray(0, 5000)),
  })
  await expect(page.getByRole('heading', { name: '“My shop” cannot be opened' })).toBeVisible()
  await expectAccessible(page, 'damaged')
  await page.getByRole('button', { name: 'Restore a backup…' }).click()
  await restoreLatest(page)
  await expect(page.getByText('The file that would not open is kept')).toBeVisible()
  await expectDays(page, 1)
})

test('a changed value is told, and the workspace can be opened all the same', async ({ page, app }) => {
  await importDay(app, '2026-01-05')
  await app.restart({
    whileStopped: () =>
      writeFileSync(app.workspace, readFileSync(app.workspace, 'latin1').replace('Press', 'Dress'), 'latin1'),
  })
  await expect(page.getByText('its checksum does not match')).toBeVisible()
  await expectAccessible(page, 'checksum')
  await expect(page.getByRole('button', { name: 'Restore a backup…' })).toBeVisible()
  await page.getByRole('button', { name: 'Open it all the same' }).click()
  await expect(page.getByText('check the figures that matter')).toBeVisible()
  await expectDays(page, 1)
})

test('a deleted workspace comes back from a backup', async ({ page, app }) => {
  await importDay(app, '2026-01-05')
  await app.restart({ whileStopped: () => rmSync(app.workspace) })
  await expect(page.getByRole('button', { name: 'Start it again, empty' })).toBeVisible()
  await expectAccessible(page, 'deleted')
  await page.getByRole('button', { name: 'Restore a backup…' }).click()
  await restoreLatest(page)
  await expectDays(page, 1)
})

test('a folder that goes is shown for as long as it is away', async ({ page, app }) => {
  const [folder, away] = [join(app.home, 'Drive'), join(app.home, 'Away')]
  const recent = [join(folder, 'Plant.loadline')]
  await app.restart({
    whileStopped() {
      mkdirSync(folder)
      renameSync(app.workspace, recent[0])
      writeFileSync(join(app.home, 'recent.json'), JSON.stringify({ recent }))
    },
  })
  await expect(workspaceButton(page, 'Plant')).toBeVisible()
  renameSync(folder, away)
  await expect(page.getByRole('alert')).toContainText(/Changes cannot be saved.*folder is no longer there/s)
  await expect(page.getByRole('alert').getByRole('button', { name: 'Save a copy…' })).toBeVisible()
  await expectAccessible(page, 'folder-gone')
  renameSync(away, folder)
  await expect(page.getByRole('alert')).toBeHidden()
})

test('a page that has lost the program says so, and takes no more input', async ({ context, app }) => {
  const stranded = await context.newPage()
  await stranded.goto(app.url)
  await expect(stranded.getByRole('button', { name: 'Import my data' })).toBeVisible()
  await app.restart()
  await expect(stranded.getByRole('alert')).toContainText('lost its connection')
  await expect(stranded.locator('main')).toHaveAttribute('inert')
})

test('the theme follows the system until one is chosen, and keeps that choice', async ({ page, app }) => {
  const root = page.locator('html')
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(root).toHaveCSS('color-scheme', 'dark')
  await page.getByRole('button', { name: 'Appearance' }).press('Enter')
  await expect(page.getByRole('menuitemradio', { name: 'Follow the system' })).toBeFocused()
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Enter')
  await expect(root).toHaveCSS('color-scheme', 'light')
  await app.restart()
  await expect(root).toHaveCSS('color-scheme', 'light')
})

test('Alt and a digit go to each screen', async ({ page }) => {
  await expect(page.getByRole('navigation')).toBeVisible()
  for (const [index, screen] of ['Today', 'Log', 'Training', 'Data', 'Import'].entries()) {
    await page.keyboard.press(`Alt+${index + 1}`)
    await expect(page.getByRole('navigation').locator('[aria-current]')).toHaveText(screen)
  }
})
