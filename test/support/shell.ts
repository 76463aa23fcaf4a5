import { expect, type Page } from '@playwright/test'
import type { AppProcess } from './app-process'

/** Waits for the screen, since leaving a new shop's first one takes a call. */
export async function goTo(page: Page, screen: string) {
  const button = page.getByRole('navigation').getByRole('button', { name: screen })
  await button.click()
  await expect(button).toHaveAttribute('aria-current', 'page')
}

export function workspaceButton(page: Page, name = '') {
  return page.getByRole('button', { name: `Workspace: ${name}`, exact: name !== '' })
}

export async function chooseFromMenu(page: Page, item: string) {
  await workspaceButton(page).click()
  await page.getByRole('menuitem', { name: item, exact: true }).click()
}

export async function openSample(page: Page, name: 'shop' | 'network' | 'fair share') {
  await chooseFromMenu(page, `Sample ${name}`)
  await expect(workspaceButton(page)).toContainText('Generated')
  await expect(page.getByRole('navigation')).toBeVisible({ timeout: 90_000 })
}

/** Presses a button that asks for a file, and answers it. */
export async function chooseFile(page: Page, button: string, name: string, content: string | Uint8Array) {
  const choosing = page.waitForEvent('filechooser')
  await page.getByRole('button', { name: button }).click()
  await (
    await choosing
  ).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
}

/** Accepts the recommendation for the next jobs in the queue, from the keyboard. */
export async function acceptNext(page: Page, count: number) {
  const form = page.getByRole('form', { name: 'Recommendation' })
  for (let n = 0; n < count; n++) {
    const job = (await form.getByRole('heading').textContent())!
    await form.locator('[type=submit]').press('Enter')
    await expect(form.getByRole('heading')).not.toHaveText(job)
  }
}

/** The sample shop without the clock, which only a program can ask for. Its backtest runs on in the background. */
export async function openShopWithoutClock(page: Page, app: Pick<AppProcess, 'call'>) {
  const { model } = await app.call('samples.open', { kind: 'shop' })
  app.call('training.check', { id: model }).catch(() => undefined)
  await expect(workspaceButton(page)).toContainText('Generated')
  await goTo(page, 'Today')
}

/** Keeps a new shop without the clock, which it would get as soon as the page leaves the first screen. */
export async function declineClock(app: Pick<AppProcess, 'call'>) {
  for (const way of ['On', 'Off']) await app.call(`clock.switch${way}`, { request: crypto.randomUUID() })
}
