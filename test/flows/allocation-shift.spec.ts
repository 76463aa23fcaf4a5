import { expect, test } from '../support/app'
import { smallShop } from '../support/allocation-page'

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
    await expect(figure('By the plain rule')).toContainText('15 min shorter')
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
    await expect(figure('Makespan so far')).toContainText('From earlier work')
    await keys('Enter')
    await expect(page.getByRole('heading', { name: 'Training', exact: true })).toBeVisible()
  })

  const { entries } = await app.call('log.entries', { filter: { search: 'fixture 2' } })
  expect(entries).toMatchObject([{ job: 'J2', machine: 'Mill', recommended: 'Lathe', overridden: true }])
})
