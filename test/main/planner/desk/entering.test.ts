import { expect, test } from 'vitest'
import { at, clockDesk, DAY_SHIFT, hhmm, timed } from '../../../support/shop-desk'

test('an order is told its machine and ready time, and asking changes nothing', async () => {
  const desk = await clockDesk()
  await desk.assign(timed('N1', { A: 60 }))
  const before = await desk.view()
  const proposal = await desk.call('clock.propose', {
    entry: timed('N2', { A: 30, B: 45 }, { due: at('09:00') }),
  })
  expect(proposal).toMatchObject({ inTime: true, madeLate: [] })
  expect(proposal.steps[0].alternatives.map(({ machine }) => machine).sort()).toEqual(['A', 'B'])
  expect(await desk.view()).toEqual(before)
  expect(await desk.act('clock.assign', proposal)).toMatchObject({ id: 'N2', ready: proposal.ready })
})

test('a route makes the steps, and work pauses over the night and the weekend', async () => {
  const desk = await clockDesk([], { shifts: DAY_SHIFT })
  const rates = 'type,step,machine,minutes per piece\nBox,10,Saw,1\nBox,20,Glue,2'
  await desk.call('importing.import', { upload: desk.upload('rates.csv', rates) })
  expect(await desk.call('today.types')).toMatchObject([{ type: 'Box', steps: 2 }])
  desk.setTime('Fri 14:00')
  const { machines, ready } = await desk.assign({ kind: 'order', id: 'N1', type: 'Box', quantity: 60 })
  expect([machines, ready]).toEqual([['Saw', 'Glue'], at('Next 09:00')])
  expect((await desk.view()).undo?.what).toBe('N1 assigned')
  await desk.on('clock.changeOrder', 'N1/10', { quantity: 30 })
  expect((await desk.order('N1')).ready).toBe(at('Fri 15:30'))
})

test('an order on a route of operations shows its product, whatever its family', async () => {
  const desk = await clockDesk([])
  const rows = [1, 2, 3, 4, 5, 6].flatMap((day) => [
    `O${day},10,Box,Cutting,Saw,2026-01-0${day} 08:00,20`,
    `O${day},20,Box,Gluing,Glue,2026-01-0${day} 09:00,30`,
  ])
  const log = ['order,step,product,operation,machine,start,minutes', ...rows].join('\n')
  await desk.call('importing.import', { upload: desk.upload('log.csv', log) })
  await desk.load('job,type,quantity,family\nN1,Box,1,Cardboard')
  await desk.assignQueue()
  await desk.on('clock.changeOrder', 'N1/10', { due: at('16:00') })
  await desk.restart()

  const { type, jobs } = await desk.order('N1')
  expect([type, ...jobs.map((job) => job.type)]).toEqual(['Box', 'Cutting', 'Gluing'])
})

test('a rush order goes ahead, and names what it makes late', async () => {
  const desk = await clockDesk(['A'])
  await desk.assign(timed('N1', { A: 60 }))
  desk.setTime('08:10')
  await desk.assign(timed('N2', { A: 60 }, { due: at('10:10') }))
  const entry = timed('Rush', { A: 30 }, { due: at('09:30'), priority: 10 })
  const proposal = await desk.call('clock.propose', { entry })
  expect(proposal).toMatchObject({
    ready: at('09:30'),
    madeLate: [{ id: 'N2', late: 20 }],
    why: 'Only A can take it.',
  })
  await desk.act('clock.assign', proposal)
  expect((await desk.view()).atRisk.first[0]).toMatchObject({
    id: 'N2',
    risk: 'late',
    cause: 'N2 waits 1 h 20 min for A, behind 2 jobs.',
  })
})

test('only an order that would be late goes ahead of frozen jobs, and never ahead of a pinned one', async () => {
  const desk = await clockDesk(['A'], { frozenMinutes: 60, objective: 'tardiness' })
  await desk.assign(timed('N1', { A: 20 }))
  desk.setTime('08:10')
  await desk.assign(timed('N2', { A: 60 }))
  const ask = (due: string) => desk.call('clock.propose', { entry: timed('N3', { A: 10 }, { due: at(due) }) })

  expect(await ask('09:30')).toMatchObject({ ready: at('09:30'), why: 'Only A can take it.' })
  expect(await ask('08:45')).toMatchObject({
    ready: at('08:30'),
    why: expect.stringContaining('frozen time'),
  })
  await desk.on('clock.pin', 'N2', { pinned: true })
  expect(await ask('08:45')).toMatchObject({ ready: at('09:30'), inTime: false })
})

test('without a model, a reason speaks of machine time and of no orders that are expected', async () => {
  const desk = await clockDesk(['A', 'B'], { objective: 'flow' })
  await desk.assign(timed('N1', { A: 35 }))
  desk.setTime('08:01')
  const { why } = await desk.call('clock.propose', { entry: timed('N2', { A: 30, B: 60 }) })
  expect(why).toBe('B could finish it sooner, by 4 min, but would use 30 min more machine time.')
})

test('a proposal holds while time passes, until that changes the answer', async () => {
  const desk = await clockDesk(['A'])
  const ask = (id: string, due: string) =>
    desk.call('clock.propose', { entry: timed(id, { A: 30 }, { due: at(due) }) })
  const first = await ask('N1', '12:00')
  desk.setTime('08:03:20')
  expect((await desk.act('clock.assign', first)).ready).toBe(at('08:33:20'))
  desk.setTime('09:00')
  const second = await ask('N2', '09:31')
  desk.setTime('09:02')
  await expect(desk.act('clock.assign', second)).rejects.toThrow('The day has changed')
})

test('a machine that a person chooses is logged as an override', async () => {
  const desk = await clockDesk()
  await desk.assign(timed('N1', { A: 10, B: 50 }), [1])
  const [entry] = (await desk.call('log.entries', { filter: { group: 'overrides' } })).entries
  expect(entry).toMatchObject({ job: 'N1', machine: 'B', recommended: 'A', via: 'screen' })
})

test('an order that no shift has room for is shown as such, and holds up nobody', async () => {
  const shifts = [
    { machine: 'B', days: [0, 1, 2, 3, 4, 5, 6], hours: null },
    { machine: 'B', days: '2026-03-02', hours: { from: 480, to: 540 } },
  ]
  const desk = await clockDesk(['A', 'B'], { shifts })
  const proposal = await desk.call('clock.propose', { entry: timed('Long', { B: 90 }) })
  expect(proposal).toMatchObject({ ready: null, why: 'B has too little shift time left for Long.' })
  await desk.act('clock.assign', proposal)
  expect(hhmm((await desk.assign(timed('Short', { B: 20 }))).ready)).toBe('08:20')
  expect((await desk.view()).figures).toMatchObject({ orders: 2, stuckOrders: 1 })
})

test('a controlled clock stands still, and assigns each order as it arrives', async () => {
  const desk = await clockDesk(['A'])
  await desk.act('clock.setTime', { to: at('06:00') })
  await desk.load('job,arrival,A\nN1,2026-03-02 06:30,20\nN2,2026-03-02 07:30,20\nN3,2026-03-02 11:00,20')
  expect(await desk.view()).toMatchObject({
    controlled: true,
    queue: { count: 0 },
    expected: { count: 3, next: at('06:30') },
  })
  const request = { request: 'once', minutes: 120, assign: true }
  await desk.call('clock.setTime', request)
  await desk.call('clock.setTime', request)
  expect(await desk.view()).toMatchObject({ now: at('08:00'), expected: { count: 1 } })
  expect(await desk.lanes()).toEqual({ A: ['N1 06:30-06:50?', 'N2 07:30-07:50?'] })
  await expect(desk.act('clock.setTime', { to: at('07:00') })).rejects.toThrow('cannot go back')
})

test("the clock of a shop with work under way cannot be taken from the computer's", async () => {
  const desk = await clockDesk()
  await desk.assign(timed('N1', { A: 10 }))
  await expect(desk.act('clock.setTime', { minutes: 5 })).rejects.toThrow("follows the computer's clock")
})
