import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expectAccessible } from '../support/accessible'
import { expect, test } from '../support/app'
import { caughtUp } from '../support/caught-up'
import { pickyHistory, times } from '../support/allocation-desk'
import { deskPage, smallShop } from '../support/allocation-page'

test('a job is entered by its times, and is still there after a crash', async ({ page, app }) => {
  const { proposal, lane, figure } = await smallShop(page, app)
  await expect(page.getByText('No model yet, so jobs go by a plain rule')).toBeVisible()
  await page.getByRole('button', { name: 'Enter times instead' }).click()
  await page.getByRole('button', { name: 'Recommend' }).click()
  await expect(page.getByRole('alert')).toContainText('No machine has a run time')

  await page.getByRole('textbox', { name: 'Lathe' }).pressSequentially('12,5')
  await page.getByRole('textbox', { name: 'Mill' }).pressSequentially('0:40')
  await page.getByLabel('Job ID').fill('<img src=x>')
  await page.getByRole('button', { name: 'Recommend' }).click()
  await expect(proposal.getByRole('radio', { name: 'Mill 40 min' })).toBeVisible()
  await expectAccessible(page)
  await proposal.getByRole('button', { name: 'Assign to Lathe' }).click()
  await expect(figure('Fairness (Jain)')).toContainText('0.50')
  await expect(page.getByRole('textbox', { name: 'Mill' })).toHaveValue('')

  await app.restart({ signal: 'SIGKILL' })
  await expect(lane('Lathe')).toContainText('<img src=x>')
  await page.getByRole('tab', { name: 'Chart' }).click()
  await expect(page.getByRole('img', { name: 'The highest is 13 min, for Lathe' })).toBeVisible()
  await expectAccessible(page, 'chart')
})

test('an unknown type asks for its times, typed or in a file', async ({ page, app }) => {
  const { keys, proposal, dialog, waiting } = await smallShop(page, app)
  const giveTime = async (type: string) => {
    await dialog(`How long does “${type}” take?`).getByLabel('Mill').first().fill('25')
    await keys('Enter')
  }
  await page.getByRole('combobox', { name: 'Type' }).fill('Hub')
  await keys('Enter', 'Enter')
  await giveTime('Hub')
  await expect(proposal.getByRole('radio', { name: '25 min' })).toBeFocused()
  await keys('Escape')

  const buffer = Buffer.from('job,type,quantity\n1,Pin,2\n2,Cam,2\n3,Shaft,2')
  await page.getByLabel('File of arrivals').setInputFiles({ name: 'today.csv', mimeType: 'text/csv', buffer })
  await giveTime('Pin')
  await giveTime('Cam')
  await expect(waiting.getByRole('listitem')).toHaveCount(3)
  await waiting.getByRole('button', { name: 'Remove 2' }).click()
  await expect(waiting.getByRole('listitem')).toHaveText(['1 · Pin × 2', '3 · Shaft × 2'])
})

test('a file dropped on the desk joins the queue, unless a dialog is open', async ({ page, app }) => {
  const { waiting, keys, dialog, proposal } = await smallShop(page, app)
  const session = await page.context().newCDPSession(page)
  const drop = async (row: string) => {
    const file = join(app.home, `${row[0]}.csv`)
    writeFileSync(file, `job,type,quantity\n${row}`)
    const data = { items: [], files: [file], dragOperationsMask: 1 }
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
      await session.send('Input.dispatchDragEvent', { type, x: 900, y: 500, data })
  }
  await keys('Escape', '?')
  await expect(dialog('Keyboard shortcuts')).toBeVisible()
  await drop('A,Shaft,1')
  await keys('Escape')
  await drop('B,Shaft,2')
  await expect(waiting.getByRole('listitem')).toHaveText(['B · Shaft × 2'])
  await expect(proposal.getByRole('radio', { name: 'Lathe' })).toBeFocused()
})

test('a machine goes down, hands its jobs on, and comes back with less capacity', async ({ page, app }) => {
  const { assign, lane, dialog } = await smallShop(page, app)
  await assign(times('J1', { Mill: 20, Lathe: 25 }))
  await assign(times('J2', { Mill: 10 }))
  await expect(lane('Mill')).toHaveAccessibleName(/2 jobs/)
  await lane('Mill').click()
  await page.getByRole('button', { name: 'Take down…' }).click()
  await dialog('Take Mill down').getByLabel('Reason').fill('Spindle')
  await page.getByRole('button', { name: 'Take down', exact: true }).click()

  await expect(dialog('Move the jobs of Mill')).toContainText('No other machine can take J2')
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Move 1 job' }).click()
  await expect(lane('Mill')).toHaveAccessibleName('Mill, Down, 10 min, 1 job, next J2')
  await expect(dialog('Mill')).toContainText('Spindle')
  await expectAccessible(page)

  await page.getByRole('button', { name: 'Bring back' }).click()
  await page.getByRole('button', { name: 'Change capacity…' }).click()
  await page.getByLabel("Today's capacity").fill('0.5')
  await page.getByRole('button', { name: 'Set for today' }).click()
  await expect(lane('Mill')).toHaveAccessibleName('Mill, at 50%, 20 min, 1 job, next J2')
})

test('a real time is read as it is written, and one that cannot be read changes nothing', async ({
  page,
  app,
}) => {
  const { assign, lane, keys } = await smallShop(page, app)
  await assign(times('J1', { Mill: 20 }))
  await expect(lane('Mill')).toContainText('J1')
  await lane('Mill').press('d')
  const field = page.getByLabel('Real time')
  await keys('1:75', 'Enter')
  await expect(field).toHaveJSProperty('validationMessage', 'Write a time such as 90, 1:30 or 1h 30m.')
  await caughtUp(page)
  await expect(lane('Mill')).toHaveAccessibleName('Mill, 20 min, 1 job, next J1')

  await field.clear()
  await keys('1:30')
  await expect(field).toHaveAccessibleDescription(/will count 1 h 30 min/)
  await keys('Enter')
  await expect(lane('Mill')).toHaveAccessibleName('Mill, 1 h 30 min, 1 job')
})

test('a day left open overnight says so, and offers to close it', async ({ page, app }) => {
  const { assign, dialog } = await smallShop(page, app)
  // With days that start just before midnight, it is still yesterday.
  await app.call('data.setDayStart', { hour: 23.999 })
  await assign(times('J1', { Mill: 20 }))
  await app.call('data.setDayStart', { hour: 0 })

  await page.getByRole('button', { name: 'Close that day' }).click()
  await expect(page.getByRole('radio', { name: 'Treat as done' })).toBeChecked()
  await expectAccessible(page)
  await dialog(/^Close /)
    .getByRole('button', { name: 'Close the day' })
    .click()
  await expect(page.getByRole('button', { name: 'Not now' })).toBeVisible()
  await expectAccessible(page, 'day-closed')
  await page.getByRole('button', { name: 'Not now' }).click()
  await expect(page.getByText('is still open')).toBeHidden()
})

test('the fallback is in view on every screen, and can be forced and resumed', async ({ page, app }) => {
  const { importText, assign, train, guard, dialog, keys } = deskPage(page, app)
  await importText(pickyHistory())
  await assign(times('1', { A: 10, B: 13 }))
  await expect(guard).toHaveText('No model yet')
  await train()
  await expect(guard).toHaveText('Following the model')
  await expect(page.getByText('Model 1 took over during this day')).toBeVisible()

  await guard.getByRole('button').click()
  await expect(dialog('Fallback').getByRole('img', { name: 'threshold' })).toBeVisible()
  await page.getByLabel('Reason for forcing it').fill('Rush orders')
  await page.getByRole('button', { name: 'Force the fallback' }).click()
  await expect(dialog('Fallback')).toBeHidden()
  await keys('Alt+2')
  await expect(guard).toHaveText(/Fallen back at \d\d?:\d\d/)

  await keys('g')
  await expect(dialog('Fallback')).toContainText('Rush orders')
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Resume the model' }).click()
  await expect(guard).toHaveText('Following the model')
})

test('a day that goes astray is shown as at risk, and then falls back by itself', async ({ page, app }) => {
  const { importText, assign, train, guard, dialog } = deskPage(page, app)
  await importText(pickyHistory())
  await train()
  let jobs = 0
  async function overruleWhile(state: string) {
    while (jobs < 30 && (await app.call('today.guard')).state === state)
      await assign(times(`J${++jobs}`, { A: 10, B: 25 }), 'B')
  }

  await overruleWhile('following')
  await expect(guard).toHaveText(/At risk/i)
  await overruleWhile('at-risk')
  await expect(guard).toHaveText(/Fallen back at \d\d?:\d\d/)
  await guard.getByRole('button').click()
  await expect(dialog('Fallback')).toContainText(/fell behind the fallback rule by \d+%/)
})
