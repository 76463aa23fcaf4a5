import { expect, test } from 'vitest'
import { jobsOf } from '../../../../core/problem/day'
import { asPastDay } from '../../../../core/desk/reports/day-report'
import { atOnce } from '../../../../core/problem/sliced'
import { presentFloor } from '../../../../main/planner/desk/open-floor'
import { at, clockDesk, DAY_SHIFT, timed } from '../../../support/shop-desk'
import { testDesk, times } from '../../../support/allocation-desk'

async function evening() {
  const desk = await clockDesk(['A'], { shifts: DAY_SHIFT, frozenMinutes: 1000 })
  await desk.assign(timed('N1', { A: 400 }, { due: at('14:00') }))
  await desk.assign(timed('N2', { A: 200 }))
  desk.setTime('17:00')
  return desk
}

test('closing reports the day, and unfinished work runs on', async () => {
  const desk = await evening()
  expect(await desk.call('clock.report')).toMatchObject({
    jobs: { done: 1, assumed: 1, running: 1 },
    late: [{ id: 'N1', late: 40 }],
    machines: [{ minutes: 480, use: 1 }],
  })
  expect(await desk.close()).toEqual({ label: '2026-03-02' })
  desk.setTime('Tue 09:00')
  expect(await desk.view()).toMatchObject({
    day: 2,
    date: '2026-03-03',
    figures: { orders: 1, doneBy: at('Tue 10:00') },
  })
})

test('closing is undone and redone with its day in the history, also after a restart', async () => {
  const desk = await evening()
  const [open, labels] = [
    await desk.lanes(),
    async () => (await desk.call('data.days')).map(({ label }) => label),
  ]
  await desk.close()
  await desk.assign(timed('N3', { A: 5 }))
  const closed = await desk.view()
  await desk.restart()
  await desk.undo()
  expect(await desk.undo()).toBe('Day closed')
  expect([await desk.lanes(), await labels(), (await desk.view()).day]).toEqual([open, [], 1])
  await desk.restart()
  await desk.redo()
  await desk.redo()
  expect({ ...(await desk.view()), revision: 0 }).toEqual({ ...closed, revision: 0 })
  expect(await labels()).toEqual(['2026-03-02'])
})

test('only what was reported joins the history as fact', async () => {
  const desk = await clockDesk(['A'], { frozenMinutes: 1000 })
  for (const id of ['N1', 'N2']) await desk.assign(timed(id, { A: 60 }))
  await desk.on('clock.start', 'N1')
  desk.setTime('08:45')
  await desk.on('clock.finish', 'N1')
  desk.setTime('12:00')
  const past = atOnce(asPastDay((await presentFloor(desk.context)).present.schedule, ''))!
  expect(
    [...jobsOf(past)].map(({ recorded, recordedLoad, options }) => [
      recorded,
      recordedLoad,
      options[0].amounts[0].load,
    ]),
  ).toEqual([
    [0, 45, 60],
    [undefined, undefined, 60],
  ])
})

test('a workspace switches the clock on and off with its open jobs', async () => {
  const desk = await testDesk()
  for (const id of ['N1', 'N2', 'N3']) await desk.assign(times(id, { A: 30 }))
  await desk.act('today.finish', { job: 1 })
  await desk.queue('job,A,B\nN4,5,5')
  await desk.act('today.setDown', { machine: 'B', down: true })
  await desk.act('clock.switchOn')
  await desk.restart()
  const view = await desk.call('clock.view')
  expect(view).toMatchObject({
    day: 2,
    queue: { count: 1 },
    undo: null,
    machines: [{ waiting: 2 }, { down: { to: null } }],
  })
  expect(view.figures.doneBy).toBe(view.now + 3600)
  await expect(desk.assign(times('N5', { A: 1 }))).rejects.toThrow('This workspace runs on the clock')

  desk.clock.now = new Date(desk.clock.now.getTime() + 40 * 60_000)
  await desk.act('clock.switchOff')
  await desk.restart()
  expect(await desk.view()).toMatchObject({
    queue: { count: 1 },
    lanes: [{ jobs: [{ id: 'N3', amount: 20 }] }, { down: {} }],
  })
  await expect(desk.call('clock.view')).rejects.toThrow('does not run on the clock')
})

test('a network cannot be put on the clock', async () => {
  await expect((await testDesk([], 'network')).act('clock.switchOn')).rejects.toThrow('Only a shop')
})
