import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, expect, test, vi } from 'vitest'
import { jobsOf } from '../../core/problem/day'
import { poolDays } from '../../core/problem/instance'
import { readInput } from '../../main/cli/reading'
import { readHistory } from '../../main/planner/data/history'
import { logCsv } from '../support/exports'
import { csv, date, stamp, times } from '../support/meaning'
import { testPlanner } from '../support/planner'
import { bring, trainingDays } from './planner/data/past'

beforeEach(() => {
  const spy = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  return () => spy.mockRestore()
})

const matrix = (from: number) =>
  csv(
    'day,job,Mill,Saw',
    times(6, (t) => [[date((from + t) >> 1), `J${from + t}`, 5 + from + t, 9]]),
  )

/** Each order has a changeover, a first step in two bookings, and a second step on the next day. */
const factory = (from: number) =>
  csv(
    'start,job,product,status,machine,quantity,minutes',
    times(6, (at) => {
      const o = from + at
      const [job, product, saw] = [`A${o}`, ['Door', 'Shelf', 'Top'][o % 3], `Saw ${o % 2}`]
      return [
        [stamp(o, 7), job, product, 'Setup', saw, '', 20],
        [stamp(o, 8), job, product, 'Run', saw, 10 + o, 60],
        [stamp(o, 9), job, product, 'Run', saw, 5, 20 + o],
        [stamp(o + 1, 8), job, product, 'Run', 'Booth', 15 + o, 30 + o],
      ]
    }),
  )

test.each([
  ['matrices that overlap', [matrix(0), matrix(3)]],
  ['work logs that overlap, the later one first', [logCsv(4, 12), logCsv(1, 6)]],
  ['logs with steps, changeovers and bookings', [factory(0), factory(4)]],
  [
    'a log that is cut into days',
    [
      csv(
        'type,machine,minutes',
        times(9, (t) => [[`T${t % 2}`, `M${t % 3}`, 5 + t]]),
      ),
    ],
    4,
  ],
])('the app and the command line make the same days of %s', async (_, texts, jobsPerDay?) => {
  const app = await testPlanner()
  const machines = 'machine,capacity\nMill,480\nLathe,240\nDrill,400'
  const paths = [machines, ...texts].map((text, f) => {
    writeFileSync(join(app.home, `${f}.csv`), text)
    return join(app.home, `${f}.csv`)
  })
  for (const text of [machines, ...texts]) await bring(app, text, { jobsPerDay }, 'Day.csv')
  const input = await readInput(paths.slice(1), { machines: paths[0], jobsPerDay })

  const plain = (days) => days.map((day) => [day.label, day.arrivalsFromStarts, [...jobsOf(day)]])
  const history = readHistory(app.context.store)
  expect(input.days.length).toBeGreaterThan(2)
  expect(plain(trainingDays(app))).toEqual(plain(input.days))
  expect(history.runTimes.changeovers).toEqual(input.runTimes?.changeovers)
  // Pooling divides by capacity, so this also compares what an unlisted machine gets.
  expect(poolDays(trainingDays(app), history.machines).load).toEqual(
    poolDays(input.days, input.machines).load,
  )
})
