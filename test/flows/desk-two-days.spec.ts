import { expectAccessible } from '../support/accessible'
import { expect, test } from '../support/app'
import { caughtUp } from '../support/caught-up'
import { clockPage } from '../support/shop-page'
import { goTo, openSample } from '../support/shell'

test.use({ viewport: { width: 1366, height: 768 } })

test('the sample runs two days: a rush order, a breakdown, a re-plan, a night and a restart', async ({
  page,
  app,
}) => {
  test.slow()
  const { keys, proposal, selected, atRisk, timeline, track, figure, dialog, button, lastAction } = clockPage(
    page,
    app,
  )
  const figures = async () => (await app.call('clock.view')).figures
  const isSearching = async () =>
    (await app.call('tasks.running')).some(({ task }) => task === 'clock.search')
  const plan = () => timeline.locator('[role=option] > .visually-hidden').allTextContents()
  const header = page.getByRole('main').locator('header').first()
  await openSample(page, 'shop')
  await expect(header).toContainText(/Mon.*09:00/)
  await expect(atRisk.getByRole('listitem').first()).toContainText(
    /(late|At risk).*% chance.* (waits|waited|needs)/,
  )
  await expectAccessible(page, 'clock-sample')

  await test.step('a rush order gets the likely time that was shown', async () => {
    await keys('n', 'drive', 'Enter', '10', 'Tab', '14', 'Tab', '3', 'Tab', 'RUSH', 'Enter')
    await expect(proposal.getByRole('heading')).toHaveText('RUSH · Drive shaft × 10')
    await expect(button('Assign')).toBeFocused()
    await expect(proposal.getByRole('listitem')).toHaveCount(3)
    await expect(proposal).toContainText(/Due 14:00, .*% chance/)
    const promised = (await proposal.getByText(/^Likely \d/).textContent())!
    await keys('Enter')
    await expect(selected.getByRole('heading')).toHaveText('RUSH · Drive shaft × 10')
    await expect(selected).toContainText(promised)
    await expect(timeline.locator('.isLit')).toHaveText([/RUSH\/10/, /RUSH\/20/, /RUSH\/30/])
    await expectAccessible(page, 'clock-rush')
  })

  await test.step('a breakdown delays the work', async () => {
    const before = await figures()
    await button(/^Lathe 1/).click()
    await button('Take it down…').click()
    await dialog('Take Lathe 1 down').getByLabel('Until').fill('+5h')
    await dialog('Take Lathe 1 down').getByLabel('Reason').fill('Spindle')
    await dialog('Take Lathe 1 down').getByLabel('Move its waiting jobs').uncheck()
    await expectAccessible(page, 'clock-down')
    await keys('Enter')
    await expect(track('Lathe 1')).toContainText('Down: Spindle')
    expect((await figures()).lateness).toBeGreaterThan(before.lateness)
  })

  await test.step('a re-plan is cancelled, then accepted, undone and redone', async () => {
    const before = await figures()
    const release = app.holdTasks()
    await keys('r')
    await expect(dialog('Re-plan').getByRole('progressbar')).toBeVisible()
    await expect.poll(isSearching).toBe(true)
    await keys('Escape')
    await expect.poll(isSearching).toBe(false)
    release()

    await keys('r')
    await expect(dialog('Re-plan')).toContainText('less lateness')
    await expectAccessible(page, 'clock-replan')
    await keys('Enter')
    await expect(lastAction).toContainText('Re-planned')
    const after = await figures()
    expect(after.lateness).toBeLessThan(before.lateness)
    await button('Undo').click()
    await expect(lastAction).toContainText('Undone')
    expect(await figures()).toEqual(before)
    await button('Redo').click()
    await expect(lastAction).toHaveText(/^Re-planned/)
    expect(await figures()).toEqual(after)
  })

  await test.step('the night passes, and Monday is closed, reopened and closed', async () => {
    await button('Play').click()
    await expect(header).not.toContainText(/Mon.*?, 09:00/)
    await button('Stop').click()
    await expect(page.getByRole('group', { name: 'Clock' })).toHaveAttribute('aria-busy', 'false')
    await button('Next morning').click()
    await expect(header).toContainText(/Tue.*06:00/, { timeout: 60_000 })
    await caughtUp(page)
    const { doneOrders } = await figures()
    await keys('c')
    await expect(figure('Orders finished')).toContainText(String(doneOrders))
    await expectAccessible(page, 'clock-close')
    await dialog(/^Close Mon/)
      .getByRole('button', { name: 'Close the day' })
      .click()
    await expect(figure('Done by')).toContainText(/\D0 of/)
    await button('Undo').click()
    await expect(figure('Done by')).toContainText(`${doneOrders} of`)
    await button('Redo').click()
    await expect(figure('Done by')).toContainText(/\D0 of/)
  })

  await test.step('a crash loses nothing of Tuesday', async () => {
    await button('+1 h').click()
    await expect(header).toContainText(/Tue.*07:00/)
    await page.reload()
    await expect(timeline.getByRole('option', { name: /, running/ }).first()).toBeVisible()
    await caughtUp(page)
    const before = await plan()
    await app.restart({ signal: 'SIGKILL' })
    await expect.poll(plan).toEqual(before)
    await button('Next morning').click()
    await expect(header).toContainText(/Wed.*06:00/, { timeout: 60_000 })
    await caughtUp(page)
    const { total, days } = await app.call('clock.promises')
    expect(days).toHaveLength(2)
    await expect(figure('Promises kept')).toContainText(`${total.kept} of ${total.promises}`)
    expect(total.kept / total.promises).toBeGreaterThan(0.75)
  })

  await test.step("the log has Monday's events, report and work lists", async () => {
    await goTo(page, 'Log')
    await page.getByRole('combobox', { name: 'Day' }).selectOption({ index: 2 })
    await expect(figure('Orders finished')).toBeVisible()
    await page.getByLabel('Search the log').fill('spindle')
    await expect(page.getByRole('table', { name: 'Events' }).locator('tbody tr')).toHaveText([
      /Lathe 1 down from/,
    ])
    await page.evaluate(() => (window.print = () => undefined))
    await button('Print work lists').click()
    await page.emulateMedia({ media: 'print' })
    await expect(page.getByRole('row', { name: 'RUSH/30' })).toHaveText(
      /^\d\d:\d\d\s*\d\d:\d\d\s*RUSH\/30.*14:00/,
    )
  })
})
