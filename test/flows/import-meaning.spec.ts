import { readFileSync } from 'node:fs'
import { expectAccessible } from '../support/accessible'
import { expect, test } from '../support/app'
import { dateOf, lines } from '../support/exports'
import { confirmImport, pickFile, preload, previewRows } from '../support/import-page'
import { goTo } from '../support/shell'

/** Four weeks of weekdays from 06:00 to 14:00. A box is printed in two bookings and glued; a tray follows it. */
function boxLog() {
  const rows = ['order,step,product,quantity,machine,start,end,status']
  for (let day = 5; day < 33; day++) {
    if ((day - 5) % 7 > 4) continue
    const row = (cells: string, from: string, to: string, status = 'Production') =>
      rows.push(`${cells},${dateOf(day)} ${from},${dateOf(day)} ${to},${status}`)
    row(`B${day},10,Box,200,Printer`, '06:00', '08:00')
    row(`B${day},10,Box,100,Printer`, '08:00', '09:00')
    row(`T${day},10,Tray,,Printer`, '09:00', '09:30', 'Changeover')
    row(`T${day},10,Tray,250,Printer`, '09:30', '12:00')
    row(`B${day},20,Box,300,Gluer`, '09:00', '12:00')
    row(',,,,Gluer', '12:00', '12:15', 'Breakdown')
    row(`T${day},20,Tray,250,Gluer`, '12:15', '14:00')
  }
  return lines(...rows)
}

test.beforeEach(({ app }) => app.call('clock.switchOn', { request: crypto.randomUUID() }))

test('a log is explained, its bookings can be kept apart, and its shifts and changeovers are offered', async ({
  page,
  app,
}) => {
  await pickFile(page, 'boxes.csv', boxLog())
  const understood = page.getByRole('region', { name: 'What was understood' })
  await expect(understood.getByRole('heading')).toHaveText('It holds 40 orders of 2 steps on 2 machines.')
  await expect(understood).toContainText('20 stops and 20 changeovers are left out')
  await expect(understood.getByRole('list').first()).toHaveText(/Printer\s*180 min\s*Gluer\s*180 min/)
  await expect(previewRows(page).first()).toHaveText(/B5\s*Box\s*300.*180 min\s*2$/)
  await expectAccessible(page, 'import-understood')

  await understood.getByRole('button', { name: 'keep the rows apart' }).click()
  await expect(previewRows(page).first()).toHaveText(/B5\s*Box\s*200.*120 min$/)
  await understood.getByRole('button', { name: 'join them' }).click()
  await expect(understood).toContainText('40 rows are joined into 20 jobs')
  await confirmImport(page, '100 new rows of work')

  await expect(page.getByText('Mon-Fri 06:00–14:00')).toBeVisible()
  await expectAccessible(page, 'import-suggested')
  for (const name of ['Use these shifts', 'Use these changeovers']) {
    await page.getByRole('button', { name }).click()
    await expect(page.getByRole('button', { name })).toBeHidden()
  }
  expect((await app.call('data.shifts')).usual).toEqual([
    { days: [0, 1, 2, 3, 4], hours: { from: 360, to: 840 } },
  ])
  expect((await app.call('data.changeovers')).rows).toContainEqual(expect.objectContaining({ minutes: 30 }))
})

test('open orders go on to Today with 1 as the first priority, and the next export needs no answer', async ({
  page,
  app,
}) => {
  await preload(app, 'boxes.csv', boxLog())
  const orders = (due: string) =>
    lines('order,product,quantity,due,priority', `N1,Box,90000,${due},1`, `N2,Tray,,${due},3`)
  await pickFile(page, 'orders.csv', orders('2099-03-02'))
  await expect(page.getByText('The quantity is far outside the log\'s for "N1"')).toBeVisible()
  await expect(page.getByText('The quantity is missing for "N2"')).toBeVisible()
  await page
    .getByRole('group', { name: 'A larger priority counts more' })
    .getByRole('button', { name: '1 is first' })
    .click()
  await expect(previewRows(page).first()).toHaveText(/N1\/10.*2 Mar 2099\s*3/)
  await expectAccessible(page, 'import-orders')
  await page.getByRole('button', { name: "Add to today's queue" }).click()
  await expect(page.getByRole('region', { name: 'Queue' })).toContainText('N2')

  await pickFile(page, 'orders again.csv', orders('2099-03-09'))
  await expect(page.getByRole('button', { name: '1 is first' })).toHaveAttribute('aria-pressed', 'true')
  await page.getByRole('button', { name: "Add to today's queue" }).click()
  await expect(page.getByRole('dialog')).toContainText('Changed: 2')
})

test('the templates of rates, shifts and changeovers each import with one click', async ({ page }) => {
  await goTo(page, 'Import')
  for (const [layout, summary] of [
    ['Rates', '4 new rates'],
    ['Shifts', '4 new shifts'],
    ['Changeovers', '3 new changeovers'],
  ]) {
    const saving = page.waitForEvent('download')
    await page.getByRole('button', { name: `Template: ${layout}` }).click()
    await pickFile(page, `${layout}.xlsx`, readFileSync(await (await saving).path()))
    await expectAccessible(page, `import-${layout.toLowerCase()}`)
    await confirmImport(page, summary)
    await page.getByRole('button', { name: 'Import another file' }).click()
  }
})
