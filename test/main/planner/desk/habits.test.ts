import { expect, test } from 'vitest'
import { presentFloor } from '../../../../main/planner/desk/open-floor'
import { at, clockDesk, timed, type ClockDeskApp } from '../../../support/shop-desk'

/** Jobs of an hour from 08:00: A1, A2 and so on for machine A. */
async function shopWith(counts: Record<string, number>, settings = {}) {
  const desk = await clockDesk(Object.keys(counts), { frozenMinutes: 6000, ...settings })
  for (const [machine, count] of Object.entries(counts))
    for (let n = 1; n <= count; n++) await desk.assign(timed(`${machine}${n}`, { [machine]: 60 }))
  return desk
}

/** Each line reads "09:00 finish A1", and is told at that time. */
async function tell(desk: ClockDeskApp, ...lines: string[]) {
  for (const line of lines) {
    const [id, what, ...time] = line.split(' ').reverse()
    desk.setTime(time.reverse().join(' '))
    await desk.on(`clock.${what}` as 'clock.start', id)
  }
}

async function reporting(desk: ClockDeskApp) {
  const { schedule, setting } = (await presentFloor(desk.context)).present
  return setting.machines.map(({ name }) => name).filter((name) => schedule.isReporting(name))
}

const FIRST_REPORTS = ['08:00 start A1', '09:10 finish A1', '09:10 start A2']

test('where a machine reports, a job that runs over is still running, and the next waits to be started', async () => {
  const desk = await shopWith({ A: 3 })
  await tell(desk, ...FIRST_REPORTS)
  desk.setTime('10:10')
  expect((await desk.lanes()).A.slice(1)).toEqual(['A2 09:10-10:25', 'A3 10:25-11:25'])
  desk.setTime('11:10')
  expect((await desk.lanes()).A.slice(1)).toEqual(['A2 09:10-11:40', 'A3 11:40-12:40'])
  await tell(desk, '11:15 finish A2')
  desk.setTime('13:00')
  expect((await desk.lanes()).A[2]).toBe('A3 13:00-14:00')
})

test('a habit outlasts closing and a restart', async () => {
  const desk = await shopWith({ A: 3 })
  await tell(desk, ...FIRST_REPORTS, '10:00 finish A2')
  await desk.close()
  await desk.restart()
  await tell(desk, '12:00 start A3')
  desk.setTime('15:00')
  expect(await desk.step('A3')).toMatchObject({ status: 'running', start: at('12:00') })
})

test('corrections now and then, and reports that come hours late, make no habit', async () => {
  const desk = await shopWith({ A: 12, B: 3 })
  await tell(desk, '08:00 start A1', '09:10 finish A1', '12:20 finish A4', '15:30 finish A7')
  for (const [n, start, end] of [
    [1, '08:00', '09:00'],
    [2, '09:00', '10:00'],
    [3, '10:00', '11:00'],
  ] as const) {
    await desk.on('clock.start', `B${n}`, { at: at(start) })
    await desk.on('clock.finish', `B${n}`, { at: at(end) })
  }
  await desk.close()
  await tell(desk, '16:40 finish A8', '16:40 start A9')
  expect(await reporting(desk)).toEqual([])
})

test('a machine that has not run yet is taken to do as the others do, and one that ran unreported is not', async () => {
  const desk = await shopWith({ A: 3, B: 0 })
  await tell(desk, ...FIRST_REPORTS)
  expect(await reporting(desk)).toEqual(['A', 'B'])

  const mixed = await shopWith({ A: 3, B: 3 })
  await tell(mixed, ...FIRST_REPORTS)
  expect(await reporting(mixed)).toEqual(['A'])
  mixed.setTime('10:30')
  expect((await mixed.lanes()).B).toEqual(['B1 08:00-09:00?', 'B2 09:00-10:00?', 'B3 10:00-11:00?'])
})

test('where only finishes are told, the next job starts by itself, and does not end by itself', async () => {
  const desk = await shopWith({ A: 5 })
  await tell(desk, '09:00 finish A1', '10:10 finish A2', '11:00 finish A3')
  desk.setTime('13:00')
  expect((await desk.lanes()).A.slice(3)).toEqual(['A4 11:00-13:30?', 'A5 13:30-14:30'])
})

test('where only starts are told, a job ends by itself, and the next does not start by itself', async () => {
  const desk = await shopWith({ A: 5 })
  await tell(desk, '08:00 start A1', '09:10 start A2', '10:20 start A3')
  desk.setTime('13:00')
  expect((await desk.lanes()).A.slice(2, 4)).toEqual(['A3 10:20-11:20?', 'A4 13:00-14:00'])
})

test('a step on a silent machine is not assumed to start while the step before it overruns', async () => {
  const desk = await shopWith({ A: 1, B: 1 })
  await desk.load('job,order,step,A,B\nN1/1,N1,1,60,\nN1/2,N1,2,,60')
  await desk.assignQueue()
  await tell(desk, '08:00 start A1', '09:10 finish A1', '09:10 start N1/1')
  desk.setTime('11:10')
  expect(await desk.step('N1/2')).toMatchObject({ status: 'waiting', start: at('11:40') })
})

test('a machine that was only taken to report, and does not, has run as planned all along', async () => {
  const desk = await shopWith({ A: 3, B: 0 })
  await tell(desk, ...FIRST_REPORTS)
  for (const id of ['B1', 'B2', 'B3']) await desk.assign(timed(id, { B: 60 }))
  desk.setTime('10:00')
  expect((await desk.lanes()).B[0]).toBe('B1 10:00-11:00')
  await tell(desk, '10:10 finish A2')
  desk.setTime('11:30')
  expect((await desk.lanes()).B).toEqual(['B1 09:10-10:10?', 'B2 10:10-11:10?', 'B3 11:10-12:10?'])
  expect([await reporting(desk), (await desk.view()).silence]).toEqual([['A'], null])
})

test('a machine that stops reporting while the desk is in use is asked about, and a weekend is not enough', async () => {
  const desk = await shopWith({ A: 4, B: 0 })
  await tell(desk, ...FIRST_REPORTS, '10:10 finish A2')
  const work = async (time: string) => {
    desk.setTime(time)
    await desk.on('clock.changeOrder', 'A4', { due: at(time) + 86_400 })
  }
  await work('Thu 06:00')
  await work('Thu 10:00')
  await work('Thu 14:00')
  expect([await reporting(desk), (await desk.view()).silence]).toEqual([['A', 'B'], null])
  await work('Thu 18:00')
  expect((await desk.view()).silence).toMatchObject({ machine: 'A', from: at('10:10'), orders: 2 })
  expect([await reporting(desk), (await desk.step('A4')).status]).toEqual([['B'], 'waiting'])
  await desk.act('clock.answerSilence', { ran: true })
  expect((await desk.lanes()).A.slice(2)).toEqual(['A3 10:10-11:10?', 'A4 11:10-12:10?'])
})
