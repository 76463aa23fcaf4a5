import { expect, test, vi } from 'vitest'
import { dayOf, jobsOf } from '../../../../core/problem/day'
import { addPastDay, newPastDay } from '../../../../main/planner/data/add-past-day'
import { changeHistory } from '../../../../main/planner/data/change-data'
import { lines, logCsv, matrixCsv } from '../../../support/exports'
import { testPlanner } from '../../../support/planner'
import { bring, jobsByDay, trainingDays, trainingJobs } from './past'

test('a closed day comes back as it was, and never merges with a day of that date', async () => {
  const app = await testPlanner()
  await bring(app, matrixCsv(1, 2))
  const options = [
    { amounts: [{ machine: 'Saw', load: 1 / 3 }] },
    {
      name: 'pair',
      amounts: [
        { machine: 'Mill', load: 1e-9 },
        { machine: 'Saw', load: 0 },
      ],
    },
  ]
  const jobs = [
    { id: 'J1', type: 'Gear', quantity: 2.5, recorded: 1, options },
    { id: 'J2', options },
  ]
  app.context.store.write((transaction) => addPastDay(transaction, newPastDay(dayOf('2026-01-01', jobs))))

  const days = trainingDays(app)
  expect(days.map(({ label }) => label)).toEqual(['2026-01-01', '2026-01-01 (2)', '2026-01-02'])
  expect([...jobsOf(days[1])]).toEqual(jobs)
})

test('an excluded day is kept but not trained on, also after a new export of it', async () => {
  const app = await testPlanner()
  await bring(app, matrixCsv(1, 2))
  await app.call('data.excludeDays', { labels: ['2026-01-02'], excluded: true })
  await bring(app, matrixCsv(2, 3), {}, 'later.csv')
  expect(Object.keys(trainingJobs(app))).toEqual(['2026-01-01', '2026-01-03'])
  expect((await app.call('data.days'))[1]).toEqual({
    label: '2026-01-02',
    jobs: 3,
    excluded: true,
    files: ['export.csv', 'later.csv'],
  })
})

test('deleted days leave the run times too', async () => {
  const app = await testPlanner()
  await bring(app, logCsv(1, 2))
  await app.call('data.deleteDays', { labels: ['2026-01-01', '2026-01-03'] })
  expect(await jobsByDay(app)).toEqual({ '2026-01-02': 8 })
  expect((await app.call('data.runTimes')).types.map(({ rows }) => rows)).toEqual([6, 2])
})

test('a day is viewed a page at a time, a log as it was recorded', async () => {
  const app = await testPlanner()
  await bring(app, logCsv(1, 1))
  expect(await app.call('data.dayLines', { label: '2026-01-01', first: 2, count: 1 })).toEqual([
    {
      id: 'W1-2',
      type: 'Shaft',
      quantity: 14,
      start: Date.UTC(2026, 0, 1, 13) / 1000,
      route: 'Lathe',
      amount: 47,
    },
  ])
})

test('the hour at which a day starts regroups the logs that are there, and holds for later ones', async () => {
  const app = await testPlanner()
  await bring(app, logCsv(1, 2))
  expect(await jobsByDay(app)).toEqual({ '2026-01-01': 6, '2026-01-02': 8, '2026-01-03': 2 })
  await app.call('data.setDayStart', { hour: 6 })
  expect(await jobsByDay(app)).toEqual({ '2026-01-01': 8, '2026-01-02': 8 })
  expect(await bring(app, logCsv(2, 3))).toMatchObject({ added: 8, same: 8 })
  await app.call('data.setDayStart', { hour: 0 })
  expect(await jobsByDay(app)).toEqual({ '2026-01-01': 6, '2026-01-02': 8, '2026-01-03': 8, '2026-01-04': 2 })
})

test("without an hour, a log's own day column holds again", async () => {
  const app = await testPlanner()
  await app.call('data.setDayStart', { hour: 1 })
  await bring(app, lines('day,start,type,machine,minutes', '2026-01-01,2026-01-02 03:00,Gear,Mill,5'))
  expect(await jobsByDay(app)).toEqual({ '2026-01-02': 1 })
  await app.call('data.setDayStart', { hour: 0 })
  expect(await jobsByDay(app)).toEqual({ '2026-01-01': 1 })
})

test('night rows of a replacing import join the day before, and hide nothing there', async () => {
  const app = await testPlanner()
  const log = (...rows: string[]) =>
    lines('job,start,type,machine,minutes', ...rows.map((row) => `${row},Gear,Mill,5`))
  await bring(app, log('a,2026-01-01 09:00', 'b,2026-01-02 09:00'))
  await bring(app, log('c,2026-01-02 02:00', 'd,2026-01-02 10:00'), { overlap: 'replace' })
  await app.call('data.setDayStart', { hour: 6 })
  expect(trainingJobs(app)).toEqual({ '2026-01-01': ['a: Mill 5', 'c: Mill 5'], '2026-01-02': ['d: Mill 5'] })
})

test('a change to the history gives up, and saves nothing, while the days keep changing', async () => {
  const { context } = await testPlanner()
  const day = newPastDay(
    dayOf('2026-01-01', [{ id: 'J1', options: [{ amounts: [{ machine: 'Saw', load: 1 }] }] }]),
  )
  const overtaken = async () => context.store.write((transaction) => addPastDay(transaction, day))
  const save = vi.fn()

  await expect(changeHistory(context, overtaken, save)).rejects.toThrow('kept changing')
  expect(save).not.toHaveBeenCalled()
})
