import { expect, test } from '../support/app'
import { confirmImport, pickFile, previewRows } from '../support/import-page'

test('a shop starts from its rates, and a new product follows a known route', async ({ page }) => {
  await pickFile(
    page,
    'rates.csv',
    'product,step,machine,pieces per hour\nBox,10,Printer,600\nBox,20,Gluer,300',
  )
  await expect(previewRows(page)).toHaveText([/Box.*10 min/, /Box.*20 min/])
  await confirmImport(page, '2 new rates')

  await page.getByRole('button', { name: /another file/ }).click()
  await pickFile(page, 'orders.csv', 'job,type,quantity\nA,Crate,100\nB,Box,')
  await expect(page.getByText('The quantity is missing for "B"')).toBeVisible()
  await page.getByRole('button', { name: 'Give the times' }).click()
  await page.getByLabel('similar type').selectOption('Box')
  await page.getByRole('button', { name: 'Save the times' }).click()
  await expect(previewRows(page)).toHaveText([/A\/10/, /A\/20/, /B\/10/, /B\/20/])
})

test('the Import screen says which columns the desk does not plan by', async ({ page }) => {
  await pickFile(page, 'rates.csv', 'product,machine,pieces per hour,wait (h)\nBox,Printer,600,4')
  await expect(page.getByText('The desk does not plan by "wait (h)" yet')).toBeVisible()
  await confirmImport(page, '1 new rate')
})
