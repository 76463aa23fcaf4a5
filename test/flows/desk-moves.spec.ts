import type { Locator, Page } from '@playwright/test'
import { expectAccessible } from '../support/accessible'
import { expect, test, type App } from '../support/app'
import { caughtUp } from '../support/caught-up'
import { smallClockShop } from '../support/shop-page'

/** At 08:10 the mill runs A and then has B and C, and the lathe runs S and then has T. Only B is due, at 10:15. */
async function busyShop(page: Page, app: App) {
  const shop = await smallClockShop(page, app)
  await shop.put('A', 'Gear', 60, 'Mill')
  await shop.put('S', 'Shaft', 60, 'Lathe')
  await shop.act('clock.setTime', { minutes: 10 })
  await shop.put('B', 'Gear', 60, 'Mill', 135)
  await shop.put('C', 'Gear', 45, 'Mill')
  await shop.put('T', 'Shaft', 60, 'Lathe')
  await shop.expectTrack('Mill', 'A', 'B', 'C')
  await shop.expectTrack('Lathe', 'S', 'T')
  return shop
}

async function pointAt(page: Page, block: Locator, across: number) {
  await caughtUp(page)
  const { x, y, width, height } = (await block.boundingBox())!
  await page.mouse.move(x + across * width, y + height / 2, { steps: 3 })
}

test('a job is dragged, and its cost shows before it is dropped', async ({ page, app }) => {
  const { block, cost, expectTrack, keys } = await busyShop(page, app)
  const { revision } = await app.call('clock.view')
  await pointAt(page, block('C'), 0.5)
  await page.mouse.down()
  await pointAt(page, block('B'), 0.2)
  await expect(cost).toContainText('09:00 – 09:45')
  await expect(cost).toContainText('Makes late: B (30 min)')
  await keys('Escape')
  await page.mouse.up()

  await pointAt(page, block('T'), 0.5)
  await page.mouse.down()
  await pointAt(page, block('B'), 0.2)
  await expect(cost).toHaveText('Mill cannot run T.')
  await page.mouse.up()
  await expect(cost).toBeHidden()
  await caughtUp(page)
  expect((await app.call('clock.view')).revision).toBe(revision)

  await pointAt(page, block('C'), 0.5)
  await page.mouse.down()
  await pointAt(page, block('T'), 0.9)
  await expect(cost).toContainText('10:00 – 11:30')
  await page.mouse.up()
  await expectTrack('Lathe', 'S', 'T', 'C .*10:00 – 11:30, planned, pinned')
  await keys('Control+z')
  await expectTrack('Mill', 'A', 'B', 'C')
})

test('a job is found, moved and pinned by keyboard alone', async ({ page, app }) => {
  const { keys, cost, expectTrack, selected, block, timeline } = await busyShop(page, app)
  await keys('Escape', 'l', 'ArrowRight', 'ArrowRight')
  await expect(block('C')).toHaveAttribute('aria-selected', 'true')
  await expect(selected.getByRole('heading')).toHaveText('C · Gear × 45')

  await keys('m', 'ArrowLeft')
  await expect(cost).toContainText('Makes late: B')
  await expectAccessible(page, 'clock-moving')
  await keys('ArrowDown', 'ArrowLeft')
  await expect(cost).toContainText('09:00 – 10:30')
  await keys('Enter')
  await expectTrack('Lathe', 'S', 'C .*pinned', 'T .*10:30 – 11:30')
  await expect(selected).toContainText('pinned')
  await keys('p')
  await expectTrack('Lathe', 'S', 'C .*planned$', 'T')

  const inView = timeline.getByRole('status', { name: 'Time in view' })
  await keys('+++')
  await expect(inView).toHaveText('1 h')
  await expect(block('T')).toBeHidden()
  await keys('f', 'shaft')
  await expect(timeline.getByRole('listbox', { name: 'Suggestions' }).getByRole('option')).toHaveCount(2)
  await keys('ArrowDown', 'Enter')
  await expect(selected.getByRole('heading')).toHaveText(/^T · Shaft/)
  await expect(timeline.getByRole('combobox')).not.toBeFocused()
  await expect(block('T')).toHaveAttribute('aria-selected', 'true')
  await keys('----------')
  await expect(inView).toHaveText('28 days')
})

test('jobs that a machine strands are listed, and run again when it is back', async ({ page, app }) => {
  const { keys, button, dialog, atRisk, expectTrack } = await busyShop(page, app)
  await button(/^Lathe/).click()
  await button('Take it down…').click()
  await keys('Enter')
  await expect(atRisk.getByRole('listitem')).toHaveText([
    /^S.*Cannot be finished.*down until further notice/,
    /^T/,
    /^B.*At risk.*% chance/,
  ])

  await button('Lathe Down').click()
  await expect(dialog('Lathe').getByRole('row', { name: 'T Shaft' })).toContainText('Cannot be finished')
  await expectAccessible(page, 'clock-machine')
  await button('It is back now').click()
  await expectTrack('Lathe', 'S', 'T .*09:00 – 10:00')
})
