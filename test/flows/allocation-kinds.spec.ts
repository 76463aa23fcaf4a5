import { expectAccessible } from '../support/accessible'
import { expect, test } from '../support/app'
import { caughtUp } from '../support/caught-up'
import { deskPage } from '../support/allocation-page'

test('a network routes requests, and draws its congestion', async ({ page, app }) => {
  const { importText, keys, proposal, figure, dialog, lane } = deskPage(page, app)
  await app.call('workspace.create', { kind: 'network', name: 'Network' })
  await importText('from,to,capacity\nDepot,Port,100\nDepot,Hub,100\nHub,Port,200')
  await page.getByRole('combobox', { name: 'From' }).focus()
  await keys('dep', 'Enter', 'po', 'Enter', '40', 'Enter')
  await expect(proposal.getByRole('radio', { name: 'Depot → Port 40.0%' })).toBeFocused()
  await keys('Enter')
  await expect(figure('Highest congestion')).toContainText('40.0%')
  await expect(page.getByRole('img', { name: 'Most congested: Depot → Port 40.0%' })).toBeVisible()
  await expectAccessible(page)

  await keys('port', 'Enter', 'hub', 'Enter', '1', 'Enter')
  await expect(page.getByRole('alert')).toContainText('No path leads from "Port" to "Hub"')

  await page.getByRole('tab', { name: 'Links' }).click()
  await expectAccessible(page, 'links')
  await lane('Depot → Port').click()
  await page.getByRole('button', { name: 'Take down…' }).click()
  await keys('Enter')
  await expect(dialog('Move the requests of Depot → Port')).toContainText('Depot → Hub → Port')
  await keys('Enter')
  await expect(lane('Hub → Port')).toContainText('20.0%')
})

test('a fair share gives items whole or split, and shows each person’s share', async ({ page, app }) => {
  const { importText, train, keys, proposal } = deskPage(page, app)
  await app.call('workspace.create', { kind: 'share', name: 'Share' })
  await importText('day,job,Cook,Baker\n1,a,10,10\n1,b,10,10\n2,a,10,10\n2,b,10,10')
  // The lottery differs from day to day, so it is left out.
  await train('maxmin', 0)
  const offer = async (cook: string, baker: string) => {
    await expect(page.getByRole('textbox', { name: 'Baker' })).toBeVisible()
    await caughtUp(page)
    await page.getByRole('textbox', { name: 'Baker' }).focus()
    await keys(baker, 'Tab', cook, 'Enter')
  }
  const row = (name: string) => page.getByRole('row', { name }).getByRole('cell')

  await offer('6', '2')
  await expect(proposal).toContainText('nobody values it more')
  await proposal.getByRole('button', { name: 'Give it to Cook' }).click()
  await expect(row('Cook')).toHaveText(['1', '6', '6', '100.0%', '50.0%'])

  await page.getByLabel('Items can be split').check()
  // The split makes up for the 6 that Cook is ahead.
  await offer('10', '10')
  await expect(proposal.getByRole('radio', { name: 'Baker 80%, Cook 20%' })).toBeChecked()
  await expectAccessible(page)
  await proposal.getByRole('button', { name: 'Split it' }).click()
  await expect(row('Baker')).toHaveText(['0.8', '8', '8', '50.0%', '50.0%'])
})

test('100 machines and 5,000 jobs can be assigned, searched and undone', async ({ page, app }) => {
  test.slow()
  const { importText, waiting, figure, lane, dialog, lastAction, view } = deskPage(page, app)
  await importText(['machine,capacity', ...Array.from({ length: 100 }, (_, i) => `M${i},1`)].join('\n'))
  const rows = Array.from(
    { length: 20_000 },
    (_, k) => `W${k >> 2},M${((k >> 2) + 17 * (k % 4)) % 100},${3 + ((k * 7) % 11)}`,
  )
  const buffer = Buffer.from(['job,machine,load', ...rows].join('\n'))
  await page.getByLabel('File of arrivals').setInputFiles({ name: 'today.csv', mimeType: 'text/csv', buffer })
  await waiting.getByRole('button', { name: 'Assign all' }).click()
  await expect(lastAction).toHaveText('5,000 jobs assigned', { timeout: 90_000 })
  await expect(figure('Lower bound')).toContainText('No plan beats it', { timeout: 90_000 })

  const { name } = (await view()).lanes.find(({ jobs }) => jobs.some(({ id }) => id === 'W4321'))!
  await page.getByRole('searchbox').fill('w4321')
  await expect(page.getByRole('tabpanel').getByRole('button')).toHaveCount(1)
  await lane(name).click()
  await expect(dialog(name).getByRole('rowheader')).toHaveText(['W4321'])
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: 'Undo' }).click()
  await expect(waiting.getByRole('heading')).toHaveText('Queue 5,000')
})
