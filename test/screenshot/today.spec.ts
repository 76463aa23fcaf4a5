import { expect, test } from '../support/app'
import { acceptNext, chooseFromMenu, workspaceButton } from '../support/shell'

// Retakes docs/screenshot.png: npm run screenshot
test('the sample shop in the middle of a shift', async ({ page, app }) => {
  // With data of its own in the first workspace, the sample opens under its own name.
  await app.call('data.addMachine', { name: 'Saw' })
  await chooseFromMenu(page, 'Sample shop')
  await acceptNext(page, 72)

  // The first three hours' work is done.
  for (const lane of (await app.call('today.view')).lanes) {
    let minutes = 0
    for (const { number, amount } of lane.jobs)
      if ((minutes += amount) < 180)
        await app.call('today.finish', { job: number, request: `done ${number}` })
  }
  await page.reload()
  await expect(workspaceButton(page, 'Sample shop')).toBeVisible()
  await expect(page.getByRole('form', { name: 'Recommendation' })).toBeVisible()
  await page.screenshot({ path: 'docs/screenshot.png' })
})
