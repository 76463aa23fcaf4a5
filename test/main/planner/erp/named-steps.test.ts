import { expect, test } from 'vitest'
import { connectedShop, csv } from '../../../support/erp'

const ROUTE = csv('order,step,M1,M2,M3', 'O1,Cutting,60,,', 'O1,Welding,,30,', 'O1,Painting,,,20')

async function doneAfter(text) {
  const { drop, api } = await connectedShop({ clock: true })
  await drop('orders.csv', ROUTE)
  await drop('done.csv', text)
  return (await api('GET', '/jobs/O1')).steps.map(({ status }) => status === 'done')
}

test('a named step that is listed alone is found by its machine', async () => {
  expect(await doneAfter(csv('order,step,machine,status', 'O1,Welding,M2,done'))).toEqual([true, true, false])
})

test('open rows count towards the place of a named step', async () => {
  const rows = ['O1,Cutting,open', 'O1,Welding,done', 'O1,Painting,open']
  expect(await doneAfter(csv('order,step,status', ...rows))).toEqual([true, true, false])
})

test('a named step that nothing tells apart closes nothing', async () => {
  expect(await doneAfter(csv('order,step,status', 'O1,Welding,done'))).toEqual([false, false, false])
})
