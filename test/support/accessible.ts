import { expect, type Page } from '@playwright/test'
import type { AxeResults } from 'axe-core'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { caughtUp } from './caught-up'

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')

/** Loads axe once for each document, because loading it takes longer than a check does. */
async function violationsOn(page: Page): Promise<AxeResults['violations']> {
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(AXE)
  return page.evaluate(async () => (await globalThis.axe.run({ resultTypes: ['violations'] })).violations)
}

/** Runs axe in both themes. Set SCREENSHOTS to a folder to keep a picture of each view that has a name. */
export async function expectAccessible(page: Page, view?: string) {
  await caughtUp(page)
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0)
  for (const theme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme: theme, reducedMotion: 'reduce' })
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme)
    const serious = (await violationsOn(page))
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
