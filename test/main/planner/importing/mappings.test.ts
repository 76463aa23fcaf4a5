import { expect, test } from 'vitest'
import { lines } from '../../../support/exports'
import { testPlanner } from '../../../support/planner'
import { bring, look } from '../data/past'

const CHOICES = {
  layout: 'log',
  columns: { day: 'F1', type: 'F2', machine: 'F3', load: 'F4' },
  unit: 'hours',
  where: [{ header: 'F5', value: 'stop', exclude: true }],
}
const JANUARY = lines('F1,F2,F3,F4,F5', '2026-01-05,Flange,Mill,2,ok', '2026-01-05,Flange,Mill,9,stop')
const FEBRUARY = lines(
  'Report for February',
  '',
  'F2,F1,F3,F4,F5',
  'Shaft,2026-02-02,Saw,3,ok',
  'Shaft,2026-02-02,Saw,1,stop',
)

test('a mapping is used again for those headers, in any order and under any title', async () => {
  const app = await testPlanner()
  await bring(app, JANUARY, { choices: CHOICES })
  await app.restart()
  expect(await look(app, FEBRUARY)).toMatchObject({
    remembered: true,
    rows: { good: 1, filtered: 1 },
    effect: { lines: [{ day: '2026-02-02', type: 'Shaft', route: 'Saw', amount: 180 }] },
  })
})

test('what the user chooses now comes before what is remembered, and replaces it', async () => {
  const app = await testPlanner()
  await bring(app, JANUARY, { choices: CHOICES })
  await bring(app, FEBRUARY, { choices: { unit: 'minutes' } })
  expect((await look(app, FEBRUARY)).effect).toMatchObject({ same: 1, lines: [{ amount: 3 }] })
})

test('nothing is remembered from a preview, for other headers, or when the user wants fresh guesses', async () => {
  const app = await testPlanner()
  await look(app, JANUARY, { choices: CHOICES })
  expect((await look(app, JANUARY)).remembered).toBe(false)
  await bring(app, JANUARY, { choices: CHOICES })
  expect((await look(app, JANUARY.replace('F5', 'F6'))).remembered).toBe(false)
  expect((await look(app, JANUARY, { recall: false })).choices).toEqual({})
})
