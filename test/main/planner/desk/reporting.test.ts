import { expect, test } from 'vitest'
import { at, clockDesk, DAY_SHIFT, timed } from '../../../support/shop-desk'

/** Three jobs of an hour on A from 08:00, each of which B could run in two. */
async function threeJobs(settings = {}) {
  const desk = await clockDesk(['A', 'B'], { frozenMinutes: 600, ...settings })
  for (const id of ['N1', 'N2', 'N3']) await desk.assign(timed(id, { A: 60, B: 120 }), [0])
  return desk
}

test('jobs run as planned, and are marked as assumed', async () => {
  const desk = await threeJobs()
  desk.setTime('09:30')
  expect((await desk.lanes()).A).toEqual(['N1 08:00-09:00?', 'N2 09:00-10:00?', 'N3 10:00-11:00'])
  expect(await desk.step('N2')).toMatchObject({ status: 'running', assumed: { start: true, end: false } })
})

test('a late end, reported afterwards, pushes on what was assumed to follow', async () => {
  const desk = await threeJobs()
  desk.setTime('10:10')
  await desk.on('clock.finish', 'N1', { at: at('09:20') })
  expect((await desk.lanes()).A).toEqual(['N1 08:00-09:20', 'N2 09:20-10:20?', 'N3 10:20-11:20'])
})

test('starting another job than was planned puts the planned one back', async () => {
  const desk = await threeJobs()
  desk.setTime('09:05')
  await desk.on('clock.start', 'N3')
  expect((await desk.lanes()).A).toEqual(['N1 08:00-09:00?', 'N3 09:05-10:05', 'N2 10:05-11:05'])
})

test('a paused job holds its machine, and the plan slides until it resumes', async () => {
  const desk = await threeJobs()
  desk.setTime('08:20')
  await desk.on('clock.pause', 'N1')
  desk.setTime('10:00')
  expect((await desk.lanes()).A).toEqual(['N1 08:00-10:40', 'N2 10:40-11:40', 'N3 11:40-12:40'])
  await desk.on('clock.start', 'N1')
  desk.setTime('10:30')
  expect((await desk.step('N1')).end).toBe(at('10:40'))
})

test('a part that is done times the rest, which can move elsewhere', async () => {
  const desk = await threeJobs()
  desk.setTime('08:45')
  await desk.on('clock.finish', 'N1', { partDone: 0.5 })
  expect((await desk.step('N1')).end).toBe(at('09:15'))
  await desk.on('clock.move', 'N1', { option: 1, before: null })
  expect(await desk.lanes()).toEqual({
    A: ['N1 08:00-08:45', 'N2 08:45-09:45', 'N3 09:45-10:45'],
    B: ['N1 08:45-09:45'],
  })
})

test('an assumed start or end can be taken back', async () => {
  const desk = await threeJobs()
  desk.setTime('09:30')
  await desk.on('clock.notYet', 'N1', { what: 'finished', minutesLeft: 10 })
  expect((await desk.lanes()).A).toEqual(['N1 08:00-09:40', 'N2 09:40-10:40', 'N3 10:40-11:40'])
  desk.setTime('10:00')
  await desk.on('clock.notYet', 'N2', { what: 'started' })
  expect((await desk.lanes()).A.slice(1)).toEqual(['N2 10:00-11:00', 'N3 11:00-12:00'])
})

test('a breakdown that is reported late corrects what was assumed', async () => {
  const desk = await threeJobs()
  desk.setTime('10:30')
  await desk.act('clock.down', { machine: 'A', from: at('08:30'), to: at('10:00'), moveJobs: false })
  expect((await desk.lanes()).A).toEqual(['N1 08:00-10:30?', 'N2 10:30-11:30', 'N3 11:30-12:30'])
})

test('a machine down until further notice gives up its line, and its running job waits for it', async () => {
  const desk = await threeJobs()
  desk.setTime('08:30')
  expect(await desk.act('clock.down', { machine: 'A' })).toEqual({ moved: 2, stuck: 1 })
  const { atRisk, machines } = await desk.view()
  expect(atRisk.first).toMatchObject([
    { id: 'N1', risk: 'stuck', cause: 'N1 needs A, which is down until further notice.' },
  ])
  desk.setTime('12:00')
  await desk.act('clock.up', { downtime: machines[0].down!.id })
  expect((await desk.step('N1')).end).toBe(at('12:30'))
})

test('an edit of the shifts changes only what comes after it', async () => {
  const desk = await threeJobs({ shifts: DAY_SHIFT })
  desk.setTime('09:30')
  desk.configure({ shifts: [{ days: [0, 1], hours: { from: 12 * 60, to: 20 * 60 } }] })
  desk.setTime('13:00')
  await desk.restart()
  expect((await desk.lanes()).A).toEqual(['N1 08:00-09:00?', 'N2 09:00-12:30?', 'N3 12:30-13:30?'])
})

test('a report of a later step shows that the lower ones had ended', async () => {
  const desk = await clockDesk()
  await desk.load('job,order,step,A,B\nN1/1,N1,1,60,\nN1/2,N1,2,,60')
  await desk.assignQueue()
  desk.setTime('08:40')
  await desk.on('clock.start', 'N1/2')
  expect(await desk.lanes()).toEqual({ A: ['N1/1 08:00-08:40?'], B: ['N1/2 08:40-09:40'] })
})

test('times that cannot be are refused', async () => {
  const desk = await threeJobs()
  desk.setTime('08:30')
  await expect(desk.on('clock.finish', 'N1', { at: at('09:00') })).rejects.toThrow('is still to come')
  await desk.on('clock.start', 'N1', { at: at('08:10') })
  await expect(desk.on('clock.finish', 'N1', { at: at('08:05') })).rejects.toThrow(
    'was reported to start only at',
  )
  await expect(desk.on('clock.pause', 'N3')).rejects.toThrow('N3 has not started')
})
