import { expect, type Page } from '@playwright/test'
import type { App } from './app'
import { caughtUp } from './caught-up'
import { operator } from './allocation-desk'

/** The Today screen's parts, and the operator's actions by way of the API. */
export function deskPage(page: Page, app: App) {
  return {
    ...operator(app.call, app.upload),
    proposal: page.getByRole('form', { name: 'Recommendation' }),
    waiting: page.getByRole('region', { name: 'Queue' }),
    lastAction: page.getByRole('status', { name: 'Last action' }),
    guard: page.getByRole('status', { name: 'Fallback status' }),
    figure: (name: string) => page.getByRole('group', { name, exact: true }),
    lane: (name: string) => page.getByRole('button', { name: `${name}, ` }),
    dialog: (name: string | RegExp) => page.getByRole('dialog', { name, exact: true }),
    /** Once the page has caught up, presses the keys with no pause between them. A word that is no key's name is typed. */
    async keys(...keys: string[]) {
      await caughtUp(page)
      for (const key of keys)
        if (/^(Enter|Tab|Escape|Space|Arrow\w+|\w+\+\w+)$/.test(key)) await page.keyboard.press(key)
        else await page.keyboard.type(key)
    },
    async paste(text: string) {
      await caughtUp(page)
      await page.evaluate((cells) => {
        const clipboardData = new DataTransfer()
        clipboardData.setData('text/plain', cells)
        document.activeElement!.dispatchEvent(
          new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
        )
      }, text)
    },
  }
}

/** A shop with no model: a gear takes 10 + 1 a piece on the mill and 10 + 2 on the lathe; only the lathe makes shafts. */
export async function smallShop(page: Page, app: App) {
  for (const name of ['Mill', 'Lathe']) await app.call('data.addMachine', { name })
  const [mill, lathe] = [
    { machine: 'Mill', setup: 10, rate: 1 },
    { machine: 'Lathe', setup: 10, rate: 2 },
  ]
  await app.call('data.editRunTimes', { type: 'Spur gear', edits: [mill, lathe] })
  await app.call('data.editRunTimes', { type: 'Shaft', edits: [lathe] })
  // The page may still show the shop as it was between two of these calls.
  await page.reload()
  await expect(page.getByRole('combobox', { name: 'Type' })).toBeFocused()
  return deskPage(page, app)
}
