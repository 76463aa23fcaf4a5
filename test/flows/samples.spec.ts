import { expectAccessible } from '../support/accessible'
import { expect, test } from '../support/app'
import { acceptNext, goTo, openSample, openShopWithoutClock, workspaceButton } from '../support/shell'

test('the sample shop opens on the clock, with its data and a ladder of what each layer adds', async ({
  page,
  app,
}) => {
  test.slow()
  await page.setViewportSize({ width: 1366, height: 768 })
  await page.getByRole('button', { name: 'Try the sample shop' }).click()
  await expect(page.getByRole('region', { name: 'Timeline' })).toBeVisible({ timeout: 90_000 })
  await expect(workspaceButton(page)).toContainText('Generated')
  const { queue } = await app.call('clock.view')
  await page.getByRole('form', { name: 'Recommendation' }).locator('[type=submit]').press('Enter')
  await expect.poll(async () => (await app.call('clock.view')).queue.count).toBe(queue.count - 1)

  await goTo(page, 'Data')
  for (const [tab, text] of [
    ['Run times', 'Step 30'],
    ['Shifts', 'Mon-Fri 06:00–22:00'],
    ['Changeovers', '25 min'],
  ]) {
    await page.getByRole('tab', { name: tab }).click()
    await expect(page.getByRole('tabpanel')).toContainText(text)
    await expectAccessible(page, `sample-${tab}`)
  }

  await goTo(page, 'Training')
  await expect(page.getByRole('radio', { name: 'Keep due dates' })).toBeChecked()
  const ladder = page.getByRole('table', { name: 'What each layer adds' })
  await expect(ladder.getByRole('row', { name: 'Nothing learned' })).toContainText(/Gains \d+/, {
    timeout: 120_000,
  })
  await expect(ladder).toContainText('Best plan found in hindsight')
  await expect(page.getByRole('main')).not.toContainText('bound')
  await expect(page.getByText('Run times are estimated from the work log')).toBeVisible()
  await expect(page.getByText(/In the replay .* worked \d+%/)).toBeVisible()
  await expectAccessible(page, 'clock-training')
  await ladder.scrollIntoViewIfNeeded()
  await page.getByText('Each day as a table').click()
  await expectAccessible(page, 'clock-ladder')

  await page.getByLabel('Days to learn from').selectOption('range')
  await page.getByLabel('Last day').selectOption({ index: 1 })
  await page.getByRole('radio', { name: 'Short lead times' }).check()
  await page.getByLabel('Let waiting jobs change machine').check()
  await page.getByRole('button', { name: 'Train', exact: true }).click()
  await expect(
    page.getByText(/^Short lead times · Waiting jobs may change machine · .* on 2 days/),
  ).toBeVisible({ timeout: 90_000 })
  expect(await app.call('clock.view')).toMatchObject({ aim: 'flow', moves: true })
})

test('the sample shop without the clock takes a queued job and a typed one, and calls its savings estimates', async ({
  page,
  app,
}) => {
  await openShopWithoutClock(page, app)
  await acceptNext(page, 1)
  await expect(workspaceButton(page)).toContainText('Generated')
  await expect(page.getByRole('status', { name: 'Fallback status' })).toContainText('Following')

  await page.getByRole('combobox', { name: 'Type' }).fill('Impeller')
  await page.getByLabel('Quantity').fill('3')
  await page.keyboard.press('Enter')
  await page.getByRole('button', { name: 'Assign to Five-axis' }).click()
  await expect(page.getByText('2 jobs assigned')).toBeVisible()

  await goTo(page, 'Training')
  await expect(page.getByText('No machine stands out as a bottleneck.')).toBeVisible()
  await page.getByText('Weights as a table').click()
  const heaviest = page.getByRole('table', { name: 'Weights' }).getByRole('rowheader')
  await expect(heaviest.nth(0)).toHaveText('Five-axis')
  await expect(heaviest.nth(1)).toHaveText('Mill-turn')
  await expect(page.getByRole('group', { name: 'As it was done, estimated' })).toBeVisible({
    timeout: 90_000,
  })
})

test('the sample network speaks of links, and leads an import to the user’s own workspace', async ({
  page,
}) => {
  await openSample(page, 'network')
  await goTo(page, 'Training')
  await expect(page.getByRole('heading', { name: 'Weights (α) by link' })).toBeVisible()
  await expect(page.getByRole('radio', { name: 'Relieve the busiest link' })).toBeChecked()

  await goTo(page, 'Import')
  await expect(page.getByRole('button', { name: 'Choose a file' })).toBeHidden()
  await page.getByRole('button', { name: 'Import into “My shop”' }).click()
  await expect(page.getByRole('button', { name: 'Choose a file' })).toBeVisible()
  await expect(workspaceButton(page, 'My shop')).not.toContainText('Generated')
})

test('cancelling a sample leads back to where the user was', async ({ page, app }) => {
  app.holdTasks()
  await page.getByRole('button', { name: 'Sample network' }).click()
  await page.getByRole('button', { name: 'Cancel' }).click()
  await expect(page.getByRole('button', { name: 'Import my data' })).toBeVisible()
  await expect(workspaceButton(page, 'My shop')).not.toContainText('Generated')
})

test('the sample fair share trains for another aim, with its caution', async ({ page }) => {
  await openSample(page, 'fair share')
  await goTo(page, 'Training')
  await expect(page.getByRole('heading', { name: 'Weights (α) by person' })).toBeVisible()
  await page.getByRole('radio', { name: 'Be fair without waste' }).check()
  await page.getByText('Advanced').click()
  await page.getByLabel('Caution (λ)').fill('0.25')
  await page.getByRole('button', { name: 'Train', exact: true }).click()
  await expect(page.getByText(/^Be fair without waste · .* items on 20 days .* λ = 0.25$/)).toBeVisible()
})
