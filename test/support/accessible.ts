import { AxeBuilder } from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'
import { join } from 'node:path'

/** Runs axe in both themes. Set SCREENSHOTS to a folder to keep a picture of each view that has a name. */
export async function expectAccessible(page: Page, view?: string) {
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0)
  for (const theme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme: theme, reducedMotion: 'reduce' })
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
    expect.soft(serious, `${view ?? 'The page'}, ${theme}`).toEqual([])
    if (view && process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${view}-${theme}.png`) })
  }
  const overflow = await page.evaluate(() =>
    Math.max(...[...document.querySelectorAll('html, main')].map((box) => box.scrollWidth - box.clientWidth)),
  )
  expect.soft(overflow, `${view ?? 'The page'} scrolls sideways`).toBe(0)
}
