import { expect, test } from 'vitest'
import { at, clockDesk, timed, type ClockDeskApp } from '../../../support/shop-desk'

/** Machines A and B, which have both been seen to report, and are idle at 09:00. */
async function reportingShop(settings = {}) {
  const desk = await clockDesk(['A', 'B'], {
    moves: true,
    objective: 'tardiness',
    frozenMinutes: 15,
    ...settings,
  })
  for (const machine of ['A', 'B']) await desk.assign(timed(`${machine}0`, { [machine]: 60 }))
  for (const id of ['A0', 'B0']) await desk.on('clock.start', id)
  desk.setTime('09:00')
  for (const id of ['A0', 'B0']) await desk.on('clock.finish', id)
  return desk
}

const lineOf = async (desk: ClockDeskApp, machine: string) =>
  (await desk.call('clock.line', { machine })).jobs.map(({ id }) => id)

/** J waits behind A1, which should end long before B1. Then B1 ends first. */
async function withEarlyEnd(desk: ClockDeskApp, meanwhile?: () => Promise<unknown>) {
  for (const [id, minutes] of [
    ['A1', { A: 100 }],
    ['B1', { B: 300 }],
  ] as const) {
    await desk.assign(timed(id, minutes))
    await desk.on('clock.start', id)
  }
  await desk.assign(timed('J', { A: 60, B: 60 }, { due: at('11:00') }))
  expect(await lineOf(desk, 'A')).toEqual(['J'])
  await meanwhile?.()
  desk.setTime('09:30')
  await desk.on('clock.finish', 'B1')
  return lineOf(desk, 'B')
}

test('a machine that comes free early takes a job from another list, and undoing gives it back', async () => {
  const desk = await reportingShop()
  expect(await withEarlyEnd(desk)).toEqual(['J'])
  await desk.undo()
  expect(await lineOf(desk, 'A')).toEqual(['J'])
})

test('it does not take a job that is pinned, frozen for long, or not allowed to move', async () => {
  const pinning = await reportingShop()
  expect(await withEarlyEnd(pinning, () => pinning.on('clock.pin', 'J', { pinned: true }))).toEqual([])
  expect(await withEarlyEnd(await reportingShop({ frozenMinutes: 240 }))).toEqual([])
  expect(await withEarlyEnd(await reportingShop({ moves: false }))).toEqual([])
})

test('the next job stays for an order that is a little more urgent, and gives way to a rush order', async () => {
  const desk = await reportingShop()
  await desk.assign(timed('A1', { A: 120 }))
  await desk.on('clock.start', 'A1')
  await desk.assign(timed('Next', { A: 60 }, { due: at('14:00') }))
  await desk.assign(timed('Similar', { A: 55 }, { due: at('13:55') }))
  expect(await lineOf(desk, 'A')).toEqual(['Next', 'Similar'])
  await desk.assign(timed('Rush', { A: 30 }, { due: at('11:30'), priority: 5 }))
  expect((await lineOf(desk, 'A'))[0]).toBe('Rush')
})

test('a promise counts once its end is reported, through closing and a restart, unless the order was put off', async () => {
  const desk = await reportingShop()
  for (const [id, machine] of [
    ['Kept', 'A'],
    ['Broken', 'B'],
    ['Put off', 'A'],
  ])
    await desk.assign(timed(id, { [machine]: 60 }))
  await desk.on('clock.changeOrder', 'Put off', { due: at('Fri 12:00') })
  for (const [time, what, id] of [
    ['09:00', 'start', 'Kept'],
    ['09:00', 'start', 'Broken'],
    ['10:00', 'finish', 'Kept'],
    ['14:00', 'finish', 'Broken'],
    ['14:00', 'start', 'Put off'],
    ['15:00', 'finish', 'Put off'],
  ]) {
    desk.setTime(time)
    await desk.on(`clock.${what}` as 'clock.start', id)
  }
  const promises = await desk.call('clock.promises')
  expect(promises).toMatchObject({ basis: 'young', total: { promises: 2, kept: 1, took: 180 } })
  await desk.close()
  await desk.restart()
  expect(await desk.call('clock.promises')).toEqual(promises)
})

test('orders at risk come by their chance, and one that the plan has in time can be among them', async () => {
  const desk = await clockDesk(['A', 'B', 'C'])
  await desk.assign(timed('Safe', { A: 60 }, { due: at('16:00') }))
  await desk.assign(timed('Tight', { B: 60 }, { due: at('09:01') }))
  await desk.assign(timed('Late', { C: 60 }, { due: at('08:40') }))
  const { first } = (await desk.view()).atRisk
  expect(first.map(({ id, risk }) => `${id} ${risk}`)).toEqual(['Late late', 'Tight tight'])
  expect(first[0].forecast!.chance).toBeLessThan(first[1].forecast!.chance!)
})

test('work on a night shift of its own is not foreseen for the day before', async () => {
  const shift = (machine: string, from: number, to: number) => ({
    machine,
    days: [0, 1, 2, 3, 4],
    hours: { from: 60 * from, to: 60 * to },
  })
  const desk = await clockDesk(['A', 'B'], { shifts: [shift('A', 6, 18), shift('B', 22, 6)] })
  await desk.assign(timed('Night', { B: 240 }, { due: at('23:00') }))
  const { forecast } = await desk.order('Night')
  expect(Math.abs(forecast!.likely - at('Tue 02:00'))).toBeLessThan(3600)
  expect(forecast!.chance).toBeLessThan(0.05)
})

test('a running job keeps its tool in every future', async () => {
  const desk = await clockDesk(['A', 'B'], { tools: true })
  await desk.assign(timed('Running', { B: 60 }, { type: 'Lid' }))
  desk.setTime('08:10')
  await desk.assign(timed('Pinned', { A: 600 }, { type: 'Lid' }))
  await desk.on('clock.pin', 'Pinned', { pinned: true })
  expect((await desk.order('Running')).forecast!.promise).toBeLessThan(at('11:00'))
})
