import { expectAccessible } from '../support/accessible'
import { expect, test } from '../support/app'
import { caughtUp } from '../support/caught-up'
import { smallClockShop } from '../support/shop-page'
import { goTo } from '../support/shell'

test('the timeline shows what an order or a move would push back', async ({ page, app }) => {
  const { put, act, keys, button, expectTrack, timeline, select } = await smallClockShop(page, app)
  await put('S', 'Shaft', 60, 'Lathe')
  await act('clock.setTime', { minutes: 10 })
  await put('T', 'Shaft', 60, 'Lathe', 600)
  await put('U', 'Shaft', 40, 'Lathe', 600)
  const planned = ['S', 'T .*09:00 – 10:00, planned$', 'U .*10:00 – 10:40, planned$']
  await expectTrack('Lathe', ...planned)

  await keys('sha', 'Enter', '30', 'Tab', '9:30', 'Enter')
  await expect(button('Assign')).toBeFocused()
  await expect(timeline).toContainText(/marked » would end.* later/)
  await expectTrack('Lathe', 'S', '[TU] .*09:30 – ', '[TU] .* – 11:10, planned, would end .* later')
  await keys('Escape')
  await expectTrack('Lathe', ...planned)

  await select('U')
  await keys('m', 'ArrowLeft')
  await expectTrack('Lathe', 'S', 'U .*09:00 – 09:40.*1 h sooner', 'T .*09:40 – 10:40.*40 min later')
  await keys('Escape')
  await expectTrack('Lathe', ...planned)

  await keys('x')
  await expect(page.getByRole('dialog')).toContainText('Cancel U')
  await expectAccessible(page, 'clock-cancel')
})

test('the view outlasts another screen, and stays until the plan after a jump is read', async ({
  page,
  app,
}) => {
  const { put, act, button, expectTrack, timeline } = await smallClockShop(page, app)
  await put('A', 'Gear', 60, 'Mill')
  await button('Zoom in').click()
  await goTo(page, 'Data')
  await goTo(page, 'Today')
  await expect(timeline.getByRole('status', { name: 'Time in view' })).toHaveText('4 h')
  await expectTrack('Mill', 'A')
  await caughtUp(page)

  let release = () => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  await page.route('**/api/call', async (route) => {
    const { name, input } = route.request().postDataJSON()
    if (name === 'clock.timeline' && input.from > Date.parse('2026-03-02T12:00Z') / 1000) await released
    await route.fallback()
  })
  await act('clock.setTime', { minutes: 24 * 60 })
  await expect(page.getByRole('main').locator('header').first()).toContainText('Tue')
  await expectTrack('Mill', 'A')
  release()
  await expectTrack('Mill')
})
