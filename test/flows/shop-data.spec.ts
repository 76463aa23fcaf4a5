import type { Page } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { expectAccessible } from '../support/accessible'
import { expect, test, type App } from '../support/app'
import { caughtUp } from '../support/caught-up'
import { openData, preload } from '../support/import-page'
import { chooseFile, chooseFromMenu, goTo } from '../support/shell'

test.use({ viewport: { width: 1366, height: 768 } })

const RATES = `type,step,machine,pieces per hour,setup (min)
Box,10,Printer,600,10
Box,20,Cutter,300,5
Box,20,Cutter 01,200,5
Label,10,Printer,1200,10
`

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true })
const row = (page: Page, name: string | RegExp) => page.getByRole('row', { name })

async function confirm(page: Page, name: string) {
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click()
  await expect(page.getByRole('dialog')).toBeHidden()
}

async function newShop(page: Page, app: App) {
  await chooseFromMenu(page, 'New workspace…')
  await page.getByLabel('Name').fill('Boxes')
  await confirm(page, 'Create')
  await preload(app, 'rates.csv', RATES)
}

test('an older shop switches the clock on, keeps its job, and gets its settings', async ({ page, app }) => {
  await app.call('data.addMachine', { name: 'Saw' })
  const entry = { kind: 'amounts', id: 'J-1', amounts: [{ machine: 'Saw', load: 600 }] }
  await app.call('today.assign', {
    request: 'one',
    entry,
    token: (await app.call('today.propose', entry)).token,
  })
  await openData(page, 'Machines')
  await expect(page.getByRole('tab')).toHaveText(['Machines', 'Run times', 'Past days', 'Imports'])
  await button(page, 'Switch the clock on…').click()
  await expect(page.getByRole('dialog')).toContainText('unfinished jobs go onto the clock')
  await expectAccessible(page, 'clock-on')
  await confirm(page, 'Switch the clock on')
  expect(await app.call('clock.find', { search: 'J-1' })).toHaveLength(1)

  await page.getByRole('tab', { name: 'Settings' }).click()
  await page.getByRole('radio', { name: 'Short lead times' }).check()
  await page.getByLabel('Let waiting jobs change machine').check()
  await page.getByLabel('Frozen time').fill('1:00')
  await page.getByLabel('Time zone').selectOption('Europe/Berlin')
  await button(page, 'Save the settings').click()
  await expect(button(page, 'Save the settings')).toBeDisabled()
  await expectAccessible(page, 'settings')
  expect(await app.call('clock.view')).toMatchObject({ objective: 'flow', moves: true, frozenMinutes: 60 })

  await app.call('workspace.create', { kind: 'network', name: 'Backbone' })
  await page.reload()
  await openData(page, 'Links')
  await expect(page.getByRole('tab')).toHaveCount(3)
  await caughtUp(page)
  await expect(page.getByText('clock')).toHaveCount(0)
})

test('a week is set, a machine gets nights and another a holiday, and a file is undone', async ({
  page,
  app,
}) => {
  await newShop(page, app)
  await openData(page, 'Shifts')
  await expect(row(page, /^Printer/)).toContainText('168')
  await button(page, 'Edit the usual week').click()
  await button(page, 'Add a shift').click()
  await page.getByLabel('Start of shift 2').fill('14:30')
  await page.getByRole('group', { name: 'Shift 2' }).getByLabel('Fri').uncheck()
  await expectAccessible(page, 'week-dialog')
  await confirm(page, 'Save')
  await expect(row(page, /^Usual week/)).toContainText('Mon-Fri 06:00–14:00; Mon-Thu 14:30–22:00')

  await button(page, 'Edit the shifts of Cutter').click()
  await button(page, 'Remove shift 2').click()
  await page.getByLabel('Start of shift 1').fill('22:00')
  await page.getByLabel('End of shift 1').fill('06:00')
  await confirm(page, 'Save')
  await expect(row(page, /^Cutter Mon/)).toContainText(/Mon-Fri 22:00–06:00.*40/s)

  const addHoliday = async () => {
    await button(page, 'Add days').click()
    await page.getByLabel('First day').fill('2099-12-24')
    await page.getByLabel('Last day').fill('2099-12-26')
    await page.getByLabel('For', { exact: true }).selectOption('Printer')
    await expectAccessible(page, 'days-dialog')
    await confirm(page, 'Save')
    await expect(row(page, /24 Dec.* to .*26 Dec/)).toContainText('Printer: closed')
  }
  // The toast that offers to undo it would not outlast a slow run of axe, so it is used at once.
  await addHoliday()
  await button(page, 'Undo').last().click()
  await expect(page.getByText('None to come.')).toBeVisible()
  await addHoliday()
  await expect(row(page, /^Printer/)).toContainText(/The usual week\s*70/)
  await expectAccessible(page, 'shifts')

  await goTo(page, 'Import')
  await chooseFile(
    page,
    'Choose a file',
    'shifts.csv',
    'machine,days,from,to\nPrinter,Mon-Sat,08:00,12:00\nGluer,Mon,08:00,12:00\n',
  )
  await expect(page.getByText('Gluer will join the list')).toBeVisible()
  await expectAccessible(page, 'import-shifts')
  await button(page, 'Import the file').click()
  await button(page, 'See the shifts').click()
  await expect(row(page, /^Printer/)).toContainText(/Mon-Sat 08:00–12:00.*24/s)
  await page.getByRole('tab', { name: 'Imports' }).click()
  await button(page, 'Undo shifts.csv').click()
  await confirm(page, 'Undo the import')
  await page.getByRole('tab', { name: 'Shifts' }).click()
  await expect(row(page, /^Printer/)).toContainText(/The usual week\s*70/)
  await expect(row(page, /^Gluer/)).toBeHidden()
})

test('routes, families, changeovers and a merge all reach the next order', async ({ page, app }) => {
  await newShop(page, app)
  await openData(page, 'Run times')
  await button(page, 'Add a step').click()
  await page.getByLabel('Find or add a machine').fill('Gluer')
  await page.keyboard.press('Enter')
  await page.getByLabel('Piece on Gluer').fill('0.5')
  await expectAccessible(page, 'step-dialog')
  await confirm(page, 'Add the step')
  await expect(page.getByRole('list', { name: 'Route of Box' }).getByRole('button')).toHaveText([
    /10.*Printer/,
    /20.*Cutter/,
    /30.*Gluer/,
  ])
  await expect(page.getByRole('table', { name: 'Run times of Box, step 30' })).toBeVisible()
  await expectAccessible(page, 'route')

  await page.getByRole('tab', { name: 'Changeovers' }).click()
  await expectAccessible(page, 'no-changeovers')
  await page.getByLabel('Family of Box').fill('Card')
  await page.keyboard.press('Enter')
  await button(page, 'Add a changeover').click()
  await page.getByLabel('It takes').fill('25')
  await page.getByLabel('To', { exact: true }).fill('Box')
  await expectAccessible(page, 'changeover-dialog')
  await confirm(page, 'Save')
  await expect(page.getByText('Belongs to Card')).toBeVisible()
  await expectAccessible(page, 'changeovers')
  await button(page, /^Edit the changeover/).click()
  await page.getByLabel('To', { exact: true }).fill('Card')
  await confirm(page, 'Save')
  await expect(page.getByText('Belongs to Card')).toBeHidden()

  await page.getByRole('tab', { name: 'Machines' }).click()
  await button(page, 'Edit Printer').click()
  await page.getByLabel('Set up for').fill('Label')
  await confirm(page, 'Save')
  await button(page, 'Merge two…').click()
  await page.getByLabel('The name to give up').selectOption({ label: 'Cutter' })
  await page.getByLabel('The name to keep').selectOption({ label: 'Cutter 01' })
  await expectAccessible(page, 'merge-dialog')
  await confirm(page, 'Merge them')
  await expect(row(page, /^Cutter/)).toContainText(['was Cutter'])
  await expect(row(page, /^Cutter/)).toHaveCount(1)

  const { steps } = await app.call('clock.propose', { entry: { kind: 'order', type: 'Box', quantity: 100 } })
  expect(steps).toMatchObject([
    { machine: 'Printer', changeover: 25, minutes: 20 },
    { machine: 'Cutter 01', minutes: 35 },
    { machine: 'Gluer', minutes: 50 },
  ])
})

test('the week that a work log suggests is taken up with one click', async ({ page, app }) => {
  await newShop(page, app)
  await preload(app, 'log.csv', readFileSync('resources/samples/clock-shop-history.csv', 'utf8'))
  await openData(page, 'Shifts')
  await expect(page.getByText('Your work log suggests a usual week')).toBeVisible()
  await expectAccessible(page, 'suggested-week')
  await button(page, 'Use these shifts').click()
  await expect(row(page, /^Usual week/)).toContainText('Mon-Fri 06:00')
  await expect(page.getByText('Your work log suggests')).toBeHidden()
})
