import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expectAccessible } from '../support/accessible'
import { expect, test } from '../support/app'
import { caughtUp } from '../support/caught-up'
import { freePort } from '../support/free-port'
import { goTo } from '../support/shell'

const RATES = 'type,machine,pieces per hour\nBracket,Mill,60\nBracket,Lathe,30\n'

test('a shop is connected from the ERP screen, and its floor page keeps up', async ({ page, app }) => {
  await app.call('importing.import', { upload: await app.upload('rates.csv', RATES) })
  const port = await freePort()
  await app.call('erp.setApi', { on: false, port })
  await expect(page.getByRole('heading', { name: 'Today' })).toBeVisible()
  await goTo(page, 'ERP')
  for (const name of ['Watched folder', 'Published plan', 'API']) {
    await page.getByRole('switch', { name, checked: false }).click()
    await expect(page.getByRole('switch', { name })).toBeChecked()
  }
  const folderOf = (name: string) =>
    page.getByRole('region', { name }).getByRole('textbox', { name: 'Folder' }).inputValue()
  const [watch, publish] = [await folderOf('Watched folder'), await folderOf('Published plan')]
  await caughtUp(page)
  await page.getByLabel('Assign the queue').check()
  await expect.poll(async () => (await app.call('erp.status')).watch.assign).toBe(true)

  writeFileSync(join(watch, 'monday.csv'), 'job,type,quantity\n<b>A1</b>,Bracket,30\n')
  writeFileSync(join(watch, 'orders.csv'), 'job,type,quantity,due\nA2,Bracket,30,03/04/2036\n')
  await goTo(page, 'Log')
  await page.getByRole('button', { name: '1 file waits' }).click({ timeout: 30_000 })
  await page.getByRole('button', { name: 'Open in Import' }).click()
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText(
    'could have the day or the month first',
  )
  await goTo(page, 'ERP')

  await page.getByRole('button', { name: 'Make a token' }).click()
  await page.getByLabel('Program').fill('Odoo')
  await page.keyboard.press('Enter')
  const headers = { authorization: `Bearer ${await page.getByLabel('New token').inputValue()}` }
  const jobs = () => fetch(`http://127.0.0.1:${port}/api/v1/jobs`, { headers })
  await expectAccessible(page, 'erp')

  await page.getByRole('group', { name: 'orders.csv waits' }).getByRole('button').first().click()
  await expect(page.getByRole('row', { name: /orders.csv.*1 added/ })).toBeVisible()
  await expect(page.getByRole('button', { name: '1 file waits' })).toBeHidden()
  expect((await (await jobs()).json()).jobs).toMatchObject([
    { id: '<b>A1</b>' },
    { id: 'A2', status: 'waiting' },
  ])

  await page.getByRole('button', { name: 'Revoke Odoo' }).click()
  await expectAccessible(page, 'revoke-dialog')
  await page.getByRole('dialog').getByRole('button', { name: 'Revoke' }).click()
  await expect(page.getByRole('table', { name: 'Tokens' })).toBeHidden()
  expect((await jobs()).status).toBe(401)

  await page.clock.install({ time: app.now() })
  await page.goto(pathToFileURL(join(publish, 'work-lists.html')).href)
  await expect(page.getByText('<b>A1</b>')).toBeVisible()
  await expect(page.getByText(/^Plan of .* s ago$/)).toBeVisible()
  writeFileSync(join(watch, 'late.csv'), 'job,type,quantity\nA3,Bracket,5\n')
  await expect(async () => {
    await page.clock.fastForward(70_000)
    await expect(page.getByText('A3')).toBeVisible({ timeout: 500 })
    await expect(page.getByText(/^Out of date/)).toBeVisible({ timeout: 500 })
  }).toPass({ timeout: 30_000 })
})

test('more machines than fit on a wall take turns, and one can be shown alone', async ({ page, app }) => {
  const machines = ['Saw & drill 50%', ...[2, 3, 4, 5, 6, 7, 8, 9, 10].map((n) => `Press ${n}`)]
  const rates = ['type,machine,pieces per hour', ...machines.map((machine) => `Bracket,${machine},60`)].join(
    '\n',
  )
  await app.call('importing.import', { upload: await app.upload('rates.csv', rates) })
  await app.call('erp.setFolder', { part: 'publish', on: true })
  const publish = async () => (await app.call('erp.status')).publish
  await expect.poll(async () => (await publish()).publishedAt).not.toBeNull()

  // The page's clock stands still, so the screens change only when the test moves it on.
  await page.clock.install({ time: 0 })
  await page.clock.pauseAt(app.now())
  await page.goto(pathToFileURL(join((await publish()).folder, 'work-lists.html')).href)
  const shown: string[] = []
  for (const screen of [1, 2]) {
    await expect(page.getByText(`Screen ${screen} of 2`)).toBeVisible()
    shown.push(...(await page.getByRole('link').allTextContents()))
    await page.clock.fastForward(10_000)
  }
  expect(shown.sort()).toEqual(machines.toSorted())
  await page.getByRole('link', { name: machines[0] }).click()
  await expect(page.getByRole('link')).toHaveText([machines[0]])
})
