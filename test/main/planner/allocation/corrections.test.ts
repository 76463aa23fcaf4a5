import { describe, expect, it } from 'vitest'
import { pickyHistory, testDesk, times } from '../../../support/allocation-desk'

/** A has jobs 1 and 2, of which only the first can run elsewhere; B has job 3. */
async function busyDesk() {
  const desk = await testDesk(['A', 'B', 'C'])
  await desk.assign(times('1', { A: 10, B: 15, C: 50 }))
  await desk.assign(times('2', { A: 20 }))
  await desk.assign(times('3', { B: 5 }))
  return desk
}

describe('corrections', () => {
  it('moves, finishes and cancels jobs, and undoes and redoes each', async () => {
    const desk = await busyDesk()
    expect(await desk.call('today.alternatives', { job: 1 })).toMatchObject([
      { label: 'B', loadAfter: 20 },
      { label: 'C', loadAfter: 50 },
    ])
    const loads = [await desk.loads()]
    for (const [name, input] of [
      ['today.move', { job: 1, option: 1 }],
      ['today.finish', { job: 1, amount: 12 }],
      ['today.cancel', { job: 2 }],
    ] as const) {
      await desk.act(name, input)
      loads.push(await desk.loads())
    }
    expect(loads.map(({ A, B }) => [A, B])).toEqual([
      [30, 5],
      [20, 20],
      [20, 17],
      [0, 17],
    ])

    for (const step of [2, 1, 0]) expect(await desk.undo().then(desk.loads)).toEqual(loads[step])
    await desk.restart()
    for (const step of [1, 2, 3]) expect(await desk.redo().then(desk.loads)).toEqual(loads[step])
    expect((await desk.view()).redo).toBeNull()
  })

  it('undoes only the step that was shown', async () => {
    const desk = await busyDesk()
    const { undo } = await desk.view()
    await desk.assign(times('4', { C: 1 }))
    await expect(desk.act('today.undo', undo!)).rejects.toThrow('has changed')
  })

  it('refuses to change a job that is done or gone, or to move one to a machine that is down', async () => {
    const desk = await busyDesk()
    await desk.act('today.finish', { job: 2 })
    await desk.act('today.cancel', { job: 3 })
    await desk.act('today.setDown', { machine: 'C', down: true })

    await expect(desk.act('today.cancel', { job: 2 })).rejects.toThrow('already done')
    await expect(desk.act('today.finish', { job: 3 })).rejects.toThrow('no longer assigned')
    for (const option of [0, 2, 9])
      await expect(desk.act('today.move', { job: 1, option })).rejects.toThrow('has changed')
  })

  it('proposes new places for the unfinished jobs of a machine that goes down', async () => {
    const desk = await busyDesk()
    await desk.act('today.setDown', { machine: 'a', down: true, reason: 'Spindle' })
    const plan = await desk.call('today.rescuePlan', { machine: 'A' })
    expect(plan).toMatchObject({ moves: [{ id: '1', to: 'B', amount: 15 }], stuck: ['2'] })
    await expect(desk.call('today.propose', times('4', { A: 1 }))).rejects.toThrow('Bring a machine back')

    await desk.act('today.rescue', { machine: 'A', token: plan.token, keep: [1] })
    expect(await desk.loads()).toEqual({ A: 30, B: 5, C: 0 })
    await desk.act('today.rescue', { machine: 'A', token: plan.token })
    expect(await desk.loads()).toEqual({ A: 20, B: 20, C: 0 })
    await expect(desk.act('today.rescue', { machine: 'A', token: plan.token })).rejects.toThrow('has changed')

    await desk.act('today.setDown', { machine: 'A', down: false })
    expect((await desk.assign(times('4', { A: 1 }))).to).toBe('A')
  })

  it('bounds the day by the capacities, real times and machines that it really had', async () => {
    const desk = await testDesk()
    const bound = async () => (await desk.view()).bound
    await desk.act('today.setDown', { machine: 'B', down: true })
    for (const id of '1234') await desk.assign(times(id, { A: 10, B: 10 }))
    expect(await bound()).toBeCloseTo(40, 1)

    await desk.act('today.setDown', { machine: 'B', down: false })
    for (const id of '56') await desk.assign(times(id, { A: 10, B: 10 }), 'A')
    await desk.act('today.finish', { job: 1, amount: 4 })
    expect(await bound()).toBeCloseTo(34, 1)
    await desk.act('today.setCapacity', { machine: 'A', capacity: 2 })
    expect(await bound()).toBeCloseTo(18, 1)
  })

  it('credits the plain rule with none of the operator’s moves', async () => {
    const desk = await busyDesk()
    await desk.act('today.move', { job: 1, option: 2 })
    expect(await desk.view()).toMatchObject({ value: 50, earliestFinish: 30 })
  })

  it('holds the plain rule to the real times too', async () => {
    const desk = await busyDesk()
    await desk.act('today.finish', { job: 2, amount: 80 })
    expect(await desk.view()).toMatchObject({ value: 90, earliestFinish: 90 })
  })

  it('works a large day’s bound out in the background, and is valid meanwhile', async () => {
    const desk = await testDesk()
    await desk.queue(
      ['job,A,B', ...Array.from({ length: 2000 }, (_, t) => `${t},${t % 2 ? '1,' : '1,2'}`)].join('\n'),
    )
    await desk.assignQueue()
    const early = await desk.view()
    await desk.call('today.settle')
    const { bound, settled } = await desk.view()

    // A takes its own 1000 and x of the others: 1000 + x = 2 (1000 - x).
    expect([early.settled, settled]).toEqual([false, true])
    expect(bound / (4000 / 3)).toBeCloseTo(1, 2)
    expect(early.bound).toBeLessThanOrEqual(4000 / 3 + 1e-6)
  })

  it('follows a machine through a rename, and gives a retired one no more work', async () => {
    const desk = await busyDesk()
    await desk.queue('job,A,B,C\n4,1,90,2')
    await desk.call('data.editMachine', { id: 1, name: '__proto__' })
    await desk.call('data.editMachine', { id: 3, retired: true })

    expect((await desk.view()).lanes.map(({ name, load }) => [name, load])).toEqual([
      ['__proto__', 30],
      ['B', 5],
    ])
    expect((await desk.call('today.proposeNext'))?.candidates.map(({ label }) => label)).toEqual([
      '__proto__',
      'B',
    ])
  })

  it('forces the fallback and resumes, saying when and why', async () => {
    const desk = await testDesk()
    await expect(desk.act('today.setFallback', { on: true })).rejects.toThrow('no model')
    await desk.importText(pickyHistory())
    await desk.train()
    await desk.assign(times('1', { A: 10, B: 13 }))
    await desk.act('today.setFallback', { on: true, reason: 'Rush orders' })
    await desk.restart()

    const since = desk.clock.now.toISOString()
    expect(await desk.call('today.guard')).toMatchObject({
      state: 'fallen-back',
      forced: true,
      sinceJob: 1,
      since,
      note: 'Rush orders',
    })
    expect((await desk.call('today.propose', times('2', { A: 1, B: 1 }))).rule).toBe('worst-case')
    expect(await desk.call('today.pressures')).toHaveLength(1)
    await desk.act('today.setFallback', { on: false })
    expect(await desk.call('today.guard')).toMatchObject({ forced: false, since: null })
  })

  it('falls back by itself on a day that goes far worse than past ones', async () => {
    const desk = await testDesk()
    await desk.importText(pickyHistory())
    await desk.train()
    for (let t = 0; t < 12; t++) await desk.assign(times(`${t}`, { A: 1, B: 40 }), 'B')

    const guard = await desk.call('today.guard')
    expect(guard).toMatchObject({ state: 'fallen-back', forced: false, since: expect.any(String) })
    expect((await desk.call('today.pressures')).at(-1)?.pressure).toBeGreaterThan(1)
  })
})
