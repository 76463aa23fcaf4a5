import type { Page } from '@playwright/test'
import { readFileSync, writeFileSync } from 'node:fs'
import { expectAccessible } from '../support/accessible'
import { expect, test } from '../support/app'
import {
  acceptNext,
  chooseFile,
  chooseFromMenu,
  goTo,
  openSample,
  openShopWithoutClock,
  workspaceButton,
} from '../support/shell'

// The smallest window that the app is made for.
test.use({ viewport: { width: 1100, height: 700 }, reducedMotion: 'reduce' })
test.setTimeout(300_000)

async function inspectTabs(page: Page, view: string) {
  await expect(page.getByRole('tab').first()).toBeVisible()
  for (const [index, tab] of (await page.getByRole('tab').all()).entries()) {
    await tab.click()
    await expectAccessible(page, `${view}-${index + 1}`)
  }
}

async function inspectDialog(page: Page, view: string) {
  await expect(page.getByRole('dialog')).toBeVisible()
  await expectAccessible(page, view)
  await page.keyboard.press('Escape')
  await expect(page.getByRole('dialog')).toBeHidden()
}

test('the first screen, the empty screens and the workspace’s dialogs', async ({ page, app }) => {
  await expect(page.getByRole('button', { name: 'Import my data' })).toBeVisible()
  await expectAccessible(page, 'welcome')
  for (const screen of ['Today', 'Log', 'Training', 'Data', 'Import']) {
    await goTo(page, screen)
    await expectAccessible(page, `empty-${screen}`)
  }
  await workspaceButton(page).click()
  await expectAccessible(page, 'menu')
  await page.keyboard.press('Escape')
  for (const item of ['New workspace…', 'Open…', 'Restore a backup…']) {
    await chooseFromMenu(page, item)
    await inspectDialog(page, `workspace-${item.slice(0, 4).trim()}`)
  }
  await app.restart({ whileStopped: () => writeFileSync(app.workspace, 'Not a workspace') })
  await expect(page.getByText('cannot be opened').first()).toBeVisible()
  await expectAccessible(page, 'cannot-open')
})

test('an import with a bad row', async ({ page }) => {
  await goTo(page, 'Import')
  const log = readFileSync('resources/samples/shop-history.csv', 'utf8')
  await chooseFile(page, 'Choose a file', 'log.csv', `${log}2026-02-27,WO-1,Clamp,4,Mill 1,-3\n`)
  await inspectTabs(page, 'import')
  await page.getByLabel('Leave out the 1 row').check()
  await page.getByRole('button', { name: 'Import as past days' }).click()
  await expect(page.getByText('log.csv is imported')).toBeVisible()
  await expectAccessible(page, 'import-done')
})

async function inspectTraining(page: Page, view: string) {
  await goTo(page, 'Training')
  await expect(page.getByText('Day by day')).toBeVisible({ timeout: 120_000 })
  await expectAccessible(page, view)
}

test('a shop at work', async ({ page, app }) => {
  await openShopWithoutClock(page, app)
  await acceptNext(page, 12)
  await inspectTabs(page, 'today')
  for (const button of ['Following the model', 'Keyboard shortcuts', 'Export', 'Close the day']) {
    await page.getByRole('button', { name: button }).click()
    await inspectDialog(page, `dialog-${button.split(' ')[0]}`)
  }
  await goTo(page, 'Log')
  await expectAccessible(page, 'log')
  await goTo(page, 'Data')
  await inspectTabs(page, 'data')
  await goTo(page, 'Import')
  await expectAccessible(page, 'own-data')
  await inspectTraining(page, 'training')
  for (const summary of await page.locator('summary').all()) await summary.click()
  await expectAccessible(page, 'backtest')
})

test('a machine and the dialogs that correct it', async ({ page, app }) => {
  await openShopWithoutClock(page, app)
  await acceptNext(page, 12)
  await page.getByRole('button', { name: 'Lathe 1, ' }).click()
  await expectAccessible(page, 'machine')
  const dialogs = page.getByRole('dialog')
  for (const name of ['Mark', 'Move', 'Cancel', 'Change capacity', 'Take down']) {
    await dialogs.getByRole('button', { name }).first().click()
    await expect(dialogs).toHaveCount(2)
    await expectAccessible(page, `machine-${name}`)
    await page.keyboard.press(name === 'Take down' ? 'Enter' : 'Escape')
  }
  await expect(page.getByRole('table', { name: 'Proposed moves' })).toContainText('×')
  await expectAccessible(page, 'machine-rescue')
})

for (const kind of ['network', 'fair share'] as const)
  test(`a ${kind} at work`, async ({ page }) => {
    await openSample(page, kind)
    await acceptNext(page, 4)
    await expectAccessible(page, `${kind}-today`)
    await inspectTraining(page, `${kind}-training`)
  })
