import { expectAccessible } from '../support/accessible'
import { expect, test } from '../support/app'
import { caughtUp } from '../support/caught-up'
import { smallClockShop } from '../support/shop-page'

test('a simple shop sees no due dates or steps until it wants one', async ({ page, app }) => {
  const { keys, proposal, figure, expectTrack, button, atRisk, selected } = await smallClockShop(page, app)

  // Asking assigns nothing.
  await keys('gea', 'Enter', '90')
  await expect(proposal).toContainText('Ready 09:30')
  await expect(page.getByRole('main')).not.toContainText(/\b(due|late|step|changeover|priority|risk)/i)
  await expectAccessible(page, 'clock-simple')
  await keys('Enter')
  await expect(button('Assign')).toBeFocused()
  await keys('Escape')
  await expect(proposal).toBeHidden()
  await caughtUp(page)
  expect((await app.call('clock.view')).figures.orders).toBe(0)

  await keys('gea', 'Enter', '60', 'Enter')
  await expect(button('Assign')).toBeFocused()
  await keys('Enter')
  await expect(figure('Done by')).toContainText('09:00')
  await expectTrack('Mill', 'J1 · Gear × 60, 08:00 – 09:00')
  await expect(page.getByRole('combobox', { name: 'Type' })).toBeFocused()

  // Another machine is chosen by hand, with a due time that it cannot keep.
  await keys('gea', 'Enter', '20')
  await button('Add a due time').click()
  await keys('soon', 'Enter')
  await expect(page.getByLabel('Due', { exact: true })).toHaveJSProperty(
    'validationMessage',
    'Write a time such as 14:30, fri, tomorrow 9 or +2h.',
  )
  await page.getByLabel('Due', { exact: true }).fill('8:30')
  await expect(proposal).toContainText('Due 08:30')
  await proposal.getByLabel('Machine').selectOption({ index: 1 })
  await expect(proposal).toContainText('10 min late')
  await proposal.getByLabel('Reason (optional)').fill('Fixture')
  await keys('Enter')
  await expectTrack('Lathe', 'J2 · Gear × 20, 08:00 – 08:40.*late')
  await expect(figure('Late orders')).toContainText('By 10 min in all')

  await keys('Escape', 'a')
  await expect(atRisk.getByRole('button')).toBeFocused()
  await keys('Enter')
  await expect(selected).toContainText('Even with no waiting')
  await keys('u', '9', 'Enter')
  await expect(selected).toContainText(/Due 09:00, .*% chance\s+(Likely in|In) time/)
})

test('work is started, paused, finished in part and whole, and corrected', async ({ page, app }) => {
  const { put, act, keys, select, selected, expectTrack, dialog, button, cost } = await smallClockShop(
    page,
    app,
  )
  await put('A', 'Gear', 60, 'Mill')
  await put('B', 'Gear', 60, 'Mill')
  await act('clock.setTime', { minutes: 70 })
  await expectTrack('Mill', 'A .*08:00 – 09:00, assumed done', 'B .*09:00 – 10:00, assumed running')

  await select('A')
  await keys('d')
  await dialog('Report on A').getByLabel('When').fill('-5m')
  await expectAccessible(page, 'clock-report')
  await keys('Enter')
  await expectTrack('Mill', 'A .*08:00 – 09:05, done', 'B .*09:05 – 10:05, assumed running')

  await select('B')
  await keys('s')
  await expectTrack('Mill', 'A', 'B .*09:10 – 10:10, running')
  await keys('h')
  await expect(selected).toContainText('Paused')
  await button('+1 h').click()
  await expectTrack('Mill', 'A', 'B .*09:10 – 11:10, paused')
  await keys('s')
  await expect(selected).toContainText('Running')

  await keys('i')
  await dialog('Report on B').getByLabel('Part of it is made').check()
  await dialog('Report on B').getByLabel('Made so far, of 60').fill('30')
  await keys('Enter')
  await expectTrack('Mill', 'A', 'B .*09:10 – 10:40, running')

  await button('Move the rest…').click()
  await expect(cost).toContainText('10:10 – 11:10')
  await dialog('Move the rest of B').getByLabel('Made so far, of 60').fill('40')
  await expect(cost).toContainText('10:10 – 10:50')
  await expectAccessible(page, 'clock-move-rest')
  await dialog('Move the rest of B').getByRole('button', { name: 'Move' }).click()
  await expectTrack('Mill', 'A', 'B .*09:10 – 10:10, the part made here')
  await expectTrack('Lathe', 'B .*10:10 – 10:50')

  await act('clock.setTime', { minutes: 15 })
  await expect(selected).toContainText('running')
  await keys('d')
  await expectTrack('Lathe', 'B .*10:10 – 10:25, done')
})

test('loading an export again lists what is new, changed and gone', async ({ page, app }) => {
  const { loadFile, waiting, button, dialog, figure, paste, keys } = await smallClockShop(page, app)
  await loadFile('job,type,quantity\nA,Gear,30\nB,Shaft,30\nC,Gear,30')
  await expect(waiting.getByRole('listitem')).toHaveCount(3)
  await button('Assign all').click()
  await expect(figure('Done by')).toContainText('0 of 3 orders')

  await loadFile('job,type,quantity\nA,Gear,30\nB,Shaft,45\nD,Gear,10')
  const report = dialog('What the file changed')
  const listed = (name: string) => report.getByRole('region', { name, exact: true }).getByRole('listitem')
  await expect(listed('New')).toHaveText(['D'])
  await expect(listed('Changed')).toHaveText([/^B: .*45/])
  await expect(listed('Gone')).toHaveText([/^C/])
  await expectAccessible(page, 'clock-reloaded')
  await button('Cancel 1 order that is gone').click()
  await expect(figure('Done by')).toContainText('0 of 2 orders')

  // Pasted rows say nothing of the orders that they lack.
  await expect(button('Assign')).toBeFocused()
  await paste('E\tShaft\t5\nF\tShaft\t6')
  await keys('Control+Enter')
  await expect(waiting.getByRole('listitem')).toHaveText([/^D/, /^E/, /^F/])
  await caughtUp(page)
  await expect(report).toBeHidden()
})
