import { expect, test } from 'vitest'
import { WriteSeries } from '../../../../main/planner/desk/action'
import { loadReports } from '../../../../main/planner/desk/loading'
import { presentFloor } from '../../../../main/planner/desk/open-floor'
import { measuredMinutes } from '../../../../core/desk/measuring/measured'
import { at, clockDesk, timed } from '../../../support/shop-desk'

const csv = (...rows) => rows.join('\n')
const NOTHING_NEW = { added: { count: 0 }, changed: { count: 0 }, gone: { count: 0 } }

async function planned(text, time = '08:00') {
  const desk = await clockDesk(['A', 'B', 'C'])
  await desk.load(text)
  await desk.assignQueue()
  desk.setTime(time)
  return desk
}

const report = async (desk, given) => (await loadReports(new WriteSeries(desk.context), [given]))[0].outcome

async function measured(desk) {
  const { present } = await presentFloor(desk.context)
  return measuredMinutes(present.schedule, [...present.floor.jobs.values()][0])
}

test('named steps keep their places when the export stops listing the first', async () => {
  const [head, ...rows] = ['order,step,A,B,C', 'O1,Cutting,60,,', 'O1,Welding,,30,', 'O1,Painting,,,20']
  const desk = await planned(csv(head, ...rows), '09:10')
  const before = await desk.lanes()
  expect(await desk.load(csv(head, ...rows.slice(1)))).toMatchObject({ ...NOTHING_NEW, same: 1 })
  expect(await desk.load(csv(head, rows[2]))).toMatchObject({ ...NOTHING_NEW, same: 1 })
  expect(await desk.lanes()).toEqual(before)
})

test('the jobs of an order without steps are matched by their ids', async () => {
  const [head, ...rows] = ['job,order,quantity,A', 'K1,O1,5,60', 'K2,O1,7,30']
  const desk = await planned(csv(head, ...rows), '08:10')
  expect(await desk.load(csv(head, rows[1]))).toMatchObject({ ...NOTHING_NEW, same: 1 })
  expect((await desk.lanes()).A).toHaveLength(2)
})

test.each([
  ['job,order,type,quantity', 'K1,O1,Bolt,5', 'K2,O1,Bolt,7'],
  ['order,type,quantity', 'O1,Bolt,5', 'O1,Nut,7'],
])('a routed line is the same line with or without the others: %s', async (head, first, second) => {
  const desk = await clockDesk()
  const rates = csv(
    'type,step,machine,pieces per hour',
    'Bolt,10,A,60',
    'Bolt,20,B,60',
    'Nut,10,A,30',
    'Nut,20,B,30',
  )
  await desk.call('importing.import', { upload: desk.upload('rates.csv', rates) })
  await desk.load(csv(head, first, second))
  expect(await desk.load(csv(head, second))).toMatchObject({
    added: { count: 0 },
    gone: { count: 1 },
    same: 1,
  })
  await desk.undo()
  await desk.load(csv(head, second))
  expect(await desk.load(csv(head, first, second))).toMatchObject({ added: { count: 1 }, same: 1 })
})

test('pasting one step keeps the others, and says so', async () => {
  const desk = await planned(csv('order,step,A,B,C', 'O1,10,60,,', 'O1,20,,30,', 'O1,30,,,20'), '07:00')
  const { kept } = await desk.load(csv('order,step,A,B,C', 'O1,20,,40,'), { partial: true })
  expect((await desk.order('O1')).jobs).toHaveLength(3)
  expect(kept.first[0].what).toContain('not listed')
})

test('a finished order stays finished, whatever its quantity and due time have become', async () => {
  const desk = await planned('job,quantity,due,A\nN1,20,2026-03-02 12:00,60', '09:30')
  await desk.close()
  expect(await desk.load('job,quantity,due,A\nN1,30,2026-03-03 12:00,90')).toMatchObject({
    added: { count: 0 },
    kept: { count: 1 },
  })
})

test('a typed order is remembered after closing too', async () => {
  const desk = await clockDesk(['A'])
  await desk.assign(timed('N1', { A: 60 }))
  desk.setTime('09:30')
  await desk.close()
  expect((await desk.load('job,A\nN1,60')).added.count).toBe(0)
})

test('switching the clock on remembers the jobs that were done', async () => {
  const desk = await planned('job,A\nN1,60\nN2,60')
  await desk.act('clock.switchOff')
  await desk.act('today.finish', { job: 3 })
  await desk.act('clock.switchOn')
  expect((await desk.load('job,A\nN1,60\nN2,60')).added.count).toBe(0)
})

test('word that a job is done makes its assumed end firm', async () => {
  const desk = await planned('job,A\nN1,60', '10:00')
  expect(await report(desk, { id: 'N1', untimed: true })).toBe('finished')
  expect(await report(desk, { id: 'N1', untimed: true })).toBe('known')
  await desk.act('clock.down', { machine: 'A', from: at('08:30') })
  expect(await desk.step('N1')).toMatchObject({ status: 'done', end: at('09:00') })
})

test('a run time is measured only between two reported moments of one stretch of work', async () => {
  const desk = await planned('job,A\nN1,60', '08:40')
  await report(desk, { id: 'N1', start: at('08:05'), end: null })
  await report(desk, { id: 'N1', untimed: true })
  expect(await measured(desk)).toBeUndefined()
  await report(desk, { id: 'N1', end: at('08:35') })
  expect(await measured(desk)).toBe(30)
  await report(desk, { id: 'N1', start: at('08:05'), end: at('08:38'), unmeasured: true })
  expect(await measured(desk)).toBeUndefined()
})

test('a booking of part of the quantity leaves the job open', async () => {
  const desk = await planned('job,quantity,A\nN1,10,100', '08:40')
  const booking = { id: 'N1', start: at('08:00'), end: at('08:30'), quantity: 4 }
  expect([await report(desk, booking), await report(desk, booking)]).toEqual(['started', 'known'])
  expect(await desk.step('N1')).toMatchObject({ status: 'running', end: at('09:30') })
  expect(await report(desk, { ...booking, end: at('08:40'), quantity: 10 })).toBe('finished')
})

test('a start without a time resumes a paused job, once', async () => {
  const desk = await planned('job,A\nN1,60')
  await report(desk, { id: 'N1', end: null })
  desk.setTime('08:10')
  await desk.on('clock.pause', 'N1')
  desk.setTime('08:30')
  expect(await report(desk, { id: 'N1', start: at('08:00'), end: null })).toBe('known')
  expect(await report(desk, { id: 'N1', end: null })).toBe('started')
  expect(await report(desk, { id: 'N1', start: at('08:30'), end: null })).toBe('known')
  expect(await desk.step('N1')).toMatchObject({ status: 'running', end: at('09:20') })
})

test('a circle that merged machines leave does not refuse other moves', async () => {
  const desk = await planned(csv('job,A', 'K1,60', 'K2,60', 'K3,60'))
  await desk.load(csv('order,step,A,B', 'O1,10,300,', 'O1,20,,30'), { partial: true })
  await desk.assignQueue()
  await desk.on('clock.move', 'O1/10', { option: 0, before: null })
  await desk.assign(timed('N1', { C: 60 }))
  await desk.assign(timed('N2', { C: 60 }))
  const machines = await desk.call('data.machines')
  const [a, b] = ['A', 'B'].map((name) => machines.find((machine) => machine.name === name))
  await desk.call('data.mergeMachines', { id: b.id, into: a.id })
  expect((await presentFloor(desk.context)).present.schedule.timing.wasCircular).toBe(true)
  await desk.on('clock.move', 'N2', { option: 0, before: null })
  expect((await desk.step('O1/20')).start).toBeGreaterThanOrEqual((await desk.step('O1/10')).end)
})

test('the time before the plan began is not given as a wait', async () => {
  const desk = await planned('job,arrival,due,A\nN1,2026-02-18 08:00,2026-03-02 09:00,300')
  expect(JSON.stringify((await desk.view()).atRisk)).toContain('Even with no waiting')
})

test('a job without a step says nothing of the others in its order', async () => {
  const desk = await planned(csv('job,order,A', 'K1,O1,60', 'K2,O1,30'), '08:10')
  await report(desk, { id: 'K2', untimed: true })
  expect((await desk.order('O1')).jobs.filter(({ status }) => status === 'done')).toMatchObject([
    { id: 'K2' },
  ])
})

async function withOperations(...types) {
  const desk = await clockDesk(['A', 'B', 'C'])
  const rates = csv('type,machine,pieces per hour', 'Saw,A,60', 'Weld,B,60', 'Paint,C,60')
  await desk.call('importing.import', { upload: desk.upload('rates.csv', rates) })
  const names = ['First', 'Second', 'Third']
  const list = (...states) =>
    desk.load(
      csv(
        'order,step,type,quantity,status',
        ...states.flatMap((state, at) => (state ? `O1,${names[at]},${types[at]},60,${state}` : [])),
      ),
    )
  await list('open', 'open', 'open')
  await desk.assignQueue()
  desk.setTime('09:30')
  const steps = async () => (await desk.order('O1')).jobs.map(({ id, status }) => `${id} ${status}`)
  return { desk, list, steps }
}

test('a done row closes its own step when the first is no longer listed', async () => {
  const { desk, list, steps } = await withOperations('Saw', 'Weld', 'Paint')
  expect(await list(null, 'done', 'open')).toMatchObject({ ...NOTHING_NEW, finished: 1, kept: { count: 0 } })
  desk.setTime('09:35')
  expect(await steps()).toEqual(['O1/1 done', 'O1/2 done', 'O1/3 running'])
})

test('so does a cancelled row, however often it is read', async () => {
  const { list, steps } = await withOperations('Saw', 'Weld', 'Paint')
  expect((await list(null, 'open', 'cancelled')).cancelled).toBe(1)
  expect((await list(null, 'open', 'cancelled')).cancelled).toBe(0)
  expect(await steps()).toEqual(['O1/1 done', 'O1/2 running'])
})

test('a closed row that fits several steps closes none, and says so', async () => {
  const { list } = await withOperations('Saw', 'Saw', 'Saw')
  const { finished, kept } = await list(null, null, 'done')
  expect(finished).toBe(0)
  expect(kept.first[0].what).toContain('does not tell which')
})

test('a cancelled order stays cancelled until it is listed with a change, or that is undone', async () => {
  const text = 'job,quantity,A\nN1,20,60\nN2,5,60'
  const desk = await planned(text, '07:00')
  const cancel = async () => desk.act('clock.cancel', { jobs: [(await desk.order('N1')).job] })
  await cancel()
  await desk.undo()
  expect(await desk.load(text)).toMatchObject({ same: 2 })
  await cancel()
  expect(await desk.load(text)).toMatchObject({
    ...NOTHING_NEW,
    kept: { first: [{ id: 'N1', what: expect.stringContaining('cancelled') }] },
  })
  expect((await desk.load(text.replace('20', '30'))).added.count).toBe(1)
})

test('a proposal says plainly that no machine is sooner', async () => {
  const desk = await clockDesk(['A', 'B'])
  await desk.assign(timed('N1', { A: 30, B: 60 }))
  expect(JSON.stringify(await desk.order('N1'))).toContain('No other machine would finish it sooner than A.')
})
