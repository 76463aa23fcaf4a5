import { readFileSync } from 'node:fs'
import { expectAccessible } from '../support/accessible'
import { expect, test } from '../support/app'
import { times } from '../support/allocation-desk'
import { smallShop } from '../support/allocation-page'
import { goTo } from '../support/shell'

test('the log is searched, filtered, paged and exported', async ({ page, app }) => {
  const { assign, close, queue, dialog } = await smallShop(page, app)
  await goTo(page, 'Log')
  await expect(page.getByText('Nothing has happened yet')).toBeVisible()
  await assign(times('Old', { Mill: 12.5, Lathe: 9 }), 'Mill', '<b>Fixture</b>')
  await close()
  await assign(times('New', { Lathe: 9 }))
  await queue(['type,quantity', ...Array(120).fill('Shaft,1')].join('\n'))
  const rows = page.getByRole('table', { name: 'Events' }).locator('tbody tr')

  await expect(page.getByText('1–100 of 125')).toBeVisible()
  await page.getByRole('button', { name: 'Older' }).click()
  await expect(rows).toHaveCount(25)
  await page.getByLabel('Search the log').fill('fixture')
  await expect(rows.getByRole('cell')).toHaveText([
    ...[/\d:\d\d/, 'Assigned Override', 'Old', 'Mill'],
    /“<b>Fixture<\/b>”\s+Recommended Lathe.\s+No machine runs it faster/,
    ...['Earliest finish', '–', 'No model'],
  ])
  await page.getByRole('combobox', { name: 'Machine' }).selectOption('Lathe')
  await page.getByRole('button', { name: 'Clear the filters' }).click()
  await expect(page.getByLabel('Search the log')).toHaveValue('')
  await page.getByRole('combobox', { name: 'Day' }).selectOption({ index: 2 })
  await expect(rows).toHaveCount(3)
  await expect(page.getByRole('region', { name: 'Summary of the day' })).toContainText('1 overridden')
  await expectAccessible(page)

  const exported = async (choose: () => Promise<unknown>) => {
    await page.getByRole('button', { name: 'Export' }).click()
    await choose()
    const download = page.waitForEvent('download')
    await dialog('Export the log').getByRole('button', { name: 'Export' }).click()
    await expect(dialog('Export the log')).toBeHidden()
    return readFileSync(await (await download).path())
  }
  expect((await exported(async () => {})).subarray(0, 2).toString()).toBe('PK')
  const csv = await exported(async () => {
    await page.getByLabel('CSV file').check()
    await page.getByLabel('Separator').selectOption('Semicolon')
    await page.getByLabel('Decimal mark').selectOption('comma')
  })
  expect(csv.toString().trim().split('\r\n').slice(1)).toEqual([
    expect.stringContaining(';Old;;;;Mill;12,5;'),
  ])
})

test('a work list prints for each machine, a page each, without the app round it', async ({ page, app }) => {
  const { assign } = await smallShop(page, app)
  await assign({ kind: 'order', type: 'Spur gear', quantity: 20 })
  await assign({ kind: 'order', type: 'Shaft', quantity: 5 })
  await page.evaluate(() => (window.print = () => void (document.body.dataset.printed = 'yes')))
  await page.getByRole('button', { name: 'Print work lists' }).click()
  await expect(page.locator('body')).toHaveAttribute('data-printed', 'yes')

  await page.emulateMedia({ media: 'print' })
  await expect(page.getByRole('heading')).toHaveText(['Mill', 'Lathe'])
  await expect(page.getByRole('row', { name: 'J1' })).toContainText(/Spur gear × 20\s*30 min/)
  expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2)
  await expect(page.getByRole('region', { name: 'Queue' })).toBeVisible()
})
