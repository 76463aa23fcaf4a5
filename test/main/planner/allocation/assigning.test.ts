import { describe, expect, it } from 'vitest'
import { pickyHistory, testDesk, times } from '../../../support/allocation-desk'

describe('assigning', () => {
  it('shows the runners-up and commits nothing until the job is accepted', async () => {
    const desk = await testDesk(['A', 'B', 'C'])
    await desk.assign(times('1', { A: 30 }))
    const proposal = await desk.call('today.propose', times('2', { A: 10, B: 25, C: 50 }))

    expect(proposal).toMatchObject({
      rule: 'earliest-finish',
      why: '15 min slower than A, but finishes 15 min sooner.',
      candidates: [
        { label: 'B', amount: 25, loadAfter: 25 },
        { label: 'A', amount: 10, loadAfter: 40 },
        { label: 'C', amount: 50, loadAfter: 50 },
      ],
    })
    expect(await desk.loads()).toEqual({ A: 30, B: 0, C: 0 })
  })

  it('follows each job with the makespan, a tight bound, the plain rule and fairness', async () => {
    const desk = await testDesk()
    for (const id of '123') await desk.assign(times(id, { A: 10, B: 20 }), 'A')
    const view = await desk.view()

    expect(view).toMatchObject({ jobs: 3, value: 30, earliestFinish: 20, projected: null, model: null })
    expect(view).toMatchObject({ bound: expect.closeTo(20, 1), settled: true })
    expect(view.fairness).toEqual({ jain: 0.5, gini: 0.5, leastOverMost: 0 })
  })

  it('keeps a machine free that later jobs usually need, and says so', async () => {
    const desk = await testDesk()
    await desk.importText(pickyHistory())
    await desk.train()

    const { candidates, why, rule } = await desk.call('today.propose', times('1', { A: 10, B: 13 }))
    expect([rule, candidates[0].label]).toEqual(['weights', 'B'])
    expect(why).toBe('3 min slower than A, but A is needed more for the rest of today.')
  })

  it('assigns once when a request comes again, even after a restart', async () => {
    const desk = await testDesk()
    const entry = times('', { A: 5, B: 6 })
    const input = { request: 'r', entry, token: (await desk.call('today.propose', entry)).token }
    const first = await desk.call('today.assign', input)
    await desk.restart()

    expect(await desk.call('today.assign', input)).toEqual(first)
    await expect(desk.call('today.assign', { ...input, request: 'other' })).rejects.toThrow('has changed')
    expect((await desk.view()).jobs).toBe(1)
  })

  it.each([
    ['another job', (desk) => desk.assign(times('other', { A: 1 }))],
    ['a machine going down', (desk) => desk.act('today.setDown', { machine: 'A', down: true })],
    ['a new capacity', (desk) => desk.act('today.setCapacity', { machine: 'B', capacity: 2 })],
    ['a new model', (desk) => desk.importText(pickyHistory()).then(() => desk.train())],
  ] as [string, (desk: Awaited<ReturnType<typeof testDesk>>) => Promise<unknown>][])(
    'refuses a proposal that was shown before %s',
    async (_, change) => {
      const desk = await testDesk()
      const entry = times('mine', { A: 10, B: 13 })
      const { token } = await desk.call('today.propose', entry)
      await change(desk)
      const before = await desk.view()

      await expect(desk.act('today.assign', { entry, token })).rejects.toThrow('has changed')
      expect(await desk.view()).toEqual(before)
    },
  )

  it.each([
    [times('1', { A: 1 }), 'Today already has the job "1"'],
    [times('2', {}), 'No machine has a run time'],
    [times('2', { Z: 1 }), 'There is no machine "Z"'],
    [times('2', { A: 1, a: 2 }), '"A" is given twice'],
    [times('2', { A: -1 }), 'is not valid'],
    [{ kind: 'order', type: 'Gear' } as const, 'No machine has a run time for the type "Gear"'],
    [{ kind: 'queued', job: 1 } as const, 'no longer in the queue'],
  ])('refuses %j', async (entry, message) => {
    const desk = await testDesk()
    await desk.assign(times('1', { A: 1 }))
    await expect(desk.call('today.propose', entry)).rejects.toThrow(message)
  })

  it('times a job by its type and quantity', async () => {
    const desk = await testDesk()
    await desk.call('data.editRunTimes', { type: 'Gear', edits: [{ machine: 'B', setup: 5, rate: 2 }] })

    expect(await desk.assign({ kind: 'order', type: ' gear', quantity: 10 })).toEqual({ job: 'J1', to: 'B' })
    expect((await desk.view()).lanes[1].jobs).toMatchObject([{ type: 'Gear', quantity: 10, amount: 25 }])
  })

  it('takes a model that comes during the day without moving a job', async () => {
    const desk = await testDesk()
    await desk.assign(times('1', { A: 10, B: 13 }))
    expect((await desk.call('today.guard')).state).toBe('no-model')
    await desk.importText(pickyHistory())
    const model = await desk.train()
    await desk.assign(times('2', { A: 10, B: 13 }))

    expect(await desk.view()).toMatchObject({ model, modelChanged: true, projected: expect.any(Number) })
    expect(await desk.loads()).toEqual({ A: 10, B: 13 })
    const { entries } = await desk.call('log.entries', { filter: { group: 'assignments' } })
    expect(entries).toMatchObject([
      { job: '2', policy: 'weights', model, guard: 'following' },
      { job: '1', policy: 'earliest-finish', model: null, guard: 'no-model' },
    ])
  })

  it('routes a request, loading every link of its path', async () => {
    const desk = await testDesk([], 'network')
    await desk.importText('from,to,capacity\nX,Y,100\nX,Z,100\nZ,Y,200')
    const request = { kind: 'request', from: 'X', to: 'Y', amount: 40 } as const

    expect(await desk.assign(request)).toEqual({ job: 'R1', to: 'X → Y' })
    expect((await desk.call('today.propose', request)).why).toBe(
      'Uses 1 more link than X → Y, but its busiest link reaches 40.0%, against 80.0%.',
    )
    await desk.assign(request)
    expect(await desk.loads()).toEqual({ 'X → Y': 0.4, 'X → Z': 0.4, 'Z → Y': 0.2 })
  })

  it('splits an item only while that is allowed', async () => {
    const desk = await testDesk(['Cook', 'Baker'], 'share')
    await desk.importText('day,job,Cook,Baker\n1,a,10,10\n1,b,10,10\n2,a,10,10\n2,b,10,10')
    await desk.train('maxmin', 0)
    const item = times('', { Cook: 8, Baker: 8 })
    expect((await desk.call('today.propose', item)).split).toBeNull()

    await desk.act('today.setSplitting', { allowed: true })
    expect((await desk.assign(item)).to).toBe('Cook 50%, Baker 50%')
    expect(await desk.loads()).toEqual({ Cook: expect.closeTo(4), Baker: expect.closeTo(4) })
    await desk.assign(item, 'Baker')
    expect((await desk.loads()).Baker).toBeCloseTo(12)
  })
})
