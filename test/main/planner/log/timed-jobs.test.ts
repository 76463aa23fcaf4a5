import { expect, test } from 'vitest'
import { clockDesk, hhmm } from '../../../support/shop-desk'

test("a day's jobs have their steps, times and lateness, also once it is closed", async () => {
  const desk = await clockDesk()
  await desk.load('job,order,step,due,A,B\nN/1,N,1,2026-03-02 09:00,60,\nN/2,N,2,2026-03-02 09:00,,30')
  await desk.assignQueue()
  const { day } = await desk.view()
  const listed = async (filter = {}) =>
    (await desk.call('log.jobs', { day, ...filter })).jobs.map(
      ({ order, step, machine, start, end, late, status }) =>
        `${order} ${step} ${machine} ${hhmm(start)}-${hhmm(end)} ${late} ${status}`,
    )
  desk.setTime('08:30')
  expect(await listed()).toEqual(['N 1 A 08:00-09:00 30 running', 'N 2 B 09:00-09:30 30 waiting'])
  expect(await listed({ machine: 'B' })).toEqual(['N 2 B 09:00-09:30 30 waiting'])
  expect(await listed({ search: 'n/1' })).toEqual(['N 1 A 08:00-09:00 30 running'])

  desk.setTime('10:00')
  await desk.close()
  expect(await listed({ offset: 1 })).toEqual(['N 2 B 09:00-09:30 30 done'])
  expect((await desk.call('log.jobs', { day })).has).toEqual({ steps: true, due: true, changeovers: false })
})
