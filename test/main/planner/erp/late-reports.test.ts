import { expect, test } from 'vitest'
import { readHistory } from '../../../../main/planner/data/history'
import { forgetFloor } from '../../../../main/planner/desk/open-floor'
import { connectedShop, csv } from '../../../support/erp'
import { hhmm } from '../../../support/shop-desk'

/** A1 is to run on the mill from 09:00 to 09:30, and B1 on the saw and then the bench until 10:00. */
async function morning() {
  const shop = await connectedShop()
  await shop.api('POST', '/jobs', { id: 'A1', type: 'Bracket', quantity: 30, assign: true })
  await shop.api('POST', '/jobs', { id: 'B1', type: 'Box', quantity: 30, assign: true })
  const on = (time: string) => `2026-03-02T${time}:00+01:00`
  return {
    ...shop,
    on,
    wait: (time: string) => void (shop.app.clock.now = new Date(on(time))),
    tell: (path: string, time: string, more = {}) =>
      shop.api('POST', `/jobs/${path}`, { at: on(time), ...more }),
    firstDay: async () =>
      (await shop.app.call('log.jobs', { day: 1 }))!.jobs.map(
        ({ id, machine, start, end, assumed }) =>
          `${id} ${machine} ${hhmm(start)}-${hhmm(end)}${assumed ? '?' : ''}`,
      ),
  }
}

test('closing keeps an order that was started and is only assumed done, and counts it once', async () => {
  const { app, tell, wait, closeDay, orders, on } = await morning()
  await tell('A1/start', '09:00')
  wait('11:00')
  await closeDay()
  expect(await orders()).toEqual(['A1 30 done'])
  expect(await tell('A1/finish', '10:40')).toMatchObject({
    code: 200,
    steps: [{ end: on('10:40'), assumed: false }],
  })
  expect((await app.call('clock.report')).figures.doneOrders).toBe(0)
  await closeDay()
  expect(await orders()).toEqual([])
})

test('reports of orders that left with a closed day correct its log and its history, by the API and the folder', async () => {
  const { app, api, tell, wait, closeDay, drop, firstDay, orders } = await morning()
  const history = () => readHistory(app.context.store).days[0].parts[0].digest
  wait('12:00')
  await closeDay()
  const assumed = history()
  expect(await tell('A1/finish', '10:10', { machine: 'Lathe' })).toMatchObject({
    code: 200,
    outcome: 'changed',
  })
  expect(await tell('A1/start', '09:05')).toMatchObject({ code: 200, outcome: 'changed' })
  await drop(
    'done.csv',
    csv('order,step,type,machine,start,end', 'B1,20,Box,Bench,2026-03-02 10:00,2026-03-02 10:45'),
  )
  const corrected = ['B1/10 Saw 09:00-09:30?', 'A1 Lathe 09:05-10:10', 'B1/20 Bench 10:00-10:45']
  expect(await firstDay()).toEqual(corrected)

  await closeDay()
  expect([await firstDay(), await orders(), history() === assumed]).toEqual([corrected, [], false])
  expect(await tell('A1/finish', '10:10')).toMatchObject({ code: 200, outcome: 'same', status: 'done' })
  expect(await orders()).toEqual([])
  expect((await tell('A2/finish', '10:10')).code).toBe(404)
  expect((await tell('A1/finish', '13:00')).code).toBe(409)
  expect((await api('GET', '/log')).events.filter(({ kind }) => kind === 'finished')).toHaveLength(2)
})

test('an order that left as assumed done, and only now starts, is open again with all its steps', async () => {
  const { tell, wait, closeDay, on } = await morning()
  wait('12:00')
  await closeDay()
  expect(await tell('B1/start', '12:00')).toMatchObject({ status: 'running', ready: on('13:00') })
})

test('work on a machine that had no run time for it is recorded there', async () => {
  const { app, tell, wait, api, on } = await morning()
  wait('09:20')
  await tell('A1/start', '09:10', { machine: 'Bench' })
  forgetFloor(app.context)
  expect(await tell('A1/start', '09:10', { machine: 'Bench' })).toMatchObject({
    outcome: 'same',
    steps: [{ machine: 'Bench', start: on('09:10') }],
  })
  expect((await tell('A1/finish', '09:15', { machine: 'Oven' })).code).toBe(400)
  expect((await api('GET', '/jobs')).jobs).toHaveLength(2)
})

test('a start shows that a machine is back, and one without a time gives way to an earlier finish', async () => {
  const { api, tell, wait, on } = await morning()
  await api('POST', '/downtime', { machine: 'Mill' })
  wait('10:00')
  expect(await api('POST', '/jobs/A1/start', { machine: 'Mill' })).toMatchObject({
    code: 200,
    ready: on('10:30'),
  })
  expect((await api('GET', '/plan')).machines[0]).toMatchObject({ machine: 'Mill', down: false })
  expect(await tell('A1/finish', '09:55')).toMatchObject({ code: 200, status: 'done', ready: on('09:55') })
})

test('the plan shows a long silence, and a program can answer for it', async () => {
  const { app, api, orders, on } = await morning()
  app.clock.now = new Date('2026-03-16T08:00:00Z')
  expect((await api('GET', '/plan')).silence).toEqual({ from: on('09:00'), to: '2026-03-16T09:00:00+01:00' })
  expect(await orders()).toEqual(['A1 30 waiting', 'B1 30 waiting'])
  for (const outcome of ['changed', 'same'])
    expect(await api('POST', '/silence', { ran: true })).toMatchObject({ code: 200, outcome })
  expect([(await api('GET', '/plan')).silence, await orders()]).toEqual([
    undefined,
    ['A1 30 done', 'B1 30 done'],
  ])
})
