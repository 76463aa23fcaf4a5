import { describe, expect, it, vi } from 'vitest'
import { InputError } from '../../../../core/problem/input-error'
import { seededRandom } from '../../../../core/problem/random'
import { pickyHistory, testDesk, times } from '../../../support/allocation-desk'

describe('the day as a fold over its events', () => {
  it.each([1, 2, 3, 4])('stands after a restart exactly as it did live (shift %i)', async (seed) => {
    const desk = await testDesk(['A', 'B', 'C'])
    await desk.importText(pickyHistory())
    await desk.train()
    const random = seededRandom(seed)
    const upTo = (count: number) => Math.floor(random() * count)
    const machine = () => 'ABC'[upTo(3)]
    const assign = () => desk.assign(times('', { A: 5 + upTo(20), B: 5 + upTo(20), C: 5 + upTo(40) }))
    const someJob = async () => {
      const jobs = (await desk.view()).lanes.flatMap(({ jobs }) => jobs)
      return jobs[upTo(jobs.length)]?.number ?? 1
    }
    const moves = [
      ...Array.from({ length: 8 }, () => assign),
      async () => desk.act('today.move', { job: await someJob(), option: upTo(3) }),
      async () => desk.act('today.finish', { job: await someJob(), amount: upTo(30) }),
      async () => desk.act('today.cancel', { job: await someJob() }),
      () => desk.act('today.setDown', { machine: machine(), down: random() < 0.4 }),
      () => desk.act('today.setCapacity', { machine: machine(), capacity: 0.5 + upTo(2) }),
      () => desk.act('today.setFallback', { on: random() < 0.3 }),
      desk.undo,
      () => desk.undo().then(desk.redo),
      () => (random() < 0.3 ? desk.close(true) : assign()),
    ]
    const shown = () => Promise.all([desk.view(), desk.call('today.guard'), desk.call('today.pressures')])

    for (let round = 0; round < 6; round++) {
      for (let step = 0; step < 12; step++)
        await moves[upTo(moves.length)]().catch((error) => expect(error).toBeInstanceOf(InputError))
      const live = await shown()
      await desk.restart()
      expect(await shown()).toEqual(live)
      for (const { amount, jobs } of live[0].lanes)
        expect(amount).toBeCloseTo(jobs.reduce((sum, job) => sum + job.amount, 0))
    }
  })

  it('does not show a decision whose write failed', async () => {
    const desk = await testDesk()
    await desk.assign(times('1', { A: 5 }))
    const before = await desk.view()
    desk.context.store.write((transaction) =>
      transaction.run(
        `CREATE TRIGGER full BEFORE INSERT ON answered_requests BEGIN SELECT RAISE(ABORT, 'full'); END`,
      ),
    )

    await expect(desk.assign(times('2', { A: 5 }))).rejects.toThrow('full')
    expect(await desk.view()).toEqual(before)
  })

  it('lets no stored event be changed or removed', async () => {
    const desk = await testDesk()
    await desk.assign(times('1', { A: 5 }))
    for (const sql of ['DELETE FROM events', `UPDATE events SET kind = 'x'`])
      expect(() => desk.context.store.write((transaction) => transaction.run(sql))).toThrow('only ever added')
  })

  it('reads no stored event or job for a live decision', async () => {
    const desk = await testDesk()
    await desk.assign(times('1', { A: 5 }))
    const reads = vi.spyOn(desk.context.store, 'all')
    await desk.assign(times('2', { A: 5 }))
    await desk.view()

    expect(new Set(reads.mock.calls.map(([sql]) => /FROM (\w+)/.exec(sql)?.[1]))).toEqual(
      new Set(['machines', 'workspace']),
    )
  })
})
