import type { Page } from '@playwright/test'
import { expect, test } from '../support/app'
import { caughtUp } from '../support/caught-up'
import { smallClockShop } from '../support/shop-page'
import { smallShop } from '../support/allocation-page'

/** Does something while the page's calls of one name go unanswered, and then lets the answers come. */
async function beforeAnswer(page: Page, name: string, act: () => Promise<void>) {
  let release: () => void
  const released = new Promise<void>((resolve) => (release = resolve))
  await page.route('**/api/call', async (route) => {
    if (route.request().postDataJSON().name === name) await released
    await route.continue()
  })
  await act()
  release!()
  await caughtUp(page)
}

test('keys that come before the timeline’s answers still count', async ({ page, app }) => {
  const { put, keys, block, selected, expectTrack } = await smallClockShop(page, app)
  for (const id of ['A', 'B', 'C']) await put(id, 'Gear', 60, 'Mill')
  await expectTrack('Mill', 'A', 'B', 'C')

  await keys('Escape', 'f')
  await beforeAnswer(page, 'clock.find', async () => {
    await page.keyboard.type('gear')
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key)
  })
  await expect(selected.getByRole('heading')).toHaveText(/^B · Gear/)

  await beforeAnswer(page, 'clock.order', async () => {
    await block('C').locator('.piece').click()
    await page.keyboard.press('p')
  })
  await expectTrack('Mill', 'A', 'B .*planned$', 'C .*pinned')
})

for (const [desk, shop, proposeNext] of [
  ['without the clock', smallShop, 'today.proposeNext'],
  ['on the clock', smallClockShop, 'clock.proposeNext'],
] as const)
  test(`a late recommendation leaves the focus with someone who is typing, ${desk}`, async ({
    page,
    app,
  }) => {
    const { proposal } = await shop(page, app)
    const buffer = Buffer.from('job,type,quantity\nW1,Shaft,5')
    await page.getByLabel('File of arrivals').setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer })
    await expect(proposal).toContainText('W1')

    const type = page.getByRole('combobox', { name: 'Type' })
    await beforeAnswer(page, proposeNext, async () => {
      await page.reload()
      await type.pressSequentially('sh')
    })
    await expect(proposal).toContainText('W1')
    await expect(type).toBeFocused()
  })

test('a dialog opens again on a key that follows Esc at once', async ({ page, app }) => {
  const { keys, dialog } = await smallShop(page, app)
  await keys('Escape', '?')
  for (let round = 0; round < 5; round++) {
    await caughtUp(page)
    await expect(dialog('Keyboard shortcuts')).toBeVisible()
    // Sent together, the keys arrive before the next frame.
    await Promise.all([page.keyboard.down('Escape'), page.keyboard.down('?')])
    for (const key of ['Escape', '?']) await page.keyboard.up(key)
  }
  await caughtUp(page)
  await expect(dialog('Keyboard shortcuts')).toBeVisible()
})
