import { expect, test } from '../support/app'
import { smallClockShop } from '../support/shop-page'
import { goTo } from '../support/shell'

test('the log lists jobs with their times, and lateness once an order is due', async ({ page, app }) => {
  const { put } = await smallClockShop(page, app)
  await put('A', 'Gear', 60, 'Mill')
  await goTo(page, 'Log')
  await page.getByRole('tab', { name: 'Jobs and their times' }).click()
  const table = page.getByRole('table', { name: 'Jobs' })
  await expect(table.getByRole('columnheader')).toHaveText([
    'Order',
    'Type',
    'Machine',
    'Start',
    'End',
    'Run time',
    'Status',
  ])

  await put('S', 'Shaft', 45, 'Lathe', 30)
  await page.getByRole('combobox', { name: 'Machine' }).selectOption('Lathe')
  await expect(table.locator('tbody tr')).toHaveText([/^S.*Lathe\s*08:00\s*08:45.*08:30\s*15 min late/])
})
