import { expect, type Page } from '@playwright/test'
import type { App } from './app'
import { goTo } from './shell'

/** Picks a file on the Import screen, and waits for its preview. */
export async function pickFile(page: Page, name: string, content: string | Uint8Array) {
  await goTo(page, 'Import')
  const choosing = page.waitForEvent('filechooser')
  await page.getByRole('button', { name: /^(Choose a|Choose another) file$/ }).click()
  await (
    await choosing
  ).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
  await expect(page.getByText(name, { exact: true })).toBeVisible()
  await expect(page.getByRole('region', { name: 'Preview' })).toBeVisible()
}

export const importButton = (page: Page) =>
  page.getByRole('button', { name: /^Import (as past days|the file)$/ })

export const previewRows = (page: Page) => page.getByRole('region', { name: 'Preview' }).locator('tbody tr')

export async function confirmImport(page: Page, summary: string | RegExp) {
  await expect(page.getByRole('main').getByRole('status')).toContainText(summary)
  await importButton(page).click()
  await expect(page.getByRole('heading', { name: 'is imported' })).toBeVisible()
}

/** Imports behind the page's back, for tests of what comes after. */
export async function preload(app: App, name: string, content: string) {
  await app.call('importing.import', { upload: await app.upload(name, content) })
}

export async function openData(page: Page, tab: string) {
  await goTo(page, 'Data')
  await page.getByRole('tab', { name: tab }).click()
}
