import { describe, expect, it, vi } from 'vitest'
import { Allocator } from '../../../../core/allocation/assign/allocator'
import { jobsOf } from '../../../../core/problem/day'
import { readHistory } from '../../../../main/planner/data/history'
import { daysOfHistory } from '../../../../main/planner/data/history-days'
import { testDesk, times } from '../../../support/allocation-desk'

async function workedDay() {
  const desk = await testDesk()
  await desk.assign(times('1', { A: 10, B: 10 }))
  await desk.assign(times('2', { A: 10, B: 10 }), 'A')
  await desk.act('today.finish', { job: 1, amount: 8 })
  return desk
}

describe('closing the day', () => {
  it('sums the day up, and adds it to the history as it really ran', async () => {
    const desk = await workedDay()
    const summary = { jobs: 2, overridden: 1, value: 18, bound: expect.closeTo(10) }
    expect(await desk.call('today.summary')).toMatchObject({ ...summary, done: 1, unfinished: 1 })

    expect(await desk.close()).toEqual({ label: '2026-03-02' })
    expect(await desk.call('log.summary', { day: 1 })).toMatchObject(summary)
    expect(await desk.view()).toMatchObject({ day: 2, jobs: 0, value: 0, undo: null })
    const [day] = daysOfHistory(readHistory(desk.context.store))
    expect([...jobsOf(day)].map(({ recorded, options }) => [recorded, options[0].amounts[0].load])).toEqual([
      [0, 8],
      [0, 10],
    ])
  })

  it('carries over unfinished jobs, the queue and a machine that is down, but not a capacity', async () => {
    const desk = await workedDay()
    await desk.queue('job,A,B\n3,4,4')
    await desk.act('today.setCapacity', { machine: 'A', capacity: 2 })
    await desk.act('today.setDown', { machine: 'B', down: true, reason: 'Belt' })
    await desk.close(true)
    await desk.restart()

    expect(await desk.view()).toMatchObject({
      jobs: 0,
      undo: null,
      queue: { count: 1 },
      lanes: [{ load: 10, capacity: 1, jobs: [{ id: '2', carried: true }] }, { down: { reason: 'Belt' } }],
    })
    await desk.act('today.setDown', { machine: 'B', down: false })
    await desk.act('today.move', { job: 2, option: 1 })
    await desk.assignQueue()
    expect(await desk.loads()).toEqual({ A: 4, B: 10 })

    await desk.close()
    expect(await desk.call('data.days')).toMatchObject([
      { label: '2026-03-02 (2)', jobs: 1 },
      { label: '2026-03-02', jobs: 2 },
    ])
  })

  it('replays no day for each job that it carries over', async () => {
    const desk = await testDesk()
    await desk.queue(['job,A,B', ...Array.from({ length: 50 }, (_, t) => `${t},1,2`)].join('\n'))
    await desk.assignQueue()
    const asked = vi.spyOn(Allocator.prototype, 'guard')
    await desk.close(true)

    expect(asked.mock.calls.length).toBeLessThan(50)
    asked.mockRestore()
  })

  it('closes once, only the day that was shown, and never an empty one', async () => {
    const desk = await workedDay()
    const input = { request: 'r', revision: (await desk.view()).revision, carryOver: false }
    await expect(desk.call('today.close', { ...input, revision: 1 })).rejects.toThrow('has changed')
    await Promise.all([desk.call('today.close', input), desk.call('today.close', input)])

    expect(await desk.call('data.days')).toHaveLength(1)
    await expect(desk.close()).rejects.toThrow('no jobs yet')
  })

  it('keeps the date of a day left open overnight, and dates the next by its first job', async () => {
    const desk = await workedDay()
    await desk.call('data.setDayStart', { hour: 6 })
    desk.clock.now = new Date(2026, 2, 3, 5, 30)
    expect(await desk.view()).toMatchObject({ date: '2026-03-02', overnight: false })
    desk.clock.now = new Date(2026, 2, 3, 6, 30)
    expect(await desk.view()).toMatchObject({ date: '2026-03-02', overnight: true })
    expect((await desk.close(true)).label).toBe('2026-03-02')

    desk.clock.now = new Date(2026, 2, 5, 9)
    expect(await desk.view()).toMatchObject({ date: '2026-03-05', overnight: false })
    await desk.assign(times('3', { A: 1 }))
    expect((await desk.close()).label).toBe('2026-03-05')
  })
})
