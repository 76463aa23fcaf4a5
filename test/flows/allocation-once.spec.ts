import { expect, test } from '../support/app'
import { caughtUp } from '../support/caught-up'
import { times } from '../support/allocation-desk'
import { deskPage, smallShop } from '../support/allocation-page'

const ARRIVALS = 'job,type,quantity\nW1,Spur gear,5\nW2,Spur gear,5\nW3,Spur gear,5'

test('a slow double click or a held key assigns one job, not the next one too', async ({ page, app }) => {
  const { queue, proposal, view } = await smallShop(page, app)
  await queue(ARRIVALS)
  await proposal.getByRole('button', { name: 'Assign to' }).hover()
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount })
    await page.mouse.up({ clickCount })
    await caughtUp(page)
    await expect(proposal).toContainText('W2')
  }
  await proposal.getByRole('radio').first().focus()
  for (let repeats = 0; repeats < 3; repeats++) {
    await page.keyboard.down('Enter')
    await caughtUp(page)
    await expect(proposal).toContainText('W3')
  }
  await page.keyboard.up('Enter')

  await page.reload()
  await expect(proposal).toContainText('W3')
  expect((await view()).jobs).toBe(2)
})

test('a job whose reply was lost is not assigned again by a second Enter', async ({ page, app }) => {
  const { keys, proposal, view, lane } = await smallShop(page, app)
  await page.getByRole('combobox', { name: 'Type' }).fill('Shaft')
  await keys('Enter', '5', 'Enter')
  await expect(proposal.getByRole('radio')).toBeFocused()
  let lost = false
  await page.route('**/api/call', async (route) => {
    if (lost || !route.request().postData()?.includes('today.assign')) return route.continue()
    lost = true
    await route.fetch()
    await route.abort()
  })

  await keys('Enter')
  await expect(lane('Lathe')).toContainText('J1')
  await keys('Enter')
  await expect(proposal).toBeHidden()
  expect((await view()).jobs).toBe(1)
})

test('two tabs stay in step, and a pick outlasts the other tab’s work', async ({ page, app, context }) => {
  const first = await smallShop(page, app)
  await first.queue(ARRIVALS)
  const tab = await context.newPage()
  await tab.goto(app.url)
  const second = deskPage(tab, app)

  await second.proposal.getByRole('button', { name: 'Assign to Mill' }).click()
  await expect(first.proposal).toContainText('W2')
  await first.proposal.getByRole('radio', { name: 'Mill 15 min 30 min' }).check()
  await first.proposal.getByLabel('Reason').fill('Same tool')
  await expect(second.lastAction).toHaveText('W1 assigned to Mill')
  await tab.getByRole('button', { name: 'Undo' }).click()
  await expect(first.proposal).toContainText('W1')
  await expect(first.proposal.getByLabel('Reason')).toBeHidden()

  await first.proposal.getByRole('radio', { name: 'Lathe' }).check()
  await first.proposal.getByLabel('Reason').fill('Same tool')
  await first.assign(times('X', { Lathe: 3 }))
  await expect(first.proposal.getByRole('radio', { name: 'Lathe 20 min 23 min' })).toBeChecked()
  await expect(first.proposal.getByLabel('Reason')).toHaveValue('Same tool')
  await expect(second.lane('Lathe')).toContainText('3 min')
})
