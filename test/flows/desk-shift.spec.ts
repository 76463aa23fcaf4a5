import { expect, test } from '../support/app'
import { pickyHistory, times } from '../support/desk'
import { deskPage, expectAccessible, smallShop } from '../support/desk-page'

test('a whole shift is worked from the keyboard', async ({ page, app }) => {
  const { keys, proposal, lastAction, lane, dialog, figure, paste, waiting } = await smallShop(page, app)
  const type = page.getByRole('combobox', { name: 'Type' })

  await test.step('enter a job by type-ahead, and accept', async () => {
    await keys('Escape', 'n', 'gea', 'Enter', '20', 'Enter')
    await expect(proposal).toContainText('J1 · Spur gear × 20')
    await expect(proposal).toContainText('it finishes 20 min sooner than on Lathe')
    await expect(proposal.getByRole('radio', { name: 'Mill 30 min 30 min' })).toBeFocused()
    await expect(lane('Mill')).toHaveAccessibleName('Mill, 0 min, 0 jobs')
    await keys('Enter')
    await expect(lane('Mill')).toHaveAccessibleName('Mill, 30 min, 1 job, next J1')
    await expect(type).toBeFocused()
  })

  await test.step('overrule with a reason, undo and redo', async () => {
    await keys('spur', 'Tab', '5', 'Enter')
    await expect(proposal.getByRole('radio', { name: 'Lathe' })).toBeFocused()
    await keys('2')
    await expect(proposal.getByLabel('Reason')).toBeFocused()
    await keys('Fixture 2 is on', 'Enter')
    await expect(figure('Makespan so far')).toContainText('45 min')
    await expect(figure('Earliest finish')).toContainText('15 min less')
    await keys('Control+z')
    await expect(lastAction).toHaveText('Undone: J2 assigned to Mill')
    await keys('Control+y')
    await expect(lastAction).toHaveText('J2 assigned to Mill')
  })

  await test.step('paste rows, take one, then the rest', async () => {
    await paste('W1\tShaft\t5\nW2\tShaft\t10\nW3\tSpur gear\t1\n')
    await expect(dialog('Paste rows')).toBeVisible()
    await keys('Control+Enter')
    await expect(proposal.getByRole('radio', { name: 'Lathe' })).toBeFocused()
    await keys('Enter')
    await expect(proposal).toContainText('W2')
    await keys('Control+Enter')
    await expect(waiting).toContainText('Nothing is waiting')
    await expect(lane('Mill')).toHaveAccessibleName('Mill, 56 min, 3 jobs, next J1')
  })

  await test.step('mark the next job done, with its real time', async () => {
    await keys('Escape', 'l')
    await expect(lane('Mill')).toBeFocused()
    await keys('d', '34', 'Enter')
    await expect(lane('Mill')).toHaveAccessibleName('Mill, 1 h, 3 jobs, next J2')
    await expect(lane('Mill')).toBeFocused()
  })

  await test.step('move a job, and cancel another', async () => {
    await keys('Enter', 'Tab', 'Tab')
    await expect(page.getByRole('button', { name: 'Move J2' })).toBeFocused()
    await keys('Enter')
    await expect(page.getByRole('radio', { name: 'Lathe' })).toBeFocused()
    await keys('Enter')
    await expect(page.getByRole('button', { name: 'Move W3' })).toBeFocused()
    await keys('Tab', 'Enter', 'Not wanted', 'Enter')
    await expect(dialog('Mill')).toContainText('from 1 job')
    await keys('Escape')
    await expect(lane('Lathe')).toHaveAccessibleName('Lathe, 1 h 10 min, 3 jobs, next W1')
  })

  await test.step('close the day, carrying over what is unfinished', async () => {
    await keys('c')
    await expect(page.getByRole('region', { name: 'Summary of the day' })).toContainText('1 h 10 min')
    // Closing cannot be undone, so a stray Enter must not do it.
    await expect(page.getByRole('button', { name: 'Cancel' })).toBeFocused()
    await keys('Shift+Tab')
    await expect(page.getByRole('radio', { name: 'Carry over', checked: true })).toBeFocused()
    await keys('Enter')
    await expect(dialog('The day is closed')).toContainText('has joined the history')
    await expect(lane('Mill')).toHaveAccessibleName('Mill, 0 min, 0 jobs')
    await expect(lane('Lathe')).toHaveAccessibleName('Lathe, 1 h 10 min, 3 jobs, next W1')
    await keys('Enter')
    await expect(page.getByRole('heading', { name: 'Training', exact: true })).toBeVisible()
  })

  const { entries } = await app.call('log.entries', { filter: { search: 'fixture 2' } })
  expect(entries).toMatchObject([{ job: 'J2', machine: 'Mill', recommended: 'Lathe', overridden: true }])
})

test('a job is entered by its times, and is still there after a crash', async ({ page, app }) => {
  const { proposal, lane, figure } = await smallShop(page, app)
  await expect(page.getByText('No model yet, so jobs go by a plain rule')).toBeVisible()
  await page.getByRole('button', { name: 'Enter times instead' }).click()
  await page.getByRole('button', { name: 'Recommend' }).click()
  await expect(page.getByRole('alert')).toContainText('No machine has a run time')

  await page.getByRole('spinbutton', { name: 'Lathe' }).fill('12.5')
  await page.getByRole('spinbutton', { name: 'Mill' }).fill('40')
  await page.getByLabel('Job ID').fill('<img src=x>')
  await page.getByRole('button', { name: 'Recommend' }).click()
  await expect(proposal).toBeVisible()
  await expectAccessible(page)
  await proposal.getByRole('button', { name: 'Assign to Lathe' }).click()
  await expect(figure('Fairness (Jain)')).toContainText('0.50')

  await app.restart({ signal: 'SIGKILL' })
  await expect(lane('Lathe')).toContainText('<img src=x>')
  await page.getByRole('tab', { name: 'Chart' }).click()
  await expect(page.getByRole('img', { name: 'The highest is 13 min, for Lathe' })).toBeVisible()
})

test('an unknown type asks for its times, typed or in a file', async ({ page, app }) => {
  const { keys, proposal, dialog, waiting } = await smallShop(page, app)
  const giveTime = async (type: string) => {
    await dialog(`How long does “${type}” take?`).getByRole('spinbutton').first().fill('25')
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

test('a machine goes down, hands its jobs on, and comes back with less capacity', async ({ page, app }) => {
  const { assign, lane, dialog } = await smallShop(page, app)
  await assign(times('J1', { Mill: 20, Lathe: 25 }))
  await assign(times('J2', { Mill: 10 }))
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
  await expect(lane('Mill')).toHaveAccessibleName('Mill, 20 min, 1 job, next J2')
})

test('the fallback is in view on every screen, and can be forced and resumed', async ({ page, app }) => {
  const { importText, assign, train, guard, dialog, keys } = deskPage(page, app)
  await importText(pickyHistory())
  await assign(times('1', { A: 10, B: 13 }))
  await expect(guard).toHaveText('No model yet')
  await train()
  await expect(guard).toHaveText('Following the learned weights')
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
  await page.getByRole('button', { name: 'Resume the learned weights' }).click()
  await expect(guard).toHaveText('Following the learned weights')
})
