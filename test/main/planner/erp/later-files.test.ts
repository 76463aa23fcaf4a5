import { utimesSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { WriteSeries } from '../../../../main/planner/desk/action'
import { openFloor } from '../../../../main/planner/desk/open-floor'
import { connectedShop, csv } from '../../../support/erp'

const HEADER = 'job,type,quantity'
const stepsOf = ({ steps }) => steps.map(({ id, status }) => `${id} ${status === 'done' ? 'done' : 'open'}`)

describe.each([true, false])('with clock: %s', (clock) => {
  test('a line that is done or cancelled closes that job, and not its order', async () => {
    const { drop, api } = await connectedShop({ clock })
    const file = (...states: string[]) =>
      csv('job,order,type,quantity,status', ...states.map((state, n) => `J${n + 1},O1,Bracket,5,${state}`))
    await drop('orders.csv', file('open', 'open', 'open', 'open'))
    await drop('orders.csv', file('open', 'done', 'cancelled', 'open'))
    expect(stepsOf(await api('GET', '/jobs/O1'))).toEqual(['J1 open', 'J2 done', 'J4 open'])
  })

  test('so does a line with a route, whether or not it is the only one', async () => {
    const { drop, orders } = await connectedShop({ clock })
    const file = (a: string, b: string) =>
      csv(
        'job,order,type,quantity,status',
        `L1,O1,Box,1,${a}`,
        `L2,O1,Box,2,${b}`,
        'L3,O1,Box,3,open',
        `L4,O2,Box,4,${a}`,
        `L5,O3,Box,5,${b}`,
      )
    await drop('orders.csv', file('open', 'open'))
    await drop('orders.csv', file('done', 'cancelled'))
    expect((await orders()).map((order) => order.replace(/^\S+ /, '')).sort()).toEqual([
      '1 done',
      '3 queued',
      '4 done',
    ])
  })

  test('a file with one step of an order leaves the others', async () => {
    const { drop, api } = await connectedShop({ clock })
    await drop('orders.csv', csv(HEADER, 'B1,Box,5'))
    await drop('changes.csv', csv('order,step,type,quantity', 'B1,20,Box,8'))
    expect((await api('GET', '/jobs/B1')).steps.map(({ step }) => step)).toEqual([10, 20])
  })

  test('bookings close a job only once they make up its quantity', async () => {
    const { app, drop, api } = await connectedShop({ clock })
    await drop('orders.csv', csv(HEADER, 'A1,Bracket,30'))
    const first = csv(`${HEADER},machine,start,end`, 'A1,Bracket,10,Mill,2026-03-02 08:45,2026-03-02 08:50')
    await drop('log.csv', first)
    expect((await api('GET', '/jobs/A1')).status).not.toBe('done')
    await drop('log.csv', `${first}A1,Bracket,20,Mill,2026-03-02 08:55,2026-03-02 08:59\n`)
    expect((await api('GET', '/jobs/A1')).status).toBe('done')
    if (clock) expect(openFloor(app.context).desk.state.floor.jobs.get(1)!.run!.unmeasured).toBe(true)
  })

  test('a file that has waited does not undo a newer one, and an export may return to an earlier state', async () => {
    const { app, drop, look, orders, watch } = await connectedShop({ clock })
    await drop('monday.csv', csv(HEADER, 'A1,Bracket,10', 'N1,Hinge,1', 'C1,Bracket,1'))
    // On a quick machine the two files could get the same time.
    utimesSync(join(watch, 'monday.csv'), 1, 1)
    const tuesday = csv(`${HEADER},status`, 'A1,Bracket,20,open', 'C1,Bracket,1,cancelled')
    await drop('tuesday.csv', tuesday)
    await app.call('data.timeLike', { type: 'Hinge', like: 'Bracket' })
    await look()
    expect(await orders()).toEqual(['A1 20 queued', 'N1 1 queued'])
    await drop('wednesday.csv', csv(HEADER, 'A1,Bracket,30'))
    await drop('thursday.csv', tuesday)
    expect(await orders()).toEqual(['A1 20 queued', 'N1 1 queued'])
  })
})

test('an order that is still to arrive is assigned when it does', async () => {
  const { app, drop, look, orders } = await connectedShop()
  await app.call('erp.setAssign', { assign: true })
  await drop('orders.csv', csv(`${HEADER},arrival`, 'A1,Bracket,30,2026-03-02 10:00'))
  await look()
  expect(await orders()).toEqual(['A1 30 queued'])
  app.clock.now = new Date('2026-03-02T09:00:00Z')
  await look()
  expect(await orders()).toEqual(['A1 30 waiting'])
})

test('an order cancelled on screen stays so in the folder, and can be entered again by the API', async () => {
  const { drop, api, orders, app } = await connectedShop({ clock: true })
  await drop('monday.csv', csv(HEADER, 'A1,Bracket,20'))
  await new WriteSeries(app.context).write(
    () => (action) => action.perform({ kind: 'cancel', jobs: [...action.open.desk.state.floor.jobs.keys()] }),
  )
  await drop('tuesday.csv', csv(HEADER, 'A1,Bracket,20', 'A2,Bracket,5'))
  expect(await orders()).toEqual([expect.stringContaining('A2')])
  expect(await api('POST', '/jobs', { id: 'A1', type: 'Bracket', quantity: 20 })).toMatchObject({ code: 201 })
})
