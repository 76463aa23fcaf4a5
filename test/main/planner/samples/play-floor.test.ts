import { expect, test } from 'vitest'
import { playFloor } from '../../../../main/planner/samples/play-floor'
import { at, clockDesk, DAY_SHIFT } from '../../../support/shop-desk'

const MACHINES = ['Saw', 'Lathe', 'Mill 1']

/** Three orders wait at 08:00, and a fourth comes at 10:00 without a due time. Each step is planned at 40 minutes. */
async function smallFloor() {
  const desk = await clockDesk(MACHINES, { shifts: DAY_SHIFT })
  await desk.act('clock.setTime', { to: at('08:00') })
  const rows = [0, 1, 2, 3].flatMap((n) =>
    [0, 1].map((step) => {
      const times = MACHINES.map((_, i) => (i === (n + 2 * step) % 3 ? 40 : ''))
      const when = n < 3 ? '2026-03-02 08:00,2026-03-02 12:00' : '2026-03-02 10:00,'
      return `N${n}/${step},N${n},${step + 1},${when},${times}`
    }),
  )
  await desk.load([`job,order,step,arrival,due,${MACHINES}`, ...rows].join('\n'))
  return Object.assign(desk, {
    playTo: (time: string) => playFloor(desk.context, at(time), { assign: true }),
  })
}

test('the floor reports varying times and a breakdown, and a caller is promised a time', async () => {
  const desk = await smallFloor()
  await desk.playTo('15:00')
  const orders = await Promise.all(['N0', 'N1', 'N2', 'N3'].map(desk.order))
  const jobs = orders.flatMap((order) => order.jobs)
  for (const job of jobs) expect(job).toMatchObject({ status: 'done', assumed: { start: false, end: false } })
  for (const order of orders) expect(order.jobs[1].start).toBeGreaterThanOrEqual(order.jobs[0].end!)
  expect(new Set(jobs.map(({ start, end }) => end! - start!)).size).toBeGreaterThan(4)
  expect((await desk.timeline()).rows[2].down).toMatchObject([{ from: at('10:10'), to: at('11:30') }])
  expect(orders[3].due).toBeGreaterThan(at('11:30'))
  expect((await desk.call('clock.promises')).total.promises).toBeGreaterThan(0)
})

test('it plays the same in one go as in steps with a restart', async () => {
  const [whole, stepped] = [await smallFloor(), await smallFloor()]
  await whole.playTo('15:00')
  for (const time of ['08:25', '10:10', '10:47', '15:00']) {
    await stepped.playTo(time)
    await stepped.restart()
  }
  expect(await stepped.lanes()).toEqual(await whole.lanes())
})

test('playing passes over a night, but not over work or an arrival', async () => {
  const desk = await smallFloor()
  const beat = async () => (await desk.act('clock.setTime', { minutes: 5, assign: true, skipIdle: true })).now
  expect(await beat()).toBe(at('08:05'))
  await desk.playTo('15:00')
  await desk.load('job,arrival,Saw\nLate,2026-03-02 19:00,30')
  expect([await beat(), await beat()]).toEqual([at('19:00'), at('Tue 08:00')])
})
