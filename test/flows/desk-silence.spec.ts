import { expectAccessible } from '../support/accessible'
import { expect, test } from '../support/app'
import { smallClockShop } from '../support/shop-page'

test('the screen shows who reports and what runs over, and asks after a long silence', async ({
  page,
  app,
}) => {
  const { act, put, block, button, timeline } = await smallClockShop(page, app)
  for (const id of ['S1', 'S2', 'S3']) await put(id, 'Shaft', 60, 'Lathe')
  for (const id of ['G1', 'G2']) await put(id, 'Gear', 100, 'Mill')
  await act('clock.start', { job: 1 })
  await act('clock.setTime', { minutes: 65 })
  await act('clock.finish', { job: 1 })
  await act('clock.start', { job: 2 })
  await act('clock.setTime', { minutes: 80 })
  await expect(block('S2')).toHaveAttribute('title', /running, over its time/)
  await expect(timeline.getByTitle(/reports its/)).toHaveAttribute(
    'title',
    /^Lathe reports its starts and ends/,
  )

  await act('clock.setTime', { minutes: 14 * 1440 })
  const question = page.getByText(/^No word from the floor since .* Did the work run as planned\?$/)
  await expect(question).toBeVisible()
  await expectAccessible(page, 'clock-silence')
  expect((await app.call('clock.report')).jobs.done).toBe(2)
  await button('It ran as planned').click()
  await expect(question).toBeHidden()
  expect((await app.call('clock.report')).jobs.done).toBe(5)
})
