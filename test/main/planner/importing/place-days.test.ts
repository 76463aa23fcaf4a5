import fc from 'fast-check'
import { expect, test } from 'vitest'
import { lines, logCsv, matrixCsv } from '../../../support/exports'
import { testPlanner } from '../../../support/planner'
import { bring, jobsByDay, look, trainingJobs } from '../data/past'

const day = (...rows: string[]) => lines('day,job,Mill,Lathe', ...rows.map((row) => `2026-01-01,${row}`))

test('the same export again adds nothing, and is not listed', async () => {
  const app = await testPlanner()
  await bring(app, matrixCsv(1, 3))
  expect(await bring(app, matrixCsv(1, 3))).toMatchObject({ id: null, added: 0, same: 9 })
  expect(await app.call('importing.list')).toHaveLength(1)
})

test('a later export completes a day and corrects its jobs', async () => {
  const app = await testPlanner()
  await bring(app, day('a,1,2', 'b,3,4'))
  expect(await bring(app, day('a,1,2', 'b,3,9', 'c,5,6'))).toMatchObject({ added: 1, changed: 1, same: 1 })
  expect(trainingJobs(app)['2026-01-01']).toEqual([
    'a: Mill 1, Lathe 2',
    'b: Mill 3, Lathe 9',
    'c: Mill 5, Lathe 6',
  ])
})

test('jobs without ids are matched by their figures, and twins both count', async () => {
  const app = await testPlanner()
  await bring(app, lines('day,Mill,Lathe', 'Mon,1.5,2', 'Mon,1.5,2', 'Mon,3,4'))
  const later = lines('day,Lathe,Mill', 'Mon,4,3', 'Mon,2,1.5', 'Mon,2,1.5', 'Mon,2,1.5')
  expect(await bring(app, later)).toMatchObject({ added: 1, same: 3 })
})

test.each([
  ['merge', { '2026-01-01': 3 }],
  ['replace', { '2026-01-01': 1 }],
  ['apart', { '2026-01-01': 2, '2026-01-01 (2)': 1 }],
])('a day with quite other jobs is asked about; the answer "%s" can be undone', async (overlap, days) => {
  const app = await testPlanner()
  await bring(app, day('a,1,2', 'b,3,4'))
  await expect(bring(app, day('x,5,6'))).rejects.toThrow('here already')

  const { id } = await bring(app, day('x,5,6'), { overlap })
  expect(await jobsByDay(app)).toEqual(days)
  await app.call('importing.undo', { id: id! })
  expect(trainingJobs(app)).toEqual({ '2026-01-01': ['a: Mill 1, Lathe 2', 'b: Mill 3, Lathe 4'] })
})

test('a log read again by another type column is asked about, not doubled', async () => {
  const app = await testPlanner()
  await bring(app, logCsv(1, 3))
  const { effect } = await look(app, logCsv(1, 3), { choices: { columns: { type: 'order', job: null } } })
  expect(effect).toMatchObject({ overlap: null, sharedDays: 4 })
})

test('a log cannot be merged into a day that came as a matrix', async () => {
  const app = await testPlanner()
  await bring(app, matrixCsv(1, 1))
  expect((await look(app, logCsv(1, 1), { overlap: 'merge' })).effect).toMatchObject({
    overlap: null,
    overlaps: ['replace', 'apart'],
  })
})

test('files without dates are days of their own, unless they are the same jobs', async () => {
  const app = await testPlanner()
  const [monday, tuesday] = [lines('job,Mill,Lathe', 'a,1,2'), lines('job,Mill,Lathe', 'a,3,4')]
  await bring(app, monday, {}, 'today.csv')
  await bring(app, tuesday, {}, 'today.csv')
  await bring(app, tuesday, {}, 'copy.csv')
  expect(await jobsByDay(app)).toEqual({ today: 1, 'today (2)': 1 })
})

test('whatever exports overlap and whichever is undone, each row that is left counts once', async () => {
  const [header, ...rows] = logCsv(1, 4).trim().split('\n')
  const range = fc.tuple(fc.nat(rows.length - 1), fc.integer({ min: 2, max: 20 }))
  await fc.assert(
    fc.asyncProperty(fc.array(range, { minLength: 2, maxLength: 4 }), fc.nat(), async (ranges, pick) => {
      const app = await testPlanner()
      const made = new Map<number, string[]>()
      for (const [first, count] of ranges) {
        const part = rows.slice(first, first + count)
        const { id } = await bring(app, lines(header, ...part), { overlap: 'merge' })
        if (id) made.set(id, part)
      }
      const undone = [...made.keys()][pick % made.size]
      await app.call('importing.undo', { id: undone })
      made.delete(undone)

      const ids = Object.values(trainingJobs(app))
        .flat()
        .map((job) => job.split(':')[0])
      const expected = new Set([...made.values()].flat().map((row) => row.split(',')[0]))
      expect(ids.sort()).toEqual([...expected].sort())
      expect(Object.values(await jobsByDay(app)).reduce((sum, jobs) => sum + jobs, 0)).toBe(expected.size)
    }),
    { seed: 3, numRuns: 20 },
  )
})
