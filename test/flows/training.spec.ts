import type { Page } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { decodeModelFile } from '../../main/files/model-file'
import { writeCsv } from '../../main/files/write-table'
import { expectAccessible } from '../support/accessible'
import { expect, test, type App } from '../support/app'
import { caughtUp } from '../support/caught-up'
import { january, pressShopDays } from '../support/past-days'
import { goTo } from '../support/shell'

async function importDays(app: App, days: string[]) {
  await app.call('importing.import', {
    upload: await app.upload('days.csv', writeCsv(pressShopDays(days))),
  })
}

const trainButton = (page: Page) => page.getByRole('button', { name: 'Train', exact: true })

async function train(page: Page, model: number) {
  await trainButton(page).click()
  await expect(page.getByRole('heading', { name: `Model ${model}` })).toBeVisible()
}

test('with no days it leads to the import, and one day gives weights but no backtest', async ({
  page,
  app,
}) => {
  await goTo(page, 'Training')
  await expect(page.getByRole('button', { name: 'Import past days' })).toBeVisible()
  await importDays(app, january(1, 1))
  await expect(page.getByRole('heading', { name: 'No model yet' })).toBeVisible()
  await train(page, 1)
  await expect(page.getByText('A backtest needs at least two past days')).toBeVisible()

  await importDays(app, january(2, 3))
  await expect(page.getByText('has not seen the latest 2 days')).toBeVisible()
})

test('a model comes with its weights, backtest, learning curve and size check', async ({ page, app }) => {
  await importDays(app, january(1, 9))
  await goTo(page, 'Training')
  await train(page, 1)
  await page.getByText('Weights as a table').click()
  await expect(page.getByRole('table', { name: 'Weights' }).getByRole('row').nth(1)).toHaveText(
    /Press.*Bottleneck/,
  )

  await expect(page.getByRole('region', { name: 'Would it have helped?' })).toContainText('Bottleneck: Press')
  const layers = page.getByRole('table', { name: 'What each layer adds' }).getByRole('row')
  await expect(layers).toHaveText([/Layer/, /Nothing learned/, /weights \(α\)/, /looking ahead/])
  await page.getByText('Every rule', { exact: true }).click()
  const averages = page.getByRole('table', { name: 'Backtest averages' })
  for (const rule of ['Weights, looking ahead', 'Power rule (3)', 'Earliest finish', 'Fastest machine'])
    await expect(averages.getByRole('row', { name: rule })).toHaveText(/\d (h|min).*\d%/)
  await expect(page.getByText('As it was done')).toHaveCount(0)
  await page.getByText('Each day as a table').click()
  await expect(page.getByRole('table', { name: 'Backtest by day' }).getByRole('row').last()).toContainText(
    '9 Jan',
  )
  await expect(page.getByRole('img', { name: /^Learning curve.*% with 1 day/ })).toBeVisible()
  await expect(page.getByRole('region', { name: 'Are the jobs small enough?' })).toContainText('too large')
})

test('the days and settings reach the saved file, and an earlier model returns', async ({ page, app }) => {
  await importDays(app, january(1, 9))
  await goTo(page, 'Training')
  await train(page, 1)
  await page.getByLabel('Days to learn from').selectOption('From one day to another')
  await page.getByLabel('First day').selectOption('2026-01-03')
  await page.getByLabel('Last day').selectOption('2026-01-06')
  await page.getByRole('radio', { name: 'Keep all loads low' }).check()
  await page.getByLabel('Power (P)').fill('3')
  await page.getByText('Advanced').click()
  await page.getByLabel('Tolerance (ε)').fill('0.2')
  await train(page, 2)

  const saving = page.waitForEvent('download')
  await page.getByRole('button', { name: 'Save model file' }).click()
  const { model } = decodeModelFile(readFileSync(await (await saving).path(), 'utf8'), 'model.json')
  expect(model).toMatchObject({ days: 4, objective: 'norm:3', epsilon: 0.2 })

  await page.getByRole('button', { name: /^Model 1/ }).click()
  await page.getByRole('button', { name: 'Make active' }).click()
  await expect(page.getByRole('button', { name: /^Model 1 Active/ })).toBeVisible()
  await page.getByRole('button', { name: /^Model 2/ }).click()
  await page.getByRole('button', { name: 'Delete model' }).click()
  await expectAccessible(page, 'delete-model-dialog')
  await page.getByRole('button', { name: 'Delete', exact: true }).click()
  await expect(page.getByRole('button', { name: /^Model 2/ })).toBeHidden()
  await expect(page.getByRole('heading', { name: 'Model 1' })).toBeVisible()
})

test('training shows its progress on a return to the screen, and can be cancelled', async ({ page, app }) => {
  await importDays(app, january(1, 3))
  app.holdTasks()
  await goTo(page, 'Training')
  await trainButton(page).click()
  await page.keyboard.press('Alt+2')
  await page.keyboard.press('Alt+3')
  await expect(page.getByRole('progressbar').and(page.locator('[aria-valuenow]'))).toBeVisible()
  await page.getByRole('button', { name: 'Cancel' }).click()
  await expect(trainButton(page)).toBeVisible()
  await expect.poll(() => app.call('tasks.running')).toEqual([])
  await expect(page.getByRole('heading', { name: 'No model yet' })).toBeVisible()
  await caughtUp(page)
  await expect(page.getByRole('alert')).toBeHidden()
})
