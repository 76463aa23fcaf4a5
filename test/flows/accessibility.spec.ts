import AxeBuilder from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '../support/app'
import { acceptNext, chooseFile, chooseFromMenu, goTo, openSample, workspaceButton } from '../support/shell'

// The smallest window that the app is made for. Set SCREENSHOTS to a folder to keep a picture of each view.
test.use({ viewport: { width: 1100, height: 700 }, reducedMotion: 'reduce' })
test.setTimeout(300_000)

async function inspect(page: Page, view: string) {
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0)
  for (const theme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme: theme })
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme)
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .analyze()
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      )
    expect.soft(serious, `${view}, ${theme}`).toEqual([])
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${view}-${theme}.png`) })
  }
  const overflow = await page.evaluate(() =>
    Math.max(...[...document.querySelectorAll('html, main')].map((box) => box.scrollWidth - box.clientWidth)),
  )
  expect.soft(overflow, `${view} scrolls sideways`).toBe(0)
}

async function inspectTabs(page: Page, view: string) {
  await expect(page.getByRole('tab').first()).toBeVisible()
  for (const [index, tab] of (await page.getByRole('tab').all()).entries()) {
    await tab.click()
    await inspect(page, `${view}-${index + 1}`)
  }
}

async function inspectDialog(page: Page, view: string) {
  await expect(page.getByRole('dialog')).toBeVisible()
  await inspect(page, view)
  await page.keyboard.press('Escape')
  await expect(page.getByRole('dialog')).toBeHidden()
}

test('the first screen, the empty screens and the workspace’s dialogs', async ({ page, app }) => {
  await expect(page.getByRole('button', { name: 'Import my data' })).toBeVisible()
  await inspect(page, 'welcome')
  for (const screen of ['Today', 'Log', 'Training', 'Data', 'Import']) {
    await goTo(page, screen)
    await inspect(page, `empty-${screen}`)
  }
  await workspaceButton(page).click()
  await inspect(page, 'menu')
  await page.keyboard.press('Escape')
  for (const item of ['New workspace…', 'Open…', 'Restore a backup…']) {
    await chooseFromMenu(page, item)
    await inspectDialog(page, `workspace-${item.slice(0, 4).trim()}`)
  }
  await app.restart({ whileStopped: () => writeFileSync(app.workspace, 'Not a workspace') })
  await expect(page.getByText('cannot be opened').first()).toBeVisible()
  await inspect(page, 'cannot-open')
})

test('an import with a bad row', async ({ page }) => {
  await goTo(page, 'Import')
  const log = readFileSync('resources/samples/shop-history.csv', 'utf8')
  await chooseFile(page, 'Choose a file', 'log.csv', `${log}2026-02-27,WO-1,Clamp,4,Mill 1,-3\n`)
  await inspectTabs(page, 'import')
  await page.getByLabel('Leave out the 1 row').check()
  await page.getByRole('button', { name: 'Import as past days' }).click()
  await expect(page.getByText('log.csv is imported')).toBeVisible()
  await inspect(page, 'import-done')
})

async function inspectTraining(page: Page, view: string) {
  await goTo(page, 'Training')
  await expect(page.getByText('Day by day')).toBeVisible({ timeout: 120_000 })
  await inspect(page, view)
}

test('a shop at work', async ({ page }) => {
  await openSample(page, 'shop')
  await acceptNext(page, 12)
  await inspectTabs(page, 'today')
  for (const button of ['Following the learned', 'Keyboard shortcuts', 'Export', 'Close the day']) {
    await page.getByRole('button', { name: button }).click()
    await inspectDialog(page, `dialog-${button.split(' ')[0]}`)
  }
  await goTo(page, 'Log')
  await inspect(page, 'log')
  await goTo(page, 'Data')
  await inspectTabs(page, 'data')
  await goTo(page, 'Import')
  await inspect(page, 'own-data')
  await inspectTraining(page, 'training')
  for (const summary of await page.locator('summary').all()) await summary.click()
  await inspect(page, 'backtest')
})

for (const kind of ['network', 'fair share'] as const)
  test(`a ${kind} at work`, async ({ page }) => {
    await openSample(page, kind)
    await acceptNext(page, 4)
    await inspect(page, `${kind}-today`)
    await inspectTraining(page, `${kind}-training`)
  })
