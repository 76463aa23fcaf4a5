import { expectAccessible } from '../support/accessible'
import { expect, test } from '../support/app'
import { smallClockShop } from '../support/shop-page'

test.use({ viewport: { width: 1366, height: 768 } })

test('a promise becomes the due time, and is checked once the floor reports', async ({ page, app }) => {
  const { act, put, keys, proposal, selected, timeline, select, figure, dialog, button } =
    await smallClockShop(page, app)
  const orderOf = async (id: string) =>
    app.call('clock.order', (await app.call('clock.find', { search: id }))[0])
  const offer = proposal.getByRole('button', { name: /^Promised? / })

  await keys('gear', 'Enter', '90', 'Tab', 'G1', 'Enter')
  await expect(button('Assign')).toBeFocused()
  await expect(proposal).toContainText(
    /Ready 09:30.*likely \d\d:\d\d.*Promise\s+\d\d:\d\d.*Kept 9 times in 10/s,
  )
  await button('Cannot be checked').click()
  await expect(dialog('Promises')).toContainText('No machine reports')
  await keys('Escape', 'k')
  await expect(offer).toHaveAttribute('aria-pressed', 'true')
  await expect(button('Assign')).toBeFocused()
  const [promised] = /\d\d:\d\d/.exec((await offer.textContent())!)!
  await expectAccessible(page, 'promise-offered')
  await keys('Enter')
  await expect(selected).toContainText(new RegExp(`Promised ${promised}, .*% chance`))
  await expect(timeline.locator('.marks .range')).toBeVisible()

  await put('S1', 'Shaft', 30, 'Lathe')
  await select('S1')
  const { forecast } = await orderOf('S1')
  await keys('k')
  await expect(selected).toContainText(/Promised \d\d:\d\d, .*% chance/)
  expect((await orderOf('S1')).due).toBe(forecast.promise)

  // Three prompt reports show that the floor reports. Of the two orders after that, the second takes far too long.
  const work = async (id: string, minutes: number) => {
    const { job } = await orderOf(id)
    await act('clock.start', { job })
    await act('clock.setTime', { minutes })
    await act('clock.finish', { job })
  }
  await act('clock.start', { job: (await orderOf('G1')).job })
  await work('S1', 30)
  for (const [id, minutes] of Object.entries({ S2: 10, S3: 120 })) {
    await put(id, 'Shaft', 10, 'Lathe')
    await work(id, minutes)
  }
  await expect(figure('Promises kept')).toContainText('2 of 3')
  await keys('v')
  await expect(dialog('Promises')).toContainText('Promises are wide for now')
  await expect(dialog('Promises').getByRole('img')).toHaveCount(2)
  await expectAccessible(page, 'promises-kept')
})
