import { expect, test } from '../support/app'
import { clockPage } from '../support/shop-page'
import { openSample } from '../support/shell'

// Retakes docs/screenshot.png: npm run screenshot
test('the sample shop on Monday morning, asked about a new order', async ({ page, app }) => {
  const { keys, proposal, button } = clockPage(page, app)
  // With data of its own in the first workspace, the sample opens under its own name.
  await app.call('data.addMachine', { name: 'Saw' })
  await openSample(page, 'shop')
  await expect(button('Assign')).toBeFocused()

  await keys('n', 'base', 'Enter', '12', 'Tab', '15:00', 'Tab', 'Tab', 'WO-5001', 'Enter')
  await expect(proposal.getByRole('heading')).toHaveText('WO-5001 · Base plate × 12')
  await page.mouse.move(0, 0)
  await page.screenshot({ path: 'docs/screenshot.png' })
})
