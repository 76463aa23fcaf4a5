import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '../support/app'
import { matrixCsv } from '../support/main-job'

test('a worker that crashes is reported on the page, and the same work then succeeds', async ({
  page,
  app,
}) => {
  const days = ['2026-01-05', '2026-01-06']
  await app.call('importing.import', { upload: await app.upload('past.csv', matrixCsv(days, 20)) })

  // Node loads this into every thread; it stops the workers for as long as the marker exists.
  const [saboteur, marker] = [join(app.home, 'crash.cjs'), join(app.home, 'crash')]
  writeFileSync(marker, '')
  writeFileSync(
    saboteur,
    `if (!require('node:worker_threads').isMainThread && require('node:fs').existsSync(${JSON.stringify(marker)}))
       process.exit(9)`,
  )
  await app.restart({ env: { NODE_OPTIONS: `--require ${JSON.stringify(saboteur)}` } })

  await page.getByRole('navigation').getByText('Training').click()
  const train = page.getByRole('main').getByRole('button', { name: /^Train/ })
  await train.click()
  await expect(
    page.getByText(/the work in the background stopped.*save a copy and restart Loadline/),
  ).toBeVisible()
  expect((await app.call('today.view')).model).toBeNull()

  rmSync(marker)
  await train.click()
  await expect.poll(async () => (await app.call('today.view')).model).toBe(1)
})
