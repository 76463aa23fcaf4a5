import { expect, test } from '../support/app'
import { acceptNext, goTo, openSample, workspaceButton } from '../support/shell'

test('the sample shop takes a queued job and a typed one, and calls its savings estimates', async ({
  page,
}) => {
  await page.getByRole('button', { name: 'Try the sample shop' }).click()
  await acceptNext(page, 1)
  await expect(workspaceButton(page)).toContainText('Generated')
  await expect(page.getByRole('status', { name: 'Fallback status' })).toContainText('Following')

  await page.getByRole('combobox', { name: 'Type' }).fill('Impeller')
  await page.getByLabel('Quantity').fill('3')
  await page.keyboard.press('Enter')
  await page.getByRole('button', { name: 'Assign to Five-axis' }).click()
  await expect(page.getByText('2 jobs assigned')).toBeVisible()

  await goTo(page, 'Training')
  await expect(page.getByText('Bottlenecks: Five-axis and Mill-turn', { exact: true })).toBeVisible()
  await expect(page.getByRole('rowheader', { name: 'As it was done (estimate)' })).toBeVisible({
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

test('cancelling a sample leads back to where the user was', async ({ page }) => {
  await page.getByRole('button', { name: 'Sample network' }).click()
  await page.getByRole('button', { name: 'Cancel' }).dispatchEvent('click')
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
