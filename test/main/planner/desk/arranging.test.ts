import { expect, test } from 'vitest'
import { at, clockDesk, timed } from '../../../support/shop-desk'

/** Four jobs on A whose families alternate, with half an hour for each changeover. */
async function alternating() {
  const desk = await clockDesk(['A', 'B'], {
    changeovers: [{ minutes: 30 }],
    objective: 'makespan',
  })
  for (const [id, type] of Object.entries({ N1: 'Red', N2: 'Blue', N3: 'Red', N4: 'Blue' })) {
    await desk.assign(timed(id, { A: 60 }, { type, due: at('13:00') }))
    await desk.on('clock.pin', id, { pinned: true })
  }
  for (const id of ['N1', 'N2', 'N3', 'N4']) await desk.on('clock.pin', id, { pinned: false })
  desk.setTime('08:10')
  return desk
}

const idsOn = async (desk: Awaited<ReturnType<typeof clockDesk>>) =>
  (await desk.lanes()).A.map((block) => block.slice(0, 2))

test('a move costs what its preview said, and pins the job', async () => {
  const desk = await alternating()
  const move = { job: (await desk.step('N3')).job, option: 0, before: (await desk.step('N2')).job }
  expect(await desk.call('clock.previewMove', move)).toMatchObject({
    possible: true,
    start: at('09:00'),
    effect: { changeover: -60, lateOrders: -1, doneBy: -60 },
  })
  await desk.act('clock.move', move)
  expect(await desk.step('N3')).toMatchObject({ start: at('09:00'), pinned: true })
  expect((await desk.view()).figures).toMatchObject({ changeover: 30, lateOrders: 0, doneBy: at('12:30') })
})

test('a step cannot go in front of one that it waits for', async () => {
  const desk = await clockDesk(['A'])
  await desk.load('job,order,step,A\nN1/1,N1,1,60\nN1/2,N1,2,60')
  await desk.assignQueue()
  const move = { job: (await desk.step('N1/2')).job, option: 0, before: (await desk.step('N1/1')).job }
  expect(await desk.call('clock.previewMove', move)).toMatchObject({ possible: false })
  await expect(desk.act('clock.move', move)).rejects.toThrow('before one that it waits for')
})

test('a re-plan says what it gains, and is accepted and undone as one step', async () => {
  const desk = await alternating()
  const replan = await desk.call('clock.replan', { seconds: 0.1 })
  expect(replan).toMatchObject({ free: 3, moves: { count: 1 } })
  expect(replan.effect.summary).toMatch(
    /^1 fewer late, 30 min less lateness, 1 h less changeover, done 1 h sooner/,
  )
  desk.setTime('08:20')
  await desk.act('clock.acceptReplan', replan)
  expect((await idsOn(desk)).slice(0, 2)).toEqual(['N1', 'N3'])
  await desk.undo()
  expect(await idsOn(desk)).toEqual(['N1', 'N2', 'N3', 'N4'])
})

test.each([
  ['pinned', (desk: Awaited<ReturnType<typeof clockDesk>>) => desk.on('clock.pin', 'N2', { pinned: true })],
  ['frozen', (desk: Awaited<ReturnType<typeof clockDesk>>) => desk.configure({ frozenMinutes: 60 })],
])('a re-plan goes round a job that is %s', async (_, keep) => {
  const desk = await alternating()
  await keep(desk)
  await desk.act('clock.acceptReplan', await desk.call('clock.replan', { seconds: 0.1 }))
  expect(await idsOn(desk)).toEqual(['N1', 'N2', 'N4', 'N3'])
})

test('a re-plan is refused once the floor has changed, or a job that it moves has started', async () => {
  const desk = await alternating()
  const replan = await desk.call('clock.replan', { seconds: 0.1 })
  await desk.assign(timed('N5', { B: 5 }))
  await expect(desk.act('clock.acceptReplan', replan)).rejects.toThrow('The floor has changed')
  await desk.undo()
  desk.setTime('09:05')
  await expect(desk.act('clock.acceptReplan', replan)).rejects.toThrow('N2 has started since')
})

test('a re-plan does not give away the machine that a queued rush order needs', async () => {
  const desk = await clockDesk(['A', 'B'])
  await desk.assign(timed('N1', { A: 60 }))
  await desk.assign(timed('N2', { A: 90, B: 90 }), [0])
  await desk.on('clock.pin', 'N2', { pinned: true })
  await desk.on('clock.pin', 'N2', { pinned: false })
  desk.setTime('08:10')
  const replan = () => desk.call('clock.replan', { seconds: 0.1 })
  expect(await replan()).toMatchObject({ queued: 0, moves: { toOtherMachines: 1 } })
  await desk.load('job,due,priority,B\nRush,2026-03-02 08:45,3,30')
  expect(await replan()).toMatchObject({ queued: 1, token: null })
})

test('a re-plan frees a machine for a queued order, and leaves that in the queue', async () => {
  const desk = await clockDesk(['A', 'B'])
  await desk.assign(timed('N1', { A: 60 }))
  await desk.assign(timed('N2', { B: 100 }))
  desk.setTime('08:10')
  await desk.assign(timed('N3', { A: 60, B: 60 }, { due: at('10:45') }))
  await desk.load('job,due,A\nRush,2026-03-02 10:05,60')
  const replan = await desk.call('clock.replan', { seconds: 0.1 })
  expect(replan).toMatchObject({ queued: 1, free: 1, kept: 0, effect: { lateOrders: -1 } })
  await desk.act('clock.acceptReplan', replan)
  expect((await desk.view()).queue.count).toBe(1)
  await desk.assignQueue()
  expect((await desk.view()).figures).toMatchObject({ orders: 4, lateOrders: 0 })
})

test('among plans that are in time, a re-plan follows the aim of finishing early', async () => {
  const desk = await clockDesk(['A', 'B'], { objective: 'flow', moves: true })
  for (const [id, minutes] of Object.entries({ N1: 10, N2: 10, N3: 10, N4: 10, N5: 40 }))
    await desk.assign(timed(id, { A: minutes, B: minutes }, { due: at('16:00') }))
  expect((await desk.view()).figures.doneBy).toBeGreaterThan(at('08:40'))
  desk.configure({ objective: 'makespan' })
  await desk.act('clock.acceptReplan', await desk.call('clock.replan', { seconds: 0.2 }))
  expect(await desk.view()).toMatchObject({ objective: 'tardiness', figures: { doneBy: at('08:40') } })
})

test('an earlier due time brings an order forward', async () => {
  const desk = await clockDesk(['A'], { objective: 'tardiness' })
  for (const [id, minutes] of Object.entries({ N1: 10, N2: 20, N3: 30 }))
    await desk.assign(timed(id, { A: minutes }))
  await desk.on('clock.changeOrder', 'N3', { due: at('08:30') })
  expect(await desk.order('N3')).toMatchObject({ ready: at('08:30'), late: 0 })
})

test('cancelling an order keeps the work that was done on it', async () => {
  const desk = await clockDesk()
  await desk.load('job,order,step,A,B\nN1/1,N1,1,60,\nN1/2,N1,2,,60')
  await desk.assignQueue()
  desk.setTime('09:10')
  await desk.act('clock.cancel', { jobs: [(await desk.order('N1')).job] })
  expect(await desk.lanes()).toEqual({ A: ['N1/1 08:00-09:00?'], B: [] })
  expect((await desk.view()).figures.orders).toBe(0)
})
