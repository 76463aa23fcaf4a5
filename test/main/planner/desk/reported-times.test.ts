import { expect, it } from 'vitest'
import { experienceOf } from '../../../../core/desk/measuring/experience'
import { momentText } from '../../../../core/problem/job-fields'
import { daysOfHistory } from '../../../../main/planner/data/history-days'
import { readHistory } from '../../../../main/planner/data/history'
import { saveSetting } from '../../../../main/planner/data/settings'
import { presentFloor } from '../../../../main/planner/desk/open-floor'
import { at, clockDesk, DAY_SHIFT, type ClockDeskApp } from '../../../support/shop-desk'

/** A week ago, each job took 20 minutes on A. `gap` is the time before each, and `status` names its row if it has one. */
function logText(gap = 0, status?: string) {
  const rows = Array.from({ length: 24 }, (_, job) => {
    const start = at('08:00') - (7 - (job >> 3)) * 86_400 + (job % 8) * 60 * (20 + gap) + 60 * gap
    const span = (from: number, minutes: number) => `A,${momentText(from)},${momentText(from + 60 * minutes)}`
    const work = `J${job},${job % 2 ? 'Pin' : 'Cog'},1,${span(start, 20)}`
    return status ? `,${status},,${span(start - 60 * gap, gap)}\n${work}` : work
  })
  return ['job,type,quantity,machine,start,end', ...rows].join('\n')
}

async function shop(log = logText()) {
  const desk = await clockDesk([])
  await desk.call('importing.import', { upload: desk.upload('log.csv', log) } as never)
  return desk
}

const typed = (id: string, type = 'Cog') => ({ kind: 'order', id, type, quantity: 1 })
const pass = (desk: ClockDeskApp, minutes: number) =>
  (desk.clock.now = new Date(+desk.clock.now + 60_000 * minutes))
const minutesOf = async (desk: ClockDeskApp, id: string) => Math.round((await desk.step(id)).minutes)
const experience = async (desk: ClockDeskApp) =>
  experienceOf((await presentFloor(desk.context)).present.schedule)

async function run(desk: ClockDeskApp, id: string, minutes: number, type?: string) {
  await desk.assign(typed(id, type))
  await desk.on('clock.start', id)
  pass(desk, minutes)
  await desk.on('clock.finish', id)
}

it('gives waiting jobs and new orders the reported time, through an undo, a closing and a restart', async () => {
  const desk = await shop()
  await desk.load('job,type,quantity\nQ,Cog,1')
  let reports = 0
  while ((await minutesOf(desk, 'Q')) === 20 && reports < 10) await run(desk, `R${reports++}`, 30)
  expect(reports).toBeGreaterThan(1)
  await desk.undo()
  expect(await minutesOf(desk, 'Q')).toBe(20)
  await desk.redo()
  while (reports < 12) await run(desk, `R${reports++}`, 30)
  expect(Math.abs((await minutesOf(desk, 'Q')) - 30)).toBeLessThan(3)
  // An export that still lists it changes nothing.
  const { revision } = await desk.view()
  await desk.load('job,type,quantity\nQ,Cog,1')
  expect((await desk.view()).revision).toBe(revision)

  const [before, { runs }] = [await desk.call('clock.reportedTimes'), await experience(desk)]
  expect(before!.cells).toContainEqual(expect.objectContaining({ type: 'Cog', machine: 'A', source: 'log' }))
  const { label } = await desk.close()
  await desk.restart()
  expect(await desk.call('clock.reportedTimes')).toEqual(before)
  expect((await experience(desk)).runs).toBe(runs)
  await desk.assign(typed('N'))
  expect(Math.abs((await minutesOf(desk, 'N')) - 30)).toBeLessThan(3)
  // The closed day is replayed on the table's times, to which the machine's pace adds the reports once.
  const [day] = daysOfHistory(readHistory(desk.context.store, [label!]))
  expect(new Set(day.load)).toEqual(new Set([20]))
  expect((await experience(desk)).paceOf('A')).toBeGreaterThan(1.2)

  await desk.call('data.editMachine', { id: (await desk.call('data.machines'))[0].id, name: 'Saw' })
  expect((await desk.call('clock.reportedTimes'))!.cells[0]).toEqual({ ...before!.cells[0], machine: 'Saw' })
})

it('counts the finished step of an unfinished order once', async () => {
  const desk = await clockDesk(['A', 'B'])
  await desk.load('order,step,machine,load\nO,10,A,20\nO,20,B,600')
  await desk.assignQueue()
  await desk.on('clock.start', 'O/10')
  pass(desk, 25)
  await desk.on('clock.finish', 'O/10')
  await desk.close()
  expect((await experience(desk)).runs).toBe(1)
})

it('keeps a time that a person gave, and tells the difference', async () => {
  const desk = await clockDesk(['A'])
  const give = (setup: number) =>
    desk.call('data.editRunTimes', { type: 'Cog', edits: [{ machine: 'A', setup, rate: 0 }] })
  await give(20)
  for (let job = 0; job < 12; job++) await run(desk, `R${job}`, 30)
  await desk.assign(typed('N'))
  expect(await minutesOf(desk, 'N')).toBe(20)
  const { floor } = (await presentFloor(desk.context)).present
  expect((await experience(desk)).biasOf([...floor.jobs.values()].at(-1)!, 0)).toBeCloseTo(1.5, 0.7)
  expect((await desk.call('clock.reportedTimes'))!.machines).toMatchObject([
    { machine: 'A', source: 'typed', runs: 12 },
  ])

  await desk.close()
  await give(30)
  expect((await desk.call('clock.reportedTimes'))!.cells).toEqual([])
})

it.each([
  ['from a log follow the reports', true],
  ['that a person gave stay', false],
])('changeovers %s', async (_, isLogged) => {
  const desk = await shop(logText(10, 'Changeover'))
  if (isLogged) await desk.call('data.takeSuggestedChangeovers')
  else desk.configure({ changeovers: [{ minutes: 10 }] })
  for (let job = 0; job < 12; job++)
    await run(desk, `R${job}`, job > 0 && job % 2 === 0 ? 35 : 20, job & 2 ? 'Pin' : 'Cog')
  await desk.assign(typed('N'))
  const { changeover } = await desk.step('N')
  expect(await minutesOf(desk, 'N')).toBe(20)
  if (isLogged) expect(changeover).toBeGreaterThan(13)
  else expect(changeover).toBe(10)
  expect((await experience(desk)).changeovers[0].minutes).toBeGreaterThan(13)
})

it("has the log's stops under shifts that come later, and adds breakdowns but no planned stop", async () => {
  const desk = await shop(logText(10, 'Breakdown'))
  const allHours = (await experience(desk)).stops
  desk.configure({ shifts: DAY_SHIFT })
  const logged = (await experience(desk)).stops
  expect(new Set(logged.minutes)).toEqual(new Set([10]))
  expect(logged.rate).toBeGreaterThan(2 * allHours.rate)

  await desk.act('clock.down', { machine: 'A', to: at('09:30') })
  await desk.act('clock.down', { machine: 'A', from: at('12:00'), to: at('15:00') })
  desk.setTime('15:30')
  await desk.assign(typed('N'))
  const reported = (await experience(desk)).stops
  expect(Math.max(...reported.minutes)).toBeLessThanOrEqual(90)
  expect(Math.max(...reported.minutes)).toBeGreaterThan(10)
  await desk.close()
  expect((await experience(desk)).stops).toEqual(reported)
})

it("takes only the measured times of Loadline's own log as facts", async () => {
  const desk = await shop()
  await run(desk, 'Measured', 26)
  await desk.load('job,type,quantity\nA1,Cog,1\nA2,Cog,1\nA3,Cog,1\nP1,Pin,1')
  await desk.assignQueue()
  pass(desk, 50)
  const exported = desk.download(await desk.call('log.export', { format: 'csv' })).toString()

  const other = await shop(exported)
  const cellOf = async (type: string) => (await other.call('data.typeTimes', { type })).cells[0]
  expect(await cellOf('Cog')).toMatchObject({ minutes: 26, rows: 1 })
  // A type that was only planned keeps that time, with no row behind it.
  expect((await cellOf('Pin')).rows).toBe(0)
  expect((await cellOf('Pin')).minutes).toBeCloseTo(20, 0)
  expect((await experience(other)).runs).toBe(0)
})

it('raises the medians that an older Loadline stored to means, and leaves its table as it is', async () => {
  const rows = Array.from({ length: 30 }, (_, job) => `2026-02-02,J${job},Cog,A,${job % 3 ? 20 : 35}`)
  const desk = await shop(['day,job,type,machine,minutes', ...rows].join('\n'))
  const cells = [{ machine: 'A', setup: 20, rate: 0, rows: 30, allowed: true, edited: false }]
  const medians = {
    types: [{ type: 'Cog', usualQuantity: 1, typical: null, cells }],
    machines: [],
    error: null,
  }
  desk.context.store.write((transaction) => saveSetting(transaction, 'estimate', JSON.stringify(medians)))
  await desk.restart()
  await desk.assign(typed('N'))
  expect(await minutesOf(desk, 'N')).toBe(25)
  expect((await desk.call('data.typeTimes', { type: 'Cog' })).cells[0].minutes).toBe(20)
})
